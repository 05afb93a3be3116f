#include "engine/methods/automatic/critical_search.h"

#include "engine/search/narration.h"
#include "engine/search/node_budget.h"
#include "engine/timing/timetable.h"

namespace cadencia {
namespace {

class CriticalSearch {
public:
    CriticalSearch(Run& run, const Instance& shop, const Sequences& start)
        : run_(run),
          shop_(shop),
          attached_(!shop.shop().anticipatorySetups),
          nodes_(shop.operationCount()),
          lines_(shop.machineCount()),
          waiting_(nodes_.size()),
          tabuUntil_(nodes_.size()) {
        for (int operation = 0; operation < shop.operationCount(); ++operation) {
            Node& node = nodes_[operation];
            node.job = shop.jobOf(operation);
            node.isFirst = operation == shop.firstOperation(node.job);
            node.isLast = operation == shop.lastOperation(node.job);
            node.hasParts = !shop.partsOf(operation).empty();
            node.isAwaited = node.isLast && !shop.awaiting(node.job).empty();
            node.wait = shop.arcFrom(operation).wait;
        }
        load(start);
    }

    void search() {
        NodeBudget budget(run_);
        Sequences best = lines_;
        Ticks least = makespan_;
        bool handedIn = true;
        constexpr std::int64_t patience = 3000;
        for (std::int64_t lastGain = 0; budget.allows(3 * std::ssize(nodes_)); ++clock_) {
            const std::optional<Move> move = chooseMove(least);
            if (move) apply(*move);
            if (makespan_ < least || (makespan_ == least && run_.random().chance(0.05))) {
                if (makespan_ < least) lastGain = clock_;
                handedIn = handedIn && makespan_ == least;
                least = makespan_;
                best = lines_;
            }
            if (!handedIn && clock_ % 32 == 0) {
                run_.offer(listOf(shop_, best));
                handedIn = true;
            }
            if (clock_ - lastGain > patience) {
                load(best);
                lastGain = clock_;
            }
        }
        run_.offer(listOf(shop_, best));
    }

private:
    struct Node {
        /// Its start, and from there to the end of all.
        Ticks head = 0;
        Ticks tail = 0;
        Ticks time = 0;
        Ticks setup = 0;
        Ticks wait = 0;
        int job = noJob;
        int machine = noMachine;
        int position = 0;
        bool isFirst = false;
        bool isLast = false;
        bool hasParts = false;
        bool isAwaited = false;
    };
    struct Move {
        int operation;
        int machine;
        /// In the machine's line without the operation.
        int position;
        double score;
    };

    void load(const Sequences& sequences) {
        lines_ = sequences;
        for (int machine = 0; machine < shop_.machineCount(); ++machine) renumber(machine);
        retime();
    }

    void renumber(int machine) {
        int previous = noOperation;
        for (int position = 0; position < sizeOf(lines_[machine]); ++position) {
            const int operation = lines_[machine][position];
            Node& node = nodes_[operation];
            node.machine = machine;
            node.position = position;
            node.time = shop_.duration(operation, machine);
            node.setup = shop_.setupBefore(operation, machine, std::exchange(previous, operation));
        }
    }

