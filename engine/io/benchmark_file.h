#pragma once

#include <string_view>

#include "engine/model/project.h"

namespace cadencia {

/// Whether the text begins as one of the layouts in benchmark_layouts.h.
bool looksLikeBenchmark(std::string_view text);

/// Tells the layout from the content. The goal is the one that its benchmark is about. Throws InputError with
/// the line and the cause.
Project parseBenchmark(std::string_view text);

}  // namespace cadencia
