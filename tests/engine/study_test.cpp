#include "engine/io/results_file.h"
#include "engine/study/calibration.h"
#include "engine/study/significance.h"
#include "engine/study/studies.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"

#define VERIFY_NEAR(value, expected, margin) \
    QVERIFY2(std::abs((value) - (expected)) <= (margin), qPrintable(QString::number(value)))

namespace cadencia::test {

class StudyTest : public QObject {
    Q_OBJECT

    Folder folder_;

    static Experiment small() {
        return {shopsByRecipe("sdst", {{8, 3}}, {{"max_setup", {"9", "99"}}}, 2),
                {Variant::named("neh"), Variant::named("ig:removed=2")},
                {},
                3,
                {.iterations = 2}};
    }

    static std::vector<RunRecord> conducted(const Experiment& experiment, Shard shard = {}) {
        std::vector<RunRecord> records;
        Observer nobody;
        conduct(experiment, runsLeft(experiment, shard, {}), 2, nobody, [&](RunRecord record) {
            record.seconds = 0;
            records.push_back(std::move(record));
        });
        std::ranges::sort(records, {}, &RunRecord::key);
        return records;
    }

private slots:
    /// Montgomery, Design and Analysis of Experiments: etch rate at four powers.
    void anovaAndTukeyMatchTheTextbook() {
        const std::vector<Sample> rates{{575, 542, 530, 539, 570},
                                        {565, 593, 590, 579, 610},
                                        {600, 651, 610, 637, 629},
                                        {725, 700, 715, 685, 710}};
        VERIFY_NEAR(anova(rates).statistic, 66.80, 0.005);
        VERIFY_NEAR(anova(rates).withinMeanSquare, 333.70, 0.005);
        VERIFY_NEAR(tukey(rates, 0, 1).p, 0.0294, 0.0001);
        VERIFY_NEAR(studentizedRangeCdf(4.05, 4, 16), 0.95, 0.001);
        VERIFY_NEAR(studentizedRangeCdf(3.88, 3, 10), 0.95, 0.001);
        VERIFY_NEAR(confidenceMargin({1, 2, 3, 4, 5}), 2.776 * std::sqrt(0.5), 0.001);
    }

    /// Hollander and Wolfe, Nonparametric Statistical Methods: depression scores, with one-sided p = 0.0195.
    void wilcoxonMatchesTheTextbook() {
        const TestResult result = wilcoxon({1.83, 0.50, 1.62, 2.48, 1.68, 1.88, 1.55, 3.06, 1.30},
                                           {0.878, 0.647, 0.598, 2.05, 1.06, 1.29, 1.06, 3.14, 1.29});
        QCOMPARE(result.statistic, 5);
        VERIFY_NEAR(result.p, 2 * 0.01953, 0.0001);
    }

    /// Siegel, Nonparametric Statistics: ranks of three groups under four conditions.
    void friedmanMatchesTheTextbook() {
        const TestResult result = friedman({{9, 6, 9}, {4, 5, 1}, {1, 2, 2}, {7, 8, 6}});
        VERIFY_NEAR(result.statistic, 7.4, 1e-9);
        VERIFY_NEAR(result.p, 0.0602, 0.0001);
    }

    void equalMeansOfDecimalValuesTie() {
        std::vector<RunRecord> records;
        for (int shop = 0; shop < 8; ++shop) {
            const std::string name = std::to_string(shop);
            const double least = 12345.6 + 1000 * shop;
            records.insert(records.end(), {{name, "a", 1, 1, "", least},
                                           {name, "a", 2, 1, "", least + 0.2},
                                           {name, "b", 1, 1, "", least + 0.1},
                                           {name, "b", 2, 1, "", least + 0.1}});
        }
        const Results results(records);
        const std::vector<Sample> means = results.pairedMeans(results.criterion());
        QCOMPARE(friedman(means).p, 1);
        QCOMPARE(wilcoxon(means[0], means[1]).p, 1);
    }

    void aQuadraticIsRecoveredFromEachDesign() {
        const std::array sizes{15, 27, 46, 54, 62};
        for (int factors = 3; factors <= 7; ++factors) {
            const std::vector<Sample> points = boxBehnken(factors);
            QCOMPARE(sizeOf(points), sizes.at(factors - 3));
            Sample responses;
            for (const Sample& x : points)
                responses.push_back(2 + std::pow(x[0] - 0.3, 2) + 3 * x[1] + x[1] * x.back());
            const ResponseSurface surface = *ResponseSurface::fit(points, responses);
            VERIFY_NEAR(surface.rSquared, 1, 1e-9);
            VERIFY_NEAR(surface.minimum()[0], 0.3, 1e-6);
            VERIFY_NEAR(surface.at(surface.minimum()), -2, 1e-6);
        }
    }

