#include "ui/shell/exports.h"

#include <QDir>
#include <QPrintPreviewDialog>
#include <QPrinter>

#include "engine/io/shop_workbook.h"
#include "engine/io/text/files.h"
#include "ui/import/waiting.h"
#include "ui/report/worked_solution.h"
#include "ui/shell/dialogs.h"
#include "ui/text/words.h"

namespace cadencia {

Exports::Exports(const Document& document, ProjectFiles& files, QWidget* window)
    : QObject(window), document_(document), files_(files), window_(window) {}

void Exports::write(const QStringList& extensions, const std::function<void(const std::string&)>& writeTo) {
    const QString path = files_.askWhereToSave(tr("Export"), extensions);
    if (path.isEmpty()) return;
    attempt(window_, tr("The file was not written."), [&] {
        if (runWithProgress(window_, tr("Writing the file…"),
                            [&](const Progress&) { writeTo(path.toStdString()); }))
            emit files_.status(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    });
}

void Exports::exportShop() {
    write({"xlsx"}, [shop = document_.shop()](const std::string& path) {
        writeFileAtomically(path, workbookBytes(shopSheets(shop)));
    });
}

PlanReport Exports::report() const {
    return {document_.instance(), document_.currentPlan().plan,
            shown(document_.project().plans[document_.currentPlanIndex()].name)};
}

void Exports::exportPlan(ReportPart part, const QStringList& extensions) {
    write(extensions, [plan = report(), part](const std::string& path) { plan.save(path, part); });
}

void Exports::exportWorkedSolution(const Request& request) {
    attempt(window_, tr("The file was not written."), [&] {
        if (!document_.instance()) throw InputError(document_.faults().front().message);
        const std::string bytes = workedSolution(document_.instance(), request);
        write({"pdf"}, [&](const std::string& path) { writeFileAtomically(path, bytes); });
    });
}

void Exports::print() {
    const PlanReport plan = report();
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageOrientation(QPageLayout::Landscape);
    printer.setPageMargins({12, 12, 12, 10}, QPageLayout::Millimeter);
    QPrintPreviewDialog preview(&printer, window_);
    preview.resize(window_->size() * 0.9);
    connect(&preview, &QPrintPreviewDialog::paintRequested, this, [&](QPrinter* device) {
        Pages pages(*device, plan.title());
        plan.print(pages, ReportPart::Everything);
    });
    preview.exec();
}

}  // namespace cadencia
