"""The words that the reader knows, by kind. A base's own files add to those that ship."""

import re
from collections.abc import Iterable
from typing import Annotated, Any, Self

from pydantic import BeforeValidator, StringConstraints

from playbooks.files import Strict


def _parted(value: Any) -> Any:
    return [each for each in re.split(r"\s*[,、\n]\s*", value.strip()) if each] if isinstance(value, str) else value


Phrases = Annotated[
    tuple[Annotated[str, StringConstraints(min_length=1, max_length=60)], ...], BeforeValidator(_parted)
]


class Vocabulary(Strict):
    words: dict[str, Phrases] = {}
    # Other names for a unit, by its id.
    units: dict[str, Phrases] = {}

    @classmethod
    def joined(cls, parts: Iterable[Self]) -> Self:
        whole: dict[str, dict[str, Phrases]] = {"words": {}, "units": {}}
        for part in parts:
            for name, lists in whole.items():
                for key, phrases in getattr(part, name).items():
                    lists[key] = (*lists.get(key, ()), *phrases)
        return cls(**whole)
