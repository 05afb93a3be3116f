#pragma once

#include "engine/io/sheet.h"
#include "engine/io/tables/import_options.h"
#include "engine/model/shop.h"

// A whole shop as a workbook, which reads back as the same shop and serves as a template.
namespace cadencia {

std::vector<Sheet> shopSheets(const Shop& shop);

bool isShopWorkbook(const std::vector<Table>& tables);
/// Throws InputError with the sheet and cell.
Shop readShopWorkbook(const std::vector<Table>& tables, const ImportOptions& options,
                      Assumptions& assumptions);

}  // namespace cadencia
