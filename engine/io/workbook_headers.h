#pragma once

#include "engine/io/tables/value_reader.h"

namespace cadencia {

/// Begins the header of an info column on the sheet Jobs.
inline constexpr std::string_view infoPrefix = "Info: ";

/// Notes each column of a shop's workbook that will not be read, so that a misspelt header drops nothing
/// unseen. From version 2 on, headers in another case or in the window's words get the sheet's own first.
void matchHeaders(std::vector<LaidOutTable>& sheets, bool isVersion2, Assumptions& assumptions);

}  // namespace cadencia
