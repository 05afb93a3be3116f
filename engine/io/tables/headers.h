#pragma once

#include <string>

#include "engine/model/ticks.h"

namespace cadencia {

enum class Role {
    Ignored,
    Job,
    Family,
    Release,
    Due,
    Weight,
    Route,
    /// A column a machine.
    MachineTime,
    MachineSetup,
    /// A row an operation.
    Stage,
    Machine,
    Step,
    Time,
    Setup,
    Quantity,
    Rate,
    TimePerPiece,
    /// A row a changeover.
    From,
    To,
    Unknown
};

struct Column {
    Role role = Role::Unknown;
    /// The header without its unit, or the machine that it names.
    std::string name;
    /// The header's own; for a rate, the time that it is per.
    TimeUnit unit = TimeUnit::None;
    /// Machines with the same stage are alternatives. Empty for a stage of its own.
    std::string stage{};
    /// Of several columns with one role, the lowest is the likeliest.
    int rank = 0;
};

/// Reads a header in Portuguese or English, whatever its case, accents, spacing and unit.
Column readHeader(const std::string& header);

Text titleOf(Role role);
/// For stored mappings and the command line.
std::string nameOf(Role role);
std::optional<Role> roleNamed(const std::string& name);

bool isTotalLabel(const std::string& text);
/// "Initial", as the row of a changeover table for a machine's first job.
bool isInitialLabel(const std::string& text);
bool mentionsSetups(const std::string& title);

}  // namespace cadencia
