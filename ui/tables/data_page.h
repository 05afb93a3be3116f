#pragma once

#include <QWidget>

#include "ui/document/document.h"

namespace cadencia {

// The pages of the Data workspace.
QWidget* makeJobsPage(Document& document);
QWidget* makeMachinesPage(Document& document);
QWidget* makeChangeoversPage(Document& document);
QWidget* makeHoursPage(Document& document);
QWidget* makePinsPage(Document& document);
QWidget* makeRulesPage(Document& document);

constexpr QMargins pageMargins{16, 12, 16, 12};

}  // namespace cadencia
