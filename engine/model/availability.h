#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "engine/model/shop.h"

namespace cadencia {

/// Teams of which at least so many people must be there. A machine is one team of one.
struct Quorum {
    std::span<const Team> teams;
    double least = 1;
};

/// When a machine is open, or work can go on. It maps between clock time and open time, which stands still
/// while the machine is closed, so that work which pauses is a plain sum in open time.
class Availability {
public:
    /// Always open.
    Availability() = default;
    Availability(const Shop& shop, const Machine& machine);
    /// While all of them are met.
    Availability(const Shop& shop, std::span<const Quorum> quorums);

    /// A machine that opens only on single dates counts as open again from here, far beyond any plan, so that
    /// all work has an end. The timetable refuses what gets that far.
    static constexpr Ticks pastAllHours = Ticks{1} << 54;

    bool isNeverOpen() const { return openInWeek_ == 0 && extras_.empty(); }
    /// Also false for single dates that leave no time.
    bool hasHours() const { return !isNeverOpen() && nextOpen(0) < pastAllHours; }
    /// The share of a week in which the calendar is open; 1 if it has only single dates.
    double openShare() const {
        return openInWeek_ == 0 && !extras_.empty()
                   ? 1
                   : static_cast<double>(openInWeek_) / static_cast<double>(week_);
    }
    /// The first closed instant, or `never`.
    Ticks firstClosed() const { return firstClosed_; }

    /// The open time between instant 0 and this one.
    Ticks openBefore(Ticks instant) const { return exceptions_.squeeze(squeezeShifts(instant)); }
    /// The instant at which work resumes once so much open time has passed.
    Ticks resumeAfter(Ticks openTime) const { return stretchShifts(exceptions_.stretch(openTime)); }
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
    /// The first instant from this one on at which a single date may open what the week closes, or `never`.
    Ticks nextExtra(Ticks instant) const;
    /// Whether a holiday, a single date or downtime falls in the range, so that it is not like any other
    /// week.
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

    /// Time that the week closes and a single date may open.
    struct Extra {
        Ticks begin;
        Ticks end;
        /// Its beginning in shift time: the weekly open time, and the extras, before it.
        Ticks squeezed;
        /// The length of the extras up to its end.
        Ticks total;

        bool operator==(const Extra&) const = default;
    };

    void addExtra(Interval time);
    Ticks closeOfShifts(Ticks instant) const;

    Ticks squeezeShifts(Ticks instant) const {
        if (extras_.empty() || instant < extras_.front().begin) return squeezeWeeks(instant);
        const Extra& extra = *(std::ranges::upper_bound(extras_, instant, {}, &Extra::begin) - 1);
        return squeezeWeeks(instant) + extra.total - std::max<Ticks>(0, extra.end - instant);
    }
    Ticks stretchShifts(Ticks shiftTime) const {
        if (extras_.empty()) return stretchWeeks(shiftTime);
        if (shiftTime < extras_.front().squeezed)
            return openInWeek_ == 0 ? shiftTime : stretchWeeks(shiftTime);
        const Extra& extra = *(std::ranges::upper_bound(extras_, shiftTime, {}, &Extra::squeezed) - 1);
        const Ticks instant = extra.begin + (shiftTime - extra.squeezed);
        return instant < extra.end || openInWeek_ == 0 ? instant : stretchWeeks(shiftTime - extra.total);
    }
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
    std::vector<Extra> extras_;
    /// What holidays, single dates and downtime close, in shift time.
    Gaps exceptions_;
    Ticks week_ = 1;
    Ticks openInWeek_ = 1;
    Ticks firstClosed_ = never;
};

}  // namespace cadencia
