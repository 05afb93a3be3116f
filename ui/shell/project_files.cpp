#include "ui/shell/project_files.h"

#include <QApplication>
#include <QClipboard>
#include <QFileDialog>
#include <QMessageBox>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QSettings>

#include "engine/io/files.h"
#include "engine/io/shop_workbook.h"
#include "ui/import/import_dialog.h"
#include "ui/import/waiting.h"
#include "ui/report/worked_solution.h"
#include "ui/run/task.h"
#include "ui/shell/examples.h"
#include "ui/shell/new_shop_dialog.h"
#include "ui/text/words.h"
#include "ui/theme/save_dialog.h"

namespace cadencia {
namespace {

void addToRecent(const QString& path) {
    constexpr int most = 8;
    QStringList paths = ProjectFiles::recent();
    paths.prepend(QFileInfo(path).absoluteFilePath());
    paths.removeDuplicates();
    QSettings().setValue("recent", QStringList(paths.mid(0, most)));
}

QDir lastFolder() {
    const QStringList paths = ProjectFiles::recent();
    return paths.isEmpty() ? QDir::current() : QFileInfo(paths.front()).dir();
}

int ask(QWidget* parent, QMessageBox::Icon sign, const QString& title, const QString& text,
        QMessageBox::StandardButtons buttons) {
    QMessageBox box(sign, title, text, buttons, parent);
    box.setTextFormat(Qt::PlainText);
    return box.exec();
}

}  // namespace

ProjectFiles::ProjectFiles(Document& document, QWidget* window)
    : QObject(window), document_(document), window_(window) {}

QStringList ProjectFiles::recent() {
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeIf([](const QString& path) { return !QFileInfo::exists(path); });
    return paths;
}

bool ProjectFiles::attempt(const QString& title, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const std::exception&) {
        ask(window_, QMessageBox::Warning, title, title + "\n\n" + describeFailure(std::current_exception()),
            QMessageBox::Ok);
        return false;
    }
}

bool ProjectFiles::mayDiscard() {
    if (!document_.isModified()) return true;
    const int answer = ask(window_, QMessageBox::Question, tr("Unsaved changes"),
                           tr("Save the changes to “%1”?").arg(document_.title()),
                           QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void ProjectFiles::create() {
    NewShopDialog dialog(window_);
    if (dialog.exec() == QDialog::Accepted && mayDiscard()) document_.open({dialog.shop()});
}

void ProjectFiles::openExample(const QString& id) {
    attempt(tr("The file was not opened."), [&] {
        Project project = loadExample(id);
        if (mayDiscard()) document_.open(std::move(project));
    });
}

void ProjectFiles::chooseAndOpen(bool tablesOnly) {
    const QString tables = "*.csv *.tsv *.txt *.xlsx *.ods";
    const QString filter = tablesOnly ? tr("Tables (%1)").arg(tables)
                                      : tr("Shops and tables (%1)").arg("*.cadencia *.job *.fsp " + tables);
    open(QFileDialog::getOpenFileNames(window_, tablesOnly ? tr("Import tables") : tr("Open"),
                                       lastFolder().path(), filter + ";;" + tr("All files (*)")));
}

void ProjectFiles::open(const QStringList& paths) {
    if (paths.isEmpty()) return;
    std::vector<std::string> names;
    for (const QString& path : paths) names.push_back(path.toStdString());
    attempt(tr("The file was not opened."), [&] {
        Sources sources;
        if (runWithProgress(window_, tr("Reading the files…"),
                            [&](const Progress& progress) { sources = readSources(names, {}, progress); })) {
            openSources(std::move(sources), paths.size() == 1 ? paths.front() : QString());
        }
    });
}

void ProjectFiles::importClipboard() {
    attempt(tr("The clipboard was not imported."), [&] {
        const QString text = QApplication::clipboard()->text();
        if (text.trimmed().isEmpty())
            throw InputError(Text::tr(
                "the clipboard holds no text; copy a table, with its header, in your spreadsheet first"));
        Sources sources;
        sources.tables.push_back(parseDelimited(text.toStdString(), tr("Clipboard").toStdString()));
        openSources(std::move(sources), {});
    });
}

void ProjectFiles::openSources(Sources sources, const QString& path) {
    if (sources.shop) {
        if (!mayDiscard()) return;
        document_.open(std::move(sources.shop->project), sources.shop->isProjectFile ? path : QString());
        if (!path.isEmpty()) addToRecent(path);
        QStringList notes;
        for (const Text& note : sources.shop->notes) notes << shown(note);
        if (!notes.isEmpty()) emit noted(notes.mid(0, 5).join('\n') + (notes.size() > 5 ? "\n…" : ""));
    }
    if (sources.tables.empty()) return;
    ImportDialog dialog(std::move(sources), document_.isOpen() ? &document_.shop() : nullptr, window_);
    if (dialog.exec() != QDialog::Accepted) return;
    if (dialog.addsToOpenShop()) {
        document_.edit(tr("Import"), [&](Project& project) { project.shop = dialog.shop(); });
    } else if (mayDiscard()) {
        document_.open({dialog.shop()});
        document_.undoStack().resetClean();
    }
}

QString ProjectFiles::askWhereToSave(const QString& title, const QStringList& extensions) {
    const QDir folder = document_.path().isEmpty() ? lastFolder() : QFileInfo(document_.path()).dir();
    return askForNewFile(window_, title, folder.path(), document_.title(), extensions);
}

bool ProjectFiles::saveTo(const QString& path) {
    return !path.isEmpty() && attempt(tr("The project was not saved. Your work is still here."), [&] {
        document_.save(path);
        addToRecent(path);
        emit status(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    });
}

bool ProjectFiles::save() {
    return document_.path().isEmpty() ? saveAs() : saveTo(document_.path());
}

bool ProjectFiles::saveAs() {
    return saveTo(askWhereToSave(tr("Save as"), {"cadencia"}));
}

void ProjectFiles::exportShop() {
    const QString path = askWhereToSave(tr("Export"), {"xlsx"});
    if (path.isEmpty()) return;
    attempt(tr("The file was not written."), [&] {
        writeFileAtomically(path.toStdString(), workbookBytes(shopSheets(document_.shop())));
        emit status(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    });
}

PlanReport ProjectFiles::report() const {
    return {document_.instance(), document_.currentPlan().plan,
            shown(document_.project().plans[document_.currentPlanIndex()].name)};
}

void ProjectFiles::exportPlan(ReportPart part, const QStringList& extensions) {
    const PlanReport plan = report();
    const QString path = askWhereToSave(tr("Export"), extensions);
    if (path.isEmpty()) return;
    attempt(tr("The file was not written."), [&] {
        if (runWithProgress(window_, tr("Writing the file…"),
                            [&](const Progress&) { plan.save(path.toStdString(), part); }))
            emit status(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    });
}

void ProjectFiles::exportWorkedSolution(const Request& request) {
    attempt(tr("The file was not written."), [&] {
        if (!document_.instance()) throw InputError(document_.faults().front().message);
        const std::string bytes = workedSolution(document_.instance(), request);
        const QString path = askWhereToSave(tr("Export"), {"pdf"});
        if (path.isEmpty()) return;
        writeFileAtomically(path.toStdString(), bytes);
        emit status(tr("Saved %1").arg(QDir::toNativeSeparators(path)));
    });
}

void ProjectFiles::print() {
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
