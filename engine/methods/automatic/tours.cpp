#include "engine/methods/automatic/tours.h"

#include <limits>

#include "engine/methods/flow_shop/tour_search.h"

namespace cadencia {

void searchTours(Run& run, const FlowShop& shop, double share, bool boundsTheRun) {
    tourRules.require(shop.rules());
    const TourSearch tours(run, shop.jobCount(), [&](int previous, int job) {
        return Ticks{*shop.setups(previous, job)} + *shop.times(job);
    });
    if (boundsTheRun && !run.interrupted())
        run.state().raiseBound(static_cast<double>((tours.lowerBound() + shop.origin()) * shop.unit()));
    run.parallelPhase(share, [&](Run& worker, int /*index*/) {
        TourSearch(tours).search(worker, std::numeric_limits<std::int64_t>::max(),
                                 [&](const Order& order, Ticks /*length*/) { worker.offerOrder(order); });
    });
}

}  // namespace cadencia
