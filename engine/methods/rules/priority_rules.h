#pragma once

#include "engine/search/run.h"

namespace cadencia {

/// The plan of the priority rule with that name, with its standard settings.
OperationList dispatchByRule(Run& run, const std::string& name);

std::vector<std::string> priorityRuleNames();

}  // namespace cadencia
