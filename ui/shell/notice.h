#pragma once

#include <QFrame>
#include <QLabel>
#include <QTimer>

namespace cadencia {

/// A message that floats over the foot of its parent, and interrupts nothing.
class Notice : public QFrame {
    Q_OBJECT

public:
    explicit Notice(QWidget* parent);

    /// A refusal goes away by itself; a warning stays until it is dismissed.
    void showRefusal(const QString& text);
    void showWarning(const QString& text);
    QString text() const { return isVisible() ? label_->text() : QString(); }

private:
    void present(const QString& text, const char* role);

    QLabel* label_;
    QTimer timer_;
};

}  // namespace cadencia
