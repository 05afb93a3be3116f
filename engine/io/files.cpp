#include "engine/io/files.h"

#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include "engine/model/limits.h"

namespace cadencia {

std::string readFile(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (QFileInfo(file).isDir()) throw InputError(placed(path, Text::tr("this is a folder, not a file")));
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError(
            placed(path, Text::tr("it cannot be read (%1)").with(file.errorString().toStdString())));
    }
    constexpr qint64 mostBytes = limits::fileMegabytes << 20;
    std::string bytes;
    // In pieces, as a pipe does not know its size.
    for (QByteArray piece; file.size() <= mostBytes && std::ssize(bytes) <= mostBytes &&
                           !(piece = file.read(1 << 20)).isEmpty();) {
        bytes.append(piece.constData(), piece.size());
    }
    if (std::max<qint64>(file.size(), std::ssize(bytes)) > mostBytes) {
        throw InputError(
            placed(path, Text::tr("the file is larger than the limit of %1 MB").with(limits::fileMegabytes)));
    }
    return bytes;
}

void writeFileAtomically(const std::string& path, std::string_view bytes) {
    QSaveFile file(QString::fromStdString(path));
    const QByteArrayView view(bytes);
    // Flushing first reports a full disk before the old file is replaced.
    if (!file.open(QIODevice::WriteOnly) || file.write(view.data(), view.size()) != view.size() ||
        !file.flush() || !file.commit()) {
        throw InputError(
            placed(path, Text::tr("it cannot be written (%1)").with(file.errorString().toStdString())));
    }
}

std::string extensionOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).suffix().toLower().toStdString();
}

std::string stemOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).completeBaseName().toStdString();
}

}  // namespace cadencia
