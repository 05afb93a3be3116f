#include <cctype>

#include "engine/io/benchmark_layouts.h"
#include "engine/model/edits.h"

namespace cadencia::layouts {
namespace {

Shop blankFlowShop(int jobs, int machines) {
    checkShopSize(jobs, machines);
    Shop shop = edits::blankShop(std::vector<int>(machines, 1), jobs);
    shop.sameOrder = true;
    return shop;
}

}  // namespace

Shop taillard(BenchmarkLines& lines) {
    const Text sizes = Text::tr("the numbers of jobs and machines");
    lines.take(sizes);
    const std::vector<int> size = lines.counts(std::clamp(lines.width(), 2, 5), sizes, 2);
    Shop shop = blankFlowShop(size[0], size[1]);
    if (lines.left() > 0 && std::isalpha(static_cast<unsigned char>(lines.peek()[0])) != 0) lines.take(sizes);
    for (int machine = 0; machine < size[1]; ++machine) {
        const std::vector<Ticks> times =
            lines.numbers(size[0], Text::tr("the times on machine M%1").with(machine + 1));
        for (int job = 0; job < size[0]; ++job) shop.jobs[job].edit().times[machine] = times[job];
    }
    return shop;
}

Shop naderi(BenchmarkLines& lines) {
    const int jobs = lines.counts(1, Text::tr("the number of jobs"))[0];
    const int stages = lines.counts(1, Text::tr("the number of machines"))[0];
    Shop shop = blankFlowShop(jobs, stages);
    // A hybrid shop has one more line than jobs, for its machine counts; a flow shop has its tables instead.
    const bool hasTables = lines.left() > jobs &&
                           (lines.left() >= 2 * jobs + 2 || (jobs != stages && lines.width(jobs) == jobs));
    if (!hasTables) {
        const std::vector<int> machines =
            lines.counts(stages, Text::tr("the numbers of machines in each stage"));
        checkShopSize(jobs, std::accumulate(machines.begin(), machines.end(), std::int64_t{0}));
        shop = edits::blankShop(machines, jobs);
        for (int stage = 0; stage < stages; ++stage) shop.stages[stage].identical = machines[stage] > 1;
    }
    for (int job = 0; job < jobs; ++job) {
        const std::vector<Ticks> times = lines.numbers(stages, timesOfJob(job));
        for (int machine = 0; machine < sizeOf(shop.machines); ++machine)
            shop.jobs[job].edit().times[machine] = times[shop.machines[machine].stage];
    }
    for (int machine = 0; hasTables && machine < stages; ++machine) lines.readChangeovers(shop, machine);
    return shop;
}

}  // namespace cadencia::layouts
