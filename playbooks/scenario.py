"""A drill's script: what exercise control says and does, minute by minute."""

from pydantic import Field

from playbooks.files import Strict

MAX_SPEED = 600


class Inject(Strict):
    minute: int = Field(ge=0, le=60 * 24 * 30)
    to: tuple[str, ...] = ("top",)
    text: str = Field(min_length=1, max_length=2000)
    expect: str = ""


class Scenario(Strict):
    name: str
    title: str
    speed: int = Field(1, ge=1, le=MAX_SPEED)
    injects: tuple[Inject, ...] = Field(max_length=500)
