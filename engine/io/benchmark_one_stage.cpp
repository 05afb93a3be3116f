#include "engine/io/benchmark_layouts.h"
#include "engine/model/edits.h"

namespace cadencia::layouts {
namespace {

Shop oneMachineShop(const std::vector<Ticks>& times, const std::vector<Ticks>& weights,
                    const std::vector<Ticks>& dues) {
    Shop shop = edits::blankShop({1}, sizeOf(times));
    for (int index = 0; index < sizeOf(times); ++index) {
        Job& job = shop.jobs[index].edit();
        job.times[0] = times[index];
        job.weight = toUnits(weights[index]);
        job.due = dues[index];
    }
    return shop;
}

/// Lines of from, to and time, where jobs count from 0 and -1 is the machine's first state.
void readSetupTriples(BenchmarkLines& lines, ChangeoverTable& table) {
    const int jobs = sizeOf(table.families);
    const Text what = Text::tr("the setups");
    Grid<char> given(jobs + 1, jobs);
    for (int count = 0; count < jobs * jobs; ++count) {
        const auto words = wordsOf(lines.take(what));
        std::vector<Ticks> numbers;
        for (const std::string_view word : words) {
            const std::optional<double> number = parseNumber(word);
            if (!number || numberFault(*number, numbers.empty() ? Quantity::DueDate : Quantity::Duration,
                                       TimeUnit::None))
                break;
            numbers.push_back(toTicks(*number));
        }
        if (words.size() != 3 || numbers.size() != 3)
            lines.refuse(placed(what, Text::tr("expected %1 numbers, but found %2").with(3, numbers.size())));
        const int from = lines.whole(numbers[0], -1, jobs - 1, Text::tr("a job"));
        const int to = lines.whole(numbers[1], 0, jobs - 1, Text::tr("a job"));
        if (from == to || std::exchange(given[from + 1][to], 1) != 0)
            lines.refuse(Text::tr("each setup between two different jobs must be listed once"));
        (from < 0 ? table.initial[to] : table.times[from][to]) = numbers[2];
    }
}

}  // namespace

Shop unrelatedMachines(BenchmarkLines& lines) {
    const std::vector<int> size = lines.counts(3, Text::tr("the numbers of jobs and machines"));
    checkShopSize(size[0], size[1]);
    if (size[2] != 1 || lines.counts(1, Text::tr("the number of machines"))[0] != size[1])
        lines.refuse(Text::tr("expected “%1”").with(size[1]));
    Shop shop = edits::blankShop({size[1]}, size[0]);
    for (int job = 0; job < size[0]; ++job) {
        const std::vector<Ticks> pairs = lines.numbers(2 * size[1], timesOfJob(job));
        for (std::size_t machine = 0; machine < shop.machines.size(); ++machine) {
            if (toUnits(pairs[2 * machine]) != static_cast<double>(machine))
                lines.refuse(
                    placed(timesOfJob(job), Text::tr("the machines must be listed in order, from 0")));
            shop.jobs[job].edit().times[machine] = pairs[2 * machine + 1];
        }
    }
    lines.readLabelledChangeovers(shop);
    return shop;
}

Shop weightedTardiness(BenchmarkLines& lines) {
    const int jobs = lines.counts(1, Text::tr("the number of jobs"))[0];
    checkShopSize(jobs, 1);
    const std::vector<Ticks> times = lines.numbers(jobs, Text::tr("the times on machine M%1").with(1));
    const std::vector<Ticks> weights = lines.numbers(jobs, Text::tr("the weights"));
    return oneMachineShop(times, weights, lines.numbers(jobs, Text::tr("the due dates")));
}

Shop weightedTardinessWithSetups(BenchmarkLines& lines) {
    while (lines.left() > 0 && lines.peek() != "Process Times:") lines.take({});
    const auto column = [&](const std::string& heading, int count, const Text& what) {
        lines.expect(heading);
        std::vector<Ticks> values;
        while (sizeOf(values) < count) values.push_back(lines.numbers(1, what)[0]);
        return values;
    };
    int jobs = 1;
    while (lines.width(jobs + 1) == 1 && !lines.peek(jobs + 1).ends_with(':')) ++jobs;
    checkShopSize(jobs, 1, std::int64_t{jobs} * jobs);
    const std::vector<Ticks> times =
        column("Process Times:", jobs, Text::tr("the times on machine M%1").with(1));
    const std::vector<Ticks> weights = column("Weights:", jobs, Text::tr("the weights"));
    Shop shop = oneMachineShop(times, weights, column("Duedates:", jobs, Text::tr("the due dates")));
    lines.expect("Setup Times:");
    edits::addChangeover(shop, shop.machines[0].name);
    edits::renameChangeover(shop, 0, shop.machines[0].name);
    readSetupTriples(lines, shop.changeovers[0].edit());
    lines.expect("End Problem Specification");
    return shop;
}

}  // namespace cadencia::layouts
