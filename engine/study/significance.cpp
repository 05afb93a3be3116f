#include "engine/study/significance.h"

#include <cmath>

#include <boost/math/distributions/chi_squared.hpp>
#include <boost/math/distributions/fisher_f.hpp>
#include <boost/math/distributions/normal.hpp>
#include <boost/math/distributions/students_t.hpp>
#include <boost/math/quadrature/gauss.hpp>

#include "engine/support/lists.h"

namespace cadencia {
namespace {

namespace math = boost::math;

double normalCdf(double z) {
    return math::cdf(math::normal(), z);
}

Sample pooled(const std::vector<Sample>& groups) {
    Sample all;
    for (const Sample& group : groups) all.insert(all.end(), group.begin(), group.end());
    return all;
}

/// Of the range of so many standard normal values.
double rangeCdf(double range, int groups) {
    const auto density = [&](double z) {
        return groups * math::pdf(math::normal(), z) *
               std::pow(normalCdf(z + range) - normalCdf(z), groups - 1);
    };
    using Rule = math::quadrature::gauss<double, 30>;
    return Rule::integrate(density, -8.0, -1.0) + Rule::integrate(density, -1.0, 8.0);
}

/// P(rank sum ≤ `sum`) when each rank counts with chance one half.
double signedRankCdf(const Sample& ranks, double sum) {
    // Ranks are whole or halves, so count in halves.
    std::vector<double> chance(static_cast<std::size_t>(2 * sum) + 1);
    chance[0] = 1;
    for (const double rank : ranks) {
        const auto halves = static_cast<int>(2 * rank);
        for (int total = sizeOf(chance) - 1; total >= 0; --total)
            chance[total] = (chance[total] + (total >= halves ? chance[total - halves] : 0)) / 2;
    }
    return std::accumulate(chance.begin(), chance.end(), 0.0);
}

}  // namespace

double confidenceMargin(const Sample& sample) {
    if (sample.size() < 2) return 0;
    return math::quantile(math::students_t(sizeOf(sample) - 1), 0.975) * standardDeviation(sample) /
           std::sqrt(sizeOf(sample));
}

Anova anova(const std::vector<Sample>& groups) {
    const Sample all = pooled(groups);
    const double grandMean = mean(all);
    const double noise = sizeOf(all) * std::pow(roundingNoise(all), 2);
    double between = 0;
    double within = 0;
    for (const Sample& group : groups) {
        between += sizeOf(group) * std::pow(mean(group) - grandMean, 2);
        within += squaresAround(group, mean(group));
    }
    Anova result;
    result.betweenDegrees = sizeOf(groups) - 1;
    result.withinDegrees = sizeOf(all) - sizeOf(groups);
    if (result.betweenDegrees < 1 || result.withinDegrees < 1 || between <= noise) return result;
    result.withinMeanSquare = within / result.withinDegrees;
    const bool noSpreadWithin = within <= noise;
    result.statistic = noSpreadWithin ? HUGE_VAL : between / result.betweenDegrees / result.withinMeanSquare;
    result.p = noSpreadWithin
                   ? 0
                   : math::cdf(math::complement(math::fisher_f(result.betweenDegrees, result.withinDegrees),
                                                result.statistic));
    return result;
}

double studentizedRangeCdf(double q, int groups, double degrees) {
    // Boost has no such distribution, so average the range's over that of s, where ν·s² is χ².
    const math::chi_squared chi(degrees);
    const double low = std::sqrt(math::quantile(chi, 1e-10) / degrees);
    const double high = std::sqrt(math::quantile(math::complement(chi, 1e-10)) / degrees);
    const auto weighted = [&](double s) {
        return 2 * degrees * s * math::pdf(chi, degrees * s * s) * rangeCdf(q * s, groups);
    };
    constexpr int pieces = 4;
    double total = 0;
    for (int piece = 0; piece < pieces; ++piece) {
        total += math::quadrature::gauss<double, 20>::integrate(weighted,
                                                                std::lerp(low, high, 1.0 * piece / pieces),
                                                                std::lerp(low, high, (piece + 1.0) / pieces));
    }
    return std::clamp(total, 0.0, 1.0);
}

TestResult tukey(const std::vector<Sample>& groups, int first, int second) {
    const Anova overall = anova(groups);
    const double difference = std::abs(mean(groups[first]) - mean(groups[second]));
    if (overall.statistic == 0 || difference <= roundingNoise(pooled(groups))) return {};
    if (std::isinf(overall.statistic)) return {HUGE_VAL, 0};
    const double q = difference / std::sqrt(overall.withinMeanSquare / 2 *
                                            (1.0 / sizeOf(groups[first]) + 1.0 / sizeOf(groups[second])));
    return {q, 1 - studentizedRangeCdf(q, sizeOf(groups), overall.withinDegrees)};
}

Sample ranksOf(const Sample& sample, double noise) {
    const std::vector<int> sorted = indicesBy(sizeOf(sample), [&](int index) { return sample[index]; });
    Sample ranks(sample.size());
    for (int begin = 0, end = 0; begin < sizeOf(sorted); begin = end) {
        while (end < sizeOf(sorted) && sample[sorted[end]] <= sample[sorted[begin]] + noise) ++end;
        for (int place = begin; place < end; ++place) ranks[sorted[place]] = (begin + end + 1) / 2.0;
    }
    return ranks;
}

TestResult friedman(const std::vector<Sample>& treatments) {
    const int count = sizeOf(treatments);
    if (count < 2) return {};
    const int blocks = sizeOf(treatments[0]);
    const double middle = (count + 1) / 2.0;
    Sample rankSums(count);
    double spread = 0;
    for (int block = 0; block < blocks; ++block) {
        Sample values;
        for (const Sample& treatment : treatments) values.push_back(treatment[block]);
        const Sample ranks = ranksOf(values, roundingNoise(values));
        for (int index = 0; index < count; ++index) rankSums[index] += ranks[index];
        spread += squaresAround(ranks, middle);
    }
    if (blocks < 2 || spread == 0) return {};
    const double statistic = (count - 1) * squaresAround(rankSums, blocks * middle) / spread;
    return {statistic, math::cdf(math::complement(math::chi_squared(count - 1), statistic))};
}

TestResult wilcoxon(const Sample& first, const Sample& second) {
    const double noise = roundingNoise(pooled({first, second}));
    Sample sizes;
    std::vector<bool> positive;
    for (std::size_t i = 0; i < first.size(); ++i) {
        if (std::abs(first[i] - second[i]) <= noise) continue;
        sizes.push_back(std::abs(first[i] - second[i]));
        positive.push_back(first[i] > second[i]);
    }
    if (sizes.empty()) return {};
    const Sample ranks = ranksOf(sizes, noise);
    const double total = std::accumulate(ranks.begin(), ranks.end(), 0.0);
    double sum = 0;
    for (std::size_t i = 0; i < ranks.size(); ++i) sum += positive[i] ? ranks[i] : 0;
    sum = std::min(sum, total - sum);
    constexpr std::size_t mostExact = 50;
    const double tail = ranks.size() <= mostExact
                            ? signedRankCdf(ranks, sum)
                            : normalCdf((sum - total / 2 + 0.5) / std::sqrt(squaresAround(ranks, 0) / 4));
    return {sum, std::min(1.0, 2 * tail)};
}

double normalQuantile(double probability) {
    return math::quantile(math::normal(), probability);
}

double studentP(double t, double degrees) {
    return std::isfinite(t) ? 2 * math::cdf(math::complement(math::students_t(degrees), std::abs(t))) : 0;
}

}  // namespace cadencia
