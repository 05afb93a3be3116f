#include "ui/shell/notice.h"

#include <QAccessible>

#include "ui/theme/widgets.h"

namespace cadencia {

Notice::Notice(QWidget* parent) : QFrame(parent), label_(makeParagraph({}, "")) {
    label_->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setLayout(row({{label_, 1},
                   makeToolButton(makeAction(this, tr("Dismiss"), "close", {}, [this] { hide(); }), false)},
                  8, {14, 8, 8, 8}));
    timer_.setSingleShot(true);
    connect(&timer_, &QTimer::timeout, this, &QWidget::hide);
    hide();
}

void Notice::showRefusal(const QString& text) {
    present(text, "refusal");
    constexpr int readingTimeOfALetter = 60;
    timer_.start(5000 + readingTimeOfALetter * static_cast<int>(text.size()));
}

void Notice::showWarning(const QString& text) {
    present(text, "warning");
    timer_.stop();
}

void Notice::present(const QString& text, const char* role) {
    setRole(this, role);
    label_->setText(text);
    const QRect area = parentWidget()->rect();
    const int width = std::min({area.width() - 40, 860, fontMetrics().size(0, text).width() + 90});
    const int height = layout()->totalHeightForWidth(width);
    setGeometry((area.width() - width) / 2, area.height() - height - 56, width, height);
    show();
    raise();
    setAccessibleName(text);
    QAccessibleEvent alert(this, QAccessible::Alert);
    QAccessible::updateAccessibility(&alert);
}

}  // namespace cadencia
