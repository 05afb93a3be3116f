#pragma once

#include <string>
#include <vector>

namespace cadencia::test {

/// The processor time within which each must be refused.
constexpr int secondsToRefuse = 10;

/// A file that is past one of the limits.
struct Oversized {
    const char* file;
    /// A part of its refusal.
    const char* message;
    std::string (*make)();
};

const std::vector<Oversized>& oversizedFiles();

}  // namespace cadencia::test
