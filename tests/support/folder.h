#pragma once

#include <QTemporaryDir>

#include "engine/io/text/files.h"

namespace cadencia::test {

class Folder {
public:
    std::string path(const std::string& name) const {
        return folder_.filePath(QString::fromStdString(name)).toStdString();
    }

    QString qtPath(const std::string& name) const { return QString::fromStdString(path(name)); }

    /// Returns its path.
    std::string write(const std::string& name, std::string_view bytes) const {
        writeFileAtomically(path(name), bytes);
        return path(name);
    }

private:
    QTemporaryDir folder_;
};

}  // namespace cadencia::test