    int beside(const Node& node, int step) const {
        const int position = node.position + step;
        return position >= 0 && position < sizeOf(lines_[node.machine]) ? lines_[node.machine][position]
                                                                        : noOperation;
    }
    Ticks endOf(int operation) const {
        return operation == noOperation ? shop_.shop().now : nodes_[operation].head + nodes_[operation].time;
    }
    Ticks leavingOf(int operation) const {
        return nodes_[operation].head + nodes_[operation].time + nodes_[operation].wait;
    }
    Ticks arrivalOf(int operation) const {
        const Node& node = nodes_[operation];
        const Ticks own = node.isFirst ? shop_.release(node.job) : leavingOf(operation - 1);
        if (!node.hasParts) return own;
        return std::max(own, partsReadyFor(shop_, operation,
                                           [&](int part) { return leavingOf(shop_.lastOperation(part)); }));
    }
    /// From the operation's end, along its job and into its assemblies.
    Ticks jobTailOf(int operation) const {
        const Node& node = nodes_[operation];
        const auto through = [&](int next) {
            return nodes_[next].tail + (attached_ ? nodes_[next].setup : 0);
        };
        if (!node.isAwaited) return node.wait + (node.isLast ? 0 : through(operation + 1));
        Ticks tail = 0;
        for (const int assembly : shop_.awaiting(node.job)) tail = std::max(tail, through(assembly));
        return node.wait + tail;
    }
    Ticks headFrom(Ticks machineFree, Ticks arrival, Ticks setup) const {
        return attached_ ? std::max(machineFree, arrival) + setup : std::max(machineFree + setup, arrival);
    }

    /// False on a deadlock.
    bool retime() {
        order_.clear();
        if (!shop_.hasRoutes() && !shop_.hasAssemblies()) {
            for (const Order& line : lines_) order_.insert(order_.end(), line.begin(), line.end());
        } else if (!sortTopologically()) {
            return false;
        }
        makespan_ = 0;
        for (const int operation : order_) {
            Node& node = nodes_[operation];
            node.head = headFrom(endOf(beside(node, -1)), arrivalOf(operation), node.setup);
            makespan_ = std::max(makespan_, leavingOf(operation));
        }
        for (int position = sizeOf(order_) - 1; position >= 0; --position) {
            Node& node = nodes_[order_[position]];
            const int next = beside(node, 1);
            node.tail =
                node.time + std::max(jobTailOf(order_[position]),
                                     next == noOperation ? 0 : nodes_[next].setup + nodes_[next].tail);
        }
        return true;
    }

    bool sortTopologically() {
        for (int operation = 0; operation < sizeOf(nodes_); ++operation) {
            waiting_[operation] = (nodes_[operation].isFirst ? 0 : 1) +
                                  (nodes_[operation].position == 0 ? 0 : 1) +
                                  (nodes_[operation].hasParts ? sizeOf(shop_.partsOf(operation)) : 0);
            if (waiting_[operation] == 0) order_.push_back(operation);
        }
        for (int next = 0; next < sizeOf(order_); ++next) {
            const int operation = order_[next];
            if (!nodes_[operation].isLast && --waiting_[operation + 1] == 0) order_.push_back(operation + 1);
            if (const int after = beside(nodes_[operation], 1);
                after != noOperation && --waiting_[after] == 0)
                order_.push_back(after);
            if (!nodes_[operation].isAwaited) continue;
            for (const int assembly : shop_.awaiting(nodes_[operation].job)) {
                if (--waiting_[assembly] == 0) order_.push_back(assembly);
            }
        }
        return order_.size() == nodes_.size();
    }

    /// One of those that end the plan, drawn at random.
    int lastOfPath() {
        int operation = noOperation;
        int seen = 0;
        const auto consider = [&](int last) {
            if (leavingOf(last) == makespan_ && run_.random().below(++seen) == 0) operation = last;
        };
        if (shop_.rules().has(Rule::Waits)) {
            for (int job = 0; job < shop_.jobCount(); ++job) consider(shop_.lastOperation(job));
            return operation;
        }
        for (const Order& line : lines_) {
            if (!line.empty()) consider(line.back());
        }
        return operation;
    }

    /// The step or part that holds the operation back, if one does.
    int holderInJob(int operation) const {
        const Node& node = nodes_[operation];
        const Ticks taken = node.head - (attached_ ? node.setup : 0);
        if (!node.isFirst && leavingOf(operation - 1) == taken) return operation - 1;
        for (const int part : shop_.partsOf(operation)) {
            if (leavingOf(shop_.lastOperation(part)) == taken) return shop_.lastOperation(part);
        }
        return noOperation;
    }

