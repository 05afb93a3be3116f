"""The shop's rules as a CP-SAT model whose solutions are the plans that end by a horizon."""

from dataclasses import dataclass
from itertools import combinations, pairwise, permutations

from ortools.sat.python.cp_model import (
    CpModel,
    CpSolver,
    Domain,
    IntervalVar,
    IntVar,
    LinearExpr,
    LinearExprT,
    LiteralT,
)

from hours import Span
from project import Json, whole
from shop import Mode, Operation, Shop


@dataclass(frozen=True)
class Timing:
    setup_start: IntVar
    start: IntVar
    end: IntVar


@dataclass(frozen=True)
class Run:
    """An operation in one of its modes. Its setup and intervals count only if it is chosen."""

    operation: Operation
    mode: Mode
    chosen: IntVar
    setup: IntVar
    # On the machine's own clock, which stands still while the machine is closed.
    open_timing: Timing


class ShopModel:
    def __init__(self, shop: Shop, horizon: int) -> None:
        self.shop = shop
        self.horizon = horizon
        self.rules = CpModel()
        self.timing = {each: Timing(*(self._instant() for _ in range(3))) for each in shop.operations}
        self.setup = {each: self._instant() for each in shop.operations}
        self.runs: dict[str, list[Run]] = {machine: [] for machine in shop.machines}
        self._closed = {machine: shop.closed(machine, horizon) for machine in shop.machines}
        self._open_timings: dict[tuple[Operation, tuple[Span, ...]], Timing] = {}
        # By machine with changeovers: which job directly follows which. None is the machine's idle state.
        self._follows: dict[str, dict[tuple[Operation | None, Operation | None], IntVar]] = {}
        self._ahead: dict[tuple[str, str], LiteralT] = {}

        for operation in shop.operations:
            self._add_operation(operation)
        self._add_arrivals()
        if shop.same_order:
            self._add_job_order()
        for machine in shop.machines:
            self._add_machine(machine)

    def fix(self, plan: Json) -> None:
        """Leaves only the plan's machines, sequences, starts and ends.

        Setups are left free to begin later than the plan says, since here they never wait for their job.
        """
        listed = 0
        for machine, runs in self.runs.items():
            run_of = {(run.operation.job, run.operation.step): run for run in runs}
            step_of = {run.operation.job: run.operation.step for run in runs}
            queue: list[Operation] = []
            for entry in (entry for entry in plan["operations"] if entry["machine"] == machine):
                if run := run_of.pop((entry["job"], entry.get("step", step_of.get(entry["job"]))), None):
                    timing = self.timing[run.operation]
                    self.rules.add(run.chosen == 1)
                    self.rules.add(timing.setup_start >= whole(entry["setup_start"]))
                    self.rules.add(timing.start == whole(entry["start"]))
                    self.rules.add(timing.end == whole(entry["end"]))
                    queue.append(run.operation)
            listed += len(queue)
            self._fix_sequence(machine, queue)
        self.rules.add(listed == len(plan["operations"]) == len(self.shop.operations))

    def operations_of(self, solution: CpSolver) -> list[Json]:
        """As in a result of `solve`."""
        return [
            {
                "job": operation.job,
                "step": operation.step,
                "machine": machine,
                "setup_start": solution.value(self.timing[operation].setup_start),
                "start": solution.value(self.timing[operation].start),
                "end": solution.value(self.timing[operation].end),
            }
            for machine in self.runs
            for operation in self._sequence(machine, solution)
        ]

    def setup_time_on(self, machine: str) -> LinearExpr | int:
        own = sum(run.mode.own_setup * run.chosen for run in self.runs[machine])
        return own + sum(
            self.shop.changeover(machine, before, after) * taken
            for (before, after), taken in self._follows.get(machine, {}).items()
            if after
        )

    def reached(self, instant: IntVar, mark: int) -> IntVar:
        reached = self.rules.new_bool_var("")
        self.rules.add(instant >= mark).only_enforce_if(reached)
        self.rules.add(instant < mark).only_enforce_if(~reached)
        return reached

    def _instant(self) -> IntVar:
        return self.rules.new_int_var(0, self.horizon, "")

    def _takes_job(self, operation: Operation) -> IntVar:
        timing = self.timing[operation]
        return timing.start if self.shop.anticipatory_setups else timing.setup_start

    def _add_operation(self, operation: Operation) -> None:
        rules, timing = self.rules, self.timing[operation]
        runs = [self._add_run(operation, mode) for mode in operation.modes]
        rules.add_exactly_one(run.chosen for run in runs)

        # Closed hours stretch the work, except that a no-wait job is held with no pause.
        never_closed = not any(self._closed[mode.machine] for mode in operation.modes)
        setup_pause = timing.start - timing.setup_start - self.setup[operation]
        work_pause = timing.end - timing.start - sum(run.mode.time * run.chosen for run in runs)
        holds_job_in_setup = self.shop.no_wait and not self.shop.anticipatory_setups
        rules.add(setup_pause == 0 if never_closed or holds_job_in_setup else setup_pause >= 0)
        rules.add(work_pause == 0 if never_closed or self.shop.no_wait else work_pause >= 0)

        if operation.pinned_machine is not None:
            rules.add_bool_or(run.chosen for run in runs if run.mode.machine == operation.pinned_machine)
        if operation.pinned_start is None:
            rules.add(timing.setup_start >= self.shop.now)
        else:
            rules.add(timing.start == operation.pinned_start)

    def _add_run(self, operation: Operation, mode: Mode) -> Run:
        rules = self.rules
        chosen = rules.new_bool_var("")
        setups = Domain.from_values(sorted(self.shop.possible_setups(operation, mode)))
        setup = rules.new_int_var_from_domain(setups, "")
        timing = self._open_timing(operation, self._closed[mode.machine])
        rules.add(self.setup[operation] == setup).only_enforce_if(chosen)
        # The rules allow a setup more room than it needs, but beginning it later never makes a plan worse.
        rules.add(timing.start - timing.setup_start == setup).only_enforce_if(chosen)
        rules.add(timing.end - timing.start == mode.time).only_enforce_if(chosen)
        run = Run(operation, mode, chosen, setup, timing)
        self.runs[mode.machine].append(run)
        return run

    def _open_timing(self, operation: Operation, closed: tuple[Span, ...]) -> Timing:
        timing = self.timing[operation]
        if not closed:
            return timing
        if (operation, closed) not in self._open_timings:
            instants = (timing.setup_start, timing.start, timing.end)
            self._open_timings[operation, closed] = Timing(*(self._open_time(t, closed) for t in instants))
        return self._open_timings[operation, closed]

    def _open_time(self, instant: IntVar, closed: tuple[Span, ...]) -> IntVar:
        """The open time that has passed by the instant.

        The instant itself may lie in closed time, as a pinned start or an operation of no length may.
        """
        rules, open_time, lost = self.rules, self._instant(), 0
        for closes, reopens in closed:
            has_closed, has_reopened = self.reached(instant, closes), self.reached(instant, reopens)
            rules.add(instant - open_time <= lost).only_enforce_if(~has_closed)
            rules.add(open_time >= closes - lost).only_enforce_if(has_closed)
            rules.add(open_time <= closes - lost).only_enforce_if(~has_reopened)
            lost += reopens - closes
            rules.add(instant - open_time >= lost).only_enforce_if(has_reopened)
        rules.add_linear_constraint(instant - open_time, 0, lost)
        return open_time

    def _add_arrivals(self) -> None:
        for job in self.shop.jobs:
            self.rules.add(self._takes_job(job.operations[0]) >= job.release)
        for arc in self.shop.arcs:
            wait = self._takes_job(arc.after) - self.timing[arc.before].end
            self.rules.add_linear_constraint(wait, 0, self.horizon if arc.max_wait is None else arc.max_wait)

    def _add_job_order(self) -> None:
        ahead, names = self._ahead, [job.name for job in self.shop.jobs]
        for one, other in combinations(names, 2):
            literal = self.rules.new_bool_var("")
            ahead[one, other], ahead[other, one] = literal, ~literal
        # Times alone would allow a circle among jobs that share machines only two by two.
        for a, b, c in combinations(names, 3):
            self.rules.add_bool_or(ahead[a, b], ahead[b, c], ahead[c, a])
            self.rules.add_bool_or(ahead[b, a], ahead[c, b], ahead[a, c])

    def _add_machine(self, machine: str) -> None:
        runs = self.runs[machine]
        self.rules.add_no_overlap(self._busy(run, run.open_timing, run.setup + run.mode.time) for run in runs)
        if self._closed[machine]:
            # The machine's own clock cannot tell what happens first within one closed span.
            self.rules.add_no_overlap(
                self._busy(run, self.timing[run.operation], self._instant()) for run in runs
            )
        if self.shop.same_order:
            for before, after in permutations(runs, 2):
                ahead = self._ahead[before.operation.job, after.operation.job]
                self._add_precedence(before, after, [ahead, before.chosen, after.chosen])
        if self.shop.has_changeovers(machine):
            self._add_changeovers(machine)

    def _busy(self, run: Run, timing: Timing, length: LinearExprT) -> IntervalVar:
        return self.rules.new_optional_interval_var(timing.setup_start, length, timing.end, run.chosen, "")

    def _add_precedence(self, before: Run, after: Run, conditions: list[LiteralT]) -> None:
        first, second = self.timing[before.operation], self.timing[after.operation]
        self.rules.add(first.end <= second.setup_start).only_enforce_if(conditions)
        if before.open_timing is not first:
            self.rules.add(before.open_timing.end <= after.open_timing.setup_start).only_enforce_if(
                conditions
            )

    def _add_changeovers(self, machine: str) -> None:
        """One round from the idle state through the chosen runs and back; each leg sets a setup."""
        rules, runs = self.rules, self.runs[machine]
        follows = self._follows[machine] = {}
        unused = rules.new_bool_var("")
        legs: list[tuple[int, int, LiteralT]] = [(0, 0, unused)]
        for stop, run in enumerate(runs, 1):
            legs.append((stop, stop, ~run.chosen))
            rules.add_implication(unused, ~run.chosen)
        for (origin, before), (target, after) in permutations(enumerate([None, *runs]), 2):
            previous = before.operation if before else None
            taken = follows[previous, after.operation if after else None] = rules.new_bool_var("")
            legs.append((origin, target, taken))
            if after:
                changeover = self.shop.changeover(machine, previous, after.operation)
                rules.add(after.setup == after.mode.own_setup + changeover).only_enforce_if(taken)
            if before and after:
                self._add_precedence(before, after, [taken])
                if self.shop.same_order:
                    rules.add_implication(taken, self._ahead[before.operation.job, after.operation.job])
        rules.add_circuit(legs)

    def _fix_sequence(self, machine: str, queue: list[Operation]) -> None:
        for before, after in pairwise(queue):
            self.rules.add(self.timing[before].end <= self.timing[after].setup_start)
            if self.shop.same_order:
                self.rules.add_bool_or([self._ahead[before.job, after.job]])
            if machine in self._follows:
                self.rules.add(self._follows[machine][before, after] == 1)

    def _sequence(self, machine: str, solution: CpSolver) -> list[Operation]:
        """Times do not settle the order of operations of no length, so the choices that do come first."""
        if machine in self._follows:
            successor = dict(leg for leg, taken in self._follows[machine].items() if solution.value(taken))
            queue: list[Operation] = []
            while following := successor.get(queue[-1] if queue else None):
                queue.append(following)
            return queue

        def place(operation: Operation) -> tuple[int, int, int]:
            timing = self.timing[operation]
            jobs_ahead = sum(
                solution.boolean_value(ahead)
                for (_, job), ahead in self._ahead.items()
                if job == operation.job
            )
            return jobs_ahead, solution.value(timing.setup_start), solution.value(timing.end)

        return sorted((run.operation for run in self.runs[machine] if solution.value(run.chosen)), key=place)
