#include <QPainter>

#include "ui/chart/gantt_painter.h"
#include "ui/text/words.h"

// The rows of crews and tools.
namespace cadencia {

/// What is there is a pale area under a line, with its number. What is in use fills it, darker where none is
/// left.
void GanttPainter::paintResource(int row) {
    const int resource = row - scene_.rowCount();
    const Resources& resources = instance_.resources();
    const double most = std::max(1e-6, numberOf(resources.mostSize(resource)));
    const auto column = [&](Interval time, Amount amount) {
        const QRectF rect = frame_.rectOf(row, time);
        const double bottom = frame_.top(row + 1) - 2;
        const double height = std::round((frame_.rowHeight - 7) * std::min(1.0, numberOf(amount) / most));
        return QRectF(QPointF(std::round(rect.left()), bottom - height),
                      QPointF(std::max(std::round(rect.right()), std::round(rect.left()) + 1), bottom));
    };
    std::vector<std::pair<QRectF, Amount>> levels;
    for (Ticks from = std::max<Ticks>(0, visible_.begin); from < visible_.end;) {
        const Resources::Level level = resources.levelAt(resource, from);
        const Ticks until =
            std::min(visible_.end, std::max(level.until, frame_.instantAt(frame_.x(from) + 1)));
        if (levels.empty() || levels.back().second != level.size)
            levels.emplace_back(column({from, until}, level.size), level.size);
        levels.back().first.setRight(column({from, until}, 0).right());
        from = until;
    }
    for (const auto& [rect, size] : levels) painter_.fillRect(rect, colours_.accentSoft);

    const std::span<const Bookings::Step> steps =
        scene_.plan() ? scene_.resourceUse().stepsOf(resource) : std::span<const Bookings::Step>();
    QRectF painted;
    for (auto next = std::ranges::upper_bound(steps, visible_.begin, {}, &Bookings::Step::from);
         next != steps.end() && std::prev(next)->from < visible_.end; ++next) {
        const Bookings::Step& step = *std::prev(next);
        const QRectF rect = column({step.from, next->from}, step.taken);
        if (step.taken == 0 || (rect.right() <= painted.right() && rect.top() >= painted.top())) continue;
        const bool isFull = step.taken >= resources.levelAt(resource, step.from).size;
        painter_.fillRect(painted = rect, mixed(colours_.accent, colours_.surface, isFull ? 0.1 : 0.5));
    }
    for (const auto& [rect, size] : levels) {
        if (size == 0) continue;
        painter_.fillRect(QRectF(rect.left(), rect.top() - 1, rect.width(), 1), colours_.muted);
        const QString text = shown(numberOf(size));
        const QRectF label(std::max(rect.left(), plot_.left()) + 2,
                           std::min(rect.top() + 1, rect.bottom() - 13), metrics_.horizontalAdvance(text) + 4,
                           13);
        if (label.right() + 12 > rect.right()) continue;
        painter_.fillRect(label, withAlpha(colours_.surface, 215));
        painter_.setPen(colours_.text);
        painter_.drawText(label, Qt::AlignCenter, text);
    }
}

}  // namespace cadencia
