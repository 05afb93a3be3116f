#include "ui/plan/usage_chart.h"

#include <QPaintEvent>
#include <QPainter>

#include "ui/text/words.h"
#include "ui/theme/theme.h"

namespace cadencia {
namespace {

constexpr int rowHeight = 22;
constexpr int margin = 12;
/// Side by side, as the panel is low and wide.
constexpr int columns = 2;

}  // namespace

void UsageChart::showPlan(const Instance* instance, const Plan* plan) {
    uses_ = plan == nullptr ? std::vector<MachineUse>() : capacityUse(*instance, *plan);
    names_.clear();
    for (int machine = 0; machine < sizeOf(uses_); ++machine)
        names_ << shown(capacityName(*instance, machine));
    setMinimumHeight(margin + rowHeight * (1 + (sizeOf(uses_) + columns - 1) / columns));
    update();
}

void UsageChart::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const Colours& colours = themeColours();
    painter.fillRect(rect(), colours.surface);
    if (uses_.empty()) {
        painter.setPen(colours.muted);
        painter.drawText(rect().adjusted(margin, margin, 0, 0), Qt::TextWordWrap,
                         tr("Once there is a plan (F5), this shows how each machine spends its time."));
        return;
    }
    const int bottleneck = bottleneckOf(uses_);
    painter.drawText(
        QRect(margin, 4, width(), rowHeight), Qt::AlignVCenter | Qt::TextSingleLine,
        tr("Work, setup and idle time, as shares of each machine’s open time. The bottleneck is %1.")
            .arg(names_[bottleneck]));
    QFont small = font();
    small.setPixelSize(12);
    const int rows = (sizeOf(uses_) + columns - 1) / columns;
    const int columnWidth = (width() - margin) / columns;
    constexpr int nameWidth = 110;
    for (int machine = 0; machine < sizeOf(uses_); ++machine) {
        const MachineUse& use = uses_[machine];
        const QPoint corner(margin + machine / rows * columnWidth, 8 + rowHeight * (1 + machine % rows));
        small.setBold(machine == bottleneck);
        painter.setFont(small);
        painter.setPen(colours.text);
        painter.drawText(QRect(corner, QSize(nameWidth, rowHeight - 4)),
                         Qt::AlignVCenter | Qt::TextSingleLine,
                         painter.fontMetrics().elidedText(names_[machine], Qt::ElideRight, nameWidth - 6));
        QRectF part(corner.x() + nameWidth, corner.y(), 0, rowHeight - 4);
        for (const auto& [time, colour, label] : {std::tuple(use.work, seriesColour(0), tr("work")),
                                                  {use.setup, seriesColour(1), tr("setup")},
                                                  {use.idle, colours.line, tr("idle")}}) {
            const double share =
                static_cast<double>(time) / static_cast<double>(std::max<Ticks>(1, use.open()));
            part.setRect(part.right(), part.top(), share * (columnWidth - nameWidth - 2 * margin),
                         part.height());
            painter.fillRect(part, colour);
            painter.setPen(inkOn(colour));
            for (const QString& text : {shownPercent(share) + ' ' + label, shownPercent(share)}) {
                if (painter.fontMetrics().horizontalAdvance(text) + 2 > part.width()) continue;
                painter.drawText(part, Qt::AlignCenter, text);
                break;
            }
        }
    }
}

}  // namespace cadencia
