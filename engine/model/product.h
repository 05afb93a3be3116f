#pragma once

#include <optional>
#include <string>
#include <vector>

#include "engine/model/needs.h"
#include "engine/model/ticks.h"

namespace cadencia {

/// Fields of a record that this version does not know, as JSON, so that they survive a save.
using UnknownFields = std::string;

/// What a step takes on one machine, or on each of a stage's. Field by field, a machine's own entry wins.
struct StepTime {
    /// The name of the machine or stage.
    std::string place;
    std::optional<Ticks> perLot{};
    /// In the shop's unit, with every digit.
    std::optional<double> perPiece{};
    std::optional<Ticks> setup{};

    bool operator==(const StepTime&) const = default;
};

struct RoutingStep {
    std::string name{};
    /// Empty for that of its job.
    std::string family{};
    std::vector<StepTime> times{};
    /// Clock time after it that needs no machine.
    Ticks wait = 0;
    /// How many pieces are passed on at a time; none for the whole lot.
    std::optional<double> transfer{};
    /// The jobs that must be complete before it.
    std::vector<std::string> after{};
    UnknownFields unknown{};
    /// Beside its machine's: the crews and tools of its work, and the crews of its setup.
    Needs needs{};
    Needs setupNeeds{};
    /// The next step takes the job at most this long after its end.
    std::optional<Ticks> maxWait{};

    bool operator==(const RoutingStep&) const = default;
};

using Routing = std::vector<RoutingStep>;

struct Product {
    std::string name;
    /// Empty for a product that is a family of its own.
    std::string family{};
    Routing steps{};
    UnknownFields unknown{};

    const std::string& familyOrName() const { return family.empty() ? name : family; }
    bool operator==(const Product&) const = default;
};

}  // namespace cadencia
