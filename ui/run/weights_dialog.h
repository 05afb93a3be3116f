#pragma once

#include <QWidget>

#include "engine/model/goal.h"

namespace cadencia {

/// Asks for the weight of each objective in a sum. Nothing if the user cancels.
std::optional<Criterion> askForWeights(const Criterion& before, QWidget* parent);

}  // namespace cadencia
