#pragma once

#include <string>
#include <vector>

#include "engine/model/project.h"

// The files of LEKIN (Pinedo and others): .mch for the machines, .job for the jobs, .seq for schedules.
namespace cadencia {

struct LekinFile {
    std::string path;
    std::string utf8;
};

/// Throws InputError with the file and line.
Shop parseLekinShop(const LekinFile& machines, const LekinFile& jobs, std::vector<Text>& warnings);
std::vector<SavedPlan> parseLekinSchedules(const LekinFile& schedules, const Instance& instance,
                                           std::vector<Text>& warnings);

bool isLekinPath(const std::string& path);
/// Opens the files given, and finds the others of the set beside them.
Project readLekin(const std::vector<std::string>& paths, std::vector<Text>& warnings);

}  // namespace cadencia
