#include <QStringList>

#include "app/cli/common.h"

namespace cadencia::cli {

void convertCommand(const Arguments& arguments) {
    checkOutput(arguments.output, {"cadencia", "xlsx"});
    saveShop(loadShop(arguments).project, arguments.output);
}

}  // namespace cadencia::cli
