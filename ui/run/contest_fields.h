#pragma once

#include <QDoubleSpinBox>
#include <QListWidget>

#include "engine/study/experiment.h"
#include "ui/run/goal_fields.h"

// What a race and an experiment both ask for.
namespace cadencia {

/// Methods to tick. A double click adds one again with other settings.
class VariantList : public QListWidget {
    Q_OBJECT

public:
    explicit VariantList(const QStringList& ticked);

    /// Greys the methods that do not apply; with no shop, none.
    void setShop(const Instance* instance, const Goal& goal);
    std::vector<Variant> ticked() const;
    /// Asks for settings of the current method.
    void askForVariant();

private:
    void add(int place, const Variant& variant, bool isTicked);
};

/// At 0 it reads `atZero`, if that is given.
QDoubleSpinBox* makeSecondsField(double seconds, const QString& atZero = {});

}  // namespace cadencia
