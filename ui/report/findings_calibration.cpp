#include "engine/study/significance.h"
#include "ui/report/findings.h"
#include "ui/text/words.h"

namespace cadencia {

void Findings::addCalibration() {
    const auto& [ranges, surface, best, predicted] = *calibration_;
    sections_.push_back({tr("Best setting"),
                         {tr("The model is lowest here, with a deviation of %1%. It explains %2 of the "
                             "variation between settings.")
                              .arg(shown(predicted, 2), shownPercent(surface.rSquared))}});
    addHeader({tr("Parameter"), tr("Low"), tr("High"), tr("Best")});
    for (std::size_t factor = 0; factor < ranges.size(); ++factor)
        addRow({ranges[factor].name, ranges[factor].low, ranges[factor].high,
                shown(best.settings[factor].second).toDouble()});

    sections_.push_back({tr("Quadratic model"),
                         {tr("Each parameter runs from −1 at its low end to 1 at its high end. A term with p "
                             "below 0.05 matters.")}});
    addHeader({tr("Term"), tr("Coefficient"), "p"});
    for (const ResponseSurface::Term& term : surface.terms) {
        std::string name = term.first < 0 ? tr("constant").toStdString() : ranges[term.first].name;
        if (term.second >= 0) name += term.second == term.first ? "²" : " × " + ranges[term.second].name;
        addRow({name, term.coefficient, term.p});
    }

    Figure byFit{tr("Fitted deviation, %"), tr("Residual"), {{}}};
    Figure normal{tr("Normal quantile"), tr("Residual"), {{}}};
    const Sample places = ranksOf(surface.residuals, roundingNoise(surface.residuals));
    for (int index = 0; index < sizeOf(places); ++index) {
        byFit.series[0].points << QPointF(surface.fitted[index], surface.residuals[index]);
        normal.series[0].points << QPointF(normalQuantile((places[index] - 0.5) / sizeOf(places)),
                                           surface.residuals[index]);
    }
    sections_.push_back({tr("Residuals against the fit"),
                         {tr("If the model suits the data, these show no pattern.")},
                         {},
                         byFit});
    sections_.push_back({tr("Normal plot of the residuals"),
                         {tr("The p-values hold if these lie near a straight line.")},
                         {},
                         normal});
}

}  // namespace cadencia
