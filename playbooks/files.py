"""Reading a file that a person saved, and saying exactly what is wrong with it."""

import codecs
import re
from collections.abc import Sequence
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import BaseModel, ConfigDict, ValidationError

MAX_BYTES = 2 * 1024 * 1024
MAX_DEPTH = 20
MAX_VALUES = 200_000
_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
# The base loader keeps every value as text, so 1.10, 0600 and no mean what they say.
_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)

M = TypeVar("M", bound=BaseModel)


class BadFile(Exception):
    """A file that cannot be used. The message names the file, the place in it and the cause."""


class Strict(BaseModel):
    """A misspelt key is an error, never a silently ignored setting."""

    model_config = ConfigDict(extra="forbid", frozen=True, str_strip_whitespace=True, defer_build=True)


def read_bytes(path: Path, limit: int = MAX_BYTES) -> bytes:
    try:
        with path.open("rb") as file:
            data = file.read(limit + 1)
    except OSError as error:
        raise BadFile(f"{path}: cannot be read: {error.strerror}") from None
    if len(data) > limit:
        raise BadFile(f"{path}: larger than the limit of {limit // 1024} KiB")
    return data


def decode(data: bytes, name: object, encoding: str | None = None) -> str:
    """The text of a file however it was saved, with plain line ends."""
    encoding = next((codec for mark, codec in _MARKS if data.startswith(mark)), encoding)
    if encoding is None and b"\0" in data[:200]:
        encoding = "utf-16-le" if data[1:200:2].count(0) > data[0:200:2].count(0) else "utf-16-be"
    try:
        text = data.decode(encoding) if encoding else _decode_unmarked(data)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise BadFile(f"{name}: line {line}: not readable as text. Save the file as UTF-8") from None
    except LookupError:
        raise BadFile(f"{name}: there is no encoding called {encoding}") from None
    return text.replace("\r\n", "\n").replace("\r", "\n").rstrip("\x1a")


def _decode_unmarked(data: bytes) -> str:
    """UTF-8, Shift-JIS or Windows-1252. What fits none of them well is refused rather than garbled."""
    try:
        return data.decode("utf-8")
    except UnicodeDecodeError as error:
        doubt = error
    mended = data.decode("utf-8", "replace")
    strays = mended.count("\ufffd")
    if len(re.findall(r"[^\x00-\x7f]", mended)) - strays >= strays:
        raise doubt
    # Western text misread as Shift-JIS gives lone kanji inside words, and other Asian text gives half-width kana.
    with suppress(UnicodeDecodeError):
        japanese = data.decode("cp932")
        odd = r"(?<![^\x00-\x7f])[\u4e00-\u9fff](?![^\x00-\x7f])|[\uff61-\uff9f\ue000-\uf8ff]+"
        if len(re.findall(r"[\u3000-\u30ff\u4e00-\u9fff]{2,}|[\u2000-\u30ff]", japanese)) > len(
            re.findall(odd, japanese)
        ):
            return japanese
    western = data.decode("cp1252")
    if re.search(r"[\xa1-\xff]{4}", western):
        raise doubt
    return western


def read_text(path: Path) -> str:
    return decode(read_bytes(path), path)


def read_source(path: Path) -> str:
    """Settings and playbooks pasted from a web page carry no-break spaces, which neither format takes for spaces."""
    return read_text(path).replace("\xa0", " ")


def read_yaml(path: Path) -> Any:
    text = read_source(path)
    try:
        _check_shape(text, path)
        return yaml.load(text, _Loader)
    except yaml.MarkedYAMLError as error:
        line = error.problem_mark.line + 1 if error.problem_mark else "?"
        too_deep = "nesting depth" in (error.problem or "")
        cause = f"nested deeper than the limit of {MAX_DEPTH}" if too_deep else f"not valid YAML: {error.problem}"
        raise BadFile(f"{path}: line {line}: {cause}") from None
    except yaml.YAMLError as error:
        raise BadFile(f"{path}: not valid YAML: {error}") from None


def _check_shape(text: str, path: Path) -> None:
    """Refuse, before building anything, what would exhaust memory or silently drop a value."""
    keys: list[list[str | None] | None] = []
    for count, event in enumerate(yaml.parse(text, _Loader)):
        where = f"{path}: line {event.start_mark.line + 1 if event.start_mark else 1}"
        if count > MAX_VALUES:
            raise BadFile(f"{path}: more than the limit of {MAX_VALUES} values")
        if isinstance(event, yaml.AliasEvent):
            raise BadFile(f"{where}: YAML aliases (*{event.anchor}) are not read. Write the value out, or quote it")
        if isinstance(event, yaml.NodeEvent) and keys and (seen := keys[-1]) is not None:
            word = event.value if isinstance(event, yaml.ScalarEvent) else None
            if len(seen) % 2 == 0 and word in seen[::2]:
                raise BadFile(f"{where}: the key {word} appears twice")
            seen.append(word)
        if isinstance(event, yaml.CollectionStartEvent):
            keys.append([] if isinstance(event, yaml.MappingStartEvent) else None)
            if len(keys) > MAX_DEPTH:
                raise BadFile(f"{where}: nested deeper than the limit of {MAX_DEPTH}")
        elif isinstance(event, yaml.CollectionEndEvent):
            keys.pop()


def validate(model: type[M], data: Any, name: object) -> M:
    if not isinstance(data, dict):
        raise BadFile(f"{name}: empty, or not a set of keys and values")
    try:
        return model.model_validate(data)
    except ValidationError as error:
        causes = {"missing": "is required", "extra_forbidden": "is not a known key"}
        lines = [
            f"{name}: {_key(data, each['loc'])}" + causes.get(each["type"], each["msg"].removeprefix("Value error, "))
            for each in error.errors(include_input=False)[:20]
        ]
        raise BadFile("\n".join(lines)) from None


def _key(data: Any, location: Sequence[int | str]) -> str:
    """A key's path, naming list items by their id where they have one: units[foster].room."""
    path = ""
    for step in location:
        try:
            data = data[step]
        except (KeyError, IndexError, TypeError):
            data = None
        if isinstance(step, int):
            path += f"[{data['id'] if isinstance(data, dict) and 'id' in data else step + 1}]"
        else:
            path += f".{step}" if path else step
    return f"{path}: " if path else ""
