#pragma once

#include <span>
#include <string_view>
#include <unordered_map>

#include "engine/model/shop.h"
#include "engine/support/rows.h"

namespace cadencia {

/// What an operation takes on one of its machines.
struct Mode {
    /// Negative where the machine is not eligible.
    Ticks time = -1;
    /// Its own, without the changeover.
    Ticks setup = 0;

    bool operator==(const Mode&) const = default;
};

/// One step of one job, with names looked up and the quantity multiplied in.
struct JobStep {
    struct Choice {
        int machine;
        Mode mode;
    };

    /// Blank for a job in shorthand.
    const RoutingStep* source = nullptr;
    const std::string* family = nullptr;
    /// By rising machine.
    std::vector<Choice> choices;

    bool mayRunOn(int machine) const;
};

/// Reads any job's work as steps, whichever way it is written. The shop may have faults, and must stay as it
/// is meanwhile.
class Routings {
public:
    explicit Routings(const Shop& shop);

    /// Null unless the job follows a product that exists.
    const Product* productOf(const Job& job) const;
    /// Empty for a job in shorthand.
    const Routing& routingOf(const Job& job) const;
    /// That of its steps that state none.
    const std::string& familyOf(const Job& job) const;
    /// The machines from the first up to the second; none if there is no machine or stage of that name.
    std::pair<int, int> machinesAt(const std::string& place) const;
    /// The least such range that holds all the step's places.
    std::pair<int, int> reachOf(const RoutingStep& step) const;

    /// Valid until the next call.
    std::span<const JobStep> stepsOf(const Job& job);
    /// The index of the step that the pin means, or -1.
    int pinnedStep(const Pin& pin, std::span<const JobStep> steps) const;

private:
    struct Place {
        int first;
        int end;
        bool isMachine;
    };
    struct Cell {
        std::optional<Ticks> perLot;
        std::optional<double> perPiece;
        std::optional<Ticks> setup;
    };
    /// What a step takes on one machine, for any quantity.
    struct Rate {
        int machine;
        Ticks perLot;
        double perPiece;
        Ticks setup;
    };

    JobStep& addStep(const RoutingStep& source, const std::string& jobFamily);
    Rows<Rate> ratesOf(const Routing& routing);
    void addSteps(const Routing& routing, const Rows<Rate>& rates, const Job& job);

    const Shop& shop_;
    std::unordered_map<std::string_view, const Product*> products_;
    std::unordered_map<std::string_view, Place> places_;
    /// A product's names are looked up once, for all its orders.
    std::unordered_map<const Product*, Rows<Rate>> rates_;
    /// The first `count_` are in use; the rest keep their memory.
    std::vector<JobStep> steps_;
    std::size_t count_ = 0;
    /// By machine.
    std::vector<Cell> cells_;
};

/// The jobs' families that may run on the machines for which `counts` holds, in order of first appearance.
std::vector<std::string> familiesOn(const Shop& shop, const std::vector<bool>& counts);

}  // namespace cadencia
