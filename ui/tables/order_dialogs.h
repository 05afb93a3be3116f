#pragma once

#include <QWidget>

#include "ui/document/document.h"

// The small questions of the Data workspace.
namespace cadencia {

/// The pieces of each lot, which add up to the job's quantity. Empty if the user cancels, or if the job
/// cannot be split; the document then says why.
std::vector<double> askForLots(Document& document, int job, QWidget* parent);

void renameFamilyByDialog(Document& document, const QString& suggested, QWidget* parent);

/// The machines that a new changeover table is for. Empty if the user cancels.
std::vector<int> askForChangeoverMachines(const Shop& shop, QWidget* parent);

}  // namespace cadencia
