#pragma once

#include <string>
#include <vector>

namespace cadencia::test {

struct NamedBytes {
    std::string name;
    std::string bytes;
};

/// Of members with one name, the last counts.
std::string zipOf(const std::vector<NamedBytes>& members, bool compressed);

}  // namespace cadencia::test
