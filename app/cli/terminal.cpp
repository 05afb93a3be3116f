#include "app/cli/terminal.h"

#include <iostream>

#ifdef Q_OS_WIN
#include <io.h>
#else
#include <unistd.h>
#endif

namespace cadencia::cli {

void print(const QString& line) {
    std::cout << line.toStdString() << '\n';
}

void warn(const QString& line) {
    std::cerr << line.toStdString() << '\n';
}

bool errorsGoToTerminal() {
#ifdef Q_OS_WIN
    return _isatty(2) != 0;
#else
    return isatty(2) != 0;
#endif
}

}  // namespace cadencia::cli
