"""Whether `auto` reaches CP-SAT's optimum on tiny shops with crews, tools, loads and the like.

Usage: crews.py CADENCIA_CLI SHOPS [FIRST_SEED]
The exit status is 1 if a bound, a proof or a refusal is contradicted.
"""

import json
import math
import sys
from collections import Counter
from pathlib import Path
from random import Random
from tempfile import TemporaryDirectory

from ortools.sat.python import cp_model

from cadencia import Cadencia, CliError, Request
from crew_model import CrewModel
from project import Json

ITERATIONS = 300
SECONDS = 3.0
HORIZON_WITHOUT_PLAN = 70


def _downtime(random: Random) -> Json:
    begin = random.randint(0, 12)
    return {"down": [[begin, begin + random.randint(1, 8)]]} if random.random() < 0.4 else {}


def random_crew_shop(random: Random) -> Json:
    has = {rule for rule in ("work", "setter", "tool", "batch", "wait", "table") if random.random() < 0.5}
    machines: list[Json] = [{"name": f"M{number}", **_downtime(random)} for number in range(3)]
    for machine in machines:
        machine["needs"] = {"Operators": random.choice([0.5, 1])} if "work" in has else {}
        machine["setup_needs"] = (
            {random.choice(["Setter", "Setter", "Operators"]): 1} if "setter" in has else {}
        )
        machine.update({"changeover": "table"} if "table" in has else {})
    machines[-1].update({"batch": 4} if "batch" in has else {})

    def step(is_last: bool) -> Json:
        names = [machine["name"] for machine in random.sample(machines, random.choice([1, 1, 2]))]
        fields: Json = {"times": {name: random.randint(1, 6) for name in names}}
        fields["setups"] = {name: random.randint(0, 3) for name in names}
        fields["needs"] = {"Mould": 1} if "tool" in has and random.random() < 0.5 else {}
        wait = random.randint(0, 2)
        return (
            fields
            if is_last or "wait" not in has
            else {**fields, "wait": wait, "max_wait": wait + random.randint(0, 3)}
        )

    def job(number: int) -> Json:
        steps = [step(is_last) for is_last in random.choice([[True], [False, True], [False, True]])]
        dates = {"release": random.choice([0, random.randint(0, 8)]), "due": random.randint(5, 20)}
        return {
            "name": f"J{number}",
            "family": random.choice("aabc"),
            "size": random.randint(1, 3),
            "steps": steps,
            **dates,
        }

    times = [[0 if a == b else random.choice([None, 1, 2, 3]) for b in range(3)] for a in range(3)]
    return {
        "format": "cadencia",
        "version": 2,
        "anticipatory_setups": random.random() < 0.7,
        "stages": [{"name": machine["name"], "machines": [machine]} for machine in machines],
        "crews": {
            "Operators": [{"count": 1, **_downtime(random)} for _ in range(random.randint(1, 2))],
            "Setter": [{"count": 1, **_downtime(random)}],
        },
        "tools": {"Mould": 1},
        "changeovers": {"table": {"families": list("abc"), "times": times}},
        "jobs": [job(number) for number in range(random.randint(4, 5))],
    }


def _least(project: Json, objective: str, horizon: int, below: float) -> float | None:
    """Infinite if no plan is below that value; None if undecided."""
    model = CrewModel(project, horizon)
    ends = [(job, model.completion(number)) for number, job in enumerate(project["jobs"])]
    terms: list[cp_model.LinearExprT] = [end - job["release"] for job, end in ends]
    if objective != "flow_time":
        largest = [
            model.rules.new_int_var(0, horizon, "") for _ in (ends if objective == "tardiness" else ends[:1])
        ]
        for number, (job, end) in enumerate(ends):
            model.rules.add(
                largest[number % len(largest)] >= end - (job["due"] if objective == "tardiness" else 0)
            )
        terms = [*largest]
    model.rules.minimize(sum(terms))
    model.rules.add(sum(terms) <= math.ceil(min(below, 10**6)))
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = SECONDS
    status = solver.solve(model.rules)
    if status == cp_model.INFEASIBLE:
        return math.inf
    return round(solver.objective_value) if status == cp_model.OPTIMAL else None


def verdict_on(cadencia: Cadencia, seed: int, file: Path) -> str:
    random = Random(seed)
    project, objective = random_crew_shop(random), random.choice(["makespan", "flow_time", "tardiness"])
    file.write_text(json.dumps(project), encoding="utf-8")
    try:
        result = cadencia.solve(file, Request((objective,), ITERATIONS, 1))
    except CliError as error:
        least = _least(project, objective, HORIZON_WITHOUT_PLAN, math.inf)
        if least is None or least == math.inf:
            return "undecided" if least is None else "neither has a plan"
        return "missed the only plans" if "no plan was found" in str(error) else "contradicted"
    ours = result["plans"][0]["objectives"]
    horizon = math.ceil(ours["makespan"]) + (0 if objective == "makespan" else 8)
    least = _least(project, objective, horizon, ours[objective])
    if least is None:
        return "undecided"
    # A model that finds nothing as good as our plan is too tight to confirm anything.
    if least == math.inf or least < result["lower_bound"] - 1e-4:
        return "contradicted"
    return "optimum reached" if ours[objective] <= least else "above the optimum"


def main(arguments: list[str]) -> int:
    if len(arguments) not in (2, 3):
        print(__doc__, file=sys.stderr)
        return 2
    first = int(arguments[2]) if len(arguments) == 3 else 1
    verdicts: Counter[str] = Counter()
    with TemporaryDirectory() as folder:
        for seed in range(first, first + int(arguments[1])):
            verdict = verdict_on(Cadencia(Path(arguments[0])), seed, Path(folder, "shop.cadencia"))
            verdicts[verdict] += 1
            if verdict not in ("optimum reached", "neither has a plan"):
                print(f"seed {seed}: {verdict}", flush=True)
    print(*(f"{verdict}: {count}" for verdict, count in verdicts.most_common()), sep="\n")
    return 1 if verdicts["contradicted"] else 0


if __name__ == "__main__":
    sys.exit(main(sys.argv[1:]))
