"""`make simulate`: seed after seed for as long as asked, or one seed again."""

import argparse
import secrets
import sys
from collections import Counter
from itertools import count
from time import monotonic

from tests.simulator.faults import KINDS
from tests.simulator.run import simulate

SHOWN = 3


def _kinds(text):
    kinds = [each for each in text.split(",") if each]
    if unknown := [each for each in kinds if each not in KINDS]:
        raise argparse.ArgumentTypeError(f"no fault is called {', '.join(unknown)}. There are: {', '.join(KINDS)}")
    return kinds


def _report(seed, outcome, off):
    for check, found in outcome.broken.items():
        for each in found[:SHOWN]:
            print(f"seed {seed} breaks '{check}': {each}")
        if found[SHOWN:]:
            print(f"seed {seed} breaks '{check}' {len(found[SHOWN:])} more times")
    print(f"  Replay it: make simulate SEED={seed}{f' OFF={chr(44).join(off)}' * bool(off)} TRACE=1", flush=True)


def main(arguments=None):
    parser = argparse.ArgumentParser(prog="python -m tests.simulator", description=__doc__)
    parser.add_argument("--seed", type=int, help="the first seed; alone, the only one. Default: a random one")
    parser.add_argument("--minutes", type=float, help="how long to go on. Default: 1")
    parser.add_argument("--off", type=_kinds, default=[], help="faults to leave out, parted by commas")
    parser.add_argument("--trace", action="store_true", help="print every event, request, fault and warning")
    options = parser.parse_args(arguments)
    first = secrets.randbelow(10**9) if options.seed is None else options.seed
    minutes = float(options.seed is None) if options.minutes is None else options.minutes
    began, struck, totals, failed = monotonic(), Counter(), Counter(), []
    for seed in count(first):
        try:
            outcome = simulate(seed, options.off)
        except BaseException:
            print(f"seed {seed} did not finish", flush=True)
            raise
        struck.update(outcome.struck)
        totals.update(outcome.totals)
        if options.trace:
            print(*outcome.trace, sep="\n")
        if outcome.broken:
            failed.append(seed)
            _report(seed, outcome, options.off)
        if monotonic() - began >= minutes * 60:
            break
    print(f"\nSeeds {first} to {seed} in {monotonic() - began:.0f} s: {seed - first + 1} run, {len(failed)} failed.")
    print("Simulated:", ", ".join(f"{number:,.0f} {what}" for what, number in totals.items()))
    for kind, meaning in KINDS.items():
        print(f"{'off' if kind in options.off else f'{struck[kind]:,}':>8}  {kind:16} {meaning}")
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main())
