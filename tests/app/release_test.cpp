#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QSettings>

#include "engine/io/input.h"
#include "engine/io/project_file.h"
#include "engine/timing/refit.h"
#include "tests/support/checker.h"
#include "tests/support/folder.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/text/words.h"
#include "ui/theme/theme.h"

namespace cadencia::test {

/// What a release stored opens whole, and its commands give the same answers.
class ReleaseTest : public QObject {
    Q_OBJECT

    const QDir folder_{FIXTURES "release-0.1.0"};

    std::string path(const QString& name) const { return folder_.filePath(name).toStdString(); }

    /// Where today's answer departs from the old one, or empty. It may have more fields, and know more.
    static QString departure(const QJsonValue& old, const QJsonValue& today, const QString& place) {
        const QString field = place.section('/', -1);
        if (field == "seconds") return {};
        if (field == "optimal") return today.toBool() || !old.toBool() ? QString() : place;
        if (field == "lower_bound") return today.toDouble() >= old.toDouble() ? QString() : place;
        if (old.isDouble() && today.isDouble())
            return std::abs(old.toDouble() - today.toDouble()) < 1e-9 ? QString() : place;
        if (!old.isObject() && !old.isArray()) return old == today ? QString() : place;
        if (old.toArray().size() != today.toArray().size()) return place;
        QString found;
        for (int index = 0; index < old.toArray().size() && found.isEmpty(); ++index)
            found = departure(old[index], today[index], place + '/' + QString::number(index));
        for (const QString& key : old.toObject().keys()) {
            if (found.isEmpty()) found = departure(old[key], today[key], place + '/' + key);
        }
        return found;
    }

private slots:
    void initTestCase() { QVERIFY(QDir::setCurrent(folder_.path())); }

    void projectsOpenWholeAndAreSavedAsTheyWere() {
        const QStringList names = folder_.entryList({"*.cadencia"});
        QCOMPARE(names.size(), 8);
        for (const QString& name : names) {
            const Project project = readInput({path(name)}).project;
            QVERIFY2(projectText(project) == readFile(path(name)), qPrintable(name));
            const Instance instance(project.shop);
            for (const SavedPlan& saved : project.plans) {
                const FittedPlan fitted = refit(instance, saved);
                QCOMPARE(checkPlan(project.shop, fitted.plan), "");
                QVERIFY2(toSavedPlan(instance, fitted.plan, "").operations == saved.operations,
                         qPrintable(name));
            }
        }
    }

    void theWorkbookHoldsTheSameShop() {
        QVERIFY(projectText(readInput({path("week.xlsx")}).project) ==
                readFile(path("week-from-workbook.cadencia")));
    }

    void commandsGiveTheSameAnswers() {
        const QByteArrayList lines =
            QByteArray::fromStdString(readFile(path("answers.jsonl"))).trimmed().split('\n');
        QCOMPARE(lines.size(), 144);
        for (const QByteArray& line : lines) {
            const QJsonDocument old = QJsonDocument::fromJson(line);
            const QStringList command = old["command"].toVariant().toStringList();
            const Outcome outcome = runCli(command);
            QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
            QCOMPARE(departure(old["output"], QJsonDocument::fromJson(outcome.output).object(),
                               command.join(' ') + ": "),
                     "");
        }
    }

    void anExperimentResumesWithNothingLeftToRun() {
        const Folder scratch;
        const std::string results = scratch.write("results.csv", readFile(path("results.csv")));
        const Outcome outcome =
            runCli({"experiment", "flow.cadencia", "hybrid.cadencia", "parallel.cadencia", "--algorithms",
                    "fifo,neh,ig:removed=2", "--runs", "2", "--iterations", "3", "-o", results.c_str()});
        VERIFY_CONTAINS(outcome.errors, "Runs made: 0.");
        QVERIFY(readFile(results) == readFile(path("results.csv")));
    }

    void unsavedWorkIsRecovered() {
        const Folder scratch;
        for (const QFileInfo& file : QDir(folder_.filePath("recovery")).entryInfoList(QDir::Files))
            scratch.write(file.fileName().toStdString(), readFile(file.filePath().toStdString()));
        Document document;
        Autosave autosave(document, scratch.qtPath(""));
        QCOMPARE(autosave.orphans().size(), 1);
        QCOMPARE(autosave.orphans().front().title, "Classroom exercise");
        autosave.recover(autosave.orphans().front());
        QCOMPARE(checkPlan(document.shop(), *document.currentPlan().plan), "");
    }

    void settingsStillHold() {
        const Folder scratch;
        const QSettings old(scratch.write("settings.conf", readFile(path("settings.conf"))).c_str(),
                            QSettings::IniFormat);
        for (const QString& key : old.allKeys()) QSettings().setValue(key, old.value(key));
        applyPreferences();
        const Window ui;
        const QList<QAction*> actions = ui.window.findChildren<QAction*>();
        QVERIFY((*std::ranges::find(actions, QKeySequence("Ctrl+Shift+F"), &QAction::shortcut))->isChecked());
        QCOMPARE(shown(titleOf(Objective::LateJobs)), "Tarefas atrasadas");
        QCOMPARE(themeColours().surface, Colours::dark().surface);
    }
};

const bool releaseAdded = addSuite<ReleaseTest>(__FILE__);

}  // namespace cadencia::test

#include "release_test.moc"
