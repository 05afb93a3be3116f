#include "engine/methods/registry.h"

namespace cadencia {

const std::vector<Method>& allMethods() {
    static const std::vector<Method> methods = [] {
        std::vector<Method> all;
        for (const auto make : {automaticMethod, priorityRules, flowShopRules, mooreMethod, vogelMethods,
                                nearestJobMethods, nehMethod, iteratedGreedyMethod, atspMethod, graspMethod,
                                ilsMethod, parallelMachineMethods, geneticMethods}) {
            std::ranges::move(make(), std::back_inserter(all));
        }
        return all;
    }();
    return methods;
}

const Method* findMethod(const std::string& name) {
    const int index = indexOf(allMethods(), name, &Method::name);
    return index < 0 ? nullptr : &allMethods()[index];
}

}  // namespace cadencia
