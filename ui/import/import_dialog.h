#pragma once

#include <QDialog>

#include "engine/io/input.h"

class QCheckBox;
class QComboBox;
class QHBoxLayout;
class QLabel;
class QLineEdit;
class QListWidget;
class QTabBar;
class QTableWidget;

namespace cadencia {

/// Shows what each table and column is taken to be, lets the user change that, and lists every assumption.
class ImportDialog : public QDialog {
    Q_OBJECT

public:
    /// `open` is the shop of the open project, if the tables may be added to it.
    ImportDialog(Sources sources, const Shop* open, QWidget* parent);

    /// After it was accepted.
    const Shop& shop() const { return *shop_; }
    bool addsToOpenShop() const;

    void accept() override;

private:
    QComboBox* addOption(QHBoxLayout* options, const char* name, const QString& label,
                         const QList<std::pair<QString, QString>>& choices, std::string& value);
    QLayout* makeOptions();
    void refreshLater();
    void refresh();
    void showTable();
    void orderChoices();
    QString withoutFolders(QString text) const;
    void showColumnChoice(const LaidOutTable& table, int column);
    void showOutcome(const Assumptions& assumptions, const QString& problem, const std::string& askedOption);

    Sources sources_;
    std::optional<Shop> open_;
    ImportOptions options_;
    std::string unit_;
    QString mappingKey_;
    bool recalled_ = false;
    std::vector<LaidOutTable> tables_;
    std::optional<Shop> shop_;

    QTabBar* tabs_;
    QComboBox* layout_;
    QTableWidget* preview_;
    QLineEdit* start_;
    QLabel* outcome_;
    QListWidget* assumptions_;
    QCheckBox* adds_;
    QPushButton* import_;
};

}  // namespace cadencia
