#pragma once

#include "engine/timing/forward_pass.h"

namespace cadencia {

/// From the operation up to the last that must be planned with it: the whole job if the shop keeps jobs
/// whole, or else as far as greatest waits tie its steps together.
Leg tiedLegFrom(const Instance& instance, int operation);

/// What the dispatcher is to other shops, for one that `needsList`: puts legs behind those on the list, each
/// operation on the machine that finishes it first, and around a skeleton that keeps the pins.
class ListBuilder {
public:
    /// The skeleton keeps the rules, and holds whole tied legs.
    ListBuilder(const Instance& instance, OperationList skeleton);

    const ForwardPass& pass() const { return pass_; }

    /// The leg is tied, and what it waits for is on the list or in the skeleton. Of `mates`, the next legs of
    /// other jobs, those that fit share its loads. Returns them; valid until the next call.
    std::span<const Leg> place(Leg leg, std::span<const Leg> mates = {}, const Assignment& assignment = {});
    /// Places the skeleton's next operations for as long as they are `due`.
    template <class Due>
    void advance(Due due) {
        while (placed_ < sizeOf(skeleton_) && due(skeleton_[placed_].operation)) placeSkeleton(placed_ + 1);
    }
    /// Places what is left of the skeleton.
    const OperationList& finish();

private:
    void placeSkeleton(int entries);
    int skeletonNeededBy(Leg leg) const;
    OperationOn bestEntry(int operation, const Assignment& assignment);
    bool placeTogether(int begin, const Assignment& assignment);
    bool maySharePart(Leg leg, Leg mate, int begin) const;
    void placeWithMates(Leg leg, std::span<const Leg> mates, const Assignment& assignment);
    int firstHurt();

    const Instance* instance_;
    ForwardPass pass_;
    OperationList skeleton_;
    /// By count of the skeleton's entries: the least count from there that splits no load and no tied leg.
    std::vector<int> cuts_;
    /// By operation: its place in the skeleton, from 1, or 0.
    std::vector<int> places_;
    int placed_ = 0;
    /// The leg in hand and its mates.
    std::vector<Leg> party_;
};

}  // namespace cadencia