    /// One of the critical paths, drawn at random, from its end backwards.
    void findPath() {
        path_.clear();
        for (int operation = lastOfPath(); operation != noOperation;) {
            const Node& node = nodes_[path_.emplace_back(operation)];
            const int before = beside(node, -1);
            const bool byMachine = before != noOperation && endOf(before) + node.setup == node.head;
            const int alongJob = holderInJob(operation);
            operation =
                byMachine && (alongJob == noOperation || run_.random().chance(0.5)) ? before : alongJob;
        }
    }

    std::optional<Move> chooseMove(Ticks least) {
        findPath();
        std::optional<Move> best;
        // In a long path a sample finds good moves as well, and far sooner.
        const int tried = std::min(sizeOf(path_), 40);
        for (int index = 0; index < tried; ++index) {
            std::swap(path_[index], path_[run_.random().between(index, sizeOf(path_) - 1)]);
            const int operation = path_[index];
            for (const int machine : shop_.eligibleMachines(operation))
                priceOn(operation, machine, tabuUntil_[operation] > clock_ ? least : never, best);
        }
        return best;
    }

    /// Tries the places on that machine between the operations that must precede it and those that must
    /// follow.
    void priceOn(int operation, int machine, Ticks allowedBelow, std::optional<Move>& best) {
        const Node& node = nodes_[operation];
        const Order& line = lines_[machine];
        const bool isOwn = machine == node.machine;
        const Ticks arrival = arrivalOf(operation);
        const Ticks jobTail = jobTailOf(operation);
        const Ticks time = shop_.duration(operation, machine);
        const auto firstWhereNot = [&](auto holds) {
            return static_cast<int>(std::ranges::partition_point(line, holds) - line.begin());
        };
        const int endsAfterArrival = firstWhereNot([&](int other) { return endOf(other) <= arrival; });
        const int needsLessTail = firstWhereNot([&](int other) { return nodes_[other].tail > jobTail; });
        const int slack = shop_.isJobShop() || !shop_.hasChangeovers() ? 0 : 2;
        const int low = std::max(0, std::min(endsAfterArrival, needsLessTail) - slack);
        const int high = std::min(sizeOf(line), std::max(endsAfterArrival, needsLessTail) + slack);

        const int before = beside(node, -1);
        const int after = beside(node, 1);
        Ticks saved = node.setup + node.time;
        Ticks closed = 0;
        if (after != noOperation) {
            const Ticks bridge = shop_.setupBefore(after, node.machine, before);
            saved += nodes_[after].setup - bridge;
            closed = endOf(before) + bridge + nodes_[after].tail;
        }
        const auto setupBetween = [&](int from, int to) { return shop_.setupBefore(to, machine, from); };
        const auto consider = [&](int gap, int previous, Ticks previousEnd, int next, Ticks nextTail) {
            const Ticks into = setupBetween(previous, operation);
            const Ticks outOf = next == noOperation ? 0 : setupBetween(operation, next);
            const Ticks length =
                headFrom(previousEnd, arrival, into) + time + std::max(jobTail, outOf + nextTail);
            return std::tuple(gap, length,
                              into + time + outOf - (next == noOperation ? 0 : nodes_[next].setup) - saved);
        };
        const auto offer = [&](std::tuple<int, Ticks, Ticks> priced, Ticks otherPaths) {
            const auto [position, through, addedWork] = priced;
            const Ticks length = std::max(through, otherPaths);
            if (length >= allowedBelow) return;
            const double score =
                static_cast<double>(length) + 0.5 * static_cast<double>(addedWork) + run_.random().uniform();
            if (!best || score < best->score) best = {operation, machine, position, score};
        };
        const auto at = [&](int position) {
            return position >= 0 && position < sizeOf(line) ? line[position] : noOperation;
        };
        const auto tailAt = [&](int position) {
            return at(position) == noOperation ? 0 : nodes_[line[position]].tail;
        };
        if (!isOwn) {
            for (int gap = low; gap <= high; ++gap)
                offer(consider(gap, at(gap - 1), endOf(at(gap - 1)), at(gap), tailAt(gap)), closed);
            return;
        }
        // On its own machine, the operations that it passes move up; their own jobs' paths count too.
        Ticks end = endOf(before);
        Ticks passed = 0;
        for (int position = node.position + 1, previous = before; position < high;
             previous = line[position++]) {
            const Node& other = nodes_[line[position]];
            end = headFrom(end, arrivalOf(line[position]),
                           shop_.setupBefore(line[position], machine, previous)) +
                  other.time;
            passed = std::max(passed, end + jobTailOf(line[position]));
            if (isWorthTrying(operation, line[position], 1))
                offer(consider(position, line[position], end, at(position + 1), tailAt(position + 1)),
                      passed);
        }
        Ticks tail = tailAt(node.position + 1);
        passed = 0;
        for (int position = node.position - 1, next = after; position >= low; next = line[position--]) {
            const Node& other = nodes_[line[position]];
            tail =
                other.time +
                std::max(jobTailOf(line[position]),
                         next == noOperation ? 0 : shop_.setupBefore(next, machine, line[position]) + tail);
            passed = std::max(passed, arrivalOf(line[position]) + (attached_ ? other.setup : 0) + tail);
            if (isWorthTrying(operation, line[position], -1))
                offer(consider(position, at(position - 1), endOf(at(position - 1)), line[position], tail),
                      passed);
        }
    }

