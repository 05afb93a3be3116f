#pragma once

#include "engine/model/shop.h"

namespace cadencia {

/// The part of `lossesBetween` that is about products, steps, parts and info.
std::vector<Text> routingLosses(const Shop& before, const Shop& after);

/// The first few, and how many more there are.
Text someOf(const std::vector<std::string>& names);

}  // namespace cadencia
