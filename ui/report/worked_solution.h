#pragma once

#include "engine/methods/solve.h"

namespace cadencia {

/// The bytes of a PDF that tells each step of a rule or constructive method, with its table and chart.
/// Throws InputError for another method, or for a shop too large to be worked on paper.
std::string workedSolution(const std::shared_ptr<const Instance>& instance, const Request& request);

}  // namespace cadencia
