#pragma once

#include "engine/io/json_record.h"

// Crews, tools and needs in a project file.
namespace cadencia {

/// The record's "down".
std::vector<Interval> readDowntime(JsonRecord& owner);
Needs readNeeds(JsonRecord& owner, const std::string& field);
void readResources(JsonRecord& root, Shop& shop, UnknownFieldLog& unknown);

/// These leave out what is empty.
void putDowntime(Json& record, const std::vector<Interval>& down);
void putNeeds(Json& record, const Needs& needs, const Needs& setupNeeds);
void putResources(Json& root, const Shop& shop);

}  // namespace cadencia
