#pragma once

#include <string>
#include <unordered_set>

namespace cadencia::edits {

using Names = std::unordered_set<std::string>;

/// The stem with the first number, from `number` on, that makes a name not yet taken.
inline std::string freeName(const std::string& stem, int number, const Names& taken) {
    while (taken.contains(stem + std::to_string(number))) ++number;
    return stem + std::to_string(number);
}

}  // namespace cadencia::edits
