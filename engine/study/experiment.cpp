#include "engine/study/experiment.h"

#include <charconv>
#include <mutex>
#include <set>
#include <sstream>

#include "engine/methods/registry.h"
#include "engine/study/recipes.h"
#include "engine/support/workers.h"

namespace cadencia {
namespace {

int shopOf(const Experiment& experiment, int index) {
    return index / experiment.runs / sizeOf(experiment.variants);
}

const Variant& variantOf(const Experiment& experiment, int index) {
    return experiment.variants[index / experiment.runs % sizeOf(experiment.variants)];
}

template <class Work>
void onShop(const StudyShop& shop, Work work) {
    const Project made = shop.make();
    try {
        work(instanceOf(made));
    } catch (const InputError& error) {
        throw InputError(placed(shop.name, error.text()));
    }
}

RunRecord recordOf(const Experiment& experiment, int index, const Instance& instance, const Result& result) {
    const auto [shop, variant, run] = experiment.keyOf(index);
    RunRecord record{shop,
                     variant,
                     run,
                     result.seed,
                     experiment.objectiveName(),
                     toUnits(result.plans.front()->objectives[experiment.goal.first]),
                     result.seconds,
                     experiment.terms(),
                     experiment.size(),
                     experiment.shops[shopOf(experiment, index)].factors};
    record.factors["jobs"] = std::to_string(instance.jobCount());
    record.factors["machines"] = std::to_string(instance.machineCount());
    if (instance.stageCount() > 1 && !instance.hasOneMachineAStage()) {
        record.factors.erase("machines");
        record.factors["stages"] = std::to_string(instance.stageCount());
    }
    for (std::size_t plan = 0; experiment.goal.second && plan < result.plans.size(); ++plan) {
        const Point point = result.plans[plan]->objectives.on(experiment.goal);
        record.points.push_back({toUnits(point.first), toUnits(point.second)});
    }
    if (result.unfinished) record.measures["unfinished"] = 1;
    if (experiment.measure) experiment.measure(instance, record);
    return record;
}

}  // namespace

Variant Variant::named(const std::string& name) {
    Variant variant;
    const std::size_t mark = name.find('#');
    if (mark != std::string::npos)
        std::from_chars(name.data() + mark + 1, name.data() + name.size(), variant.repeat);
    std::istringstream parts(name.substr(0, mark));
    std::getline(parts, variant.algorithm, ':');
    for (std::string part; std::getline(parts, part, ':');) {
        const std::size_t equals = part.find('=');
        variant.settings.emplace_back(part.substr(0, equals),
                                      equals == std::string::npos ? "" : part.substr(equals + 1));
    }
    const Method* method = findMethod(variant.algorithm);
    if (method == nullptr) throw InputError(Text::tr("there is no method “%1”").with(variant.algorithm));
    const Settings checked(method->parameters, variant.settings);
    return variant;
}

std::string Variant::name() const {
    std::string text = algorithm;
    for (const auto& [parameter, value] : settings)
        text.append(":").append(parameter).append("=").append(value);
    return repeat == 0 ? text : text + "#" + std::to_string(repeat);
}

std::vector<StudyShop> shopsByRecipe(const std::string& recipe, const std::vector<std::pair<int, int>>& sizes,
                                     const std::map<std::string, std::vector<std::string>>& levels,
                                     int copies) {
    std::vector<SettingTexts> combinations(1);
    for (const auto& [name, values] : levels) {
        std::vector<SettingTexts> longer;
        for (const SettingTexts& shorter : combinations) {
            for (const std::string& value : values) longer.emplace_back(shorter).emplace_back(name, value);
        }
        combinations = std::move(longer);
    }
    std::vector<StudyShop> shops;
    // Copies come last, so that a smaller study is the beginning of a larger one.
    for (int copy = 0; copy < copies; ++copy) {
        for (const auto& [jobs, machines] : sizes) {
            for (const SettingTexts& settings : combinations) {
                const RecipeSize size{jobs, machines, shops.size() + 1};
                shops.push_back({generatedName(recipe, size, settings),
                                 [=] { return Project{generate(recipe, size, settings)}; },
                                 {settings.begin(), settings.end()}});
            }
        }
    }
    return shops;
}

std::string Experiment::objectiveName() const {
    return nameOf(goal);
}

std::string Experiment::terms() const {
    return (study.empty() ? "" : "study=" + study + " ") +
           (budget.seconds ? "time-limit=" + formatNumber(*budget.seconds) + " " : "") +
           (budget.iterations ? "iterations=" + std::to_string(*budget.iterations) + " " : "") +
           "seed=" + std::to_string(seed);
}

RunRecord::Key Experiment::keyOf(int index) const {
    return {shops[shopOf(*this, index)].name, variantOf(*this, index).name(), index % runs + 1};
}

std::vector<int> runsLeft(const Experiment& experiment, Shard shard, const std::vector<RunRecord>& done) {
    std::set<RunRecord::Key> known;
    for (const RunRecord& record : done) {
        if (record.terms != experiment.terms() || record.objective != experiment.objectiveName()) {
            throw InputError(Text::tr("it holds runs of another experiment (%1); choose another file")
                                 .with(record.objective + " " + record.terms));
        }
        known.insert(record.key());
    }
    std::vector<int> left;
    for (int index = shard.number - 1; index < experiment.size(); index += shard.count) {
        if (known.insert(experiment.keyOf(index)).second) left.push_back(index);
    }
    return left;
}

void conduct(const Experiment& experiment, const std::vector<int>& runs, int workers, Observer& observer,
             const std::function<void(const RunRecord&)>& keep) {
    std::vector<int> shops;
    for (const int index : runs) {
        if (shops.empty() || shops.back() != shopOf(experiment, index))
            shops.push_back(shopOf(experiment, index));
    }
    shareOut(sizeOf(shops), workers, [&](int turn) {
        if (observer.stopRequested) return;
        onShop(experiment.shops[shops[turn]], [&](const Instance& instance) {
            for (const Variant& variant : experiment.variants)
                findMethod(variant.algorithm)->requireToApply(instance, experiment.goal);
        });
    });
    std::mutex keeping;
    shareOut(sizeOf(runs), workers, [&](int turn) {
        if (observer.stopRequested) return;
        const int index = runs[turn];
        const Variant& variant = variantOf(experiment, index);
        const std::uint64_t seed = experiment.seed + index % experiment.runs +
                                   static_cast<std::uint64_t>(variant.repeat) * experiment.runs;
        onShop(experiment.shops[shopOf(experiment, index)], [&](const Instance& instance) {
            const Result result = solve(
                instance, {variant.algorithm, experiment.goal, experiment.budget, seed, 1, variant.settings},
                observer);
            if (result.stopped) return;
            const RunRecord record = recordOf(experiment, index, instance, result);
            const std::scoped_lock lock(keeping);
            keep(record);
        });
    });
}

}  // namespace cadencia
