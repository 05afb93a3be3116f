#pragma once

#include <memory>

#include "ui/gantt/gantt_view.h"

namespace cadencia {

/// One mouse gesture, from press to release. Destroying it without a release cancels it.
class GanttTool {
public:
    GanttTool() = default;
    GanttTool(const GanttTool&) = delete;
    GanttTool& operator=(const GanttTool&) = delete;
    virtual ~GanttTool() = default;

    virtual void move(QPointF point, Qt::KeyboardModifiers modifiers) = 0;
    virtual void release() {}
    virtual void paint(QPainter& /*painter*/) const {}
};

/// Moves the selection. With Shift whole jobs move; with Ctrl or Alt the operation is pinned where it lands.
/// If `clickSelectsOnly`, letting go without moving selects just that bar.
std::unique_ptr<GanttTool> makeDragTool(GanttView& view, const Bar& bar, QPointF origin,
                                        bool clickSelectsOnly);
std::unique_ptr<GanttTool> makeSelectTool(GanttView& view, QPointF origin);
std::unique_ptr<GanttTool> makeBreakdownTool(GanttView& view, QPointF origin);
std::unique_ptr<GanttTool> makePanTool(GanttView& view, QPointF origin);

/// A few words in a box: beside the pointer if there is one, else in the middle of the area.
void paintNote(QPainter& painter, const QString& text, const QRectF& area, std::optional<QPointF> pointer,
               const QColor& ink);

}  // namespace cadencia
