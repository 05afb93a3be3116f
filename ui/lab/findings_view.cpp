#include "ui/lab/findings_view.h"

#include <QHeaderView>
#include <QPainter>

#include "ui/report/pages.h"
#include "ui/run/task.h"
#include "ui/text/words.h"
#include "ui/theme/save_dialog.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace cadencia {

class FigureView final : public QWidget {
public:
    std::optional<Figure> figure;

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        if (figure)
            paintFigure(painter, *figure, QSizeF(width(), std::min(1.0 * height(), 1.7 * figure->height())),
                        themeColours());
    }
};

FindingsView::FindingsView()
    : title_(makeLabel({}, "title")),
      sentences_(makeParagraph()),
      warnings_(makeParagraph({}, "danger")),
      figure_(new FigureView),
      use_(makeButton(
          tr("Use this setting"), this, [this] { emit settingChosen(findings_->calibration()->best); },
          "primary")),
      saveChart_(makeButton(tr("Save chart…"), this,
                            [this] {
                                save({"png", "svg"}, [chart = *figure_->figure](const std::string& path) {
                                    saveFigure(chart, path);
                                });
                            })),
      export_(makeButton(tr("Export…"), this, [this] {
          save({"pdf", "xlsx", "csv"},
               [findings = findings_](const std::string& path) { saveFindings(*findings, path); });
      })) {
    sections_->setObjectName("sections");
    sections_->setAccessibleName(tr("Results"));
    sections_->setFixedWidth(220);
    sections_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 10);
    table_->horizontalHeader()->setHighlightSections(false);
    setLayout(row({sections_,
                   {column({row({{title_, 1}, use_, saveChart_, export_}),
                            warnings_,
                            sentences_,
                            {table_, 1},
                            {figure_, 1}}),
                    1}},
                  14, {10, 10, 12, 10}));
    connect(sections_, &QListWidget::currentRowChanged, this, &FindingsView::showSection);
    setFindings(nullptr);
}

void FindingsView::setFindings(std::shared_ptr<const Findings> findings) {
    const QSignalBlocker quiet(sections_);
    findings_ = std::move(findings);
    sections_->clear();
    if (findings_) {
        for (const Section& section : findings_->sections()) sections_->addItem(section.title);
    }
    sections_->setCurrentRow(0);
    sections_->setVisible(findings_ != nullptr);
    export_->setVisible(findings_ != nullptr);
    warnings_->setText(findings_ ? findings_->warnings().join('\n') : QString());
    warnings_->setVisible(!warnings_->text().isEmpty());
    showSection();
}

void FindingsView::showSection() {
    const Section section =
        findings_
            ? findings_->sections()[std::max(0, sections_->currentRow())]
            : Section{tr("Lab"),
                      {tr("Choose a study at the left, and press Start. It runs in the background. If you "
                          "stop it, or close Cadência, the same study goes on from where it was.")}};
    title_->setText(section.title);
    sentences_->setText(section.sentences.join('\n'));
    fillTable(section.table);
    table_->setAccessibleName(section.title);
    table_->setVisible(!section.table.rows.empty());
    figure_->figure = section.figure;
    figure_->setVisible(section.table.rows.empty());
    figure_->update();
    saveChart_->setVisible(section.figure.has_value());
    use_->setVisible(findings_ && findings_->calibration());
}

void FindingsView::fillTable(const Sheet& sheet) {
    if (sheet.rows.empty()) return;
    table_->setRowCount(sizeOf(sheet.rows) - 1);
    table_->setColumnCount(sizeOf(sheet.rows[0]));
    for (int line = 0; line < sizeOf(sheet.rows); ++line) {
        for (int place = 0; place < table_->columnCount(); ++place) {
            const SheetCell& cell = sheet.rows[line][place];
            auto* item = new QTableWidgetItem(shown(cell));
            if (std::holds_alternative<double>(cell))
                item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            line == 0 ? table_->setHorizontalHeaderItem(place, item) : table_->setItem(line - 1, place, item);
        }
    }
    fitColumns(*table_);
}

void FindingsView::save(const QStringList& extensions, const std::function<void(const std::string&)>& write) {
    const QString path = askForNewFile(this, tr("Export"), {}, tr("Results"), extensions);
    try {
        if (!path.isEmpty()) write(path.toStdString());
    } catch (const std::exception&) {
        emit failed(asSentence(describeFailure(std::current_exception())));
    }
}

}  // namespace cadencia
