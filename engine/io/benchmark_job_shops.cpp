#include <span>

#include "engine/io/benchmark_layouts.h"
#include "engine/model/edits.h"

namespace cadencia::layouts {
namespace {

Shop blankJobShop(int jobs, int machines) {
    checkShopSize(jobs, machines);
    return edits::blankShop(std::vector<int>(machines, 1), jobs);
}

/// In shorthand where the job visits no machine twice.
void setRoute(const Shop& shop, Job& job, const std::vector<int>& machines, const std::vector<Ticks>& pairs) {
    std::vector<int> sorted = machines;
    std::ranges::sort(sorted);
    const bool repeats = std::ranges::adjacent_find(sorted) != sorted.end();
    for (std::size_t step = 0; step < machines.size(); ++step) {
        if (repeats)
            job.steps.push_back({.times = {{shop.machines[machines[step]].name, pairs[2 * step + 1]}}});
        if (!repeats) job.times[machines[step]] = pairs[2 * step + 1];
    }
    if (!repeats && machines != sorted) job.route = machines;
}

/// Takes from the front a number of machines, and so many pairs of machine and time.
RoutingStep takeChoices(const BenchmarkLines& lines, const Shop& shop, std::span<const Ticks>& numbers,
                        int firstMachine) {
    const int machines = sizeOf(shop.machines);
    const int count = numbers.empty()
                          ? 1
                          : lines.whole(numbers[0], 1, machines, Text::tr("the number of a step’s machines"));
    if (sizeOf(numbers) < 1 + 2 * count) lines.refuse(Text::tr("the line ends in the middle of a step"));
    RoutingStep step;
    for (int index = 0; index < count; ++index) {
        const int machine = lines.whole(numbers[1 + 2 * index], firstMachine, machines - 1 + firstMachine,
                                        Text::tr("a machine"));
        step.times.push_back({shop.machines[machine - firstMachine].name, numbers[2 + 2 * index]});
    }
    numbers = numbers.subspan(1 + 2 * count);
    return step;
}

void requireUsedUp(const BenchmarkLines& lines, std::span<const Ticks> numbers) {
    if (!numbers.empty()) lines.refuse(Text::tr("the steps are complete, but the line goes on"));
}

struct Node {
    std::vector<int> before{};
    int successors = 0;
    /// The operation that follows it in its job, and whether it follows one.
    int next = -1;
    bool follows = false;
    int job = -1;
    RoutingStep step{};
};

/// Whatever waits for an operation waits for its whole job, so only one with a single successor is followed.
void makeJobs(std::vector<Node>& nodes, Shop& shop) {
    for (int index = 0; index < sizeOf(nodes); ++index) {
        const auto sole = std::ranges::find_if(nodes[index].before,
                                               [&](int other) { return nodes[other].successors == 1; });
        nodes[index].follows = sole != nodes[index].before.end();
        if (nodes[index].follows) nodes[*sole].next = index;
    }
    std::vector<int> heads = indices(sizeOf(nodes));
    std::erase_if(heads, [&](int index) { return nodes[index].follows; });
    edits::appendJobs(shop, sizeOf(heads));
    for (int job = 0; job < sizeOf(heads); ++job) {
        for (int index = heads[job]; index >= 0; index = nodes[index].next) nodes[index].job = job;
    }
    if (const int lost = indexOf(nodes, -1, &Node::job); lost >= 0)
        throw InputError(Text::tr("operation %1 waits for itself, in a circle of arcs").with(lost));
    for (int job = 0; job < sizeOf(heads); ++job) {
        Job& edited = shop.jobs[job].edit();
        for (int index = heads[job]; index >= 0; index = nodes[index].next) {
            RoutingStep& step = edited.steps.emplace_back(std::move(nodes[index].step));
            for (const int other : nodes[index].before) {
                if (nodes[other].next != index)
                    (index == heads[job] ? edited.after : step.after)
                        .push_back(shop.jobs[nodes[other].job]->name);
            }
        }
    }
}

}  // namespace

Shop machineTimePairs(BenchmarkLines& lines) {
    const std::vector<int> size = lines.counts(2, Text::tr("the numbers of jobs and machines"));
    Shop shop = blankJobShop(size[0], size[1]);
    // Machines count from 1 only where the first job shows it: by the last number, and no 0.
    int first = 0;
    bool inOrder = true;
    for (int job = 0; job < size[0]; ++job) {
        const std::vector<Ticks> pairs = lines.numbers(2 * size[1], timesOfJob(job));
        for (std::size_t index = 0; job == 0 && index < pairs.size(); index += 2) {
            if (pairs[index] == size[1] * ticksPerUnit) first = 1;
        }
        std::vector<int> machines;
        for (std::size_t index = 0; index < pairs.size(); index += 2)
            machines.push_back(lines.whole(pairs[index], first, size[1] - 1 + first, Text::tr("a machine")) -
                               first);
        inOrder = inOrder && machines == indices(size[1]);
        setRoute(shop, shop.jobs[job].edit(), machines, pairs);
    }
    shop.sameOrder = inOrder;
    if (inOrder && lines.left() > 0) lines.readLabelledChangeovers(shop);
    return shop;
}

Shop flexibleJobShop(BenchmarkLines& lines) {
    const std::vector<int> size =
        lines.counts(lines.width(), Text::tr("the numbers of jobs and machines"), 2);
    Shop shop = blankJobShop(size[0], size[1]);
    for (int job = 0; job < size[0]; ++job) {
        const std::vector<Ticks> all = lines.numbers(std::max(1, lines.width()), timesOfJob(job));
        std::span<const Ticks> numbers = std::span(all).subspan(1);
        for (int steps = lines.whole(all[0], 1, limits::stepsInRouting, Text::tr("the number of steps"));
             steps > 0; --steps)
            shop.jobs[job].edit().steps.push_back(takeChoices(lines, shop, numbers, 1));
        requireUsedUp(lines, numbers);
    }
    return shop;
}

Shop precedenceGraph(BenchmarkLines& lines) {
    const std::vector<Ticks> size =
        lines.numbers(3, Text::tr("the numbers of operations, arcs and machines"));
    const int operations =
        lines.whole(size[0], 1, std::max(1, lines.left()), Text::tr("the number of operations"));
    const int arcs = lines.whole(size[1], 0, limits::links, Text::tr("the number of arcs"));
    Shop shop =
        blankJobShop(0, lines.whole(size[2], 1, limits::machines, Text::tr("the number of machines")));
    std::vector<Node> nodes(operations);
    for (int arc = 0; arc < arcs; ++arc) {
        const std::vector<Ticks> ends = lines.numbers(2, Text::tr("an arc"));
        const int from = lines.whole(ends[0], 0, operations - 1, Text::tr("an operation"));
        nodes[lines.whole(ends[1], 0, operations - 1, Text::tr("an operation"))].before.push_back(from);
        ++nodes[from].successors;
    }
    for (Node& node : nodes) {
        const std::vector<Ticks> all = lines.numbers(std::max(1, lines.width()), Text::tr("an operation"));
        std::span<const Ticks> numbers = all;
        node.step = takeChoices(lines, shop, numbers, 0);
        requireUsedUp(lines, numbers);
    }
    makeJobs(nodes, shop);
    return shop;
}

}  // namespace cadencia::layouts
