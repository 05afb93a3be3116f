#pragma once

#include <array>
#include <optional>
#include <string>

#include "engine/model/instance.h"

namespace cadencia {

enum class Objective {
    Makespan,
    FlowTime,
    WeightedFlowTime,
    Tardiness,
    WeightedTardiness,
    MaxLateness,
    LateJobs,
    SetupTime
};

constexpr std::array allObjectives{
    Objective::Makespan,          Objective::FlowTime,    Objective::WeightedFlowTime, Objective::Tardiness,
    Objective::WeightedTardiness, Objective::MaxLateness, Objective::LateJobs,         Objective::SetupTime};

/// The name in files and on the command line.
std::string nameOf(Objective objective);

Text titleOf(Objective objective);
/// The γ of α|β|γ.
std::string symbolOf(Objective objective);
bool needsDueDates(Objective objective);

/// What a run minimises: one objective, or two for a Pareto front.
struct Goal {
    Objective first = Objective::Makespan;
    std::optional<Objective> second{};

    static constexpr Goal makespan() { return {}; }
    bool operator==(const Goal&) const = default;
};

/// Throws InputError unless these are one objective, or two different ones.
Goal goalNamed(const std::vector<std::string>& names);
/// The same from "makespan,tardiness", as files and the command line have it.
Goal parseGoal(const std::string& text);
std::string nameOf(const Goal& goal);

/// The goal's values for one plan; `second` is 0 where there is one objective.
struct Point {
    double first = 0;
    double second = 0;

    auto operator<=>(const Point&) const = default;
};

/// All eight objectives, added up job by job. Values are in ticks (a late job counts as one unit),
/// so `toUnits` turns any of them into what users see.
class ObjectiveValues {
public:
    void addJob(const Instance& instance, int job, Ticks completion) {
        const auto flow = static_cast<double>(completion - instance.release(job));
        at(Objective::Makespan) = std::max(at(Objective::Makespan), static_cast<double>(completion));
        at(Objective::FlowTime) += flow;
        at(Objective::WeightedFlowTime) += instance.weight(job) * flow;
        if (instance.due(job) == noDueDate) return;
        const auto lateness = static_cast<double>(completion - instance.due(job));
        at(Objective::MaxLateness) = std::max(at(Objective::MaxLateness), lateness);
        if (lateness <= 0) return;
        at(Objective::Tardiness) += lateness;
        at(Objective::WeightedTardiness) += instance.weight(job) * lateness;
        at(Objective::LateJobs) += ticksPerUnit;
    }

    void addSetup(Ticks setup) { at(Objective::SetupTime) += static_cast<double>(setup); }

    /// Adds the jobs of another part of the same plan.
    void merge(const ObjectiveValues& other) {
        for (const Objective objective : allObjectives) {
            const bool isMaximum = objective == Objective::Makespan || objective == Objective::MaxLateness;
            at(objective) = isMaximum ? std::max(at(objective), other.soFar(objective))
                                      : at(objective) + other.soFar(objective);
        }
    }

    double operator[](Objective objective) const {
        return soFar(objective) == noLateness ? 0 : soFar(objective);
    }

    Point on(const Goal& goal) const {
        return {(*this)[goal.first], goal.second ? (*this)[*goal.second] : 0};
    }

    /// Never falls as jobs are added, so a search may give up on a partial plan by it.
    double soFar(Objective objective) const { return values_[static_cast<std::size_t>(objective)]; }

    bool operator==(const ObjectiveValues&) const = default;

private:
    static constexpr double noLateness = std::numeric_limits<double>::lowest();

    double& at(Objective objective) { return values_[static_cast<std::size_t>(objective)]; }

    std::array<double, allObjectives.size()> values_{0, 0, 0, 0, 0, noLateness, 0, 0};
};

}  // namespace cadencia
