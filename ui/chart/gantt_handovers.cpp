#include <QPainter>
#include <QPainterPath>

#include "engine/timing/placement.h"
#include "ui/chart/gantt_painter.h"

// What lies between bars: waits, transfers, and the links of the job in focus.
namespace cadencia {

/// A wait is a thin line from the bar's end: above the next bars in a machine's row, and between its own in a
/// job's. A notch shows when the first pieces of a transfer are done.
void GanttPainter::paintHandovers(int row) {
    if (scene_.longestWait() == 0 && !instance_.rules().has(Rule::Transfers)) return;
    const std::span<const Bar> bars = scene_.bars(row);
    for (auto bar = std::ranges::lower_bound(bars, visible_.begin - scene_.longestWait(), {}, &Bar::end);
         bar != bars.end() && bar->start <= visible_.end; ++bar) {
        const Ticks wait = instance_.arcFrom(bar->operation).wait;
        const double share = instance_.runsLoads(bar->machine) ? 1 : instance_.arcFrom(bar->operation).share;
        if (wait == 0 && share == 1) continue;
        const QRectF body = frame_.rectOf(row, {bar->start, bar->end}, *bar);
        if (const QRectF rest = frame_.rectOf(row, {bar->end, bar->end + wait}, *bar); rest.width() >= 4) {
            const double y =
                scene_.kind() == RowKind::Jobs ? std::round(rest.center().y()) - 1 : rest.top() - 3;
            painter_.fillRect(QRectF(std::round(rest.left()) - 2, y, rest.width() + 2, 2), colourOf(*bar));
            painter_.fillRect(QRectF(std::round(rest.left()) - 2, y, 2, 4), colourOf(*bar));
            painter_.fillRect(QRectF(std::round(rest.right()) - 1, y - 2, 2, 5), colourOf(*bar));
        }
        if (share == 1 || body.width() < 12) continue;
        const double x = frame_.x(arrivalAfter(instance_, bar->operation, bar->machine, *bar).first - wait);
        if (x < plot_.left() || x > plot_.right()) continue;
        const double size = std::min(5.0, body.height() / 3);
        QPainterPath notch({x - size, body.bottom()});
        notch.lineTo(x, body.bottom() - size);
        notch.lineTo(x + size, body.bottom());
        painter_.fillPath(notch, colours_.surface);
    }
}

void GanttPainter::paintLinks() {
    // In a classic shop the order of the rows already tells a job's way.
    const bool followsSteps = scene_.kind() == RowKind::Machines && !instance_.fits(classicRules);
    if (marks_.focus == noOperation || (!followsSteps && !instance_.hasAssemblies())) return;
    const int job = instance_.jobOf(marks_.focus);
    painter_.save();
    painter_.setRenderHint(QPainter::Antialiasing);
    for (int operation = instance_.firstOperation(job); operation <= instance_.lastOperation(job);
         ++operation) {
        if (followsSteps && !instance_.isLast(operation)) paintLink(operation, operation + 1, false);
        for (const int part : instance_.partsOf(operation))
            paintLink(instance_.lastOperation(part), operation, true);
    }
    for (const int assembly : instance_.awaiting(job))
        paintLink(instance_.lastOperation(job), assembly, true);
    painter_.restore();
}

/// From where the first pieces leave one operation to the start of the other.
void GanttPainter::paintLink(int from, int to, bool toAssembly) {
    const Bar* source = scene_.find(from);
    const Bar* target = scene_.find(to);
    if (source == nullptr || target == nullptr) return;
    const Ticks leaves =
        arrivalAfter(instance_, from, source->machine, *source).first - instance_.arcFrom(from).wait;
    const auto pointOn = [&](const Bar& bar, Ticks instant) {
        const QRectF rect = frame_.rectOf(scene_.rowOf(bar), {instant, instant}, bar);
        return QPointF(rect.left(), rect.center().y());
    };
    const QPointF begin = pointOn(*source, leaves);
    const QPointF end = pointOn(*target, target->start);
    const double bend = std::clamp((end.x() - begin.x()) / 2, 14.0, 60.0);
    QPainterPath curve(begin);
    curve.cubicTo(begin + QPointF(bend, 0), end - QPointF(bend, 0), end);
    const QColor colour = toAssembly ? colours_.accent : colours_.text;
    painter_.strokePath(curve, QPen(colour, toAssembly ? 2 : 1));
    const double size = toAssembly ? 7 : 5;
    QPainterPath head(end);
    head.lineTo(end + QPointF(-size, -0.6 * size));
    head.lineTo(end + QPointF(-size, 0.6 * size));
    painter_.fillPath(head, colour);
}

}  // namespace cadencia
