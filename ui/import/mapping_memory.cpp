#include "ui/import/mapping_memory.h"

#include <QCryptographicHash>
#include <QSettings>

#include "engine/io/tables/spelling.h"
#include "engine/support/lists.h"
#include "ui/text/words.h"

namespace cadencia {

QString mappingKey(const std::vector<LaidOutTable>& tables) {
    QCryptographicHash hash(QCryptographicHash::Sha1);
    for (const LaidOutTable& table : tables) {
        // A matrix's headers are families, which change from week to week.
        if (table.layout == Layout::ChangeoverMatrix) continue;
        for (const Column& column : table.columns)
            hash.addData(QByteArray::fromStdString(folded(column.name) + "\n"));
    }
    return "mappings/" + hash.result().toHex();
}

void rememberMapping(const QString& key, const std::vector<LaidOutTable>& tables,
                     const ImportOptions& options) {
    QStringList layouts;
    for (const LaidOutTable& table : tables)
        layouts << (options.layouts.contains(table.table.title()) ? shown(nameOf(table.layout)) : QString());
    QVariantMap columns;
    for (const auto& [header, choice] : options.columns)
        columns[shown(header)] = QStringList{shown(nameOf(choice.role)), shown(choice.stage)};
    const QVariantMap mapping{{"layouts", layouts},
                              {"columns", columns},
                              {"decimal", shown(options.decimal)},
                              {"dates", shown(options.dates)},
                              {"serials", shown(options.serials)},
                              {"unit", shown(nameOf(options.unit))},
                              {"dueAtEndOfDay", options.dueAtEndOfDay}};
    const bool choseAnything = !options.layouts.empty() || !columns.empty() ||
                               !(options.decimal + options.dates + options.serials).empty() ||
                               options.unit != TimeUnit::None || options.dueAtEndOfDay;
    choseAnything ? QSettings().setValue(key, mapping) : QSettings().remove(key);
}

bool recallMapping(const QString& key, const std::vector<LaidOutTable>& tables, ImportOptions& options) {
    const QVariantMap mapping = QSettings().value(key).toMap();
    if (mapping.isEmpty()) return false;
    const auto text = [&](const char* name) { return mapping[name].toString().toStdString(); };
    const QStringList layouts = mapping["layouts"].toStringList();
    for (int index = 0; index < sizeOf(tables); ++index) {
        if (const auto layout = layoutNamed(layouts.value(index).toStdString()))
            options.layouts[tables[index].table.title()] = *layout;
    }
    const QVariantMap columns = mapping["columns"].toMap();
    for (auto column = columns.begin(); column != columns.end(); ++column) {
        const QStringList choice = column->toStringList();
        if (const auto role = roleNamed(choice.value(0).toStdString()))
            options.columns[column.key().toStdString()] = {*role, choice.value(1).toStdString()};
    }
    options.decimal = text("decimal");
    options.dates = text("dates");
    options.serials = text("serials");
    options.unit = timeUnitNamed(text("unit")).value_or(TimeUnit::None);
    options.dueAtEndOfDay = mapping["dueAtEndOfDay"].toBool();
    return true;
}

}  // namespace cadencia
