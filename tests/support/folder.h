#pragma once

#include <QTemporaryDir>

#include "engine/io/files.h"

namespace cadencia::test {

class Folder {
public:
    std::string path(const std::string& name) const {
        return folder_.filePath(QString::fromStdString(name)).toStdString();
    }

    /// Returns its path.
    std::string write(const std::string& name, std::string_view bytes) const {
        writeFileAtomically(path(name), bytes);
        return path(name);
    }

private:
    QTemporaryDir folder_;
};

}  // namespace cadencia::test
