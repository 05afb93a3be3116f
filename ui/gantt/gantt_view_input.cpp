#include <QHelpEvent>
#include <QScrollBar>
#include <QToolTip>

#include "ui/gantt/gantt_tools.h"
#include "ui/gantt/gantt_view.h"
#include "ui/gantt/tooltip.h"

namespace cadencia {

bool GanttView::event(QEvent* event) {
    // Esc belongs to the gesture before it belongs to Stop.
    if (event->type() == QEvent::ShortcutOverride && tool_) event->accept();
    return (event->type() == QEvent::ShortcutOverride && tool_) || QAbstractScrollArea::event(event);
}

bool GanttView::viewportEvent(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return QAbstractScrollArea::viewportEvent(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const int row = frame_.rowAt(help->pos().y());
    if (scene_ && scene_->plan() && !tool_ && frame_.plot().contains(help->pos()) &&
        row >= scene_->rowCount() && row < scene_->allRows()) {
        QToolTip::showText(help->globalPos(),
                           tooltipFor(*scene_, row - scene_->rowCount(), frame_.instantAt(help->pos().x())),
                           viewport());
        return true;
    }
    const Bar* bar = tool_ ? nullptr : barAt(help->pos());
    QToolTip::showText(help->globalPos(), bar == nullptr ? QString() : tooltipFor(*scene_, *bar), viewport(),
                       bar == nullptr ? QRect() : rectOf(*bar).toAlignedRect().adjusted(-3, -6, 3, 6));
    return true;
}

/// The wheel zooms, unless there are rows to scroll; with Ctrl it always does.
void GanttView::wheelEvent(QWheelEvent* event) {
    const QPoint turn = event->angleDelta();
    if (event->modifiers().testFlag(Qt::ShiftModifier)) {
        horizontalScrollBar()->setValue(horizontalScrollBar()->value() - turn.y() - turn.x());
    } else if (std::abs(turn.y()) > std::abs(turn.x()) &&
               (event->modifiers().testFlag(Qt::ControlModifier) || verticalScrollBar()->maximum() == 0)) {
        zoom(std::pow(1.25, turn.y() / 120.0), event->position().x());
    } else {
        QAbstractScrollArea::wheelEvent(event);
    }
}

void GanttView::clickOn(const Bar& bar, bool toggles) {
    std::vector<int> operations = selection_;
    const bool wasSelected = indexOf(operations, bar.operation) >= 0;
    if (!toggles && !wasSelected) operations.clear();
    if (toggles && wasSelected) std::erase(operations, bar.operation);
    if (!wasSelected) operations.push_back(bar.operation);
    select(std::move(operations), bar.operation);
}

void GanttView::mousePressEvent(QMouseEvent* event) {
    if (!scene_ || tool_ || event->button() == Qt::RightButton) return;
    const QPointF point = event->position();
    const Bar* bar = barAt(point);
    const bool toggles = event->modifiers().testFlag(Qt::ControlModifier);
    if (event->button() == Qt::MiddleButton || point.y() < frame_.axisHeight) {
        tool_ = makePanTool(*this, point);
    } else if (markingBreakdown_ && editable_ && rowKind_ == RowKind::Machines &&
               frame_.rowAt(point.y()) < scene_->rowCount()) {
        tool_ = makeBreakdownTool(*this, point);
    } else if (bar == nullptr) {
        if (!toggles) select({}, noOperation);
        tool_ = makeSelectTool(*this, point);
    } else if (scene_->showsAsLoad(*bar) && point.y() >= frame_.gaugeOf(bar->machine, *bar).top() &&
               !toggles) {
        select(scene_->matesOf(*bar), bar->operation);
        if (editable_) tool_ = makeDragTool(*this, *bar, point, false);
    } else {
        clickOn(*bar, toggles);
        if (editable_) tool_ = makeDragTool(*this, *bar, point, !toggles);
    }
}

void GanttView::mouseMoveEvent(QMouseEvent* event) {
    if (!tool_) return;
    tool_->move(event->position(), event->modifiers());
    viewport()->update();
}

void GanttView::mouseReleaseEvent(QMouseEvent* /*event*/) {
    // What the tool does may replace the scene, so it leaves the view first.
    const std::unique_ptr<GanttTool> tool = std::move(tool_);
    endGesture();
    if (tool) tool->release();
}

int GanttView::neighbourOfFocus(int key) const {
    const Bar* from = marks_.focus == noOperation ? nullptr : scene_->find(marks_.focus);
    if (from != nullptr && (key == Qt::Key_Left || key == Qt::Key_Right)) {
        const auto bars = scene_->bars(scene_->rowOf(*from));
        return bars[std::clamp<std::ptrdiff_t>(from - bars.data() + (key == Qt::Key_Left ? -1 : 1), 0,
                                               std::ssize(bars) - 1)]
            .operation;
    }
    const int step = from != nullptr && key == Qt::Key_Up ? -1 : 1;
    for (int row = from == nullptr ? 0 : scene_->rowOf(*from) + step; row >= 0 && row < scene_->rowCount();
         row += step) {
        const auto bars = scene_->bars(row);
        if (!bars.empty())
            return std::ranges::min(bars, {},
                                    [&](const Bar& bar) {
                                        return std::abs(bar.start - (from == nullptr ? 0 : from->start));
                                    })
                .operation;
    }
    return marks_.focus;
}

void GanttView::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Escape) {
        tool_ ? endGesture() : select({}, noOperation);
    } else if (scene_ && !tool_ && key >= Qt::Key_Left && key <= Qt::Key_Down) {
        const int next = neighbourOfFocus(key);
        if (next != noOperation && event->modifiers().testFlag(Qt::ShiftModifier))
            clickOn(*scene_->find(next), indexOf(selection_, next) < 0);
        reveal(next);
    } else {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void GanttView::contextMenuEvent(QContextMenuEvent* event) {
    if (!editable_ || tool_) return;
    const bool byKey = event->reason() == QContextMenuEvent::Keyboard && marks_.focus != noOperation;
    const QPoint point = byKey ? rectOf(*scene_->find(marks_.focus)).center().toPoint() : event->pos();
    if (const Bar* bar = barAt(point)) clickOn(*bar, false);
    emit menuRequested(viewport()->mapToGlobal(point), frame_.rowAt(point.y()),
                       snapped(scene_->instance().shop(), frame_.axis, frame_.instantAt(point.x())));
}

}  // namespace cadencia
