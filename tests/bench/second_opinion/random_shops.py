"""Small seeded shops of every kind, with random mixes of the rules."""

from dataclasses import dataclass
from random import Random

from hours import WEEKDAYS
from project import Json

FEWEST_JOBS = 6


@dataclass(frozen=True)
class Kind:
    name: str
    share: int
    stages: tuple[int, int]
    machines_a_stage: tuple[int, int]
    # Few enough that Cadência often claims a proof, and that CP-SAT can often answer it.
    most_jobs: int
    fewest_jobs: int = FEWEST_JOBS
    # No rule but a few late releases: such shops go to provers of their own.
    plain: bool = False
    # Always long times, late releases and the makespan: a wrong proof there shows in one shop of hundreds.
    hard: bool = False
    unrelated: bool = False
    same_order: bool = False
    no_wait: bool = False
    routes: bool = False


KINDS = (
    Kind("hard permutation flow shop", 20, (5, 7), (1, 1), 12, 10, plain=True, hard=True, same_order=True),
    Kind("plain permutation flow shop", 10, (2, 7), (1, 1), 13, plain=True, same_order=True),
    Kind("plain free flow shop", 5, (2, 5), (1, 1), 10, plain=True),
    Kind("plain no-wait flow shop", 3, (2, 6), (1, 1), 9, plain=True, no_wait=True),
    Kind("plain identical machines", 14, (1, 1), (2, 5), 15, plain=True),
    Kind("single machine", 10, (1, 1), (1, 1), 12),
    Kind("identical machines", 8, (1, 1), (2, 4), 11),
    Kind("unrelated machines", 8, (1, 1), (2, 4), 11, unrelated=True),
    Kind("permutation flow shop", 9, (2, 7), (1, 1), 9, same_order=True),
    Kind("free flow shop", 5, (2, 4), (1, 1), 8),
    Kind("no-wait flow shop", 6, (2, 5), (1, 1), 8, no_wait=True),
    Kind("no-wait hybrid shop", 5, (2, 3), (1, 2), 7, no_wait=True, unrelated=True),
    Kind("hybrid flow shop", 6, (2, 3), (1, 3), 8, unrelated=True),
    Kind("job shop", 6, (2, 5), (1, 1), 8, routes=True),
    Kind("flexible job shop", 2, (2, 3), (1, 2), 7, routes=True, unrelated=True),
)


def random_kind(random: Random) -> Kind:
    return random.choices(KINDS, [kind.share for kind in KINDS])[0]


def random_shop(random: Random, kind: Kind, objectives: tuple[str, ...]) -> Json:
    """A shop with no pins, and with the data that make the objectives worth planning for."""
    return _Draft(random, kind).finish(objectives)


