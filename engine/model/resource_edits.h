#pragma once

#include "engine/model/shop.h"

/// Changes to crews and tools, which keep the needs of machines and steps in step.
namespace cadencia::edits {

/// Of a crew or a tool. Throws InputError if the new name is empty or another's.
void renameResource(Shop& shop, const std::string& from, const std::string& to);
/// Machines and steps then no longer need it.
void removeResource(Shop& shop, const std::string& name);

/// The machines, products and jobs that need it.
std::vector<std::string> usersOfResource(const Shop& shop, const std::string& name);

}  // namespace cadencia::edits
