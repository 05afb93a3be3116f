#pragma once

#include <vector>

#include <QPointF>
#include <QSizeF>
#include <QStringList>

#include "ui/chart/colours.h"

class QPainter;

namespace cadencia {

/// A still chart for the screen and for paper. Qt Charts needs widgets, which the command line has not.
struct Figure {
    struct Series {
        QString name;
        QList<QPointF> points;
        bool isLine = false;
    };
    /// A row of a box plot. With equal quartiles it is a point with its interval.
    struct Box {
        QString name;
        double low;
        double lowQuartile;
        double middle;
        double highQuartile;
        double high;
    };

    QString across;
    QString up{};
    std::vector<Series> series{};
    std::vector<Box> boxes{};

    int height() const { return boxes.empty() ? 320 : 56 + 24 * static_cast<int>(boxes.size()); }
};

void paintFigure(QPainter& painter, const Figure& figure, QSizeF size, const Colours& colours);

}  // namespace cadencia
