#pragma once

#include <QDateTime>
#include <QDir>
#include <QLockFile>
#include <QTimer>

#include "ui/document/document.h"
#include "ui/run/task.h"

namespace cadencia {

/// Keeps a copy of unsaved work, which is removed when the work is saved or given up. So a copy that no
/// running program holds was left by a crash. The user's own file is never touched.
class Autosave : public QObject {
    Q_OBJECT

public:
    struct Orphan {
        QString id;
        QString title;
        QDateTime written;
    };

    static QString usualFolder();

    /// A change reaches the disk after `delay`.
    Autosave(Document& document, const QString& folder,
             std::chrono::milliseconds delay = std::chrono::seconds(2));
    ~Autosave() override;

    /// The newest first.
    std::vector<Orphan> orphans() const;
    /// Opens it in place of the open project. Throws InputError.
    void recover(const Orphan& orphan);
    void discard(const Orphan& orphan);

signals:
    /// Once, until a copy has been written again.
    void failed(const QString& reason);

private:
    QString pathOf(const QString& id, const char* extension) const {
        return folder_.filePath(id + extension);
    }
    /// Null if a running program holds it, or the folder cannot be written.
    std::unique_ptr<QLockFile> claim(const QString& id) const;
    void follow();
    void write();
    void remove(const QString& id) const;

    Document& document_;
    QDir folder_;
    QString id_;
    std::unique_ptr<QLockFile> lock_;
    QTimer timer_;
    Task task_;
    bool hasFailed_ = false;
};

}  // namespace cadencia
