#pragma once
#include "engine/model/project.h"

namespace cadencia {

/// What an edit would destroy, each as a sentence to ask about. A cell that is typed over, or one pin or
/// stoppage that is removed, is the edit itself and no loss.
std::vector<Text> lossesBetween(const Project& before, const Project& after);

}  // namespace cadencia