    /// Without changeovers, shuffling the inside of a critical block leaves the path as long as it was.
    bool isWorthTrying(int operation, int passed, int direction) const {
        const auto endsBlock = [&](int member, int step) {
            const int neighbour = beside(nodes_[member], step);
            return neighbour == noOperation || nodes_[neighbour].head + nodes_[neighbour].tail < makespan_ ||
                   (step > 0 ? endOf(member) + nodes_[neighbour].setup < nodes_[neighbour].head
                             : endOf(neighbour) + nodes_[member].setup < nodes_[member].head);
        };
        return shop_.hasChangeovers() || endsBlock(operation, -direction) || endsBlock(passed, direction);
    }

    void relocate(int operation, int machine, int position) {
        const int from = nodes_[operation].machine;
        takeAt(lines_[from], nodes_[operation].position);
        insertAt(lines_[machine], position, operation);
        renumber(from);
        if (machine != from) renumber(machine);
    }

    void apply(const Move& move) {
        const Node was = nodes_[move.operation];
        const Ticks before = makespan_;
        const auto tenure = [&] { return clock_ + run_.random().between(3, 12); };
        tabuUntil_[move.operation] = tenure();
        // Or its neighbour would undo the move by passing it in turn.
        if (move.machine == was.machine && std::abs(move.position - was.position) == 1)
            tabuUntil_[lines_[was.machine][move.position]] = tenure();
        relocate(move.operation, move.machine, move.position);
        if (!retime()) {
            relocate(move.operation, was.machine, was.position);
            retime();
            return;
        }
        run_.step([&] {
            return StepReport{
                Text::tr("Moved %1, on the critical path, to position %2 on %3: %4.")
                    .with(shop_.jobName(was.job), move.position + 1, shop_.machineName(move.machine),
                          changeText(static_cast<double>(makespan_ - before))),
                listOf(shop_, lines_),
                {was.job}};
        });
    }

    Run& run_;
    const Instance& shop_;
    bool attached_;
    std::vector<Node> nodes_;
    Sequences lines_;
    std::vector<int> order_;
    std::vector<int> waiting_;
    std::vector<int> path_;
    std::vector<std::int64_t> tabuUntil_;
    std::int64_t clock_ = 0;
    Ticks makespan_ = 0;
};

}  // namespace

void searchCriticalPath(Run& run, const Instance& shop, const Sequences& start) {
    criticalPathRules.require(shop.rules());
    CriticalSearch(run, shop, start).search();
}

}  // namespace cadencia
