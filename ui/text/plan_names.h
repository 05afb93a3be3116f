#pragma once

#include <QString>

#include "engine/methods/solve.h"
#include "engine/model/project.h"

// A name holds no figure, as the plan's figures change with every edit.
namespace cadencia {

/// The method's name, with a warning where the plan is not its answer.
std::string planNameFor(const Result& result);

/// A plan of that run, under that name.
SavedPlan savedResult(const Instance& instance, const Plan& plan, const Result& result);

/// Release 0.1.0 named plans like "auto · makespan 1330". The file keeps that name, by which commands may ask
/// for the plan, and this leaves the figure out.
QString shownName(const SavedPlan& plan);

}  // namespace cadencia
