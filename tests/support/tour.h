#pragma once

#include <functional>

#include <QString>
#include <QWidget>

namespace cadencia::test {

/// Goes through the product's screens at 1366×768, in the current theme and language. `visit` gets each one's
/// name, and its window or dialog.
void tour(const std::function<void(const QString& name, QWidget& window)>& visit);

}  // namespace cadencia::test
