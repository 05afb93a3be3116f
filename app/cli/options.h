#pragma once

#include "app/cli/commands.h"

namespace cadencia::cli {

using Command = void (*)(const Arguments&);

struct Invocation {
    /// Null after help or wrong usage, which has been printed; the program then ends with `status`.
    Command command = nullptr;
    Arguments arguments;
    int status = 0;
};

Invocation parseOptions(int count, char** values);

}  // namespace cadencia::cli
