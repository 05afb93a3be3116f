#pragma once

#include <map>
#include <mutex>
#include <unordered_map>

#include "engine/model/amount.h"
#include "engine/model/availability.h"
#include "engine/model/routings.h"
#include "engine/support/lists.h"

namespace cadencia {

constexpr int noResource = -1;

struct Use {
    int resource = noResource;
    Amount amount = 0;

    auto operator<=>(const Use&) const = default;
};

/// By rising resource.
using Uses = std::vector<Use>;

inline Amount amountIn(const Uses& uses, int resource) {
    const int index = indexOf(uses, resource, &Use::resource);
    return index < 0 ? 0 : uses[index].amount;
}

/// What an operation or a load needs beside its machine.
struct Demand {
    Uses workCrews;
    Uses setupCrews;
    Uses tools;
    /// When the machine is open and each of those crews is as large as its need.
    const Availability* workHours = nullptr;
    const Availability* setupHours = nullptr;

    bool isEmpty() const { return workCrews.empty() && setupCrews.empty() && tools.empty(); }
    bool has(int resource) const;
    bool competesWith(const Demand& other) const;
};

/// A shop's crews and then its tools, by number. Threads may share it.
class Resources {
public:
    /// The shop's calendars must exist, and its needs name crews and tools.
    explicit Resources(const Shop& shop);

    int count() const { return sizeOf(resources_); }
    bool isTool(int resource) const { return resource >= sizeOf(shop_.crews); }
    const std::string& nameOf(int resource) const;

    struct Level {
        Amount size;
        /// It holds up to this instant at least.
        Ticks until;
    };
    Level levelAt(int resource, Ticks instant) const;
    /// There are never fewer.
    Amount leastSize(int resource) const { return resources_[resource].least; }
    /// The most that are there together in the first months.
    Amount mostSize(int resource) const;
    /// People or tools times ticks, from instant 0.
    double presenceBefore(int resource, Ticks instant) const;
    bool keepsShifts(int resource) const { return !resources_[resource].teams.empty(); }

    /// What is returned stays where it is, and equal demands on a machine are one object.
    const Demand& demandOf(int machine, const RoutingStep& step) const;
    /// Of a load: the larger of each need.
    const Demand& joint(int machine, const Demand& first, const Demand& second) const;
    /// No needs, and the machine's hours.
    const Demand& bare(int machine) const { return *bare_[machine]; }
    /// How many different working hours have been worked out for crews.
    int staffings() const;

    /// Whether a job of that size can ever run there so.
    bool allows(int machine, const Demand& demand, const Mode& mode, double size) const;
    /// Why not.
    Text obstacle(int machine, const Demand& demand, const Mode& mode, double size) const;

private:
    struct Resource {
        /// Of those that are always there.
        Amount least = 0;
        /// The others.
        std::vector<std::pair<Amount, Availability>> teams{};
        /// The first months, worked out ahead.
        std::vector<Level> levels{};
    };

    void addCrew(const Crew& crew);
    static Level countAt(const Resource& resource, Ticks instant);
    void add(const Needs& needs, Uses& crews, Uses& tools) const;
    const Demand& kept(int machine, Demand demand) const;
    const Availability* hoursWith(int machine, Uses crews) const;
    bool hasTools(const Use& use) const { return use.amount <= leastSize(use.resource); }
    Text shortageOf(int machine, const Uses& crews) const;

    /// Without its jobs.
    Shop shop_;
    std::vector<Resource> resources_;
    std::unordered_map<std::string, int> numbers_;
    /// By machine.
    std::vector<const Demand*> bare_;
    std::vector<const Demand*> own_;

    mutable std::recursive_mutex mutex_;
    mutable std::map<std::tuple<int, Uses, Uses, Uses>, Demand> demands_;
    mutable std::map<std::pair<int, Uses>, Availability> hours_;
};

}  // namespace cadencia
