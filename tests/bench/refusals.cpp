#include <QFile>

#include "tests/bench/bench.h"
#include "tests/support/folder.h"
#include "tests/support/oversized.h"
#include "tests/support/program.h"

namespace cadencia::bench {

void refusals(const std::string& /*data*/) {
    printHeader({"File", "MB", "Processor seconds", "Share of the cap"});
    for (const test::Oversized& input : test::oversizedFiles()) {
        const test::Folder folder;
        const QString path = QString::fromStdString(folder.write(input.file, input.make()));
        const test::Outcome outcome = test::runCli({"bounds", path}, {"time", "-f", "%U %S"});
        if (!outcome.errors.contains(input.message))
            throw std::runtime_error("this needs GNU time. " + outcome.errors.toStdString());
        const QStringList times = outcome.errors.trimmed().section('\n', -1).split(' ');
        const double seconds = times.value(0).toDouble() + times.value(1).toDouble();
        printRow({input.file, fixed(static_cast<double>(QFile(path).size()) / 1e6, 1), fixed(seconds),
                  fixed(100 * seconds / test::secondsToRefuse, 0) + "%"});
    }
}

}  // namespace cadencia::bench
