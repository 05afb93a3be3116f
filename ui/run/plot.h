#pragma once

#include <QChartView>
#include <QLineSeries>
#include <QScatterSeries>
#include <QValueAxis>

namespace cadencia {

/// A chart in the theme's colours, whose axes follow its points.
class Plot : public QChartView {
    Q_OBJECT

public:
    enum class Side { Left, Right };

    /// Series with no name stay out of the legend.
    QLineSeries* addLine(const QString& name, const QColor& colour, Qt::PenStyle style = Qt::SolidLine,
                         Side side = Side::Left);
    QScatterSeries* addDots(const QString& name, const QColor& colour, double size);

    explicit Plot(const QString& accessibleName);

    void clear();
    void setTitles(const QString& across, const QString& up = {});
    /// Fits the axes to the points. The right axis shows percentages.
    void fit(bool acrossFromZero = true);

protected:
    void changeEvent(QEvent* event) override;

private:
    void attach(QXYSeries* series, const QString& name, Side side);
    void applyColours();

    QValueAxis* across_ = new QValueAxis;
    QValueAxis* left_ = new QValueAxis;
    QValueAxis* right_ = nullptr;
    std::vector<QXYSeries*> onLeft_;
};

}  // namespace cadencia
