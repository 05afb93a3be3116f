#pragma once

#include "engine/model/plan.h"

namespace cadencia {

/// SB2OX (Ruiz, Maroto and Alcaraz, 2005). The child keeps every block of two or more jobs that stands at the
/// same positions in both parents, and `parent`'s jobs from `from` up to `to`; the rest follow in `other`'s
/// order.
Order similarBlockCrossover(const Order& parent, const Order& other, int from, int to);

}  // namespace cadencia
