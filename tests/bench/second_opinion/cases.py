"""From a seed to a shop, its pins, and what Cadência is asked about it."""

import json
import math
from pathlib import Path
from random import Random

from cadencia import Cadencia, CliError, Request
from objectives import OBJECTIVES
from project import Json
from random_shops import FEWEST_JOBS, random_kind, random_shop

# With few iterations the provers start from poor plans, where wrong pruning shows.
ITERATIONS = (1, 2, 5, 10, 20, 50, 100, 100, 200, 400)
SEARCHES_A_SHOP = 5
PINNED_SHARE = 0.4


def write_case(cadencia: Cadencia, seed: int, file: Path) -> Request:
    random = Random(seed)
    kind = random_kind(random)
    objectives = _objectives(random, makespan_share=1 if kind.hard else 0.6 if kind.plain else 0.35)
    project = random_shop(random, kind, objectives)
    searches = SEARCHES_A_SHOP if len(objectives) == 1 else 1
    requests = [Request(objectives, random.choice(ITERATIONS), number + 1) for number in range(searches)]
    _write(project, file)
    if not kind.plain and random.random() < PINNED_SHARE:
        try:
            draft = cadencia.solve(file, Request((random.choice(list(OBJECTIVES)),), 1, seed))
        except CliError:
            return requests[0]  # The unpinned shop is examined instead, and shows what is wrong with it.
        _add_pins(random, project, draft["plans"][0])
        _write(project, file)
    return max(requests, key=lambda request: _boldness(cadencia, file, request))


def _boldness(cadencia: Cadencia, file: Path, request: Request) -> tuple[float, bool]:
    """A search costs far less than an opinion, and if any search claims too much, the boldest does."""
    try:
        result = cadencia.solve(file, request)
    except CliError as error:
        return math.inf, not error.pins_unsolved
    if result["optimal"] and result["plans"]:
        return result["plans"][0]["objectives"][request.objectives[0]], True
    return -math.inf if result["lower_bound"] is None else result["lower_bound"], False


def _write(project: Json, file: Path) -> None:
    file.write_text(json.dumps(project) + "\n", encoding="utf-8")


def _objectives(random: Random, makespan_share: float) -> tuple[str, ...]:
    if random.random() < makespan_share:
        return ("makespan",)
    if random.random() < 0.25:
        return tuple(random.sample(list(OBJECTIVES), 2))
    return (random.choice([name for name in OBJECTIVES if name != "makespan"]),)


def _add_pins(random: Random, project: Json, plan: Json) -> None:
    """Pins as the plan has them can always be met; with typed starts they may not."""
    stage_of = {
        machine["name"]: stage["name"] for stage in project["stages"] for machine in stage["machines"]
    }
    makespan, typed = round(plan["objectives"]["makespan"]), random.random() < 0.5
    most_pins = FEWEST_JOBS if typed else len(plan["operations"])
    project["pins"] = []
    for entry in random.sample(plan["operations"], random.randint(1, most_pins)):
        start = entry["start"]
        if typed:
            start = random.choice([random.randint(0, makespan), max(0, start + random.randint(-3, 3))])
        fixed = random.choice([{"machine": entry["machine"]}, {"start": start}, None, None])
        fixed = fixed or {"machine": entry["machine"], "start": start}
        project["pins"].append({"job": entry["job"], "stage": stage_of[entry["machine"]], **fixed})
    if random.random() < 0.2:
        # Time has moved on since the plan was made, and some pinned starts now lie in the past.
        project["now"] = random.randint(0, makespan // 3)
