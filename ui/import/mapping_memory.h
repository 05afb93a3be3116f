#pragma once

#include <QString>

#include "engine/io/tables/import_options.h"

// What the user chose for some tables, kept for the next tables with the same headers.
namespace cadencia {

/// `tables` as they are recognised with no choices made.
QString mappingKey(const std::vector<LaidOutTable>& tables);
void rememberMapping(const QString& key, const std::vector<LaidOutTable>& tables,
                     const ImportOptions& options);
/// Returns whether there was one.
bool recallMapping(const QString& key, const std::vector<LaidOutTable>& tables, ImportOptions& options);

}  // namespace cadencia
