"""The eight objectives over a model. Each is exact, not just bounded, so that plans can be priced."""

from collections.abc import Callable
from functools import partial

from ortools.sat.python.cp_model import IntVar, LinearExprT

from model import ShopModel
from shop import Job


def _completion(model: ShopModel, job: Job) -> IntVar:
    return model.timing[job.operations[-1]].end


def _latenesses(model: ShopModel) -> list[tuple[Job, LinearExprT]]:
    return [(job, _completion(model, job) - job.due) for job in model.shop.jobs if job.due is not None]


def _largest(model: ShopModel, times: list[LinearExprT]) -> IntVar:
    reach = model.horizon + max(abs(job.due or 0) for job in model.shop.jobs)
    largest = model.rules.new_int_var(-reach, reach, "")
    model.rules.add_max_equality(largest, times)
    return largest


def _makespan(model: ShopModel) -> LinearExprT:
    makespan = _largest(model, [_completion(model, job) for job in model.shop.jobs])
    # The rules imply that a machine's load must fit, but CP-SAT proves few packings unless it is told.
    release_of = {job.name: job.release for job in model.shop.jobs}
    for machine, runs in model.runs.items():
        model.rules.add(
            model.setup_time_on(machine) + sum(run.mode.time * run.chosen for run in runs) <= makespan
        )
        for release in sorted({release_of[run.operation.job] for run in runs} - {0}):
            later = [run for run in runs if release_of[run.operation.job] >= release]
            model.rules.add(release + sum(run.mode.time * run.chosen for run in later) <= makespan)
    return makespan


def _flow_time(model: ShopModel, *, weighted: bool) -> LinearExprT:
    return sum(
        (job.weight if weighted else 1) * (_completion(model, job) - job.release) for job in model.shop.jobs
    )


def _tardiness(model: ShopModel, *, weighted: bool) -> LinearExprT:
    return sum(
        (job.weight if weighted else 1) * _largest(model, [0, lateness])
        for job, lateness in _latenesses(model)
    )


def _max_lateness(model: ShopModel) -> LinearExprT:
    return _largest(model, [lateness for _, lateness in _latenesses(model)] or [0])


def _late_jobs(model: ShopModel) -> LinearExprT:
    return sum(
        model.reached(_completion(model, job), job.due + 1) for job in model.shop.jobs if job.due is not None
    )


def _setup_time(model: ShopModel) -> LinearExprT:
    return sum(model.setup_time_on(machine) for machine in model.shop.machines)


OBJECTIVES: dict[str, Callable[[ShopModel], LinearExprT]] = {
    "makespan": _makespan,
    "flow_time": partial(_flow_time, weighted=False),
    "weighted_flow_time": partial(_flow_time, weighted=True),
    "tardiness": partial(_tardiness, weighted=False),
    "weighted_tardiness": partial(_tardiness, weighted=True),
    "max_lateness": _max_lateness,
    "late_jobs": _late_jobs,
    "setup_time": _setup_time,
}
