#pragma once

#include <string_view>

#include "engine/model/shop.h"

namespace cadencia {

/// Whether the text begins as one of the layouts below.
bool looksLikeBenchmark(std::string_view text);

/// Reads Taillard's flow shops, Ruiz's flow shops with setups (his layout and Naderi's), and Naderi's hybrid
/// flow shops. Throws InputError with the line and the cause.
Shop parseBenchmark(std::string_view text);

}  // namespace cadencia
