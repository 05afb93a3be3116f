#pragma once

#include <vector>

#include "engine/model/objective.h"

namespace cadencia {

using Front = std::vector<Point>;

/// The points that no other dominates, by rising first objective.
Front jointFront(const std::vector<Front>& fronts);

/// The share of the reference points that the front holds.
double shareOfReference(const Front& front, const Front& reference);

/// Dmed: the mean distance from a reference point to the nearest point of the front, with both objectives
/// scaled from 0 to 100 over the reference.
double meanDistance(const Front& front, const Front& reference);

/// The share of the square from (0, 0) to (110, 110), on that same scale, that the front dominates.
double hypervolume(const Front& front, const Front& reference);

}  // namespace cadencia
