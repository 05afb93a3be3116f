#pragma once

#include <QAbstractTableModel>
#include <QColor>

#include "ui/document/document.h"
#include "ui/text/name_book.h"
#include "ui/text/time_format.h"

namespace cadencia {

/// A table over part of the project, whose cells are read and written as text. That one pair of functions
/// serves typing, pasting and filling alike.
class ShopModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Role { ChoicesRole = Qt::UserRole, SortRole, FaultRole, PlaceholderRole, ExactRole };

    struct Entry {
        int row;
        int column;
        QString text;
    };

    struct CellView {
        QString text;
        /// Numbers sort by it, and stand at the right.
        std::optional<double> number{};
        /// Shown faintly in an empty cell.
        QString placeholder{};
        /// If any, the cell is edited with a list.
        QStringList choices{};
        std::optional<bool> checked{};
        bool editable = true;
        QColor background{};
        /// What is copied, if `text` is rounded.
        QString exact{};
    };

    /// What helps to type into a cell.
    struct Aid {
        /// A calendar that opens near this day.
        std::optional<QDate> date{};
        /// Names to complete and to pick from.
        QStringList names{};
        bool severalNames = false;
    };

    ShopModel(Document& document, QObject* parent);

    /// As one undo step. If any entry is wrong nothing changes, and the reason comes back.
    /// Rows beyond the last are added, where the table allows that.
    QString write(const std::vector<Entry>& entries, const QString& name);
    /// Why the cell cannot take this text; empty if it can.
    QString objection(int row, int column, const QString& text) const;

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : rows_; }
    int columnCount(const QModelIndex& parent = {}) const override {
        return parent.isValid() ? 0 : static_cast<int>(headers_.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

    /// The cell where the fault can be mended, if it is in this table.
    virtual QModelIndex cellOf(const Fault& /*fault*/) const { return {}; }

    virtual Aid aidFor(int /*row*/, int /*column*/) const { return {}; }

protected:
    virtual int countRows() const = 0;
    virtual QStringList headers() const = 0;
    virtual QString rowHeader(int row) const { return QString::number(row + 1); }
    virtual CellView cell(int row, int column) const = 0;
    /// Throws InputError with the reason. A tick box gets "1" or "".
    virtual void set(Project& project, int row, int column, const QString& text) const = 0;
    /// Makes the table this long, and returns whether it could.
    virtual bool grow(Project& /*project*/, int /*rows*/) const { return false; }
    /// Called before the first `set` of an edit.
    virtual void beginWrite() const {}
    /// Whether the last row is an empty one, for the next entry. The cell in hand then stays as the table
    /// grows.
    virtual bool endsInBlankRow() const { return false; }
    /// For what `headers` and `cell` derive from the shop.
    virtual void prepare() {}

    /// The shop as of the last refresh, so that views never read past what they were told.
    const Shop& shop() const { return shop_; }
    TimeFormat format() const { return TimeFormat(shop_); }
    CellView durationCell(std::optional<Ticks> ticks, const QString& placeholder) const;
    CellView instantCell(std::optional<Ticks> ticks, const QString& placeholder) const;
    Aid dateAid() const { return {shop_.hasClock() ? std::optional(format().today()) : std::nullopt}; }
    /// The shop's families and jobs, with those that the edit in hand has added.
    NameBook& families() const;
    NameBook& jobNames() const;
    static bool isBlank(const QString& text);
    /// Zero or more.
    static double readAmount(const QString& text);
    void refresh();

private:
    void startWriting() const;

    Document& document_;
    Shop shop_;
    int rows_ = 0;
    QStringList headers_;
    QHash<QModelIndex, QString> faults_;
    mutable std::optional<NameBook> families_;
    mutable std::optional<NameBook> jobNames_;
};

/// Whether the fault is only that nothing is typed there yet. That is no mistake, and is not shown as one.
bool isYetToType(const Fault& fault, const Shop& shop);

}  // namespace cadencia