class _Draft:
    def __init__(self, random: Random, kind: Kind) -> None:
        self.random = random
        self.kind = kind
        # Short times make ties, and long ones make near misses.
        self.longest = 99 if kind.hard else random.choice([9, 30, 99, 99] if kind.plain else [5, 9, 30, 60])
        self.zero_share = 0 if kind.hard else random.choice([0, 0, 0, 0.05, 0.2])
        self.stages = [self._stage(number) for number in range(1, random.randint(*kind.stages) + 1)]
        self.machines = [machine for stage in self.stages for machine in stage["machines"]]
        skipped_share = 0.25 if not kind.plain and self._chance(0.3) else 0
        count = random.randint(kind.fewest_jobs, kind.most_jobs)
        self.jobs = [self._job(number, skipped_share) for number in range(1, count + 1)]
        # Roughly the makespan, so that dates and closures fall where they matter.
        rounds = count / min(len(stage["machines"]) for stage in self.stages) + len(self.stages) - 1
        self.span = round(rounds * (self.longest + 1) / 2)
        self.project: Json = {
            "format": "cadencia",
            "version": 1,
            "name": kind.name,
            "stages": self.stages,
            "jobs": self.jobs,
        }

    def finish(self, objectives: tuple[str, ...]) -> Json:
        kind, wanted = self.kind, " ".join(objectives)
        if kind.same_order or (not kind.plain and self._chance(0.15)):
            self.project["same_order"] = True
        if kind.no_wait:
            self.project["no_wait"] = True
        if "tardiness" in wanted or "late" in wanted or self._chance(0.2):
            self._add_due_dates()
        if "weighted" in wanted or self._chance(0.1):
            self._add_weights()
        if kind.hard or self._chance(0.75 if kind.plain else 0.2):
            self._add_late_releases()
        if not kind.plain:
            for chance, add_rule in [
                (0.3, self._add_releases),
                (0.35, self._add_own_setups),
                (1 if "setup_time" in objectives else 0.4, self._add_changeovers),
                (0.35, self._make_setups_wait_for_jobs),
                (0.2, self._add_calendars),
                (0.25, self._add_down_time),
                (0.2, self._add_now),
            ]:
                if self._chance(chance):
                    add_rule()
        return self.project

    def _chance(self, chance: float) -> bool:
        return self.random.random() < chance

    def _time(self) -> int:
        return 0 if self._chance(self.zero_share) else self.random.randint(1, self.longest)

    def _setup(self) -> int:
        return 0 if self._chance(0.15) else self.random.randint(1, self.longest // 2)

    def _some(self, records: list[Json]) -> list[Json]:
        """Often all, since what is common to a whole shop is planned in other ways."""
        if self._chance(0.5):
            return records
        return self.random.sample(records, self.random.randint(1, len(records)))

    def _stage(self, number: int) -> Json:
        letters = "abcde"[: self.random.randint(*self.kind.machines_a_stage)]
        return {"name": f"S{number}", "machines": [{"name": f"M{number}{letter}"} for letter in letters]}

    def _job(self, number: int, skipped_share: float) -> Json:
        visited = [stage for stage in self.stages if not self._chance(skipped_share)]
        visited = visited or [self.random.choice(self.stages)]
        job: Json = {"name": f"J{number}", "times": {}}
        for stage in visited:
            if not self.kind.unrelated or self._chance(0.3):
                job["times"][stage["name"]] = self._time()
            if self.kind.unrelated:
                job["times"] |= {machine["name"]: self._time() for machine in self._some(stage["machines"])}
        if self.kind.routes:
            job["route"] = [stage["name"] for stage in self.random.sample(visited, len(visited))]
        return job

    def _add_due_dates(self) -> None:
        latest = round(self.span * self.random.choice([0.6, 1, 1.5, 2.5]))
        for job in self._some(self.jobs):
            job["due"] = self.random.randint(latest // 5, latest)

    def _add_weights(self) -> None:
        for job in self.jobs:
            job["weight"] = self.random.randint(1, 5)

    def _add_releases(self) -> None:
        for job in self._some(self.jobs):
            job.setdefault("release", self.random.randint(0, self.span // 2))

    def _add_late_releases(self) -> None:
        for job in self.random.sample(self.jobs, self.random.randint(1, 3)):
            job["release"] = self.random.randint(self.span * 3 // 10, self.span * 3 // 4)

    def _add_own_setups(self) -> None:
        for job in self._some(self.jobs):
            job["setups"] = {place: self._setup() for place in job["times"]}

    def _add_changeovers(self) -> None:
        families = [job["name"] for job in self.jobs]
        if self._chance(0.6):
            families = [f"F{number}" for number in range(1, self.random.randint(2, 4) + 1)]
            for job in self.jobs:
                job["family"] = self.random.choice(families)
        tables = self.project["changeovers"] = {}
        for stage in self._some(self.stages):
            one_table = self._chance(0.7)
            for machine in self._some(stage["machines"]):
                name = machine["changeover"] = stage["name"] if one_table else machine["name"]
                if name not in tables:
                    tables[name] = self._changeover_table(families)
                if self._chance(0.25):
                    machine["initial_family"] = self.random.choice(families)

    def _changeover_table(self, families: list[str]) -> Json:
        free_diagonal = self._chance(0.7)
        times = [[0 if a == b and free_diagonal else self._setup() for b in families] for a in families]
        table: Json = {"families": families, "times": times}
        if self._chance(0.5):
            table["initial"] = [self._setup() for _ in families]
        return table

    def _make_setups_wait_for_jobs(self) -> None:
        self.project["anticipatory_setups"] = False

    def _add_calendars(self) -> None:
        if self.kind.no_wait:
            # One calendar, with a shift that holds the longest job whole; otherwise there may be no plan.
            unit, weeks = "min", [[["06:00", "08:00"], ["08:20", "09:30"], ["10:00", "00:00"]]]
        elif self.longest < 10:
            unit, weeks = "h", [[["06:00", "22:00"]], [["14:00", "06:00"]], [["08:00", "08:00"]]]
        else:
            days = [["06:00", "08:00"], ["08:15", "11:00"], ["12:00", "22:00"]]
            unit, weeks = "min", [days, [["07:00", "09:00"], ["10:00", "13:00"], ["21:00", "06:30"]]]
        calendars = {}
        for number, windows in enumerate(
            self.random.sample(weeks, min(len(weeks), self.random.randint(1, 2)))
        ):
            calendars[f"C{number + 1}"] = {
                "week": dict.fromkeys(WEEKDAYS[: self.random.randint(5, 7)], windows),
                "holidays": [f"2026-03-0{self.random.randint(2, 6)}"] if self._chance(0.25) else [],
            }
        start = f"2026-03-0{self.random.randint(2, 6)}T0{self.random.randint(5, 8)}:00"
        self.project |= {"time_unit": unit, "start": start, "calendars": calendars}
        for machine in self._some(self.machines):
            machine["calendar"] = self.random.choice(list(calendars))

    def _add_down_time(self) -> None:
        common = self._stops() if self._chance(0.3) else None
        for machine in self._some(self.machines):
            machine["down"] = common or self._stops()

    def _stops(self) -> list[list[int]]:
        begins = sorted(self.random.randint(0, self.span) for _ in range(self.random.randint(1, 2)))
        return [[begin, begin + self.random.randint(1, 2 * self.longest)] for begin in begins]

    def _add_now(self) -> None:
        self.project["now"] = self.random.randint(1, self.span // 3)
