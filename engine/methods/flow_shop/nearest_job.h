#pragma once

#include "engine/methods/flow_shop/job_distance.h"

namespace cadencia {

/// The 2012 paper's two classes: improve once at the end, or after every job.
enum class Speed { High, Low };

Order nearestJobOrder(Run& run, OrderEvaluator& evaluator, Distance distance, Speed speed);

}  // namespace cadencia
