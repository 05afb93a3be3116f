#include "engine/timing/skeleton.h"

#include "engine/timing/list_skeleton.h"
#include "engine/timing/pin_proofs.h"
#include "engine/timing/remains.h"
#include "engine/timing/skeleton_search.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

/// The plan's jobs that begin by the last pin, or else all, in the plan's own sequences.
std::optional<Skeleton> settledAsIn(const Instance& instance, const Plan& plan) {
    if (!instance.keepsJobsWhole()) return std::nullopt;
    const std::vector<Ticks> starts = firstStarts(instance, plan);
    const auto isWhole = [&](int job) { return plan.completion[job] != Plan::notPlanned; };
    Ticks lastPin = 0;
    for (int operation = 0; operation < instance.operationCount(); ++operation) {
        const int job = instance.jobOf(operation);
        if (instance.pinnedStart(operation) == notPinned) continue;
        if (!isWhole(job)) return std::nullopt;
        lastPin = std::max({lastPin, instance.pinnedStart(operation), starts[job]});
    }
    for (const Ticks until : {lastPin, never}) {
        Sequences sequences = plan.sequences();
        const auto isLeftOut = [&](int operation) {
            return !isWhole(instance.jobOf(operation)) || starts[instance.jobOf(operation)] > until;
        };
        for (std::vector<int>& sequence : sequences) std::erase_if(sequence, isLeftOut);
        if (std::optional<Plan> timed = timeSequences(instance, sequences))
            return Skeleton{{}, {}, std::move(timed)};
    }
    return std::nullopt;
}

[[noreturn]] void refuseInDoubt(const Text& clash) {
    throw InputError(
        Text::tr("no plan that keeps the pins was found, though there may be one; in the nearest, %1")
            .with(clash));
}

[[noreturn]] void refuseForCertain(const Text& clash) {
    throw InputError(Text::tr("the pins cannot be met: %1").with(clash));
}

Skeleton skeletonAsList(const Instance& instance, const Plan* hint) {
    if (const auto clash = certainClash(instance)) refuseForCertain(*clash);
    Text clash;
    if (auto found = findListSkeleton(instance, hint, clash)) return std::move(*found);
    refuseInDoubt(clash);
}

}  // namespace

Skeleton findSkeleton(const Instance& instance, const Plan* hint, SpareWork spare) {
    if (!instance.hasPinnedStarts()) return {};
    if (instance.needsList()) return skeletonAsList(instance, hint);
    SkeletonSearch search(instance, spare);
    const auto wayThrough = [&](const Plan& plan) {
        const std::optional<Skeleton> inOrder = search.follow(plan);
        return inOrder ? inOrder : settledAsIn(instance, plan);
    };
    if (auto found = hint != nullptr ? wayThrough(*hint) : std::nullopt) return std::move(*found);
    if (const auto clash = certainClash(instance)) refuseForCertain(*clash);
    // Before the saved plans, so that a method's answer depends on them only where there is no other.
    if (auto found = search.search()) return std::move(*found);
    for (const SavedOperations& saved : instance.savedPlans()) {
        if (auto found = wayThrough(Remains(instance, *saved).asSaved(instance))) return std::move(*found);
    }
    PinVerdict verdict = enumerateSkeletons(instance);
    if (verdict.found) return std::move(*verdict.found);
    if (verdict.impossible) refuseForCertain(search.nearestClash());
    refuseInDoubt(search.nearestClash());
}

}  // namespace cadencia
