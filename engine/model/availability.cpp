#include "engine/model/availability.h"

#include <map>

#include "engine/model/amount.h"
#include "engine/support/lists.h"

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

/// Rising, and with those that touch made one.
std::vector<Interval> united(std::vector<Interval> ranges) {
    std::ranges::sort(ranges);
    std::vector<Interval> all;
    for (const Interval& range : ranges) {
        if (range.end <= range.begin) continue;
        if (all.empty() || range.begin > all.back().end) all.push_back(range);
        all.back().end = std::max(all.back().end, range.end);
    }
    return all;
}

/// Finds when quorums are not met, by counting heads.
class RollCall {
public:
    RollCall(const Shop& shop, std::span<const Quorum> quorums) : shop_(shop), quorums_(quorums) {
        for (const Quorum& quorum : quorums) {
            for (const Team& team : quorum.teams) {
                if (const int index = shop.findCalendar(team.calendar); index >= 0) noteCalendar(index);
                // No count is needed to tell what a lone team's absence closes.
                std::ranges::copy(team.down, std::back_inserter(quorum.teams.size() == 1 ? down_ : unusual_));
            }
        }
    }

    bool hasCalendars() const { return !dates_.empty(); }
    /// Where single dates may open what the week closes.
    std::vector<Interval> extraDays() const { return united(extraDays_); }
    /// In an ordinary week.
    std::vector<Interval> usuallyClosed(Interval range) const { return closedIn(range, false); }

    /// All closed time wherever the week is not ordinary.
    std::vector<Interval> exceptions() const {
        std::vector<Interval> closed = down_;
        for (const Interval& range : united(unusual_))
            std::ranges::copy(closedIn(range, true), std::back_inserter(closed));
        return closed;
    }

private:
    void noteCalendar(int index) {
        const Calendar& calendar = shop_.calendars[index];
        const auto [entry, isNew] = dates_.try_emplace(index, calendar.dates);
        if (!isNew) return;
        for (const Date holiday : calendar.holidays) entry->second.try_emplace(holiday);
        for (const auto& [day, shifts] : entry->second) {
            unusual_.push_back(reachOf(shop_, day));
            if (!shifts.empty()) extraDays_.push_back(unusual_.back());
        }
    }

    std::vector<Interval> absencesOf(const Team& team, Interval range, bool exactly, bool withDown) const {
        static const SingleDates none;
        std::vector<Interval> away;
        if (const int index = shop_.findCalendar(team.calendar); index >= 0)
            away = outsideShifts(shop_, shop_.calendars[index], exactly ? dates_.at(index) : none, range);
        for (const Interval& down : withDown ? std::span(team.down) : std::span<const Interval>()) {
            if (down.begin < range.end && down.end > range.begin)
                away.push_back({std::max(down.begin, range.begin), std::min(down.end, range.end)});
        }
        return united(std::move(away));
    }

    std::vector<Interval> closedIn(Interval range, bool exactly) const {
        std::vector<Interval> closed;
        for (const Quorum& quorum : quorums_) {
            std::map<Ticks, Amount> changes{{range.begin, 0}, {range.end, 0}};
            for (const Team& team : quorum.teams) {
                changes[range.begin] += toAmount(team.count);
                for (const Interval& away :
                     absencesOf(team, range, exactly, exactly && quorum.teams.size() > 1)) {
                    changes[away.begin] -= toAmount(team.count);
                    changes[away.end] += toAmount(team.count);
                }
            }
            Amount there = 0;
            for (auto change = changes.begin(); change->first < range.end; ++change) {
                there += change->second;
                if (there < toAmount(quorum.least))
                    closed.push_back({change->first, std::next(change)->first});
            }
        }
        return united(std::move(closed));
    }

    const Shop& shop_;
    std::span<const Quorum> quorums_;
    /// By calendar, with its holidays.
    std::map<int, SingleDates> dates_;
    std::vector<Interval> extraDays_;
    std::vector<Interval> unusual_;
    std::vector<Interval> down_;
};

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

Availability::Availability(const Shop& shop, const Machine& machine)
    : Availability(shop, std::array{Quorum{std::array{Team{1, machine.calendar, machine.down}}}}) {}

Availability::Availability(const Shop& shop, std::span<const Quorum> quorums) {
    const RollCall roll(shop, quorums);
    if (roll.hasCalendars()) week_ = shop.instantOf(*shop.start + chrono::weeks(1));
    weekly_ = Gaps(roll.usuallyClosed({0, week_}));
    openInWeek_ = weekly_.squeeze(week_);
    // Around a date with shifts all time counts as shift time; the exceptions then close what it leaves
    // closed.
    for (const Interval& days : roll.extraDays()) {
        for (const Interval& closed : roll.usuallyClosed(days)) addExtra(closed);
    }
    if (openInWeek_ == 0 && !extras_.empty()) addExtra({pastAllHours, never});
    std::vector<Interval> exceptions = roll.exceptions();
    for (Interval& closed : exceptions) closed = {squeezeShifts(closed.begin), squeezeShifts(closed.end)};
    exceptions_ = Gaps(std::move(exceptions));
    firstClosed_ = isNeverOpen() || nextOpen(0) > 0 ? 0 : nextClose(0);
}

void Availability::addExtra(Interval time) {
    const Ticks before = extras_.empty() ? 0 : extras_.back().total;
    extras_.push_back(
        {time.begin, time.end, squeezeWeeks(time.begin) + before, before + time.end - time.begin});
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
