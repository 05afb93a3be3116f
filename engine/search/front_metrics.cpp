#include "engine/search/front_metrics.h"

#include <cmath>

#include "engine/search/pareto_archive.h"

namespace cadencia {
namespace {

Front scaled(Front front, const Front& reference) {
    const auto scale = [&](double Point::* axis) {
        const auto [low, high] = std::ranges::minmax(reference, {}, axis);
        // A reference of one point has no range; distances are then percentages of its value.
        const double range =
            high.*axis > low.*axis ? high.*axis - low.*axis : std::max(1.0, std::abs(low.*axis));
        for (Point& point : front) point.*axis = 100 * (point.*axis - low.*axis) / range;
    };
    scale(&Point::first);
    scale(&Point::second);
    return front;
}

}  // namespace

Front jointFront(const std::vector<Front>& fronts) {
    ParetoArchive<bool> archive;
    for (const Front& front : fronts) {
        for (const Point point : front) archive.insert(point, true);
    }
    Front joint;
    for (const auto& entry : archive) joint.push_back(entry.point);
    return joint;
}

double shareOfReference(const Front& front, const Front& reference) {
    const auto held =
        std::ranges::count_if(reference, [&](Point point) { return indexOf(front, point) >= 0; });
    return static_cast<double>(held) / sizeOf(reference);
}

double meanDistance(const Front& front, const Front& reference) {
    const Front points = scaled(front, reference);
    double total = 0;
    for (const Point target : scaled(reference, reference)) {
        double nearest = HUGE_VAL;
        for (const Point point : points) {
            nearest = std::min(nearest, std::hypot(point.first - target.first, point.second - target.second));
        }
        total += nearest;
    }
    return total / sizeOf(reference);
}

double hypervolume(const Front& front, const Front& reference) {
    constexpr double corner = 110;
    double area = 0;
    double ceiling = corner;
    for (const Point point : jointFront({scaled(front, reference)})) {
        if (point.first >= corner || point.second >= ceiling) continue;
        area += (corner - point.first) * (ceiling - point.second);
        ceiling = point.second;
    }
    return area / (corner * corner);
}

}  // namespace cadencia
