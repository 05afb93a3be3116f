#pragma once

#include "engine/model/project.h"
#include "engine/support/random.h"

namespace cadencia::test {

/// Gives some of the jobs products, steps of their own and parts, within what the shop's rules allow.
void addRandomRoutings(Shop& shop, Random& random, int mostSteps);

/// One of the edits that the window offers for products, steps, orders and machines. It may throw InputError.
void editRandomly(Project& project, Random& random);

}  // namespace cadencia::test
