#include <QStandardPaths>

#include "tests/support/folder.h"
#include "tests/support/oversized.h"
#include "tests/support/program.h"
#include "tests/support/suite.h"

namespace cadencia::test {

class LimitsTest : public QObject {
    Q_OBJECT

private slots:
    void inputPastALimitIsRefusedWithin2GiBAnd10Seconds_data() {
        QTest::addColumn<int>("index");
        for (std::size_t index = 0; index < oversizedFiles().size(); ++index)
            QTest::newRow(oversizedFiles()[index].file) << static_cast<int>(index);
    }

    void inputPastALimitIsRefusedWithin2GiBAnd10Seconds() {
        if (QStandardPaths::findExecutable("prlimit").isEmpty()) QSKIP("prlimit is not installed");
        QFETCH(int, index);
        const Oversized& input = oversizedFiles()[index];
        const Folder folder;
        // Not by Folder::write, which would wait for the disk.
        QFile file(folder.qtPath(input.file));
        QVERIFY(file.open(QFile::WriteOnly));
        file.write(QByteArray::fromStdString(input.make()));
        file.close();
        // The cap is on processor time, which a busy machine does not stretch.
        const Outcome outcome =
            runCli({"bounds", file.fileName()},
                   {"prlimit", "--as=2147483648", "--cpu=" + QString::number(secondsToRefuse)});
        VERIFY_CONTAINS(outcome.errors, input.message);
        VERIFY_CONTAINS(outcome.errors, input.file);
        QCOMPARE(outcome.status, 1);
    }
};

const bool limitsAdded = addSuite<LimitsTest>(__FILE__);

}  // namespace cadencia::test

#include "limits_test.moc"
