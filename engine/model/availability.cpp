#include "engine/model/availability.h"

#include <set>

namespace cadencia {
namespace {

namespace chrono = std::chrono;

/// The parts of `range` that no shift covers, with the shifts that begin on holidays left out.
std::vector<Interval> outsideShifts(const Shop& shop, const Calendar& calendar,
                                    const std::set<Date>& holidays, Interval range) {
    std::vector<Interval> open;
    const Date first = chrono::floor<chrono::days>(shop.dateTimeOf(range.begin)) - chrono::days(1);
    for (Date day = first; shop.instantOf(day) < range.end; day += chrono::days(1)) {
        if (holidays.contains(day)) continue;
        for (const Shift& shift : calendar.week.at(weekdayOf(day))) {
            const int closes = shift.closes + (shift.closes <= shift.opens ? minutesInDay : 0);
            open.push_back({shop.instantOf(day + chrono::minutes(shift.opens)),
                            shop.instantOf(day + chrono::minutes(closes))});
        }
    }
    std::ranges::sort(open);
    open.push_back({never, never});
    std::vector<Interval> closed;
    Ticks from = range.begin;
    for (const Interval& shift : open) {
        const Ticks until = std::min(shift.begin, range.end);
        if (from < until) closed.push_back({from, until});
        from = std::max(from, shift.end);
    }
    return closed;
}

}  // namespace

Availability::Gaps::Gaps(std::vector<Interval> closed) {
    std::ranges::sort(closed);
    for (const Interval& interval : closed) {
        Gap& last = gaps_.back();
        if (interval.end <= interval.begin) continue;
        if (interval.begin <= last.end) {
            last.end = std::max(last.end, interval.end);
        } else {
            gaps_.push_back({interval.begin, interval.end, last.squeezed + (interval.begin - last.end)});
        }
    }
}

Ticks Availability::Gaps::nextGap(Ticks point) const {
    const auto gap = std::ranges::lower_bound(gaps_, point, {}, &Gap::begin);
    return gap == gaps_.end() ? never : gap->begin;
}

Availability::Availability(const Shop& shop, const Machine& machine) {
    std::vector<Interval> exceptions = machine.down;
    if (const int index = shop.findCalendar(machine.calendar); index >= 0) {
        const Calendar& calendar = shop.calendars[index];
        week_ = shop.instantOf(*shop.start + chrono::weeks(1));
        weekly_ = Gaps(outsideShifts(shop, calendar, {}, {0, week_}));
        openInWeek_ = weekly_.squeeze(week_);
        const std::set<Date> holidays(calendar.holidays.begin(), calendar.holidays.end());
        for (const Date holiday : holidays) {
            // Its night shift runs into the next day.
            const Interval days{std::max<Ticks>(0, shop.instantOf(holiday)),
                                shop.instantOf(holiday + chrono::days(2))};
            if (days.end <= 0) continue;
            std::ranges::copy(outsideShifts(shop, calendar, holidays, days), std::back_inserter(exceptions));
        }
    }
    for (Interval& closed : exceptions) closed = {squeezeWeeks(closed.begin), squeezeWeeks(closed.end)};
    exceptions_ = Gaps(std::move(exceptions));
    firstClosed_ = isNeverOpen() || nextOpen(0) > 0 ? 0 : nextClose(0);
}

Ticks Availability::nextClose(Ticks openInstant) const {
    Ticks close = never;
    if (openInWeek_ < week_) {
        const Ticks inWeek = openInstant % week_;
        close = openInstant - inWeek + std::min(weekly_.nextGap(inWeek), week_ + weekly_.nextGap(0));
    }
    const Ticks exception = exceptions_.nextGap(squeezeWeeks(openInstant));
    return exception == never ? close : std::min(close, stretchWeeks(exception));
}

std::vector<Interval> Availability::closedWithin(Interval range, std::size_t most) const {
    if (isNeverOpen()) return {range};
    std::vector<Interval> closed;
    for (Ticks from = std::max<Ticks>(0, range.begin); from < range.end && closed.size() < most;) {
        const Ticks opens = nextOpen(from);
        if (opens > from) closed.push_back({from, std::min(opens, range.end)});
        from = nextClose(opens);
    }
    return closed;
}

bool Availability::hasExceptionWithin(Interval range) const {
    return openBefore(range.end) - openBefore(range.begin) <
           squeezeWeeks(range.end) - squeezeWeeks(range.begin);
}

}  // namespace cadencia