    void aCalibrationFindsTheBestSettingFromNamesAlone() {
        std::vector<RunRecord> records;
        for (const Variant& variant :
             calibrationVariants("ga", {{"population", 10, 50}, {"stall", 2, 10}, {"kept", 0.1, 0.5}})) {
            const auto level = [&](int index) {
                return QString::fromStdString(variant.settings[index].second).toDouble();
            };
            records.push_back({.instance = "a",
                               .algorithm = variant.name(),
                               .value = 500 + std::pow(level(0) - 37, 2) + level(1) - level(2)});
        }
        QCOMPARE(Calibration::of(Results(records))->best.name(), "ga:population=37:stall=2:kept=0.5");
        VERIFY_CONTAINS(errorOf([] { calibrationVariants("ga", {{"stall", 2, 10}}); }), "3 to 7");
    }

    void shardsAddUpToTheWhole() {
        std::vector<RunRecord> merged;
        for (int number = 1; number <= 5; ++number)
            std::ranges::move(conducted(small(), {number, 5}), std::back_inserter(merged));
        std::ranges::sort(merged, {}, &RunRecord::key);
        QCOMPARE(sizeOf(merged), 24);
        QVERIFY(merged == conducted(small()));
        QCOMPARE(Results(merged).missingCount(), 0);
        merged.back() = merged.front();
        QCOMPARE(Results(merged).missingCount(), 1);
        QCOMPARE(sizeOf(Results(merged).doubled()), 1);
    }

    void aTornFileResumesWithoutLossOrRepeat() {
        const std::vector<RunRecord> records = conducted(small());
        const std::string saved = csvText(resultsSheet({records.begin(), records.begin() + 10}));
        const std::string path = folder_.write("runs.csv", saved.substr(0, saved.size() - 30));
        ResultsFile file(path);
        QCOMPARE(sizeOf(runsLeft(small(), {}, file.records())), 15);
        for (int index = 9; index < sizeOf(records); ++index) file.add(records[index]);
        QVERIFY(readResults(path) == records);

        Experiment longer = small();
        longer.budget.iterations = 3;
        VERIFY_CONTAINS(errorOf([&] { runsLeft(longer, {}, records); }), "another experiment");
        VERIFY_CONTAINS(
            errorOf([&] { const ResultsFile other(folder_.write("orders.csv", "Job,M1\nA,3\n")); }),
            "not a file of results");
    }

    void deviationsAreFromTheBestOnEachInstance() {
        const Results results(readResults(
            folder_.write("r.csv", "instance;algorithm;value\nx;a;100\nx;b;112,5\ny;a;60\ny;b;50")));
        QCOMPARE(results.samples(&Results::Judged::deviation), (std::vector<Sample>{{0, 20}, {12.5, 0}}));
        QCOMPARE(results.sample("a", &Results::Judged::success), (Sample{100, 0}));
    }

    void thousandsAreNeverTakenForDecimals() {
        QCOMPARE(readResults(folder_.write("r.csv", "My runs\ninstance,algorithm,value\nx,a,\"1,260\"\n"))[0]
                     .value,
                 1260);
        VERIFY_CONTAINS(
            errorOf([&] { readResults(folder_.write("r.csv", "instance;algorithm;value\nx;a;1.260\n")); }),
            "thousands or decimals");
    }

    void eachStudyGivesFiguresBesideThePapers() {
        QCOMPARE(sizeOf(findStudy("parallel")->experiment(true).shops), 720);
        for (const Study& study : allStudies()) {
            Experiment experiment = study.experiment(false);
            const auto isTabulated = [](const StudyShop& shop) {
                return shop.name.starts_with("analogy-50x4-true");
            };
            if (study.name == "analogy")
                experiment.shops = {*std::ranges::find_if(experiment.shops, isTabulated)};
            experiment.shops.resize(1);
            experiment.budget = {.iterations = 1};
            const std::vector<Comparison> figures = study.compare(Results(conducted(experiment)));
            QVERIFY2(!figures.empty() && figures[0].published && std::isfinite(figures[0].ours),
                     study.name.c_str());
        }
    }
};

const bool studyAdded = addSuite<StudyTest>(__FILE__);

}  // namespace cadencia::test

#include "study_test.moc"
