#include "engine/model/availability.h"

#include <map>

namespace cadencia {
namespace {

namespace chrono = std::chrono;

using SingleDates = std::map<Date, std::vector<Shift>>;

/// A day's night shift runs into the next.
Interval reachOf(const Shop& shop, Date day) {
    return {std::max<Ticks>(0, shop.instantOf(day)), shop.instantOf(day + chrono::days(2))};
}

/// The parts of `range` that no shift covers, with these dates in place of the week's.
std::vector<Interval> outsideShifts(const Shop& shop, const Calendar& calendar, const SingleDates& dates,
                                    Interval range) {
    std::vector<Interval> open;
    const Date first = chrono::floor<chrono::days>(shop.dateTimeOf(range.begin)) - chrono::days(1);
    for (Date day = first; shop.instantOf(day) < range.end; day += chrono::days(1)) {
        const auto single = dates.find(day);
        for (const Shift& shift : single != dates.end() ? single->second : calendar.week.at(weekdayOf(day))) {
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
        addExtras(shop, calendar);
        SingleDates dates = calendar.dates;
        for (const Date holiday : calendar.holidays) dates.try_emplace(holiday);
        for (const auto& [day, shifts] : dates)
            std::ranges::copy(outsideShifts(shop, calendar, dates, reachOf(shop, day)),
                              std::back_inserter(exceptions));
    }
    for (Interval& closed : exceptions) closed = {squeezeShifts(closed.begin), squeezeShifts(closed.end)};
    exceptions_ = Gaps(std::move(exceptions));
    firstClosed_ = isNeverOpen() || nextOpen(0) > 0 ? 0 : nextClose(0);
}

/// Around a date with shifts all time counts as shift time; the exceptions then close what it leaves closed.
void Availability::addExtras(const Shop& shop, const Calendar& calendar) {
    const auto add = [&](Interval time) {
        const Ticks before = extras_.empty() ? 0 : extras_.back().total;
        extras_.push_back(
            {time.begin, time.end, squeezeWeeks(time.begin) + before, before + time.end - time.begin});
    };
    Ticks reached = 0;
    for (const auto& [day, shifts] : calendar.dates) {
        const Interval days = reachOf(shop, day);
        if (shifts.empty() || days.end <= 0) continue;
        for (const Interval& closed :
             outsideShifts(shop, calendar, {}, {std::max(reached, days.begin), days.end}))
            add(closed);
        reached = days.end;
    }
    if (openInWeek_ == 0 && !extras_.empty()) add({pastAllHours, never});
}

Ticks Availability::nextExtra(Ticks instant) const {
    const auto extra = std::ranges::upper_bound(extras_, instant, {}, &Extra::end);
    return extra == extras_.end() ? never : std::max(instant, extra->begin);
}

Ticks Availability::closeOfShifts(Ticks instant) const {
    while (openInWeek_ < week_ && instant < never) {
        if (nextExtra(instant) == instant) {
            instant = std::ranges::upper_bound(extras_, instant, {}, &Extra::end)->end;
            continue;
        }
        if (squeezeWeeks(instant + 1) == squeezeWeeks(instant)) return instant;
        const Ticks inWeek = instant % week_;
        instant += std::min(weekly_.nextGap(inWeek), week_ + weekly_.nextGap(0)) - inWeek;
    }
    return never;
}

Ticks Availability::nextClose(Ticks openInstant) const {
    const Ticks exception = exceptions_.nextGap(squeezeShifts(openInstant));
    const Ticks close = closeOfShifts(openInstant);
    return exception == never ? close : std::min(close, stretchShifts(exception));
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
    return nextExtra(range.begin) < range.end || openBefore(range.end) - openBefore(range.begin) <
                                                     squeezeWeeks(range.end) - squeezeWeeks(range.begin);
}

}  // namespace cadencia
