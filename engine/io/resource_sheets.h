#pragma once

#include "engine/io/tables/name_list.h"
#include "engine/io/workbook_cells.h"

// The sheets Crews, Absences, Tools and Needs of a shop's workbook. They throw InputError with the sheet and
// cell.
namespace cadencia {

std::vector<Sheet> resourceSheets(const Shop& shop);

/// All but Needs. The shop must have its calendars.
void readResourceSheets(const std::vector<LaidOutTable>& sheets, ValueReader& values, Shop& shop);

/// Adds one row of Needs to the one or the other.
void readNeed(const RowCells& cell, ValueReader& values, const KnownNames& resources, Needs& ofWork,
              Needs& ofSetup);

}  // namespace cadencia
