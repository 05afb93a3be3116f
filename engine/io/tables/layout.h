#pragma once

#include <map>

#include "engine/io/tables/headers.h"
#include "engine/io/tables/table.h"

namespace cadencia {

enum class Layout {
    Skipped,
    RowAJob,
    ColumnAJob,
    RowAnOperation,
    ChangeoverMatrix,
    ChangeoverRows,
    MachineList
};

Text titleOf(Layout layout);
std::string nameOf(Layout layout);
std::optional<Layout> layoutNamed(const std::string& name);

/// What the user said that a column is.
struct ColumnChoice {
    Role role = Role::Ignored;
    std::string stage{};
};

/// By folded header.
using ColumnChoices = std::map<std::string, ColumnChoice>;

/// A table, with what it is taken to be. For ColumnAJob the table is already swapped.
struct LaidOutTable {
    Table table;
    Layout layout = Layout::Skipped;
    int headerRow = 0;
    std::vector<Column> columns{};

    /// The first column with the role, or -1.
    int find(Role role) const;
    /// The rows below the header, without blank rows and repeats of the header.
    std::vector<int> bodyRows() const;
};

/// Finds the header row, the layout and each column's role, as far as the user has not chosen them.
LaidOutTable layOut(Table table, std::optional<Layout> layout, const ColumnChoices& choices);

}  // namespace cadencia
