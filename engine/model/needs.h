#pragma once

#include <string>
#include <vector>

namespace cadencia {

/// So many people of a crew, or so many of a tool. 0.5 is one operator for two machines.
struct Need {
    std::string name;
    double amount = 1;

    bool operator==(const Need&) const = default;
};

using Needs = std::vector<Need>;

}  // namespace cadencia
