#include "engine/io/project_file.h"
#include "engine/model/edits.h"
#include "tests/support/folder.h"
#include "tests/support/suite.h"
#include "tests/support/window.h"
#include "ui/shell/examples.h"
#include "ui/shell/recovery_bar.h"
#include "ui/text/words.h"

namespace cadencia::test {

class KeepingTest : public QObject {
    Q_OBJECT

    Folder folder_;

    static void addJob(Document& document) {
        document.edit("add", [](Project& project) { edits::appendJobs(project.shop, 1); });
    }

    static QStringList copies() { return QDir(Window::recoveryFolder()).entryList({"*.cadencia"}); }

    QString savedExample(const std::string& name) {
        return shown(folder_.write(name, projectText(loadExample("lathes"))));
    }

    /// Leaves what a crash would: the files of an autosave that nobody holds. Returns the work.
    static Project crashAfterAnEdit(const QString& path) {
        const Folder own;
        Document document;
        const Autosave autosave(document, own.qtPath(""), {});
        document.open(readInput({path.toStdString()}).project, Origin::of(path));
        addJob(document);
        const QDir folder(own.qtPath(""));
        if (!QTest::qWaitFor([&] { return !folder.entryList({"*.cadencia"}).isEmpty(); }))
            qFatal("nothing was autosaved");
        for (const QString& name : folder.entryList({"*.cadencia", "*.ini"}))
            QFile::copy(folder.filePath(name), Window::recoveryFolder() + '/' + name);
        return document.project();
    }

private slots:
    void unsavedWorkHasACopyUntilItIsSaved() {
        const QString path = savedExample("a.cadencia");
        Window ui(loadExample("lathes"), path);
        addJob(ui.document);
        QTRY_COMPARE(copies().size(), 1);
        QVERIFY(readInput({path.toStdString()}).project == loadExample("lathes"));

        Document other;
        QVERIFY2(Autosave(other, Window::recoveryFolder()).orphans().empty(),
                 "a running window's work was offered");
        Window::press("Ctrl+S");
        QVERIFY(copies().isEmpty());
    }

    void workIsRecoveredAfterACrash() {
        const QString path = savedExample("b.cadencia");
        const Project work = crashAfterAnEdit(path);
        Window::click(Window().window, "Later");

        Window ui;
        VERIFY_CONTAINS(ui.part<RecoveryBar>().findChild<QLabel*>()->text(), shown(work.shop.name));
        Window::click(ui.window, "Recover");
        QVERIFY(ui.document.project() == work);
        QVERIFY(ui.window.isWindowModified());
        QVERIFY(ui.part<RecoveryBar>().isHidden());
        QCOMPARE(copies().size(), 1);
        QVERIFY(ui.window.files().save());
        QVERIFY(readInput({path.toStdString()}).project == work);
        QVERIFY(copies().isEmpty());
    }

    void recoveredWorkIsDiscardedOnlyWhenConfirmed() {
        crashAfterAnEdit(savedExample("c.cadencia"));
        Window ui;
        for (const bool confirms : {false, true}) {
            ui.answer(confirms ? "Discard" : "Cancel");
            Window::click(ui.window, "Discard…");
            QCOMPARE(copies().size(), confirms ? 0 : 1);
        }
    }

    void aFailingAutosaveIsTold() {
        Document document;
        Autosave autosave(document, savedExample("not a folder"), {});
        MainWindow window(document, autosave);
        window.show();
        document.openUnsaved(loadExample("lathes"));
        QTRY_VERIFY(window.findChild<Notice*>()->text().startsWith("Autosave does not work"));
    }

    void anotherPersonsChangeIsNotOverwrittenUnasked() {
        const QString path = savedExample("d.cadencia");
        Window ui;
        ui.window.files().open({path});
        addJob(ui.document);
        folder_.write("d.cadencia", "theirs");
        ui.answer("Cancel");
        QVERIFY(!ui.window.files().save());
        VERIFY_CONTAINS(ui.lastMessage, "has changed " + path);
        QCOMPARE(readFile(path.toStdString()), "theirs");
        QVERIFY(ui.document.isModified());

        ui.answer("Overwrite");
        QVERIFY(ui.window.files().save());
        addJob(ui.document);
        QVERIFY(ui.window.files().save());
        QVERIFY(readInput({path.toStdString()}).project == ui.document.project());
    }

    void aFailedSaveOffersAnotherPlaceAndKeepsTheWindowOpen() {
        Window ui(loadExample("lathes"), folder_.qtPath("gone/e.cadencia"));
        addJob(ui.document);
        Window::onDialog([&](QWidget& question) {
            ui.answer("Cancel");
            Window::click(question, "Save");
        });
        QVERIFY(!ui.window.close());
        VERIFY_CONTAINS(ui.lastMessage, "e.cadencia: its folder does not exist");

        Window::onDialog([&](QWidget& failure) {
            Window::chooseFile(folder_.qtPath("elsewhere.cadencia"));
            Window::click(failure, "Save as…");
        });
        QVERIFY(ui.window.files().save());
        QVERIFY(readInput({folder_.path("elsewhere.cadencia")}).project == ui.document.project());
    }

    void aMisspeltFieldIsToldAndKeptThroughAnEdit() {
        Project project = loadExample("lathes");
        project.shop.jobs[0].edit().unknown = R"({"relase":5})";
        const std::string path = folder_.write("f.cadencia", projectText(project));
        Window ui;
        ui.window.files().open({shown(path)});
        VERIFY_CONTAINS(ui.notice(), "did you mean “release”?");
        addJob(ui.document);
        QVERIFY(ui.window.files().save());
        VERIFY_CONTAINS(readFile(path).c_str(), "\"relase\": 5");
    }
};

const bool keepingAdded = addSuite<KeepingTest>(__FILE__);

}  // namespace cadencia::test

#include "keeping_test.moc"
