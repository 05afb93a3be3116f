#include <iostream>

#include "app/cli/common.h"
#include "engine/bounds/idle_bound.h"
#include "engine/bounds/lower_bound.h"
#include "engine/io/json.h"
#include "engine/io/text/files.h"
#include "ui/text/words.h"

namespace cadencia::cli {

void boundsCommand(const Arguments& arguments) {
    const LoadedShop shop = loadShop(arguments);
    const Instance& instance = *shop.instance;
    std::vector<NamedBound> bounds = makespanBounds(instance);
    if (const auto obstacle = boundRules.obstacleTo(instance.rules()))
        throw InputError(placed(arguments.inputs.front(), *obstacle));
    const double best = toUnits(std::ranges::max(bounds, {}, &NamedBound::value).value);
    if (!arguments.order.empty()) {
        const Order order =
            inFile(arguments.inputs.front(), [&] { return orderOf(instance, arguments.order); });
        if (const auto obstacle = idleBoundRules(instance).obstacleTo(instance.rules())) {
            warn(shown(Text::tr("note: %1").with(placed(std::string("ubm"), *obstacle))));
        } else {
            bounds.push_back({"ubm", static_cast<double>(idleTimeBound(instance, order))});
        }
    }
    if (!arguments.json) {
        print(shown(Text::tr("No plan has a makespan below %1.").with(best)));
        for (const NamedBound& bound : bounds)
            print("  " + shown(bound.name).leftJustified(8) + shown(toUnits(bound.value)));
        return;
    }
    Json root;
    root["lower_bound"] = jsonNumber(best);
    for (const NamedBound& bound : bounds) root["bounds"][bound.name] = jsonNumber(toUnits(bound.value));
    std::cout << prettyJson(root);
}

}  // namespace cadencia::cli
