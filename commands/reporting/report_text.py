"""The building and the cost in a text that comes with no command or installation."""

from collections.abc import Callable

from commands.reading.figures import buildings, costs
from commands.reading.reader import shipped_reader
from watch.facts.records import Cost


def take_building(text: str, is_unit: Callable[[str], object]) -> tuple[str | None, str]:
    """The building where there is no doubt of it, and the text without it if it came first."""
    reading = shipped_reader().read(text)
    reading.mark([each for each in reading.all("code") if is_unit(each.text)], "unit")
    place = buildings.read_place(reading)
    return next(iter(place.buildings), None), reading.without(place.spans)


def take_cost(text: str) -> tuple[Cost | None, str]:
    """The cost where there is no doubt of it, and the text without it if it came last."""
    reading = shipped_reader().read(text)
    price = costs.read_cost(reading)
    return price.cost, costs.without_cost(reading, price, [])
