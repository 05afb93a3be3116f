#pragma once

#include <algorithm>
#include <vector>

#include "engine/model/shop.h"

namespace cadencia {

/// When a machine is open. It maps between clock time and open time, which stands still while the
/// machine is closed, so that work which pauses is a plain sum in open time.
class Availability {
public:
    /// Always open.
    Availability() = default;
    Availability(const Shop& shop, const Machine& machine);

    bool isNeverOpen() const { return openInWeek_ == 0; }
    /// The share of a week in which the calendar is open.
    double openShare() const { return static_cast<double>(openInWeek_) / static_cast<double>(week_); }
    /// The first closed instant, or `never`.
    Ticks firstClosed() const { return firstClosed_; }

    /// The open time between instant 0 and this one.
    Ticks openBefore(Ticks instant) const { return exceptions_.squeeze(squeezeWeeks(instant)); }
    /// The instant at which work resumes once so much open time has passed.
    Ticks resumeAfter(Ticks openTime) const { return stretchWeeks(exceptions_.stretch(openTime)); }
    /// The instant at which `work`, begun at `from`, is done.
    Ticks finish(Ticks from, Ticks work) const {
        return work == 0 ? from : resumeAfter(openBefore(from) + work - 1) + 1;
    }
    /// The last instant at which `work` can begin and be done by `until`.
    Ticks beginFor(Ticks until, Ticks work) const {
        return work == 0 ? until : resumeAfter(openBefore(until) - work);
    }

    Ticks nextOpen(Ticks instant) const { return resumeAfter(openBefore(instant)); }
    /// The end of the open stretch that holds this instant, or `never`.
    Ticks nextClose(Ticks openInstant) const;
    /// At most `most` closed stretches, cut to the range.
    std::vector<Interval> closedWithin(Interval range, std::size_t most) const;
    /// Whether a holiday or downtime falls in the range, so that it is not like any other week.
    bool hasExceptionWithin(Interval range) const;

    bool operator==(const Availability&) const = default;

private:
    /// Closed stretches on a line, and the same line with them cut out.
    class Gaps {
    public:
        Gaps() = default;
        explicit Gaps(std::vector<Interval> closed);

        Ticks squeeze(Ticks point) const {
            const Gap& gap = *(std::ranges::upper_bound(gaps_, point, {}, &Gap::begin) - 1);
            return gap.squeezed + std::max<Ticks>(0, point - gap.end);
        }
        Ticks stretch(Ticks squeezed) const {
            const Gap& gap = *(std::ranges::upper_bound(gaps_, squeezed, {}, &Gap::squeezed) - 1);
            return gap.end + (squeezed - gap.squeezed);
        }
        /// The beginning of the first gap at or after the point, or `never`.
        Ticks nextGap(Ticks point) const;

        bool operator==(const Gaps&) const = default;

    private:
        struct Gap {
            Ticks begin;
            Ticks end;
            Ticks squeezed;

            bool operator==(const Gap&) const = default;
        };
        /// The first, of no length, spares the searches a special case.
        std::vector<Gap> gaps_{{-never, -never, -never}};
    };

    Ticks squeezeWeeks(Ticks instant) const {
        return openInWeek_ == week_ ? instant
                                    : instant / week_ * openInWeek_ + weekly_.squeeze(instant % week_);
    }
    Ticks stretchWeeks(Ticks shiftTime) const {
        if (openInWeek_ == week_) return shiftTime;
        return shiftTime / openInWeek_ * week_ + weekly_.stretch(shiftTime % openInWeek_);
    }

    /// Closed time in the week that begins at instant 0.
    Gaps weekly_;
    /// Holidays and downtime, on the line that is left when the weekly gaps are cut out.
    Gaps exceptions_;
    Ticks week_ = 1;
    Ticks openInWeek_ = 1;
    Ticks firstClosed_ = never;
};

}  // namespace cadencia
