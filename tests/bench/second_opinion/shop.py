"""A project as operations, the modes in which each can run, and the arcs between them."""

from dataclasses import dataclass
from itertools import pairwise

from hours import Span, closed_spans
from project import Json, NotModelledError, whole

# Ends the search for a horizon where a calendar hardly ever opens.
FARTHEST_HORIZON = 10**7


@dataclass(frozen=True)
class Mode:
    """One way to run an operation."""

    machine: str
    time: int
    own_setup: int


@dataclass(frozen=True, eq=False)
class Operation:
    job: str
    step: int
    family: str
    modes: tuple[Mode, ...]
    pinned_machine: str | None
    pinned_start: int | None


@dataclass(frozen=True)
class Arc:
    """`after` takes the job once `before` has ended, and at most `max_wait` later."""

    before: Operation
    after: Operation
    max_wait: int | None


@dataclass(frozen=True)
class Job:
    name: str
    release: int
    due: int | None
    weight: int
    operations: tuple[Operation, ...]


class Shop:
    def __init__(self, project: Json) -> None:
        if project["version"] != 1:
            raise NotModelledError(f"version {project['version']} is not modelled")
        self._project = project
        self._stages = {stage["name"]: stage["machines"] for stage in project["stages"]}
        self._pins = {(pin["job"], pin["stage"]): pin for pin in project.get("pins", [])}
        self.machines = {machine["name"]: machine for stage in self._stages.values() for machine in stage}
        self.now = whole(project.get("now", 0))
        self.anticipatory_setups: bool = project.get("anticipatory_setups", True)
        self.no_wait: bool = project.get("no_wait", False)
        self.same_order: bool = project.get("same_order", False)
        self.jobs = [self._read_job(job) for job in project["jobs"]]
        self.operations = [operation for job in self.jobs for operation in job.operations]
        self.arcs = [
            Arc(before, after, max_wait=0 if self.no_wait else None)
            for job in self.jobs
            for before, after in pairwise(job.operations)
        ]

    def has_changeovers(self, machine: str) -> bool:
        return self.machines[machine].get("changeover") is not None

    def changeover(self, machine: str, before: Operation | None, after: Operation) -> int:
        """`before` is None for the machine's first operation."""
        if not self.has_changeovers(machine):
            return 0
        table = self._project["changeovers"][self.machines[machine]["changeover"]]
        column = table["families"].index(after.family)
        set_up_for = before.family if before else self.machines[machine].get("initial_family")
        if set_up_for is not None:
            return whole(table["times"][table["families"].index(set_up_for)][column])
        return whole(table["initial"][column]) if "initial" in table else 0

    def possible_setups(self, operation: Operation, mode: Mode) -> set[int]:
        rivals = [other for other, _ in self.candidates(mode.machine) if other is not operation]
        return {mode.own_setup + self.changeover(mode.machine, other, operation) for other in [None, *rivals]}

    def candidates(self, machine: str) -> list[tuple[Operation, Mode]]:
        return [(each, mode) for each in self.operations for mode in each.modes if mode.machine == machine]

    def closed(self, machine: str, horizon: int) -> tuple[Span, ...]:
        return closed_spans(self._project, self.machines[machine], horizon)

    def horizon(self) -> int:
        """An instant by which any machine could do the whole shop's work, after every fixed event.

        Without calendars no best plan ends later. With them one might, which could hide a contradiction
        but never invent one.
        """
        last_event = max(
            self.now,
            *(job.release for job in self.jobs),
            *(operation.pinned_start or 0 for operation in self.operations),
            *(whole(end) for machine in self.machines.values() for _, end in machine.get("down", [])),
        )
        work = sum(
            max(mode.time + max(self.possible_setups(operation, mode)) for mode in operation.modes)
            for operation in self.operations
        )
        horizon = last_event + work
        while horizon < FARTHEST_HORIZON:
            lost = max(
                sum(max(0, end - max(begin, last_event)) for begin, end in self.closed(machine, horizon))
                for machine in self.machines
            )
            if horizon - last_event - lost >= work:
                break
            horizon += max(work // 4, lost // 4, 1)
        return horizon

    def _read_job(self, job: Json) -> Job:
        operations: list[Operation] = []
        for stage in job.get("route") or self._stages:
            if modes := self._read_modes(job, stage):
                pin = self._pins.get((job["name"], stage), {})
                operations.append(
                    Operation(
                        job=job["name"],
                        step=len(operations) + 1,
                        family=job.get("family") or job["name"],
                        modes=modes,
                        pinned_machine=pin.get("machine"),
                        pinned_start=whole(pin["start"]) if "start" in pin else None,
                    )
                )
        if not operations:
            raise NotModelledError(f"job {job['name']} has no operation")
        due = None if job.get("due") is None else whole(job["due"])
        release, weight = whole(job.get("release", 0)), whole(job.get("weight", 1))
        return Job(job["name"], release, due, weight, tuple(operations))

    def _read_modes(self, job: Json, stage: str) -> tuple[Mode, ...]:
        times, setups = job["times"], job.get("setups", {})
        return tuple(
            Mode(name, whole(time), whole(setups.get(name, setups.get(stage, 0))))
            for name in (machine["name"] for machine in self._stages[stage])
            if (time := times.get(name, times.get(stage))) is not None
        )
