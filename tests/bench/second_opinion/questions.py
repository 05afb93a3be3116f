"""What CP-SAT is asked about a shop."""

from dataclasses import dataclass

from ortools.sat.python import cp_model

from model import ShopModel
from objectives import OBJECTIVES
from project import Json, whole
from shop import Shop

# Pricing a fixed plan takes no search; the limit only guards against a hang.
PRICING_SECONDS = 60.0


@dataclass(frozen=True)
class Answer:
    """A plan, a proof that there is none (decided, with no plan), or neither."""

    decided: bool
    plan: Json | None = None


def price(shop: Shop, plan: Json) -> Answer:
    """The same plan with the model's own figures, if the model accepts it."""
    model = ShopModel(shop, max(whole(entry["end"]) for entry in plan["operations"]))
    model.fix(plan)
    values = {name: objective(model) for name, objective in OBJECTIVES.items()}
    solver = _solver(PRICING_SECONDS)
    status = _solve(solver, model)
    if status != cp_model.OPTIMAL:
        return Answer(decided=status == cp_model.INFEASIBLE)
    figures = {name: solver.value(value) for name, value in values.items()}
    return Answer(decided=True, plan={"objectives": figures, "operations": model.operations_of(solver)})


def find_plan(shop: Shop, to_beat: list[dict[str, int]], horizon: int, seconds: float) -> Answer:
    """Looks for a plan that beats each of the given points in at least one of its objectives."""
    for point in to_beat:
        if point.keys() == {"makespan"}:
            horizon = max(0, point["makespan"])
    model = ShopModel(shop, horizon)
    values = {name: OBJECTIVES[name](model) for name in sorted({name for point in to_beat for name in point})}
    for point in to_beat:
        beaten_in = {name: model.rules.new_bool_var("") for name in point}
        model.rules.add_bool_or(beaten_in.values())
        for name, beaten in beaten_in.items():
            model.rules.add(values[name] <= point[name] - 1).only_enforce_if(beaten)

    solver = _solver(seconds)
    status = _solve(solver, model)
    if status != cp_model.OPTIMAL:
        return Answer(decided=status == cp_model.INFEASIBLE)
    priced = price(shop, {"operations": model.operations_of(solver)})
    if priced.plan is None:
        raise RuntimeError("the model refuses a plan of its own")
    return priced


def _solver(seconds: float) -> cp_model.CpSolver:
    solver = cp_model.CpSolver()
    solver.parameters.num_workers = 1
    solver.parameters.max_time_in_seconds = seconds
    # Ctrl+C should end the run, not leave one question undecided.
    solver.parameters.catch_sigint_signal = False
    return solver


def _solve(solver: cp_model.CpSolver, model: ShopModel) -> cp_model.CpSolverStatus:
    status = solver.solve(model.rules)
    if status == cp_model.MODEL_INVALID:
        raise RuntimeError(model.rules.validate())
    return status
