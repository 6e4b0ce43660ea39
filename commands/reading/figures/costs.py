"""What something will cost to mend."""

from dataclasses import dataclass, field
from decimal import Decimal

from commands.reading.figures.counts import is_whole
from commands.reading.spans import Reading, Span
from watch.facts.records import Cost


@dataclass
class Price:
    cost: Cost | None = None
    # The spans that gave it.
    spans: list[Span] = field(default_factory=list)
    doubt: str = ""
    choices: list[Cost] = field(default_factory=list)


def cost_of(amount: Decimal | int, currency: str) -> Cost:
    whole = Decimal(int(amount))
    return Cost.model_validate({"amount": whole if whole == amount else amount, "currency": currency})


def read_cost(reading: Reading, currency: str | None = None) -> Price:
    """`currency` is the likelier one for an amount that names none."""
    sums = [each for each in reading.all("money") if not reading.before(each, "filler").of("not")]
    if len(sums) == 2 and reading.before(sums[0]).text in ("from", "was"):
        sums = sums[1:]
    bare = [
        each
        for each in reading.all("amount", "number")
        if _is_an_amount(reading, each) and not reading.before(each).of("not")
    ]
    if not sums:
        currencies = (
            [currency] if currency else ["JPY", "USD"] if any(each.of("kanji") for each in bare) else ["USD", "JPY"]
        )
        choices = [cost_of(each.value, name) for name in currencies for each in bare]
        return Price(doubt="That cost names no currency.", choices=choices) if bare else Price()
    costs = [cost_of(*each.value) for each in sums]
    if ends := _range(reading, sums):
        return Price(doubt="That cost is a range.", choices=ends)
    if len(sums) > 1 or bare:
        return _several(reading, sums, costs + [cost_of(each.value, costs[0].currency) for each in bare])
    return _one(reading, sums[0], costs[0])


def _is_an_amount(reading: Reading, span: Span) -> bool:
    if span.of("amount") or (span.of("kanji") and span.value >= 1000):
        return not reading.after(span).of("thing", "people") and reading.after(span).text not in ("watt", "watts", "w")
    priced = reading.before(span, "filler", "hedge", "of", "correction").of("cost") or "," in span.text
    # As in "the estimate was off, it is 8000".
    led = any(each.of("cost") for each in reading.spans[max(0, span.place - 8) : span.place])
    priced = priced or (led and span.value >= 500 and not reading.has("money") and not reading.before(span).of("place"))
    return priced and span.value >= 50 and not reading.after(span).of("word", "part", "people", "thing")


def _range(reading: Reading, sums: list[Span]) -> list[Cost]:
    for span in sums:
        for step in (reading.after, reading.before):
            link = step(span)
            other = step(link)
            between = link.of("and") and "between" in (reading.before(span).text, reading.before(other).text)
            if (link.of("-", "or") or link.text == "~" or between) and other.of("number", "amount", "money"):
                currency = span.value[1]
                if other.of("money") and (other.value[1] != currency or other not in sums):
                    continue
                low, high = (
                    each.value[0] if each.of("money") else each.value
                    for each in sorted((span, other), key=lambda each: each.start)
                )
                # In $5-10k the k is for both.
                low = next(
                    (low * scale for scale in (10**6, 10**4, 10**3) if low < 1000 and high / 10 <= low * scale <= high),
                    low,
                )
                return [cost_of(each, currency) for each in (high, low)]
    return []


def _several(reading: Reading, sums: list[Span], costs: list[Cost]) -> Price:
    if len(set(map(str, costs))) == 1 and reading.has("total"):
        return Price(doubt="That gives more than one cost.", choices=costs[:1])
    if len({each.currency for each in costs}) > 1:
        return Price(doubt="That gives costs in two currencies.", choices=costs)
    total, largest = sum(each.amount for each in costs), max(costs, key=lambda each: each.amount)
    if reading.has("total") and len(costs) > 2 and largest.amount * 2 == total:
        return Price(largest)
    whole = cost_of(total, largest.currency)
    choices = [largest, whole] if reading.has("total", "each", "including") else [whole, *reversed(costs)]
    return Price(doubt="That gives more than one cost.", choices=choices)


def _one(reading: Reading, span: Span, cost: Cost) -> Price:
    after = reading.after(span)
    of_something = (after.of("of") or after.text == "worth") and not reading.after(after, "of", "filler").of(
        "damage", "cost"
    )
    unpriced = any(reading.before(each, "filler").of("cost") for each in reading.all("unknown"))
    unpriced = unpriced or any(map(reading.is_negated, reading.all("cost")))
    if of_something or unpriced or any(each.clause == span.clause for each in reading.all("sunk", "hearsay")):
        return Price(doubt=f"I cannot tell whether {cost} is the cost of the damage.", choices=[cost])
    if span.of("odd_money"):
        return Price(doubt="That amount could be read two ways.", choices=[cost_of(cost.amount * 1000, cost.currency)])
    if is_whole(after) and len(after.text) == 3 and cost.amount < 1000 and not reading.after(after).kinds:
        joined = cost_of(cost.amount * 1000 + after.value, cost.currency)
        return Price(doubt="That amount could be read two ways.", choices=[joined, cost])
    unit_price = (
        any(each.text in ("each", "ea", "apiece") and each.start > span.start for each in reading.all("each"))
        or after.of("each")
        or reading.before(span).of("each")
        or (after.of("/", "article") and reading.after(after).of("word", "part"))
    )
    if unit_price or (after.text == "x" and reading.after(after).of("number")) or reading.before(span).text == "x":
        counts = [
            each.value
            for each in reading.all("number", "measured")
            if isinstance(each.value, int) and 1 < each.value < 1000
        ]
        products = [cost_of(cost.amount * each, cost.currency) for each in reversed(counts)]
        return Price(doubt=f"{cost} is the cost of one.", choices=[*products[:2], cost])
    return Price(cost, [span])


def without_cost(reading: Reading, price: Price, taken: list[Span]) -> str:
    """A cost that ends the text comes out of it. Further up, it is part of a sentence."""
    last = [each for each in reading.spans if not each.of("signature", "courtesy")][-1:]
    if price.spans and price.spans == last:
        label = reading.before(last[0])
        taken = [*taken, *last, *([label] if label.text in ("cost", "est") else [])]
    return reading.without(taken)
