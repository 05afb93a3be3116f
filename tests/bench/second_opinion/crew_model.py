"""Crews, tools, loads, greatest waits and forbidden changeovers as a time-indexed CP-SAT model.

It suits tiny shops whose jobs have `steps`, with times by machine, and whose hours are `down` periods.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations, permutations

from ortools.sat.python.cp_model import CpModel, IntVar, LinearExprT, LiteralT

from project import Json

# Needs are halves of a person.
SCALE = 2
Step = tuple[int, int]


@dataclass(frozen=True)
class Load:
    family: str
    own_setup: int
    chosen: IntVar
    setup: IntVar
    setup_start: IntVar
    start: IntVar
    end: IntVar


def _there(teams: list[Json], instant: int) -> int:
    return sum(t.get("count", 1) for t in teams if not any(a <= instant < b for a, b in t.get("down", [])))


class CrewModel:
    def __init__(self, project: Json, horizon: int) -> None:
        self.project, self.horizon, self.rules = project, horizon, CpModel()
        self.steps = {
            (j, s): step for j, job in enumerate(project["jobs"]) for s, step in enumerate(job["steps"])
        }
        self.takes = {step: self._instant() for step in self.steps}
        self.ends = {step: self._instant() for step in self.steps}
        self.setups: list[IntVar] = []
        self._covers: dict[Step, list[IntVar]] = defaultdict(list)
        self._taken: dict[tuple[str, int], list[LinearExprT]] = defaultdict(list)
        self._held: dict[str, list[tuple[Load, int]]] = defaultdict(list)
        for machine in (machine for stage in project["stages"] for machine in stage["machines"]):
            self._add_sequence(machine, [self._add_load(machine, each) for each in self._loads_on(machine)])
        for step in self.steps:
            self.rules.add_exactly_one(self._covers[step])
            self._add_arrival(step)
        for (crew, instant), uses in self._taken.items():
            self.rules.add(sum(uses) <= SCALE * _there(project["crews"][crew], instant))
        for tool, holders in self._held.items():
            new_span = self.rules.new_optional_interval_var
            spans = [
                new_span(load.setup_start, self._instant(), load.end, load.chosen, "") for load, _ in holders
            ]
            self.rules.add_cumulative(spans, [need for _, need in holders], SCALE * project["tools"][tool])

    def completion(self, job: int) -> IntVar:
        return self.ends[job, len(self.project["jobs"][job]["steps"]) - 1]

    def _instant(self) -> IntVar:
        return self.rules.new_int_var(0, self.horizon, "")

    def _loads_on(self, machine: Json) -> Iterator[tuple[Step, ...]]:
        able = [step for step, fields in self.steps.items() if machine["name"] in fields["times"]]
        for count in range(1, len(able) + 1 if "batch" in machine else 2):
            for members in combinations(able, count):
                jobs = [self.project["jobs"][job] for job, _ in members]
                fits = sum(job["size"] for job in jobs) <= machine.get("batch", jobs[0]["size"])
                if fits and len({job["family"] for job in jobs}) == 1:
                    yield members

    def _needs(self, machine: Json, members: tuple[Step, ...], field: str) -> dict[str, int]:
        largest: Counter[str] = Counter()
        for step in members:
            largest |= Counter(machine.get(field, {})) + Counter(self.steps[step].get(field, {}))
        return {name: round(SCALE * need) for name, need in largest.items()}

    def _placings(self, machine: Json, needs: dict[str, int], length: int) -> list[tuple[IntVar, int, int]]:
        """Each way to do so much work, with its beginning and its end."""
        crews = {name: need for name, need in needs.items() if name in self.project["crews"]}
        working = [
            instant
            for instant in range(self.horizon)
            if _there([machine], instant)
            and all(
                SCALE * _there(self.project["crews"][name], instant) >= need for name, need in crews.items()
            )
        ]
        placings = []
        for first in range(len(working) - length + 1):
            placed, instants = self.rules.new_bool_var(""), working[first : first + length]
            placings.append((placed, instants[0], instants[-1] + 1))
            for name, need in crews.items():
                for instant in instants:
                    self._taken[name, instant].append(need * placed)
        return placings

    def _add_load(self, machine: Json, members: tuple[Step, ...]) -> Load:
        rules, name = self.rules, machine["name"]
        own = max(self.steps[step].get("setups", {}).get(name, 0) for step in members)
        family = self.project["jobs"][members[0][0]]["family"]
        load = Load(family, own, rules.new_bool_var(""), *(self._instant() for _ in range(4)))
        needs = self._needs(machine, members, "needs")
        work = self._placings(machine, needs, max(self.steps[step]["times"][name] for step in members))
        rules.add_exactly_one([~load.chosen, *(placed for placed, _, _ in work)])
        rules.add(load.start == sum(placed * begin for placed, begin, _ in work))
        rules.add(load.end == sum(placed * end for placed, _, end in work))

        changes = {self._changeover(machine, before, family) for before in [None, *self._families(machine)]}
        lengths = {own + change for change in changes if change is not None} - {0}
        setters = self._needs(machine, members, "setup_needs")
        setups = [(length, *each) for length in lengths for each in self._placings(machine, setters, length)]
        no_setup = rules.new_bool_var("")
        rules.add_exactly_one([~load.chosen, no_setup, *(placed for _, placed, _, _ in setups)])
        rules.add(load.setup == sum(length * placed for length, placed, _, _ in setups))
        rules.add(load.setup_start == load.start).only_enforce_if(no_setup)
        rules.add(load.setup_start == sum(p * begin for _, p, begin, _ in setups)).only_enforce_if(~no_setup)
        rules.add(load.start >= sum(placed * end for _, placed, _, end in setups))

        takes = load.start if self.project["anticipatory_setups"] else load.setup_start
        for step in members:
            self._covers[step].append(load.chosen)
            rules.add(self.takes[step] == takes).only_enforce_if(load.chosen)
            rules.add(self.ends[step] == load.end).only_enforce_if(load.chosen)
        for tool in sorted(needs.keys() & self.project["tools"].keys()):
            self._held[tool].append((load, needs[tool]))
        self.setups.append(load.setup)
        return load

    def _families(self, machine: Json) -> list[str]:
        return (
            list(self.project["changeovers"][machine["changeover"]]["families"])
            if "changeover" in machine
            else []
        )

    def _changeover(self, machine: Json, before: str | None, after: str) -> int | None:
        """None where the change is forbidden."""
        if before is None or "changeover" not in machine:
            return 0
        row, column = (self._families(machine).index(family) for family in (before, after))
        time: int | None = self.project["changeovers"][machine["changeover"]]["times"][row][column]
        return time

    def _add_sequence(self, machine: Json, loads: list[Load]) -> None:
        rules = self.rules
        unused = rules.new_bool_var("")
        legs: list[tuple[int, int, LiteralT]] = [(0, 0, unused)]
        for stop, load in enumerate(loads, 1):
            legs.append((stop, stop, ~load.chosen))
            rules.add_implication(unused, ~load.chosen)
        for (origin, before), (target, after) in permutations(enumerate([None, *loads]), 2):
            change = (
                self._changeover(machine, before.family if before else None, after.family) if after else 0
            )
            if change is None:
                continue
            taken = rules.new_bool_var("")
            legs.append((origin, target, taken))
            if after:
                rules.add(after.setup == after.own_setup + change).only_enforce_if(taken)
            if before and after:
                rules.add(before.end <= after.setup_start).only_enforce_if(taken)
        rules.add_circuit(legs)

    def _add_arrival(self, step: Step) -> None:
        job, number = step
        if number == 0:
            self.rules.add(self.takes[step] >= self.project["jobs"][job]["release"])
            return
        before = self.steps[job, number - 1]
        lag = self.takes[step] - self.ends[job, number - 1]
        self.rules.add_linear_constraint(lag, before.get("wait", 0), before.get("max_wait", self.horizon))
