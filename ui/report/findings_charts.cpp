#include "engine/study/significance.h"
#include "ui/report/findings.h"
#include "ui/text/words.h"

namespace cadencia {

void Findings::addAnalogy() {
    Figure bounds{tr("Makespan"), "UBM", {{tr("A random order")}, {"UBM = M", {}, true}}};
    Figure deviations{tr("The bound on DR’s deviation, %"),
                      tr("DR’s deviation, %"),
                      {{tr("Over random orders")}, {tr("In one neighbourhood")}}};
    double longest = 0;
    for (const Results::Judged& run : results_.runs()) {
        for (const Point& point : run.points) {
            bounds.series[0].points << QPointF(point.first, point.second);
            longest = std::max(longest, point.first);
        }
        std::map<std::string, double> measures = run.measures;
        if (!measures.contains("bound")) continue;
        deviations.series[0].points << QPointF(measures["bound"], measures["random"]);
        deviations.series[1].points << QPointF(measures["bound"], measures["neighbourhood"]);
    }
    bounds.series[1].points = {{0, 0}, {longest, longest}};
    sections_.push_back(
        {tr("UBM against makespan"),
         {tr("UBM is never below the makespan. The narrower the band, the better the analogy.")},
         {},
         bounds});
    if (!deviations.series[0].points.isEmpty())
        sections_.push_back({tr("DR’s deviation against its bound"), {}, {}, deviations});
}

void Findings::addSpread() {
    Figure boxes{criterionName()};
    Figure means{criterionName()};
    for (const std::string& method : results_.algorithms()) {
        const Sample values = results_.sample(method, results_.criterion());
        boxes.boxes.push_back({shown(method), quantile(values, 0), quantile(values, 0.25),
                               quantile(values, 0.5), quantile(values, 0.75), quantile(values, 1)});
        const double centre = mean(values);
        const double margin = confidenceMargin(values);
        means.boxes.push_back({shown(method), centre - margin, centre, centre, centre, centre + margin});
    }
    sections_.push_back(
        {tr("Box plots"),
         {tr("A box holds the middle half of a method’s runs; the line reaches its best and its worst.")},
         {},
         boxes});
    sections_.push_back({tr("Means"),
                         {tr("Each mean with its 95% confidence interval. Further left is better.")},
                         {},
                         means});
}

void Findings::addProfile() {
    Figure profile{criterionName(), tr("Share of runs, %")};
    double worst = 0;
    for (const Results::Judged& run : results_.runs()) worst = std::max(worst, results_.criterion()(run));
    for (const std::string& method : results_.algorithms()) {
        Sample values = results_.sample(method, results_.criterion());
        std::ranges::sort(values);
        QList<QPointF> steps;
        for (int index = 0; index < sizeOf(values); ++index)
            steps << QPointF(values[index], 100.0 * index / sizeOf(values))
                  << QPointF(values[index], 100.0 * (index + 1) / sizeOf(values));
        profile.series.push_back({shown(method), steps << QPointF(worst, 100), true});
    }
    sections_.push_back(
        {tr("Performance profiles"),
         {tr("The share of a method’s runs that come at least so close to the best. Higher is better.")},
         {},
         profile});
}

}  // namespace cadencia
