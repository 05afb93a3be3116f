#include "ui/lab/lab_workspace.h"

#include <QCryptographicHash>
#include <QFileDialog>
#include <QMessageBox>
#include <QStandardPaths>

#include "engine/io/results_file.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {
namespace {

/// Another design, or an instance file that has changed, gives another name.
QString resultsPath(const Experiment& experiment, const QStringList& sources) {
    std::string design = experiment.terms() + experiment.objectiveName() + std::to_string(experiment.runs);
    for (const StudyShop& shop : experiment.shops) design += '\n' + shop.name;
    for (const Variant& variant : experiment.variants) design += '\n' + variant.name();
    for (const QString& source : sources) {
        const QFileInfo given(source);
        for (const QFileInfo& file :
             given.isDir() ? QDir(source).entryInfoList(QDir::Files) : QFileInfoList{given})
            design += file.filePath().toStdString() + std::to_string(file.lastModified().toMSecsSinceEpoch());
    }
    const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation) + "/lab");
    folder.mkpath(".");
    return folder.filePath(
        QCryptographicHash::hash(QByteArray::fromStdString(design), QCryptographicHash::Sha256)
            .toHex()
            .left(16) +
        ".csv");
}

}  // namespace

LabWorkspace::LabWorkspace()
    : start_(makeButton(
          {}, this, [this] { isRunning() ? stop() : start(); }, "primary")),
      open_(makeButton(tr("Open results…"), this, [this] { openResults(); })),
      forget_(makeButton(tr("Discard these runs"), this, [this] { forget(); })),
      progress_(makeLabel({}, "muted")) {
    start_->setObjectName("start");
    setShortcut(*start_, QKeySequence("Ctrl+R"));
    progress_->setObjectName("progress");
    QFrame* side =
        makePanel(column({{makeScroller(form_), 1}, column({start_}, 0, {14, 0, 14, 10})}, 6), "side");
    side->setFixedWidth(310);
    bar_->setTextVisible(false);
    bar_->setFixedSize(220, 8);
    setLayout(row({side,
                   {column({row({bar_, {progress_, 1}, forget_, open_}), {makePanel(column({findings_})), 1}},
                           8, {10, 8, 10, 8}),
                    1}},
                  0));
    connect(&timer_, &QTimer::timeout, this, &LabWorkspace::showProgress);
    connect(findings_, &FindingsView::failed, this, &LabWorkspace::failed);
    refresh();
}

LabWorkspace::~LabWorkspace() {
    stop();
    task_.abandon();
}

void LabWorkspace::start() {
    try {
        const Experiment experiment = form_->experiment();
        path_ = resultsPath(experiment, form_->paths());
        planned_ = experiment.size();
        inBackground([this, experiment, path = path_.toStdString()] {
            ResultsFile file(path);
            doneBefore_ = sizeOf(file.records());
            conduct(experiment, runsLeft(experiment, {}, file.records()), coreCount(), observer_,
                    [&](const RunRecord& record) {
                        file.add(record);
                        ++doneNow_;
                    });
            return file.records();
        });
    } catch (const InputError& error) {
        emit failed(asSentence(shown(error.text())));
    }
}

void LabWorkspace::openResults() {
    const QStringList paths = QFileDialog::getOpenFileNames(this, tr("Open results"), {}, "CSV (*.csv)");
    if (paths.isEmpty()) return;
    path_.clear();
    planned_ = 0;
    inBackground([paths] {
        std::vector<RunRecord> records;
        for (const QString& path : paths)
            std::ranges::move(readResults(path.toStdString()), std::back_inserter(records));
        return records;
    });
}

void LabWorkspace::inBackground(const std::function<std::vector<RunRecord>()>& work) {
    observer_.stopRequested = false;
    doneBefore_ = 0;
    doneNow_ = 0;
    findings_->setFindings(nullptr);
    const auto found = std::make_shared<std::shared_ptr<const Findings>>();
    task_.start(
        [work, found] {
            if (const std::vector<RunRecord> records = work(); !records.empty())
                *found = std::make_shared<const Findings>(Results(records));
        },
        [this, found](const std::exception_ptr& failure) {
            timer_.stop();
            findings_->setFindings(*found);
            refresh();
            if (failure) emit failed(asSentence(describeFailure(failure)));
        });
    clock_.start();
    timer_.start(250);
    refresh();
}

void LabWorkspace::forget() {
    if (QMessageBox::question(this, tr("Discard these runs"),
                              tr("Discard this study’s runs, so that it starts afresh?")) != QMessageBox::Yes)
        return;
    QFile::remove(std::exchange(path_, {}));
    planned_ = 0;
    findings_->setFindings(nullptr);
    refresh();
}

void LabWorkspace::refresh() {
    start_->setText(isRunning() ? tr("Stop") : tr("Start"));
    open_->setEnabled(!isRunning());
    forget_->setVisible(!isRunning() && !path_.isEmpty());
    bar_->setVisible(planned_ > 0);
    showProgress();
    emit runningChanged();
}

void LabWorkspace::showProgress() {
    const int done = doneBefore_ + doneNow_;
    bar_->setRange(0, planned_);
    bar_->setValue(done);
    QString text = tr("%1 of %2 runs are done.").arg(done).arg(planned_);
    if (isRunning() && doneNow_ > 0) {
        const double left = static_cast<double>(clock_.elapsed()) / 1000 / doneNow_ * (planned_ - done);
        text += ' ' + (left < 100 ? tr("About %1 s are left.").arg(shown(std::ceil(left), 0))
                                  : tr("About %1 min are left.").arg(shown(left / 60, 0)));
    } else if (!isRunning() && done < planned_) {
        text += ' ' + tr("Start goes on from here.");
    }
    progress_->setText(planned_ > 0 ? text : QString());
}

}  // namespace cadencia
