#include "ui/shell/exports.h"

#include <QDir>
#include <QPrintEngine>
#include <QPrintPreviewDialog>
#include <QPrinter>

#include "engine/io/shop_workbook.h"
#include "engine/io/text/files.h"
#include "ui/import/waiting.h"
#include "ui/report/worked_solution.h"
#include "ui/shell/dialogs.h"
#include "ui/text/plan_names.h"
#include "ui/text/words.h"

namespace cadencia {

bool printOn(QPrinter& printer, const PlanReport& report) {
    // For a list such as 1,3-5 Qt's dialog also tells CUPS, which would pick from the pages that we had
    // picked.
    constexpr auto cupsOptions = static_cast<QPrintEngine::PrintEnginePropertyKey>(0xfe00);
    const bool cupsPicks =
        printer.outputFormat() == QPrinter::NativeFormat && printer.outputFileName().isEmpty() &&
        printer.printEngine()->property(cupsOptions).toStringList().contains("page-ranges");
    const QPageRanges ranges = cupsPicks ? QPageRanges() : printer.pageRanges();
    const auto isAsked = [&](int page) { return ranges.isEmpty() || ranges.contains(page); };
    Pages pages(printer, report.title());
    const auto print = [&](const std::function<bool(int)>& wanted) {
        pages.restart(wanted);
        report.print(pages, ReportPart::Everything);
    };
    if (printer.pageOrder() == QPrinter::FirstPageFirst) {
        print(isAsked);
        return pages.hasPrinted();
    }
    print([](int /*page*/) { return false; });
    for (int turn = pages.pageCount(); turn > 0; --turn) {
        if (isAsked(turn)) print([turn](int page) { return page == turn; });
    }
    return pages.hasPrinted();
}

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
    write({"xlsx"}, [project = document_.project()](const std::string& path) {
        writeFileAtomically(path, workbookBytes(shopSheets(project)));
    });
}

PlanReport Exports::report() const {
    return {document_.instance(), document_.currentPlan().plan,
            shownName(document_.project().plans[document_.currentPlanIndex()])};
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
    bool printed = true;
    connect(&preview, &QPrintPreviewDialog::paintRequested, this,
            [&](QPrinter* device) { printed = printOn(*device, plan); });
    preview.exec();
    if (!printed)
        ask(window_, QMessageBox::Warning, "Cadência", tr("The plan has no pages in that range."),
            QMessageBox::Ok);
}

}  // namespace cadencia
