#pragma once

#include "engine/timing/bookings.h"

namespace cadencia {

/// Who has each crew and tool of a plan, and when.
class ResourceUse {
public:
    struct Booking {
        Interval time;
        Amount amount;
        /// The first of its load.
        int operation;
        int machine;
        bool isSetup;
    };

    ResourceUse() = default;
    ResourceUse(const Instance& instance, const Plan& plan);

    /// By rising end.
    const std::vector<Booking>& bookingsOf(int resource) const { return bookings_[resource]; }
    /// The first and the last take nothing.
    const std::vector<Bookings::Step>& stepsOf(int resource) const { return steps_[resource]; }
    Amount takenAt(int resource, Ticks instant) const;
    /// By rising end.
    std::vector<Booking> bookingsAt(int resource, Ticks instant) const;

private:
    std::vector<std::vector<Booking>> bookings_;
    std::vector<std::vector<Bookings::Step>> steps_;
};

}  // namespace cadencia
