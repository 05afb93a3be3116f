#pragma once

#include <QWidget>

#include "engine/model/routing_edits.h"
#include "ui/document/document.h"

namespace cadencia {

using ShowSteps = std::function<void(edits::RoutingOwner)>;

// The pages of the Data workspace, beside ProductsPage.
QWidget* makeJobsPage(Document& document, ShowSteps showSteps);
QWidget* makeMachinesPage(Document& document);
QWidget* makeChangeoversPage(Document& document);
QWidget* makeHoursPage(Document& document);
QWidget* makeCrewsPage(Document& document);
QWidget* makePinsPage(Document& document);
QWidget* makeRulesPage(Document& document);

constexpr QMargins pageMargins{16, 12, 16, 12};

}  // namespace cadencia
