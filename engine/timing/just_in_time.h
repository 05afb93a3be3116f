#pragma once

#include "engine/model/plan.h"

namespace cadencia {

/// The timetable's backward pass. In the same sequences, moves all unpinned work of a valid plan as late as
/// it can go with no job ending after its due date, or after its present end if that is later or it has none.
/// It sets only the operations' times.
void postpone(const Instance& instance, Plan& plan);

}  // namespace cadencia
