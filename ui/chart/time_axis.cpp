#include "ui/chart/time_axis.h"

#include <cmath>

#include <QLocale>

#include "ui/chart/round_step.h"
#include "ui/text/time_format.h"
#include "ui/text/words.h"

namespace cadencia {
namespace {

constexpr int secondsInDay = 86400;

/// A round step of at least so many pixels.
Ticks stepFor(const Shop& shop, const TimeAxis& axis, double pixels) {
    const double least = pixels / axis.pixelsPerTick;
    if (!shop.hasClock()) return toTicks(roundStep(std::max(0.001, toUnits(least))));
    const double seconds = toUnits(least) * secondsIn(shop.timeUnit);
    for (const int step :
         {60, 300, 900, 1800, 3600, 7200, 14400, 21600, 43200, secondsInDay, 2 * secondsInDay}) {
        if (step >= seconds) return ticksOfSeconds(step, shop.timeUnit);
    }
    return ticksOfSeconds(7 * secondsInDay * roundStep(std::max(1.0, seconds / (7 * secondsInDay))),
                          shop.timeUnit);
}

/// The last multiple of the step at or before the instant, counted from the Monday before the start.
Ticks floored(const Shop& shop, Ticks instant, Ticks step) {
    Ticks zero = 0;
    if (shop.hasClock()) {
        const Date day = std::chrono::floor<std::chrono::days>(*shop.start);
        zero = shop.instantOf(day - std::chrono::days(weekdayOf(day)));
    }
    return zero + (instant - zero) / step * step;
}

}  // namespace

void TimeAxis::setFolds(std::vector<Interval> folds) {
    folds_ = std::move(folds);
    positions_.clear();
    Ticks removed = 0;
    for (const Interval& fold : folds_) {
        positions_.push_back(fold.begin - removed);
        removed += fold.end - fold.begin;
    }
}

double TimeAxis::unfolded(Ticks instant) const {
    const auto index = std::ranges::upper_bound(folds_, instant, {}, &Interval::begin) - folds_.begin() - 1;
    return static_cast<double>(
        index < 0 ? instant : positions_[index] + std::max<Ticks>(0, instant - folds_[index].end));
}

Ticks TimeAxis::instantAt(double x) const {
    const Ticks position = std::llround(std::clamp(origin + x / pixelsPerTick, 0.0, 1e17));
    const auto index = std::ranges::upper_bound(positions_, position) - positions_.begin() - 1;
    return index < 0 ? position : folds_[index].end + (position - positions_[index]);
}

std::vector<Interval> closedForAll(const Instance& instance, Ticks until) {
    constexpr std::size_t mostFolds = 5000;
    std::vector<Interval> common{{0, until}};
    for (int machine = 0; machine < instance.machineCount(); ++machine) {
        std::vector<Interval> narrowed;
        for (const Interval& range : common)
            std::ranges::copy(instance.availability(machine).closedWithin(range, mostFolds),
                              std::back_inserter(narrowed));
        common = std::move(narrowed);
    }
    return common;
}

AxisMarks marksFor(const Shop& shop, const TimeAxis& axis, double width) {
    const QLocale locale;
    const auto marks = [&](Ticks step, double gap, const auto& label) {
        std::vector<AxisMark> list;
        for (Ticks instant = floored(shop, axis.instantAt(0), step); axis.x(instant) <= width;
             instant += step) {
            // Of marks that a fold brings together, the later one names what follows.
            if (!list.empty() && axis.x(instant) - axis.x(list.back().instant) < gap) list.pop_back();
            list.push_back({instant, {}});
        }
        for (AxisMark& mark : list) mark.label = label(mark.instant);
        return list;
    };
    if (!shop.hasClock())
        return {marks(stepFor(shop, axis, 70), 1, [](Ticks instant) { return shown(toUnits(instant)); }), {}};

    const auto dated = [&](const QString& pattern) {
        return
            [&, pattern](Ticks instant) { return locale.toString(toQt(shop.dateTimeOf(instant)), pattern); };
    };
    const Ticks day = ticksOfSeconds(secondsInDay, shop.timeUnit);
    const double labelWidth = TimeFormat::clockPattern().contains("AP") ? 62 : 42;
    const Ticks step = stepFor(shop, axis, labelWidth + 2);
    AxisMarks all{{}, marks(std::max(day, stepFor(shop, axis, 84)), 2, dated("ddd d MMM"))};
    if (step < day) all.fine = marks(step, labelWidth, dated(TimeFormat::clockPattern()));
    return all;
}

Ticks snapped(const Shop& shop, const TimeAxis& axis, Ticks instant) {
    const Ticks step = stepFor(shop, axis, 3);
    return std::max<Ticks>(0, floored(shop, instant + step / 2, step));
}

}  // namespace cadencia
