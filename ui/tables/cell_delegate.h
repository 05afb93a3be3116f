#pragma once

#include <functional>

#include <QStyledItemDelegate>

#include "ui/tables/shop_model.h"

namespace cadencia {

/// Marks wrong cells, and keeps an editor open, with the reason beside it, until its text is right.
class CellDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using Objection = std::function<QString(const QModelIndex&, const QString&)>;

    using AidFor = std::function<ShopModel::Aid(const QModelIndex&)>;

    CellDelegate(Objection objection, AidFor aidFor, QObject* parent)
        : QStyledItemDelegate(parent), objection_(std::move(objection)), aidFor_(std::move(aidFor)) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;
    bool eventFilter(QObject* object, QEvent* event) override;

private:
    Objection objection_;
    AidFor aidFor_;
    mutable QPersistentModelIndex edited_;
};

}  // namespace cadencia
