#include <ranges>

#include <QHeaderView>

#include "engine/model/resource_edits.h"
#include "ui/tables/crew_models.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/theme/widgets.h"

namespace cadencia {

class CrewsPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(cadencia::CrewsPage)

public:
    explicit CrewsPage(Document& document) : document_(document) {
        auto* teams = new TeamsModel(document, this);
        auto* crews = new DataTable(document, teams, tr("Crews"));
        auto* tools = new DataTable(document, new ToolsModel(document, this), tr("Tools"));
        auto* needs = new DataTable(document, new MachineNeedsModel(document, this), tr("Needs of machines"));
        crews->setObjectName("crews");
        tools->setObjectName("tools");
        needs->setObjectName("needs");
        needs->setEmptyText(tr("Once there is a crew or a tool, say here what each machine needs."));
        for (DataTable* table : {crews, tools, needs}) table->horizontalHeader()->setStretchLastSection(true);
        const auto removeTools = [](Shop& shop, const std::vector<int>& rows) {
            for (const int index : std::views::reverse(rows)) {
                if (index < sizeOf(shop.tools)) edits::removeResource(shop, shop.tools[index].name);
            }
        };
        QLayout* crewsHeading =
            heading(tr("Crews"), tr("Remove team"), crews,
                    [=](Shop& shop, const std::vector<int>& rows) { teams->remove(shop, rows); });
        QLayout* toolsHeading = heading(tr("Tools"), tr("Remove tool"), tools, removeTools);
        QLabel* needsHeading = makeLabel(tr("Needs of machines"), "heading");
        // As high as the buttons beside the other headings.
        needsHeading->setMinimumHeight(32);
        setLayout(column(
            {{row({{column({crewsHeading, {crews, 1}, toolsHeading, {tools, 1}}), 1},
                   {column({needsHeading, needs}), 1}},
                  20),
              1},
             makeParagraph(
                 tr("Type a crew’s name again for each further shift. Type needs as “Setter” or “0.5 × "
                    "Operators”, which is "
                    "one operator for two machines. What only some products need, such as a mould, goes with "
                    "their "
                    "steps under Products. Work pauses while its crew is away; a tool stays mounted."))},
            8, pageMargins));
    }

private:
    QLayout* heading(const QString& title, const QString& removal, DataTable* table,
                     const std::function<void(Shop&, const std::vector<int>&)>& remove) {
        QAction* action = makeAction(this, removal, "trash", {}, [=, this] {
            if (table->finishEditing())
                document_.tryEdit(removal,
                                  [&](Project& project) { remove(project.shop, table->selectedRows()); });
        });
        table->addAction(action);
        return row({makeLabel(title, "heading"), nullptr, makeToolButton(action, false)}, 2);
    }

    Document& document_;
};

QWidget* makeCrewsPage(Document& document) {
    return new CrewsPage(document);
}

}  // namespace cadencia
