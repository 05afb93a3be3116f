#include <cadencia/cadencia.h>

#include "engine/io/input.h"
#include "engine/io/project_file.h"
#include "engine/io/text/decoding.h"
#include "engine/io/text/files.h"
#include "engine/methods/registry.h"
#include "engine/methods/solve.h"

namespace cadencia::api {

struct Shop::Data {
    Instance instance;
    std::vector<Text> warnings;
    Goal goal;
};

struct ShopAccess {
    static const Instance& instanceOf(const Shop& shop) { return shop.data_->instance; }
};

namespace {

template <class Work>
auto withPublicErrors(Work work) {
    try {
        return work();
    } catch (const InputError& error) {
        throw Error(error.what());
    }
}

class Listener final : public Observer {
public:
    Listener(const Options& options, const Criterion& objective) : options_(options), objective_(objective) {}

    void improved(const std::vector<PlanPtr>& plans, double /*seconds*/) override {
        if (options_.progress) options_.progress(toUnits(plans.front()->objectives[objective_]));
    }

private:
    const Options& options_;
    Criterion objective_;
};

Plan publicPlan(const SavedPlan& saved) {
    Plan plan{{saved.objectives.begin(), saved.objectives.end()}, {}};
    for (const SavedOperation& operation : *saved.operations) {
        plan.operations.push_back({operation.job, operation.machine, toUnits(operation.setupStart),
                                   toUnits(operation.start), toUnits(operation.end), operation.step,
                                   operation.load.value_or(0)});
    }
    return plan;
}

}  // namespace

Shop Shop::fromJson(std::string_view json) {
    return withPublicErrors([&] {
        std::vector<Text> warnings;
        const Project project = parseProject(decodeText(json).utf8, warnings);
        return Shop(
            std::make_shared<const Data>(Data{cadencia::instanceOf(project), warnings, project.goal}));
    });
}

Shop Shop::fromFiles(const std::vector<std::string>& paths) {
    if (paths.empty()) throw Error("no file is given");
    return withPublicErrors([&] {
        const Input input = readInput(paths);
        return Shop(std::make_shared<const Data>(
            Data{inFile(paths.front(), [&] { return cadencia::instanceOf(input.project); }), input.notes,
                 input.project.goal}));
    });
}

std::vector<std::string> Shop::warnings() const {
    std::vector<std::string> all;
    std::ranges::transform(data_->warnings, std::back_inserter(all), &Text::english);
    return all;
}

std::vector<std::string> Shop::algorithms() const {
    std::vector<std::string> names;
    for (const Method& method : allMethods()) {
        if (!method.obstacleFor(data_->instance, {})) names.push_back(method.name);
    }
    return names;
}

std::vector<std::string> Shop::objectives() const {
    std::vector<std::string> names{nameOf(data_->goal.first)};
    if (data_->goal.second) names.push_back(nameOf(*data_->goal.second));
    return names;
}

std::vector<Job> Shop::jobs() const {
    const Instance& instance = data_->instance;
    std::vector<Job> all;
    for (int index = 0; index < instance.jobCount(); ++index) {
        const cadencia::Job& source = *instance.shop().jobs[index];
        Job& job = all.emplace_back(
            Job{source.name, source.product, source.quantity, {}, source.info, {}, source.size});
        for (int operation = instance.firstOperation(index); operation <= instance.lastOperation(index);
             ++operation) {
            job.steps.push_back(instance.sourceOf(operation).name);
            for (const int part : instance.partsOf(operation)) job.after.push_back(instance.jobName(part));
        }
    }
    return all;
}

Result solve(const Shop& shop, const Options& options) {
    // A limit that is no number would never run out.
    if (!(options.seconds.value_or(0) >= 0) || options.iterations.value_or(0) < 0)
        throw Error("seconds and iterations must be zero or more");
    return withPublicErrors([&] {
        const Instance& instance = ShopAccess::instanceOf(shop);
        const Request request{options.algorithm,
                              goalNamed(options.objectives),
                              {options.seconds, options.iterations},
                              options.seed,
                              options.threads,
                              {options.settings.begin(), options.settings.end()}};
        Listener listener(options, request.goal.first);
        const std::stop_callback onStop(options.stop, [&] { listener.stopRequested = true; });
        const cadencia::Result found = cadencia::solve(instance, request, listener);

        Result result{{}, {}, found.optimal, found.iterations, found.seconds};
        if (found.lowerBound) result.lowerBound = toUnits(*found.lowerBound);
        for (const PlanPtr& plan : found.plans) result.plans.push_back(publicPlan(toResult(instance, *plan)));
        return result;
    });
}

}  // namespace cadencia::api
