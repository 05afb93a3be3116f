#pragma once

#include <span>

#include "engine/model/plan.h"

// The rules that say when an operation may run. The timetable, the dispatcher and the general searches
// all go through these functions.
namespace cadencia {

/// An operation, and the state in which it finds its machine.
struct Visit {
    int operation = noOperation;
    int machine = noMachine;
    Ticks setup = 0;
    Ticks machineFree = 0;
};

/// `earliestSlot` for a shop with no closed time and no pinned start.
inline Slot plainSlot(const Shop& shop, Ticks time, Ticks setup, Ticks machineFree, Ticks arrival) {
    const Ticks free = std::max(machineFree, shop.now);
    const Ticks start =
        shop.anticipatorySetups ? std::max(free + setup, arrival) : std::max(free, arrival) + setup;
    return {start - setup, start, start + time};
}

/// The earliest slot for an operation whose job is there from `arrival`. The setup comes as late as it can.
/// A pinned operation starts at its pin, or as soon after as it can.
Slot earliestSlot(const Instance& instance, const Visit& visit, Ticks arrival);

/// The earliest slots for a whole job that neither waits nor pauses. False if its machines are never open
/// long enough in a row.
bool earliestSlotsWithoutWaits(const Instance& instance, std::span<const Visit> route, std::span<Slot> times);

/// How long after its pin the operation starts; 0 if the pin is kept, or there is none.
inline Ticks pinOverrun(const Instance& instance, int operation, const Slot& slot) {
    const Ticks pin = instance.pinnedStart(operation);
    return pin == notPinned ? 0 : slot.start - pin;
}

/// The instant at which an operation needs the job to be there.
inline Ticks takesJobAt(const Instance& instance, const Slot& slot) {
    return instance.shop().anticipatorySetups ? slot.start : slot.setupStart;
}

}  // namespace cadencia
