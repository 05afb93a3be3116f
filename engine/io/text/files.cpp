#include "engine/io/text/files.h"

#include <QCryptographicHash>
#include <QFile>
#include <QFileInfo>
#include <QSaveFile>

#include "engine/model/limits.h"

namespace cadencia {
namespace {

constexpr qint64 mostBytes = limits::fileMegabytes << 20;

/// A write that fills the disk is merely short; only the next one tells why. So the file must have no buffer.
bool writeAll(QFileDevice& file, QByteArrayView bytes) {
    while (!bytes.empty()) {
        const qint64 written = file.write(bytes.data(), bytes.size());
        if (written <= 0) return false;
        bytes = bytes.sliced(written);
    }
    return true;
}

/// The system's words are often too few, and Qt's always in English.
Text whyNotWritten(const QFileDevice& file) {
    const QFileInfo target(file.fileName());
    const QFileInfo folder(target.absolutePath());
    if (!folder.isDir()) return Text::tr("its folder does not exist");
    if (target.isFile() && !target.isWritable()) return Text::tr("the file is read-only");
    if (!folder.isWritable()) return Text::tr("its folder is read-only");
    if (file.error() == QFileDevice::ResourceError) return Text::tr("the disk is full");
    return Text::tr("it cannot be written (%1)").with(file.errorString().toStdString());
}

}  // namespace

std::string readFile(const std::string& path) {
    QFile file(QString::fromStdString(path));
    if (QFileInfo(file).isDir()) throw InputError(placed(path, Text::tr("this is a folder, not a file")));
    if (!file.open(QIODevice::ReadOnly)) {
        throw InputError(
            placed(path, Text::tr("it cannot be read (%1)").with(file.errorString().toStdString())));
    }

    std::string bytes;
    bytes.reserve(std::min(file.size(), mostBytes));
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

    if (!file.open(QIODevice::WriteOnly | QIODevice::Unbuffered) || !writeAll(file, QByteArrayView(bytes)) ||
        !file.commit())
        throw InputError(placed(path, whyNotWritten(file)));
}

void appendToFile(const std::string& path, std::string_view bytes) {
    QFile file(QString::fromStdString(path));
    if (!file.open(QIODevice::Append | QIODevice::Unbuffered) || !writeAll(file, QByteArrayView(bytes)))
        throw InputError(placed(path, whyNotWritten(file)));
}

std::string fingerprintOf(const std::string& path) {
    QFile file(QString::fromStdString(path));
    // Reading a pipe would empty it.
    if (!QFileInfo(file).isFile()) return {};
    QCryptographicHash hash(QCryptographicHash::Sha1);
    if (file.size() <= mostBytes && file.open(QIODevice::ReadOnly)) hash.addData(&file);
    return hash.result().toHex().toStdString();
}

std::string extensionOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).suffix().toLower().toStdString();
}

std::string stemOf(const std::string& path) {
    return QFileInfo(QString::fromStdString(path)).completeBaseName().toStdString();
}

}  // namespace cadencia
