#pragma once

#include "engine/study/statistics.h"

namespace cadencia {

/// Half the width of the mean's 95% confidence interval, by Student's t.
double confidenceMargin(const Sample& sample);

/// Where a test cannot be made (too few values, no spread at all) its statistic is 0 and p is 1.
struct TestResult {
    double statistic = 0;
    double p = 1;
};

struct Anova : TestResult {
    double betweenDegrees = 0;
    double withinDegrees = 0;
    double withinMeanSquare = 0;
};

/// One-way; the statistic is F.
Anova anova(const std::vector<Sample>& groups);

/// Tukey and Kramer's test of two of those groups; the statistic is q.
TestResult tukey(const std::vector<Sample>& groups, int first, int second);

/// P(Q ≤ q) for the range of `groups` normal means over their estimated standard error.
double studentizedRangeCdf(double q, int groups, double degrees);

/// Each treatment has one value for each block. The statistic is χ², corrected for ties.
TestResult friedman(const std::vector<Sample>& treatments);

/// Two-sided signed-rank test of paired values. The statistic is the smaller rank sum; p is exact up to 50
/// unequal pairs, and by the normal approximation beyond.
TestResult wilcoxon(const Sample& first, const Sample& second);

/// From 1; values that are equal, but for `noise`, share the mean of their ranks.
Sample ranksOf(const Sample& sample, double noise);

double normalQuantile(double probability);
/// Two-sided.
double studentP(double t, double degrees);

}  // namespace cadencia
