#pragma once

#include <vector>

#include "engine/model/routings.h"

namespace cadencia {

/// Which jobs wait for which, from every `after` of a shop. Names of no job are left out.
struct Parts {
    struct Link {
        /// From 0.
        int step;
        int part;

        auto operator<=>(const Link&) const = default;
    };

    Parts(const Shop& shop, const Routings& routings);

    /// By job, rising. Empty if no job waits for another.
    std::vector<std::vector<Link>> links;
    /// The jobs, each after its parts, and otherwise as listed. Incomplete if there is a circle.
    std::vector<int> order;
    /// Jobs that each wait for the next, and the last for the first; empty if there are none.
    std::vector<int> circle;
    /// Each job that names no job, with that name.
    std::vector<std::pair<int, std::string>> unknown;

private:
    void link(const Shop& shop, const Routings& routings);
    void sort();
};

}  // namespace cadencia
