#include "ui/theme/pickers.h"

#include <QCalendarWidget>
#include <QCompleter>
#include <QCoreApplication>
#include <QListWidget>
#include <QMenu>
#include <QTextCharFormat>
#include <QWidgetAction>

#include "ui/text/time_format.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace cadencia {

struct Pickers {
    Q_DECLARE_TR_FUNCTIONS(cadencia::Pickers)
};

namespace {

using Choose = std::function<void(const QString&)>;

/// The popup is the field's child, so that a cell's editor stays open under it.
void addPicker(QLineEdit* field, const QString& name, const QString& iconName,
               const std::function<QWidget*(const Choose&)>& makeContent) {
    QAction* action = makeAction(field, name, iconName, QKeySequence("Alt+Down"), [=] {
        auto* popup = new QMenu(field);
        popup->setAttribute(Qt::WA_DeleteOnClose);
        QWidget* content = makeContent([=](const QString& text) {
            field->setText(text);
            field->setModified(true);
            popup->close();
            field->setFocus();
            emit field->editingFinished();
        });
        auto* holder = new QWidgetAction(popup);
        holder->setDefaultWidget(content);
        popup->addAction(holder);
        popup->popup(field->mapToGlobal(field->rect().bottomLeft()));
        content->setFocus();
    });
    action->setShortcutContext(Qt::WidgetShortcut);
    field->addAction(action, QLineEdit::TrailingPosition);
}

}  // namespace

void addDatePicker(QLineEdit* field, const std::function<QDate()>& near) {
    addPicker(field, Pickers::tr("Pick a date"), "calendar", [=](const Choose& choose) {
        const QString typed = field->text().simplified();
        const std::optional<QDate> before = TimeFormat::readDate(typed.section(' ', 0, 0), near());
        auto* calendar = new QCalendarWidget;
        calendar->setVerticalHeaderFormat(QCalendarWidget::NoVerticalHeader);
        calendar->setMinimumSize(280, 230);
        for (const Qt::DayOfWeek day : {Qt::Saturday, Qt::Sunday}) {
            QTextCharFormat weekend;
            weekend.setForeground(themeColours().danger);
            calendar->setWeekdayTextFormat(day, weekend);
        }
        for (const auto& [name, arrow] :
             {std::pair("qt_calendar_prevmonth", Qt::LeftArrow), {"qt_calendar_nextmonth", Qt::RightArrow}}) {
            if (auto* button = calendar->findChild<QToolButton*>(name)) button->setArrowType(arrow);
        }
        calendar->setSelectedDate(before.value_or(near()));
        const auto take = [=](QDate day) {
            choose((QLocale().toString(day, TimeFormat::datePattern()) + ' ' +
                    (before ? typed.section(' ', 1) : ""))
                       .trimmed());
        };
        QObject::connect(calendar, &QCalendarWidget::clicked, field, take);
        QObject::connect(calendar, &QCalendarWidget::activated, field, take);
        return calendar;
    });
}

void addNamePicker(QLineEdit* field, const QStringList& names, bool several) {
    auto* completer = new QCompleter(names, field);
    completer->setCaseSensitivity(Qt::CaseInsensitive);
    completer->setCompletionMode(QCompleter::InlineCompletion);
    field->setCompleter(completer);
    addPicker(field, Pickers::tr("Pick from a list"), "chevron-down", [=](const Choose& choose) {
        auto* list = new QListWidget;
        list->addItems(names);
        list->setCurrentRow(static_cast<int>(std::max<qsizetype>(0, names.indexOf(field->text()))));
        list->setFixedHeight(std::min(10, list->count()) * list->sizeHintForRow(0) + 8);
        const auto take = [=](const QListWidgetItem* item) {
            QStringList chosen = several ? field->text().split(", ", Qt::SkipEmptyParts) : QStringList();
            if (chosen.removeAll(item->text()) == 0) chosen << item->text();
            choose(chosen.join(", "));
        };
        QObject::connect(list, &QListWidget::itemClicked, field, take);
        // Some styles activate on a click too.
        QObject::connect(list, &QListWidget::itemActivated, field, [=](const QListWidgetItem* item) {
            if (list->isVisible()) take(item);
        });
        return list;
    });
}

}  // namespace cadencia
