#pragma once

#include <QString>

namespace cadencia::cli {

void print(const QString& line);
/// To standard error.
void warn(const QString& line);
bool errorsGoToTerminal();

}  // namespace cadencia::cli
