#pragma once

#include <QString>

#include "engine/model/plan.h"

namespace cadencia::test {

/// The first rule that the plan breaks or figure that it gets wrong; empty if none. It reads only the shop as
/// the user wrote it, and shares no logic with the timetable.
QString checkPlan(const Shop& shop, const Plan& plan);

/// The same with the seed in front. With CADENCIA_KEEP_PLANS set to a folder, each plan is also saved there,
/// for a checker from outside.
QString faultIn(const Shop& shop, const Plan& plan, int seed);

/// By walking through the days.
Ticks openTime(const Shop& shop, const Machine& machine, Ticks from, Ticks to);

}  // namespace cadencia::test
