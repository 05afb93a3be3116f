#include "engine/methods/automatic/beam_search.h"

#include "engine/methods/automatic/two_ended.h"
#include "engine/methods/order/flow_shop_evaluator.h"
#include "engine/search/narration.h"

namespace cadencia {
namespace {

struct Child {
    float guide;
    int parent;
    int job;
    bool atBack;

    bool operator<(const Child& other) const {
        return std::tie(guide, parent, job) < std::tie(other.guide, other.parent, other.job);
    }
};

/// The best so many children of a level.
class Selection {
public:
    void reset(int width) {
        width_ = width;
        children_.clear();
        threshold_ = HUGE_VALF;
    }

    void offer(const Child& child) {
        if (child.guide >= threshold_) return;
        children_.push_back(child);
        if (sizeOf(children_) >= 2 * width_ + 16) trim();
    }

    const std::vector<Child>& finish() {
        trim();
        std::ranges::sort(children_, std::less());
        return children_;
    }

private:
    void trim() {
        if (sizeOf(children_) <= width_) return;
        std::nth_element(children_.begin(), children_.begin() + width_, children_.end());
        threshold_ = children_[width_].guide;
        children_.resize(width_);
    }

    int width_ = 0;
    float threshold_ = 0;
    std::vector<Child> children_;
};

/// The jobs from `front` up to `back` are not placed yet.
struct Partial {
    Order order;
    int front = 0;
    int back = 0;
    std::vector<float> state;

    std::span<const int> open() const { return std::span(order).subspan(front, back - front); }
};

/// `Model` has root(), expand(partial, its index, share of jobs placed, selection) and place(partial, child).
template <class Model>
std::optional<Order> beam(Run& run, Model& model, int jobs, int width) {
    std::vector<Partial> level{{indices(jobs), 0, jobs, model.root()}};
    std::vector<Partial> next;
    Selection selection;
    for (int depth = 1; depth <= jobs && !level.empty(); ++depth) {
        selection.reset(width);
        for (int index = 0; index < sizeOf(level); ++index) {
            if (run.interruptedAfter(run.instance().operationCount() / 8)) return std::nullopt;
            model.expand(level[index], index, static_cast<float>(depth) / static_cast<float>(jobs),
                         selection);
        }
        const std::vector<Child>& children = selection.finish();
        next.resize(children.size());
        for (int index = 0; index < sizeOf(children); ++index) {
            const Child& child = children[index];
            Partial& partial = next[index] = level[child.parent];
            model.place(partial, child);
            const int from = partial.front + indexOf(partial.open(), child.job);
            std::swap(partial.order[from], partial.order[child.atBack ? --partial.back : partial.front++]);
        }
        std::swap(level, next);
    }
    return level.empty() ? std::nullopt : std::optional(std::move(level.front().order));
}

/// Widens the beam by steps whose last one just fills the budget.
template <class Model>
void widen(Run& run, Model& model, const FlowShop& shop) {
    const int jobs = shop.jobCount();
    const int widest = std::max(1, 25'000'000 / (jobs + 5 * shop.machineCount() + 20));
    for (double width = 1; width >= 1;) {
        const double before = run.progress();
        // An iteration stands for about a millisecond of work.
        for (auto work = static_cast<std::int64_t>(width * jobs * jobs * shop.machineCount()); work > 0;
             work -= 1'000'000) {
            if (!run.nextIteration()) return;
        }
        if (const auto order = beam(run, model, jobs, static_cast<int>(width))) {
            run.offerOrder(*order);
            model.found(*order);
            run.step([&] {
                const Point point = run.dispatcher().floorAfter(*order).objectives.on(run.goal());
                return StepReport{
                    Text::tr("Built the order job by job, keeping the best %1 partial orders: %2.")
                        .with(std::floor(width), pointText(run.goal(), point)),
                    run.listOf(*order)};
            });
        }
        const double affordable =
            0.85 * width * (1 - run.progress()) / std::max(1e-9, run.progress() - before);
        const double wider = std::min<double>(widest, affordable > 16 * width ? 3 * width : affordable);
        width = wider > width ? wider : 0;
    }
}

class MakespanModel {
public:
    MakespanModel(Run& run, const std::shared_ptr<const FlowShop>& shop, int worker, double toBeat)
        : evaluator_(run, shop),
          unit_(static_cast<double>(shop->unit())),
          ends_(*shop),
          worker_(worker),
          limit_(static_cast<float>(toBeat / unit_)) {}

    std::vector<float> root() const { return ends_.root(); }
    void place(Partial& partial, const Child& child) const {
        ends_.place(partial.state, child.atBack ? TwoEnded::Back : TwoEnded::Front, child.job);
    }
    void found(const Order& order) {
        limit_ = std::min(limit_, static_cast<float>(evaluator_.value(order).first / unit_));
    }

