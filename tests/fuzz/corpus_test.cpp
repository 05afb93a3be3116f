#include <QDir>

#include "engine/io/text/files.h"
#include "tests/fuzz/targets.h"
#include "tests/support/suite.h"

namespace cadencia::test {

class CorpusTest : public QObject {
    Q_OBJECT

private slots:
    /// A seed that is refused would keep the fuzzer at the parser's door. The finds once crashed it.
    void seedsAreReadAndFindsAreSurvived() {
        for (const auto& [name, target] : fuzzTargets()) {
            const QFileInfoList inputs =
                QDir(FIXTURES "fuzz/" + QString::fromStdString(name)).entryInfoList(QDir::Files);
            QVERIFY2(!inputs.isEmpty(), name.c_str());
            for (const QFileInfo& input : inputs) {
                const QString error =
                    errorOf([&, read = target] { read(readFile(input.filePath().toStdString())); });
                QVERIFY2(error == "no error" || input.fileName().startsWith("found-"),
                         qPrintable(input.filePath() + ": " + error));
            }
        }
    }
};

const bool corpusAdded = addSuite<CorpusTest>(__FILE__);

}  // namespace cadencia::test

#include "corpus_test.moc"
