#include "engine/methods/no_wait/randomised_neh.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

/// ILS-Multi, Figures 5 and 6 of the paper.
class IteratedLocalSearch {
public:
    explicit IteratedLocalSearch(Run& run)
        : run_(run), instance_(run.instance()), evaluator_(makeEvaluator(run)), best_(run) {}

    void search() {
        start(shortestFirst(instance_), &Point::first);
        start(tightestFirst(instance_), run_.goal().second ? &Point::second : &Point::first);
        const int removedCount = std::min(run_.settings().integer("removed"), instance_.jobCount());
        while (run_.nextIteration()) {
            Order order = best_.order(run_.random().below(best_.size()));
            Order removed;
            for (int i = 0; i < removedCount; ++i)
                removed.push_back(takeAt(order, run_.random().below(sizeOf(order))));
            const ParetoArchive<Order> rebuilt = rebuild(order, removed);
            if (run_.interrupted()) break;

            const auto& chosen = rebuilt[run_.random().below(sizeOf(rebuilt))];
            int joined = 0;
            for (const auto& [point, member] : rebuilt) joined += best_.add(point, member) ? 1 : 0;
            for (const auto& [point, member] : exploreAround(chosen.point, chosen.item))
                joined += best_.add(point, member.order) ? 1 : 0;
            best_.handIn();
            run_.step([&] {
                return StepReport{
                    Text::tr("Took out %1, rebuilt %2 orders and searched around one; %3 join the front, "
                             "which now has %4.")
                        .with(jobsText(instance_, removed), rebuilt.size(), joined, best_.size()),
                    run_.listOf(chosen.item), removed};
            });
        }
    }

private:
    struct Member {
        Order order;
        bool explored = false;
    };

    /// NEH, then an insertion search on one objective that keeps every non-dominated neighbour that it sees.
    void start(const Order& list, double Point::* objective) {
        Order order = randomisedNeh(run_, *evaluator_, list, objective == &Point::first ? 1 : 0, 0);
        Point value = evaluator_->value(order);
        best_.add(value, order);
        best_.handIn();
        for (bool gained = true; gained;) {
            gained = false;
            for (int job = 0;
                 job < instance_.jobCount() && !run_.interruptedAfter(instance_.operationCount()); ++job) {
                int place = indexOf(order, job);
                takeAt(order, place);
                const auto points = evaluator_->insertions(order, job);
                for (int position = 0; position < sizeOf(points); ++position) {
                    if (best_.wants(points[position]))
                        best_.add(points[position], withJobAt(order, position, job));
                    if (points[position].*objective >= value.*objective) continue;
                    value = points[position];
                    place = position;
                    gained = true;
                }
                insertAt(order, place, job);
            }
        }
        best_.handIn();
        run_.step([&] {
            return StepReport{
                Text::tr("Started from NEH and an insertion search: %1.").with(pointText(run_.goal(), value)),
                run_.listOf(order)};
        });
    }

    /// Puts the jobs back one by one, keeping every non-dominated partial order.
    ParetoArchive<Order> rebuild(const Order& partial, const Order& removed) {
        ParetoArchive<Order> front;
        front.insert({}, partial);
        for (const int job : removed) {
            ParetoArchive<Order> longer;
            for (const auto& [point, order] : front) {
                if (run_.interruptedAfter(instance_.operationCount())) break;
                const auto points = evaluator_->insertions(order, job);
                for (int position = 0; position < sizeOf(points); ++position) {
                    if (longer.wants(points[position]))
                        longer.insert(points[position], withJobAt(order, position, job));
                }
            }
            front = std::move(longer);
        }
        return front;
    }

    /// From each unexplored member, tries one random job at every position.
    ParetoArchive<Member> exploreAround(Point value, const Order& origin) {
        ParetoArchive<Member> front;
        front.insert(value, {origin});
        while (!run_.interruptedAfter(instance_.operationCount())) {
            const auto next =
                std::ranges::find_if(front, [](const auto& entry) { return !entry.item.explored; });
            if (next == front.end()) break;
            next->item.explored = true;
            Order order = next->item.order;
            const int job = takeAt(order, run_.random().below(sizeOf(order)));
            const auto points = evaluator_->insertions(order, job);
            for (int position = 0; position < sizeOf(points); ++position) {
                if (front.wants(points[position]))
                    front.insert(points[position], {withJobAt(order, position, job)});
            }
        }
        return front;
    }

    Run& run_;
    const Instance& instance_;
    std::unique_ptr<OrderEvaluator> evaluator_;
    FrontKeeper best_;
};

}  // namespace

std::vector<Method> ilsMethod() {
    return {{
        .name = "ils",
        .title = Text::tr("Multi-objective ILS"),
        .summary = Text::tr("Takes jobs out of a plan of the front, rebuilds every non-dominated way, and "
                            "searches around one."),
        .group = Method::Group::NoWait,
        .aim = Method::Aim::OneOrTwoObjectives,
        .run = [](Run& run) { IteratedLocalSearch(run).search(); },
        .parameters = {Parameter::integer("removed", Text::tr("Jobs removed"), 4, 1, 50,
                                          Text::tr("How many jobs each iteration takes out."))},
        .understands = jobOrderRules,
        .standardSeconds = paperSeconds,
    }};
}

}  // namespace cadencia
