#include "ui/chart/figure.h"

#include <QPainter>

#include "engine/support/lists.h"
#include "ui/chart/round_step.h"
#include "ui/text/words.h"

namespace cadencia {
namespace {

struct Scale {
    double low = HUGE_VAL;
    double high = -HUGE_VAL;
    double step = 1;

    void include(double value) {
        low = std::min(low, value);
        high = std::max(high, value);
    }

    /// Widens it to round numbers.
    void round(int marks) {
        if (low > high) low = high = 0;
        if (high - low < 1e-9) high = low + 1;
        step = roundStep((high - low) / marks);
        low = std::floor(low / step) * step;
        high = std::ceil(high / step) * step;
    }

    int steps() const { return qRound((high - low) / step); }
    double share(double value) const { return (value - low) / (high - low); }
};

class FigurePainter {
public:
    FigurePainter(QPainter& painter, const Figure& figure, QSizeF size, const Colours& colours)
        : painter_(painter), figure_(figure), colours_(colours), metrics_(painter.font()) {
        double left = 70;
        double right = 28;
        for (const Figure::Box& box : figure.boxes) {
            across_.include(box.low);
            across_.include(box.high);
            left = std::max(left, metrics_.horizontalAdvance(box.name) + 16);
        }
        for (const Figure::Series& series : figure.series) {
            for (const QPointF& point : series.points) {
                across_.include(point.x());
                up_.include(point.y());
            }
            if (!series.name.isEmpty()) right = std::max(right, metrics_.horizontalAdvance(series.name) + 48);
        }
        across_.round(8);
        up_.round(6);
        plot_ = QRectF({}, size).adjusted(std::min(left, size.width() / 3), 10,
                                          -std::min(right, size.width() / 3), -42);
    }

    void paint() {
        paintAxes();
        for (int index = 0; index < sizeOf(figure_.boxes); ++index) paintBox(index);
        for (int index = 0; index < sizeOf(figure_.series); ++index) paintSeries(index);
    }

private:
    double x(double value) const { return plot_.left() + across_.share(value) * plot_.width(); }
    double y(double value) const { return plot_.bottom() - up_.share(value) * plot_.height(); }

    void write(const QRectF& rect, Qt::Alignment alignment, const QString& text, const QColor& colour) {
        painter_.setPen(colour);
        painter_.drawText(rect, static_cast<int>(alignment | Qt::AlignVCenter),
                          metrics_.elidedText(text, Qt::ElideMiddle, rect.width() + 1));
    }

    void paintAxes() {
        for (int mark = 0; mark <= across_.steps(); ++mark) {
            const double value = across_.low + mark * across_.step;
            painter_.fillRect(QRectF(x(value), plot_.top(), 0.7, plot_.height()), colours_.line);
            write({x(value) - 40, plot_.bottom() + 2, 80, 16}, Qt::AlignHCenter, shown(value, 6),
                  colours_.muted);
        }
        write({plot_.left(), plot_.bottom() + 20, plot_.width(), 18}, Qt::AlignHCenter, figure_.across,
              colours_.muted);
        if (!figure_.boxes.empty()) return;
        for (int mark = 0; mark <= up_.steps(); ++mark) {
            const double value = up_.low + mark * up_.step;
            painter_.fillRect(QRectF(plot_.left(), y(value), plot_.width(), 0.7), colours_.line);
            write({0, y(value) - 8, plot_.left() - 6, 16}, Qt::AlignRight, shown(value, 6), colours_.muted);
        }
        painter_.save();
        painter_.rotate(-90);
        write({-plot_.bottom(), 0, plot_.height(), 18}, Qt::AlignHCenter, figure_.up, colours_.muted);
        painter_.restore();
    }

    void paintBox(int index) {
        const Figure::Box& box = figure_.boxes[index];
        const double middle = plot_.top() + (index + 0.5) * plot_.height() / sizeOf(figure_.boxes);
        write({0, middle - 9, plot_.left() - 10, 18}, Qt::AlignRight, box.name, colours_.text);
        painter_.setPen(QPen(colours_.accent, 1.4));
        painter_.drawLine(QLineF(x(box.low), middle, x(box.high), middle));
        for (const double end : {box.low, box.high})
            painter_.drawLine(QLineF(x(end), middle - 4, x(end), middle + 4));
        if (box.lowQuartile == box.highQuartile) {
            painter_.setBrush(colours_.accent);
            painter_.drawEllipse(QPointF(x(box.middle), middle), 3, 3);
            return;
        }
        painter_.setBrush(colours_.accentSoft);
        painter_.drawRect(
            QRectF(QPointF(x(box.lowQuartile), middle - 7), QPointF(x(box.highQuartile), middle + 7)));
        painter_.fillRect(QRectF(x(box.middle) - 1.3, middle - 7, 2.6, 14), colours_.accent);
    }

    void paintSeries(int index) {
        const Figure::Series& series = figure_.series[index];
        const QColor colour = seriesColour(index);
        QPolygonF points;
        for (const QPointF& point : series.points) points << QPointF(x(point.x()), y(point.y()));
        painter_.setPen(series.isLine ? QPen(colour, 1.8) : QPen(Qt::NoPen));
        painter_.setBrush(withAlpha(colour, 190));
        if (series.isLine) {
            painter_.drawPolyline(points);
        } else {
            for (const QPointF& point : std::as_const(points)) painter_.drawEllipse(point, 2.8, 2.8);
        }
        if (series.name.isEmpty()) return;
        const double top = plot_.top() + 18 * index;
        painter_.fillRect(QRectF(plot_.right() + 16, top + 4, 10, 10), colour);
        write({plot_.right() + 32, top, metrics_.horizontalAdvance(series.name) + 8, 18}, Qt::AlignLeft,
              series.name, colours_.text);
    }

    QPainter& painter_;
    const Figure& figure_;
    const Colours& colours_;
    QFontMetricsF metrics_;
    Scale across_;
    Scale up_;
    QRectF plot_;
};

}  // namespace

void paintFigure(QPainter& painter, const Figure& figure, QSizeF size, const Colours& colours) {
    QFont font;
    font.setPixelSize(12);
    painter.setFont(font);
    painter.setRenderHint(QPainter::Antialiasing);
    FigurePainter(painter, figure, size, colours).paint();
}

}  // namespace cadencia
