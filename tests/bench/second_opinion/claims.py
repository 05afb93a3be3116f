"""Puts each claim that Cadência makes about one shop to CP-SAT."""

import json
import math
from dataclasses import dataclass
from enum import Enum
from pathlib import Path

from cadencia import Cadencia, CliError, Request
from project import Json, NotModelledError, whole
from questions import Answer, find_plan, price
from shop import Shop

# Bounds are printed unrounded, and 12.0000001 must not be read as "at least 13".
PRINTING_ERROR = 1e-4


class Claim(Enum):
    RUNS = "the program answers"
    OWN_PLAN = "its plans keep the rules"
    OPTIMAL = "optimal plan"
    OPTIMAL_FRONT = "optimal front"
    LOWER_BOUND = "lower_bound of solve"
    BOUNDS = "bounds on the makespan"
    PINS_IMPOSSIBLE = "the pins cannot be met"
    PINS_UNSOLVED = "no plan found for the pins"


class Verdict(Enum):
    CONFIRMED = "confirmed"
    CONTRADICTED = "contradicted"
    UNDECIDED = "undecided"
    # There is a plan where Cadência admitted that it did not know: a weakness, but no false claim.
    MISSED = "missed"


@dataclass(frozen=True)
class Finding:
    claim: Claim
    verdict: Verdict
    detail: str = ""
    evidence: Json | None = None


def examine(cadencia: Cadencia, file: Path, request: Request, seconds: float) -> list[Finding]:
    examiner = _Examiner(Shop(json.loads(file.read_text(encoding="utf-8-sig"))), seconds)
    try:
        examiner.check_result(cadencia.solve(file, request), request.objectives)
        examiner.check_bounds(cadencia.bounds(file))
    except CliError as error:
        if not (error.pins_impossible or error.pins_unsolved):
            return [*examiner.findings, Finding(Claim.RUNS, Verdict.CONTRADICTED, str(error))]
        examiner.check_refusal(error)
    return [*examiner.findings, Finding(Claim.RUNS, Verdict.CONFIRMED)]


class _Examiner:
    def __init__(self, shop: Shop, seconds: float) -> None:
        self.findings: list[Finding] = []
        self._shop = shop
        self._seconds = seconds
        self._horizon = shop.horizon()
        self._known_plans: list[Json] = []
        self._answers: dict[tuple[str, int], Answer] = {}

    def check_result(self, result: Json, objectives: tuple[str, ...]) -> None:
        plans = result["plans"]
        self.findings.append(self._own_plans(plans))
        if self.findings[-1].verdict is not Verdict.CONFIRMED:
            return
        if result["optimal"] and len(objectives) == 1:
            self._check_floor(Claim.OPTIMAL, objectives[0], plans[0]["objectives"][objectives[0]])
        elif result["optimal"]:
            front = [{name: whole(plan["objectives"][name]) for name in objectives} for plan in plans]
            answer = find_plan(self._shop, front, self._horizon, self._seconds)
            self._record(Claim.OPTIMAL_FRONT, answer, str([tuple(p.values()) for p in front]), objectives)
        if result["lower_bound"] is not None:
            self._check_floor(Claim.LOWER_BOUND, objectives[0], result["lower_bound"])

    def check_bounds(self, result: Json) -> None:
        """Whatever beats one bound beats the highest, so one question covers them all."""
        bounds = {**result["bounds"], "lower_bound": result["lower_bound"]}
        highest = max(bounds, key=bounds.__getitem__)
        self._check_floor(Claim.BOUNDS, "makespan", bounds[highest], f" ({highest})")

    def check_refusal(self, error: CliError) -> None:
        claim = Claim.PINS_IMPOSSIBLE if error.pins_impossible else Claim.PINS_UNSOLVED
        if self._known_plans:
            answer = Answer(decided=True, plan=self._known_plans[0])
        else:
            answer = find_plan(self._shop, [], self._horizon, self._seconds)
        self._record(claim, answer, str(error), ("makespan",))

    def _own_plans(self, plans: list[Json]) -> Finding:
        """A model that is too tight would confirm every bound, so it must first accept Cadência's plans."""
        if not plans:
            return Finding(Claim.OWN_PLAN, Verdict.CONTRADICTED, "the result holds no plan")
        for plan in plans:
            try:
                answer = price(self._shop, plan)
            except NotModelledError as error:
                return Finding(Claim.OWN_PLAN, Verdict.UNDECIDED, str(error))
            if not answer.decided:
                return Finding(Claim.OWN_PLAN, Verdict.UNDECIDED)
            if answer.plan is None:
                return Finding(Claim.OWN_PLAN, Verdict.CONTRADICTED, "the model refuses a plan", plan)
            for name, value in answer.plan["objectives"].items():
                if abs(value - plan["objectives"][name]) > PRINTING_ERROR:
                    detail = f"{name} is given as {plan['objectives'][name]}, but is {value}"
                    return Finding(Claim.OWN_PLAN, Verdict.CONTRADICTED, detail, plan)
            self._known_plans.append(answer.plan)
            self._horizon = max(self._horizon, answer.plan["objectives"]["makespan"])
        return Finding(Claim.OWN_PLAN, Verdict.CONFIRMED)

    def _check_floor(self, claim: Claim, objective: str, floor: float, source: str = "") -> None:
        answer = self._plan_below(objective, math.ceil(floor - PRINTING_ERROR))
        self._record(claim, answer, f"{objective} of at least {floor}{source}", (objective,))

    def _plan_below(self, objective: str, floor: int) -> Answer:
        for plan in self._known_plans:
            if plan["objectives"][objective] < floor:
                return Answer(decided=True, plan=plan)
        for (asked, asked_floor), answer in self._answers.items():
            ruled_out = answer.decided and answer.plan is None
            if asked == objective and (asked_floor == floor or (asked_floor > floor and ruled_out)):
                return answer
        answer = find_plan(self._shop, [{objective: floor}], self._horizon, self._seconds)
        self._answers[objective, floor] = answer
        if answer.plan:
            self._known_plans.append(answer.plan)
        return answer

    def _record(self, claim: Claim, answer: Answer, stated: str, objectives: tuple[str, ...]) -> None:
        if answer.plan is None:
            self.findings.append(Finding(claim, Verdict.CONFIRMED if answer.decided else Verdict.UNDECIDED))
            return
        figures = " and ".join(f"{name} {answer.plan['objectives'][name]}" for name in objectives)
        verdict = Verdict.MISSED if claim is Claim.PINS_UNSOLVED else Verdict.CONTRADICTED
        self.findings.append(Finding(claim, verdict, f"{stated}, yet a plan has {figures}", answer.plan))
