#include "engine/study/calibration.h"

#include "engine/methods/registry.h"

namespace cadencia {
namespace {

constexpr int fewestFactors = 3;
constexpr int mostFactors = 7;

const Parameter* numericParameter(const std::string& algorithm, const std::string& name) {
    const std::vector<Parameter>& parameters = findMethod(algorithm)->parameters;
    const int index = indexOf(parameters, name, &Parameter::name);
    return index >= 0 && parameters[index].isNumeric() ? &parameters[index] : nullptr;
}

Variant variantAt(const std::string& algorithm, const std::vector<ParameterRange>& ranges,
                  const Sample& point) {
    Variant variant{algorithm};
    for (std::size_t factor = 0; factor < ranges.size(); ++factor) {
        const auto& [name, low, high] = ranges[factor];
        const double value = std::lerp(low, high, (point[factor] + 1) / 2);
        const bool isWhole = numericParameter(algorithm, name)->kind == Parameter::Kind::Integer;
        variant.settings.emplace_back(name, formatNumber(isWhole ? std::round(value) : value));
    }
    return Variant::named(variant.name());
}

/// None if a name is not of a method of ours, as results may come from other programs.
std::vector<Variant> variantsOf(const Results& results) {
    try {
        std::vector<Variant> variants;
        std::ranges::transform(results.algorithms(), std::back_inserter(variants), Variant::named);
        return variants;
    } catch (const InputError&) {
        return {};
    }
}

}  // namespace

std::vector<Variant> calibrationVariants(const std::string& algorithm,
                                         const std::vector<ParameterRange>& ranges) {
    if (sizeOf(ranges) < fewestFactors || sizeOf(ranges) > mostFactors)
        throw InputError(Text::tr("a calibration needs 3 to 7 parameters"));
    for (const auto& [name, low, high] : ranges) {
        const Parameter* parameter = numericParameter(algorithm, name);
        if (parameter == nullptr)
            throw InputError(Text::tr("method “%1” has no numeric parameter “%2”").with(algorithm, name));
        if (high - low < (parameter->kind == Parameter::Kind::Integer ? 2 : 0.002) ||
            std::ranges::count(ranges, name, &ParameterRange::name) > 1)
            throw InputError(
                Text::tr("“%1” needs one range, from low to high, with room for a middle value").with(name));
    }
    std::vector<Variant> variants;
    int centres = 0;
    for (const Sample& point : boxBehnken(sizeOf(ranges))) {
        variants.push_back(variantAt(algorithm, ranges, point));
        if (point == Sample(ranges.size())) variants.back().repeat = centres++;
    }
    return variants;
}

std::optional<Calibration> Calibration::of(const Results& results) {
    const std::vector<Variant> variants = variantsOf(results);
    if (variants.empty() || sizeOf(variants[0].settings) < fewestFactors || results.hasFronts())
        return std::nullopt;
    const std::string& algorithm = variants[0].algorithm;
    std::vector<ParameterRange> ranges;
    for (const auto& [name, value] : variants[0].settings) {
        if (numericParameter(algorithm, name) == nullptr) return std::nullopt;
        ranges.push_back({name, HUGE_VAL, -HUGE_VAL});
    }
    std::vector<Sample> points;
    for (const Variant& variant : variants) {
        if (variant.algorithm != algorithm) return std::nullopt;
        const Settings settings(findMethod(algorithm)->parameters, variant.settings);
        Sample& point = points.emplace_back();
        for (auto& [name, low, high] : ranges) {
            low = std::min(low, point.emplace_back(settings.real(name)));
            high = std::max(high, point.back());
        }
    }
    for (std::size_t factor = 0; factor < ranges.size(); ++factor) {
        const auto& [name, low, high] = ranges[factor];
        if (low == high) return std::nullopt;
        for (Sample& point : points) point[factor] = 2 * (point[factor] - low) / (high - low) - 1;
    }
    Sample responses;
    for (const Sample& deviations : results.pairedMeans(&Results::Judged::deviation))
        responses.push_back(mean(deviations));
    const std::optional<ResponseSurface> surface = ResponseSurface::fit(points, responses);
    if (!surface) return std::nullopt;
    const Sample lowest = surface->minimum();
    // The model knows nothing of a floor, but no deviation is negative.
    return Calibration{ranges, *surface, variantAt(algorithm, ranges, lowest),
                       std::max(0.0, surface->at(lowest))};
}

}  // namespace cadencia
