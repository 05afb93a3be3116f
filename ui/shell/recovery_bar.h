#pragma once

#include <QFrame>
#include <QLabel>

#include "ui/shell/autosave.h"
#include "ui/shell/project_files.h"

namespace cadencia {

/// Offers the work that a crash left behind, one project at a time. Ignoring it loses nothing.
class RecoveryBar : public QFrame {
    Q_OBJECT

public:
    RecoveryBar(Autosave& autosave, ProjectFiles& files);

private:
    void offerNext();
    void discard();

    Autosave& autosave_;
    QLabel* offer_;
    Autosave::Orphan orphan_;
};

}  // namespace cadencia
