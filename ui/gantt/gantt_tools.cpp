#include "ui/gantt/gantt_tools.h"

#include <QPainter>
#include <QScrollBar>

#include "ui/text/time_format.h"
#include "ui/theme/theme.h"

namespace cadencia {
namespace {

class SelectTool final : public GanttTool {
public:
    SelectTool(GanttView& view, QPointF origin)
        : view_(view), band_(origin, origin), before_(view.selection()) {}

    void move(QPointF point, Qt::KeyboardModifiers /*modifiers*/) override {
        band_.setBottomRight(point);
        const QRectF band = band_.normalized();
        const GanttFrame& frame = view_.frame();
        const Interval time{frame.instantAt(band.left()), frame.instantAt(band.right())};
        std::vector<int> operations = before_;
        for (int row = std::max(0, frame.rowAt(band.top()));
             row <= std::min(frame.rowAt(band.bottom()), view_.scene()->rowCount() - 1); ++row) {
            for (const Bar& bar : view_.scene()->bars(row)) {
                if (bar.end >= time.begin && bar.start <= time.end && indexOf(before_, bar.operation) < 0)
                    operations.push_back(bar.operation);
            }
        }
        view_.select(operations, operations.empty() ? noOperation : operations.front());
    }

    void paint(QPainter& painter) const override {
        painter.setPen(themeColours().accent);
        painter.setBrush(withAlpha(themeColours().accent, 40));
        painter.drawRect(band_.normalized());
    }

private:
    GanttView& view_;
    QRectF band_;
    std::vector<int> before_;
};

class BreakdownTool final : public GanttTool {
public:
    BreakdownTool(GanttView& view, QPointF origin)
        : view_(view),
          machine_(view.frame().rowAt(origin.y())),
          from_(instantAt(origin)),
          to_(from_),
          pointer_(origin) {}

    void move(QPointF point, Qt::KeyboardModifiers /*modifiers*/) override {
        pointer_ = point;
        to_ = instantAt(point);
    }

    void release() override {
        if (from_ == to_) return;
        emit view_.breakdownMarked();
        emit view_.edited(GanttView::tr("Breakdown"),
                          addDowntime(view_.scene()->instance(), *view_.scene()->plan(), machine_, down()));
    }

    void paint(QPainter& painter) const override {
        const Colours& colours = themeColours();
        painter.setPen(colours.warning);
        painter.setBrush(withAlpha(colours.warningSoft, 200));
        painter.drawRect(view_.frame().rectOf(machine_, down()).adjusted(0, -3, 0, 3));
        const TimeFormat format(view_.scene()->instance().shop());
        const QString note = GanttView::tr("%1 is down from %2 to %3")
                                 .arg(view_.scene()->labelOf(machine_), format.briefInstant(down().begin),
                                      format.briefInstant(down().end));
        paintNote(painter, note, view_.viewport()->rect(), pointer_, colours.text);
    }

private:
    Ticks instantAt(QPointF point) const {
        return snapped(view_.scene()->instance().shop(), view_.frame().axis,
                       view_.frame().instantAt(point.x()));
    }
    Interval down() const { return {std::min(from_, to_), std::max(from_, to_)}; }

    GanttView& view_;
    int machine_;
    Ticks from_;
    Ticks to_;
    QPointF pointer_;
};

class PanTool final : public GanttTool {
public:
    PanTool(GanttView& view, QPointF origin)
        : view_(view),
          anchor_(origin + QPointF(view.horizontalScrollBar()->value(), view.verticalScrollBar()->value())) {}

    void move(QPointF point, Qt::KeyboardModifiers /*modifiers*/) override {
        const QPoint scroll = (anchor_ - point).toPoint();
        view_.horizontalScrollBar()->setValue(scroll.x());
        view_.verticalScrollBar()->setValue(scroll.y());
    }

private:
    GanttView& view_;
    QPointF anchor_;
};

}  // namespace

std::unique_ptr<GanttTool> makeSelectTool(GanttView& view, QPointF origin) {
    return std::make_unique<SelectTool>(view, origin);
}

std::unique_ptr<GanttTool> makeBreakdownTool(GanttView& view, QPointF origin) {
    return std::make_unique<BreakdownTool>(view, origin);
}

std::unique_ptr<GanttTool> makePanTool(GanttView& view, QPointF origin) {
    return std::make_unique<PanTool>(view, origin);
}

void paintNote(QPainter& painter, const QString& text, const QRectF& area, std::optional<QPointF> pointer,
               const QColor& ink) {
    const int flags = Qt::TextWordWrap | (pointer ? Qt::AlignLeft : Qt::AlignHCenter);
    const QMarginsF padding = pointer ? QMarginsF(10, 7, 10, 7) : QMarginsF(22, 14, 22, 14);
    QRectF box = painter.boundingRect(QRectF(0, 0, std::min(520.0, area.width() - 60), 0), flags, text) +
                 padding + QMarginsF(0, 0, 1, 0);
    box.moveCenter(area.center());
    if (pointer) {
        constexpr double distance = 30;
        const bool fitsBelow = pointer->y() + distance + box.height() < area.bottom();
        box.moveTo(
            std::max(0.0, std::min(pointer->x() + 12, area.right() - box.width() - 4)),
            std::max(0.0, fitsBelow ? pointer->y() + distance : pointer->y() - distance - box.height()));
    }
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(mixed(themeColours().line, themeColours().muted, 0.4));
    painter.setBrush(themeColours().surface);
    painter.drawRoundedRect(QRectF(box.toRect()).translated(0.5, 0.5), 6, 6);
    painter.setPen(ink);
    painter.drawText(box - padding, flags, text);
}

}  // namespace cadencia
