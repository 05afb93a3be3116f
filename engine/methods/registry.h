#pragma once

#include <vector>

#include "engine/methods/method.h"

namespace cadencia {

const std::vector<Method>& allMethods();
/// Null if there is none of that name.
const Method* findMethod(const std::string& name);

// Each is defined in the file that holds the method.
std::vector<Method> automaticMethod();
std::vector<Method> priorityRules();
std::vector<Method> flowShopRules();
std::vector<Method> mooreMethod();
std::vector<Method> vogelMethods();
std::vector<Method> nearestJobMethods();
std::vector<Method> nehMethod();
std::vector<Method> iteratedGreedyMethod();
std::vector<Method> atspMethod();
std::vector<Method> graspMethod();
std::vector<Method> ilsMethod();
std::vector<Method> parallelMachineMethods();
std::vector<Method> geneticMethods();

}  // namespace cadencia
