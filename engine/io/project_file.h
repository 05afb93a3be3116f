#pragma once

#include <array>
#include <string_view>

#include "engine/model/project.h"

namespace cadencia {

constexpr std::array<std::string_view, 7> weekdayKeys{"mon", "tue", "wed", "thu", "fri", "sat", "sun"};

/// Throws InputError with the place and the cause. The shop may still have faults: see `findFaults`.
Project parseProject(std::string_view utf8, std::vector<Text>& warnings);

std::string projectText(const Project& project);

/// Brings stale plans up to date, if the shop allows, and writes the file atomically.
void saveProject(Project project, const std::string& path);

}  // namespace cadencia
