#pragma once

#include <QElapsedTimer>
#include <QProgressBar>
#include <QTimer>

#include "ui/lab/experiment_form.h"
#include "ui/lab/findings_view.h"
#include "ui/run/task.h"

namespace cadencia {

/// Runs an experiment in the background. Its results live in a file named after its design, so that starting
/// the same one again resumes it.
class LabWorkspace : public QWidget {
    Q_OBJECT

public:
    LabWorkspace();
    ~LabWorkspace() override;

    FindingsView& findings() const { return *findings_; }
    bool isRunning() const { return task_.isRunning(); }
    void start();
    void stop() { observer_.stopRequested = true; }

signals:
    void runningChanged();
    void failed(const QString& reason);

private:
    /// `work` returns the runs to report on.
    void inBackground(const std::function<std::vector<RunRecord>()>& work);
    void openResults();
    void forget();
    void refresh();
    void showProgress();

    ExperimentForm* form_ = new ExperimentForm;
    FindingsView* findings_ = new FindingsView;
    QPushButton* start_;
    QPushButton* open_;
    QPushButton* forget_;
    QProgressBar* bar_ = new QProgressBar;
    QLabel* progress_;
    QString path_;
    int planned_ = 0;
    std::atomic<int> doneBefore_ = 0;
    std::atomic<int> doneNow_ = 0;
    QElapsedTimer clock_;
    QTimer timer_;
    Observer observer_;
    Task task_;
};

}  // namespace cadencia
