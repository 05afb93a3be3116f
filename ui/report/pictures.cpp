#include "ui/report/pictures.h"

#include <cmath>

#include <QBuffer>
#include <QSvgGenerator>

namespace cadencia {

std::string svgOf(QSizeF size, const QString& title, const Drawing& draw) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(size.toSize());
    generator.setViewBox(QRectF(QPointF(), size));
    generator.setTitle(title);
    QPainter painter(&generator);
    painter.fillRect(QRectF(QPointF(), size), Qt::white);
    draw(painter);
    painter.end();
    return buffer.data().toStdString();
}

std::string pngOf(QSizeF size, const Drawing& draw) {
    constexpr double mostPixels = 5e7;
    const double scale = std::min(2.0, std::sqrt(mostPixels / size.width() / size.height()));
    QImage image((size * scale).toSize(), QImage::Format_RGB32);
    image.fill(Qt::white);
    QPainter painter(&image);
    painter.scale(scale, scale);
    draw(painter);
    painter.end();
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data().toStdString();
}

}  // namespace cadencia
