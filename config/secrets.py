"""Secrets come from the environment, or from a file that the environment names."""

import os
from pathlib import Path
from typing import Any

from pydantic import SecretStr, model_validator
from pydantic_settings import BaseSettings, SettingsConfigDict

from playbooks.files import read_text

PREFIX = "TYPHOON_WATCH_"


class Secrets(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True)

    token: SecretStr | None = None
    password: SecretStr | None = None
    refresh_token: SecretStr | None = None
    admin_token: SecretStr | None = None
    database_password: SecretStr | None = None
    proxy_password: SecretStr | None = None
    client_key_password: SecretStr | None = None

    @model_validator(mode="before")
    @classmethod
    def _from_files(cls, given: dict[str, Any]) -> dict[str, Any]:
        return {name: named_secret(name.upper()) for name in cls.model_fields} | given

    def reveal(self, name: str) -> str | None:
        secret: SecretStr | None = getattr(self, name)
        return secret.get_secret_value() if secret else None


def named_secret(name: str) -> str | None:
    """A secret whose name the settings decide, such as a relay's."""
    path = os.environ.get(f"{PREFIX}{name}_FILE")
    return os.environ.get(PREFIX + name) or (read_text(Path(path)).strip() if path else None)