    /// Early on the bound says little, so idle time guides; near the end the bound takes over.
    void expand(const Partial& partial, int index, float share, Selection& selection) {
        const std::span<const int> jobs = partial.open();
        const TwoEnded::Side side = ends_.expand(partial.state, jobs, limit_);
        const float* bounds = ends_.bounds(side);
        const float* idle = ends_.idleShares(partial.state, side, sizeOf(jobs));
        const bool byGap = worker_ % 2 == 0;
        const float weight = 2 / static_cast<float>(2 + worker_ - worker_ % 2);
        for (int i = 0; i < sizeOf(jobs); ++i) {
            const float bound = bounds[i];
            if (bound >= limit_) continue;
            const float gap = (limit_ - bound) / limit_;
            const float guide = byGap ? bound / gap + gap * idle[i] * bound * weight
                                      : bound * (share + (1 - share) * idle[i] * weight);
            selection.offer({guide, index, jobs[i], side == TwoEnded::Back});
        }
    }

private:
    FlowShopEvaluator evaluator_;
    double unit_;
    TwoEnded ends_;
    int worker_;
    float limit_;
};

/// Its state is each machine's end, then the flow time and the idle time so far.
class FlowTimeModel {
public:
    FlowTimeModel(const FlowShop& shop, int worker)
        : shop_(shop),
          machines_(shop.machineCount()),
          worker_(worker),
          times_(machines_, shop.jobCount()),
          releases_(shop.jobCount()),
          ends_(shop.jobCount()),
          idle_(shop.jobCount()),
          setups_(shop.jobCount()) {
        for (int job = 0; job < shop.jobCount(); ++job) {
            releases_[job] = static_cast<float>(shop.release(job));
            for (int k = 0; k < machines_; ++k) times_[k][job] = static_cast<float>(shop.times(job)[k]);
        }
    }

    std::vector<float> root() const {
        std::vector<float> state(machines_, static_cast<float>(shop_.origin()));
        state.resize(machines_ + 2);
        return state;
    }
    void found(const Order& /*order*/) {}

    void place(Partial& partial, const Child& child) const {
        const FlowShop::Time* setups = shop_.setups(lastOf(partial), child.job);
        float end = releases_[child.job];
        for (int k = 0; k < machines_; ++k) {
            const float start = std::max(end, partial.state[k] + static_cast<float>(setups[k]));
            partial.state[machines_ + 1] += start - partial.state[k];
            partial.state[k] = end = start + times_[k][child.job];
        }
        partial.state[machines_] += end;
    }

    void expand(const Partial& partial, int index, float share, Selection& selection) {
        const int jobs = shop_.jobCount();
        float* ends = ends_.data();
        float* idle = idle_.data();
        float* setups = setups_.data();
        std::ranges::copy(releases_, ends);
        std::ranges::fill(idle_, partial.state[machines_ + 1]);
        for (int k = 0; k < machines_; ++k) {
            const float free = partial.state[k];
            const float* times = times_[k];
            for (const int job : shop_.hasSetups() ? partial.open() : std::span<const int>())
                setups[job] = static_cast<float>(shop_.setups(lastOf(partial), job)[k]);
            for (int job = 0; job < jobs; ++job) {
                const float start = std::max(ends[job], free + setups[job]);
                idle[job] += start - free;
                ends[job] = start + times[job];
            }
        }
        const auto placed = static_cast<float>(partial.front + 1);
        const float weight =
            (1 - share) * placed / static_cast<float>(machines_) * (1 + 0.3F * static_cast<float>(worker_));
        for (const int job : partial.open())
            selection.offer(
                {share * (partial.state[machines_] + ends[job]) + weight * idle[job], index, job, false});
    }

private:
    static int lastOf(const Partial& partial) {
        return partial.front == 0 ? noJob : partial.order[partial.front - 1];
    }

    const FlowShop& shop_;
    int machines_;
    int worker_;
    /// [machine][job]
    Grid<float> times_;
    std::vector<float> releases_;
    std::vector<float> ends_;
    std::vector<float> idle_;
    std::vector<float> setups_;
};

}  // namespace

void beamSearchMakespan(Run& run, const std::shared_ptr<const FlowShop>& shop, int worker, double toBeat) {
    MakespanModel model(run, shop, worker, toBeat);
    widen(run, model, *shop);
}

void beamSearchFlowTime(Run& run, const FlowShop& shop, int worker) {
    flowTimeBeamRules.require(shop.rules());
    FlowTimeModel model(shop, worker);
    widen(run, model, shop);
}

}  // namespace cadencia
