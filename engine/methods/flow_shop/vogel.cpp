#include "engine/methods/flow_shop/job_distance.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

/// Vogel's approximation: link next in the row or column that would lose most by missing its nearest job.
class VogelTour {
public:
    VogelTour(Run& run, Distance kind)
        : run_(run),
          size_(run.instance().jobCount()),
          distances_(size_, size_),
          next_(size_, noJob),
          previous_(size_, noJob),
          otherEnd_(indices(size_)),
          lines_(2 * static_cast<std::size_t>(size_)) {
        for (int from = 0; from < size_ && !run.interruptedAfter(run.instance().operationCount()); ++from) {
            for (int to = 0; to < size_; ++to)
                distances_[from][to] = distanceBetween(run.instance(), kind, from, to);
        }
    }

    Order build() {
        for (int links = 1; links < size_ && !run_.interrupted(); ++links) {
            int chosen = -1;
            for (int line = 0; line < 2 * size_; ++line) {
                if ((line < size_ ? next_[line] : previous_[line - size_]) != noJob) continue;
                refresh(line);
                if (chosen < 0 || lines_[line].regret > lines_[chosen].regret) chosen = line;
            }
            link(cell(chosen, lines_[chosen].nearest), lines_[chosen].regret);
        }
        return chains(true);
    }

private:
    struct Cell {
        int from;
        int to;
    };
    /// A row (the first `size_` lines) or a column, with its two nearest cells that are still allowed.
    struct Line {
        int nearest = noJob;
        int second = noJob;
        Ticks regret = 0;
    };

    Cell cell(int line, int other) const {
        return line < size_ ? Cell{line, other} : Cell{other, line - size_};
    }

    /// A link may not close a chain into a cycle.
    bool isAllowed(Cell link) const {
        return next_[link.from] == noJob && previous_[link.to] == noJob && otherEnd_[link.from] != link.to;
    }

    void refresh(int index) {
        Line& line = lines_[index];
        if (line.second != noJob && isAllowed(cell(index, line.nearest)) &&
            isAllowed(cell(index, line.second)))
            return;
        line = {};
        Ticks least = never;
        Ticks secondLeast = never;
        for (int other = 0; other < size_; ++other) {
            const Cell candidate = cell(index, other);
            const Ticks distance = distances_[candidate.from][candidate.to];
            if (distance >= secondLeast || !isAllowed(candidate)) continue;
            line.second = distance < least ? std::exchange(line.nearest, other) : other;
            secondLeast = distance < least ? std::exchange(least, distance) : distance;
        }
        // With two chains left each line has one cell; the shorter link is then taken.
        line.regret = line.second == noJob ? -least : secondLeast - least;
    }

    void link(Cell link, Ticks regret) {
        next_[link.from] = link.to;
        previous_[link.to] = link.from;
        const int head = otherEnd_[link.from];
        const int tail = otherEnd_[link.to];
        otherEnd_[head] = tail;
        otherEnd_[tail] = head;
        run_.step([&] {
            const Instance& instance = run_.instance();
            return StepReport{
                Text::tr("Linked %1 to %2 at distance %3; the next best choice would cost %4 more.")
                    .with(instance.jobName(link.from), instance.jobName(link.to),
                          toUnits(distances_[link.from][link.to]), toUnits(std::max<Ticks>(0, regret))),
                run_.listOf(chains(false)),
                {link.from, link.to}};
        });
    }

    Order chains(bool withLoneJobs) const {
        Order order;
        for (int head = 0; head < size_; ++head) {
            if (previous_[head] != noJob || (next_[head] == noJob && !withLoneJobs)) continue;
            for (int job = head; job != noJob; job = next_[job]) order.push_back(job);
        }
        return order;
    }

    Run& run_;
    int size_;
    Grid<Ticks> distances_;
    std::vector<int> next_;
    std::vector<int> previous_;
    /// For a chain's first job its last, and the other way round.
    std::vector<int> otherEnd_;
    std::vector<Line> lines_;
};

Method vogelMethod(std::string name, Text title, Text summary, Distance distance) {
    return {
        .name = std::move(name),
        .title = std::move(title),
        .summary = std::move(summary),
        .group = Method::Group::FlowShop,
        .aim = Method::Aim::OneObjective,
        .run =
            [=](Run& run) {
                run.offerOrder(bestRotation(run, *makeEvaluator(run), VogelTour(run, distance).build()));
            },
        .understands = flowRules,
        .obstacle = needsFewJobs,
        .isConstructive = true,
    };
}

}  // namespace

std::vector<Method> vogelMethods() {
    return {
        vogelMethod(
            "total", Text::tr("TOTAL (Simons)"),
            Text::tr("A tour by Vogel’s approximation through setup plus processing times, opened at its "
                     "best point."),
            Distance::Total),
        vogelMethod(
            "setup", Text::tr("SETUP (Simons)"),
            Text::tr("A tour by Vogel’s approximation through the setup times, opened at its best point."),
            Distance::Setup)};
}

}  // namespace cadencia
