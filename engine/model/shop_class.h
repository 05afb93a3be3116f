#pragma once

#include "engine/model/objective.h"

namespace cadencia {

/// The kind of shop in words, such as "Flow shop with changeovers, release dates".
Text describeShop(const Instance& instance);

/// Graham's α|β|γ, such as "F5 | sijk, prmu | Cmax".
std::string threeFieldNotation(const Instance& instance, const Goal& goal);

}  // namespace cadencia
