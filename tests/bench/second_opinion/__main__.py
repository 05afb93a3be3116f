"""A second opinion on Cadência's lower bounds and proofs, from OR-Tools CP-SAT (pip install ortools).

The model comes from the rules of the project file alone, and shares nothing with the engine. A claim is
confirmed if CP-SAT proves that no plan beats it, contradicted if it finds one, and otherwise undecided.
"Missed" counts pinned shops that have a plan, where Cadência only said that it found none.

The exit status is 1 if a claim is contradicted, and 2 for wrong usage or a file that cannot be modelled.
"""

import argparse
import shutil
import sys
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path

from cadencia import Cadencia, Request
from driver import Driver
from objectives import OBJECTIVES
from project import NotModelledError
from report import report

SECONDS_FOR_RANDOM_SHOPS = 2.0
SECONDS_FOR_FILES = 60.0


def _program(text: str) -> Path:
    if found := shutil.which(text):
        return Path(found).absolute()
    raise argparse.ArgumentTypeError(f"{text} is not a program")


def _objectives(text: str) -> tuple[str, ...]:
    names = tuple(text.split(","))
    if len(names) > 2 or not OBJECTIVES.keys() >= set(names):
        raise argparse.ArgumentTypeError(f"give one or two of {', '.join(OBJECTIVES)}")
    return names


def _count(text: str) -> int:
    if not text.isdecimal() or int(text) == 0:
        raise argparse.ArgumentTypeError("give a whole number above 0")
    return int(text)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter
    )
    add = parser.add_argument
    add("cli", type=_program, help="the path of cadencia-cli")
    add("--shops", type=_count, default=100, metavar="N", help="how many random shops (100)")
    add("--first-seed", type=int, default=1, metavar="S", help="of the shops, and of their searches (1)")
    limits = f"{SECONDS_FOR_RANDOM_SHOPS:g}, or {SECONDS_FOR_FILES:g} with --files"
    add("--seconds", type=float, metavar="T", help=f"CP-SAT's limit for each question ({limits})")
    add("--workers", type=_count, default=1, metavar="W", help="shops examined at once, one core each (1)")
    add("--keep", type=Path, metavar="FOLDER", help="for contradicted and missed shops, and CP-SAT's plans")
    add = parser.add_argument_group("project files in place of random shops").add_argument
    add("--files", type=Path, nargs="+", metavar="FILE", help="of version 1, with whole numbers only")
    add("--objective", type=_objectives, default="makespan", metavar="NAME[,NAME]", help="(makespan)")
    add("--iterations", type=_count, default=100, metavar="N", help="(100)")
    return parser


def main() -> int:
    options = _parser().parse_args()
    seconds = options.seconds or (SECONDS_FOR_FILES if options.files else SECONDS_FOR_RANDOM_SHOPS)
    driver = Driver(Cadencia(options.cli), seconds, options.keep)
    with ProcessPoolExecutor(options.workers) as pool:
        if options.files:
            request = Request(options.objective, options.iterations, options.first_seed)
            opinions = pool.map(partial(driver.on_file, request), options.files)
        else:
            opinions = pool.map(driver.on_seed, range(options.first_seed, options.first_seed + options.shops))
        try:
            return 0 if report(opinions) else 1
        except NotModelledError as error:
            print(error, file=sys.stderr)
            return 2
        finally:
            pool.shutdown(cancel_futures=True)


if __name__ == "__main__":
    sys.exit(main())
