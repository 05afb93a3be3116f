#pragma once

#include "engine/timing/loads.h"
#include "ui/text/name_book.h"

// Needs of crews and tools, as they are shown and typed: "0.5 × Operators; Mould 7".
namespace cadencia {

QString shownNeeds(const Needs& needs);
QString shownUses(const Instance& instance, const Uses& uses);
/// "150 of 200 (75%)"
QString shownFill(const Instance& instance, const PlannedLoad& load);

NameBook resourceNamesOf(const Shop& shop, bool withTools);
/// Between semicolons or commas, each a name with or without a number before or after it. Throws InputError.
Needs readNeeds(const QString& typed, const Shop& shop);

}  // namespace cadencia
