#pragma once

#include <map>

#include "engine/timing/floor.h"

namespace cadencia {

/// Looks ahead for whoever picks one operation after another in a shop with forbidden changeovers. It is a
/// guide and no proof.
class DeadEnds {
public:
    /// From better to worse.
    enum class Outlook { Open, StrandsOthers, Forbidden };

    explicit DeadEnds(const Instance& instance);

    void notePlaced(int operation);
    /// If the operation went next on that machine.
    Outlook outlook(const Floor& floor, int operation, int machine);

private:
    struct Family {
        /// One of its operations that can run there.
        int sample = noOperation;
        int left = 0;
    };
    struct MachineState {
        std::map<int, Family> families;
        /// By the family of the last operation; forgotten when a family runs out.
        std::map<int, std::vector<int>> cutOff;
    };

    const std::vector<int>& cutOffAfter(int machine, int operation);

    const Instance* instance_;
    std::vector<MachineState> machines_;
};

}  // namespace cadencia
