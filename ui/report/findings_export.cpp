
#include "engine/io/results_file.h"
#include "engine/io/text/files.h"
#include "ui/report/findings.h"
#include "ui/report/pages.h"
#include "ui/report/pictures.h"

namespace cadencia {
namespace {

void print(Pages& pages, const Findings& findings) {
    pages.newPage(Findings::tr("Results"));
    for (const QString& warning : findings.warnings()) pages.paragraph(warning);
    for (const Section& section : findings.sections()) {
        pages.keepTogether(60 + (section.figure ? section.figure->height() : 120));
        pages.paragraph(section.title, true);
        for (const QString& sentence : section.sentences) pages.paragraph(sentence);
        if (!section.table.rows.empty()) pages.table(section.table);
        if (!section.figure) continue;
        pages.picture(section.figure->height(), [&](QPainter& painter, QSizeF size) {
            paintFigure(painter, *section.figure, size, Colours::light());
        });
    }
}

}  // namespace

void saveFindings(const Findings& findings, const std::string& path) {
    if (extensionOf(path) == "pdf") {
        writeFileAtomically(path, Pages::pdf("Cadência", [&](Pages& pages) { print(pages, findings); }));
        return;
    }
    std::vector<Sheet> sheets;
    for (const Section& section : findings.sections()) {
        if (!section.table.rows.empty()) sheets.push_back(section.table);
    }
    sheets.push_back(resultsSheet({findings.results().runs().begin(), findings.results().runs().end()}));
    if (extensionOf(path) == "xlsx") {
        // A large front would not fit in a cell.
        for (auto& row : sheets.back().rows) row.pop_back();
    }
    writeFileAtomically(path, extensionOf(path) == "xlsx" ? workbookBytes(sheets) : csvText(sheets.back()));
}

void saveFigure(const Figure& figure, const std::string& path) {
    const QSize size(900, figure.height());
    const Drawing draw = [&](QPainter& painter) { paintFigure(painter, figure, size, Colours::light()); };
    writeFileAtomically(path, extensionOf(path) == "svg" ? svgOf(size, "Cadência", draw) : pngOf(size, draw));
}

}  // namespace cadencia
