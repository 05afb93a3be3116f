#pragma once

#include <functional>

#include <QPainter>

namespace cadencia {

using Drawing = std::function<void(QPainter&)>;

/// Each gives a file's bytes, for a drawing of that size on white. Qt 6.4 writes a title unescaped, so it
/// must hold none of the user's text.
std::string svgOf(QSizeF size, const QString& title, const Drawing& draw);
std::string pngOf(QSizeF size, const Drawing& draw);

}  // namespace cadencia
