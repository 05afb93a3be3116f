#pragma once

#include "engine/io/workbook_cells.h"

// The sheets Products, Steps and After of a shop's workbook.
namespace cadencia {

std::vector<Sheet> routingSheets(const Shop& shop);

/// Also the sheet Needs. The shop must have its machines, jobs, crews and tools. Throws InputError with the
/// sheet and cell.
void readRoutingSheets(const std::vector<LaidOutTable>& sheets, ValueReader& values, Shop& shop);

}  // namespace cadencia
