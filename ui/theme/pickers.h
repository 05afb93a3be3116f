#pragma once

#include <functional>

#include <QDate>
#include <QLineEdit>

// A button at the end of a field, for what can also be typed. Alt+Down presses it.
namespace cadencia {

/// A calendar, which opens at the field's date or else at `near()`. The field keeps its clock time.
void addDatePicker(QLineEdit* field, const std::function<QDate()>& near = QDate::currentDate);

/// A list of names, which are also completed while typing. With `several`, a choice is added or taken away.
void addNamePicker(QLineEdit* field, const QStringList& names, bool several);

}  // namespace cadencia
