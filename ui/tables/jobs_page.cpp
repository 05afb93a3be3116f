#include <QCoreApplication>
#include <QLineEdit>
#include <QRegularExpression>
#include <QTabBar>

#include "engine/model/edits.h"
#include "ui/tables/data_page.h"
#include "ui/tables/data_table.h"
#include "ui/text/words.h"
#include "ui/theme/widgets.h"

namespace cadencia {

class JobsModel final : public ShopModel {
    Q_DECLARE_TR_FUNCTIONS(cadencia::JobsModel)

public:
    enum Column { Name, Family, Release, Due, Weight, FirstMachine };

    using ShopModel::ShopModel;

    void showSetups(bool setups) {
        showsSetups_ = setups;
        refresh();
    }

    QModelIndex cellOf(const Fault& fault) const override {
        switch (fault.place) {
            case Fault::Place::JobName: return index(fault.index, Name);
            case Fault::Place::JobFamily: return index(fault.index, Family);
            case Fault::Place::JobTimes: return index(fault.index, FirstMachine);
            case Fault::Place::JobStage:
                return index(fault.index,
                             FirstMachine + indexOf(machines_, shop().firstMachine(fault.stage)));
            case Fault::Place::JobRoute: return index(fault.index, routeColumn());
            default: return {};
        }
    }

protected:
    void prepare() override {
        machines_ = indices(sizeOf(shop().machines));
        std::erase_if(machines_, [&](int machine) {
            const int stage = shop().machines[machine].stage;
            return shop().stages[stage].identical && machine != shop().firstMachine(stage);
        });
    }

    int countRows() const override { return sizeOf(shop().jobs); }

    QStringList headers() const override {
        QStringList titles{tr("Job"), tr("Family"), tr("Release"), tr("Due"), tr("Weight")};
        for (const int machine : machines_) {
            const int index = shop().machines[machine].stage;
            const Stage& stage = shop().stages[index];
            titles << (stage.identical ? shown(stage.name) + QString(" ×%1").arg(shop().machinesIn(index))
                                       : shown(shop().machines[machine].name));
        }
        if (shop().stages.size() > 1) titles << tr("Route");
        return titles;
    }

    CellView cell(int row, int column) const override {
        const Job& job = *shop().jobs[row];
        switch (column) {
            case Name: return {shown(job.name)};
            case Family: return {.text = shown(job.family), .placeholder = tr("its own")};
            case Release:
                return job.release > 0 ? instantCell(job.release, {})
                                       : CellView{{}, 0, shop().hasClock() ? tr("at the start") : "0"};
            case Due:
                return job.due ? CellView{format().deadline(*job.due), toUnits(*job.due)}
                               : instantCell({}, tr("none"));
            case Weight: return {shown(job.weight), job.weight};
            default: break;
        }
        if (column == routeColumn()) {
            QStringList stages;
            for (const int stage : job.route) stages << shown(shop().stages[stage].name);
            return {.text = stages.join(" > "), .placeholder = tr("in stage order")};
        }
        const int machine = machines_[column - FirstMachine];
        if (!showsSetups_) return durationCell(job.times[machine], "–");
        return job.setups[machine] > 0 ? durationCell(job.setups[machine], {})
                                       : CellView{{}, 0, job.times[machine] ? "0" : "–"};
    }

    void set(Project& project, int row, int column, const QString& text) const override {
        Shop& edited = project.shop;
        const bool blank = isBlank(text);
        if (column == Name) {
            edits::renameJob(project, row, text.toStdString());
        } else if (column == Family) {
            edited.jobs[row].edit().family = text.toStdString();
        } else if (column == Release) {
            edited.jobs[row].edit().release = blank ? 0 : format().readInstant(text, Quantity::Duration);
        } else if (column == Due) {
            edited.jobs[row].edit().due =
                blank ? std::nullopt : std::optional(format().readInstant(text, Quantity::DueDate));
        } else if (column == Weight) {
            edited.jobs[row].edit().weight = blank ? 1 : readWeight(text);
        } else if (column == routeColumn()) {
            edited.jobs[row].edit().route = blank ? std::vector<int>() : readRoute(text);
        } else if (showsSetups_) {
            edits::setSetup(edited, row, machines_[column - FirstMachine],
                            blank ? 0 : format().readDuration(text));
        } else {
            edits::setTime(edited, row, machines_[column - FirstMachine],
                           blank ? std::nullopt : std::optional(format().readDuration(text)));
        }
    }

    bool grow(Project& project, int rows) const override {
        edits::appendJobs(project.shop, rows - sizeOf(project.shop.jobs));
        return true;
    }

private:
    int routeColumn() const { return FirstMachine + sizeOf(machines_); }

    static double readWeight(const QString& text) {
        const double weight = TimeFormat::readNumber(text);
        if (const auto fault = numberFault(weight, Quantity::Weight, TimeUnit::None))
            throw InputError(*fault);
        return weight;
    }

    std::vector<int> readRoute(const QString& text) const {
        static const QRegularExpression separators(R"(\s*(?:-?>|→|[,;])\s*)");
        std::vector<int> route;
        for (const QString& name : text.split(separators, Qt::SkipEmptyParts)) {
            route.push_back(indexOf(shop().stages, name.toLower(),
                                    [](const Stage& stage) { return shown(stage.name).toLower(); }));
            if (route.back() < 0)
                throw InputError(Text::tr("there is no stage “%1”").with(name.toStdString()));
        }
        return route;
    }

    /// One for each column of times: an identical stage shows only its first.
    std::vector<int> machines_;
    bool showsSetups_ = false;
};

class JobsPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(cadencia::JobsPage)

public:
    explicit JobsPage(Document& document)
        : document_(document),
          model_(new JobsModel(document, this)),
          table_(new DataTable(document, model_, tr("Jobs"))) {
        table_->setObjectName("jobs");
        table_->allowSorting();
        table_->setEmptyText(tr("No jobs yet. Add one, paste rows from a spreadsheet, or import a file."));
        filter_->setPlaceholderText(tr("Filter"));
        filter_->setAccessibleName(tr("Filter"));
        filter_->setClearButtonEnabled(true);
        filter_->setMaximumWidth(200);
        connect(filter_, &QLineEdit::textChanged, table_, &DataTable::setFilter);
        connect(&document, &Document::opened, filter_, &QLineEdit::clear);
        setRole(kind_, "segments");
        kind_->setAccessibleName(tr("What the machines’ columns show"));
        kind_->setDrawBase(false);
        kind_->addTab(tr("Processing times"));
        kind_->addTab(tr("Own setups"));
        connect(kind_, &QTabBar::currentChanged, this, [this](int tab) {
            table_->finishEditing();
            model_->showSetups(tab == 1);
            explain();
        });
        connect(&document, &Document::changed, this, [this] { explain(); });

        QAction* add = makeAction(this, tr("Add job"), "plus", QKeySequence("Ctrl+J"), [this] { addJob(); });
        QAction* copy =
            makeAction(this, tr("Duplicate"), "copy", QKeySequence("Ctrl+Shift+D"), [this] { duplicate(); });
        QAction* remove =
            makeAction(this, tr("Remove"), "trash", QKeySequence("Ctrl+Del"), [this] { removeJobs(); });
        table_->addActions({add, copy, remove});
        setLayout(column({row({makeToolButton(add), makeToolButton(copy), makeToolButton(remove), nullptr,
                               kind_, filter_}),
                          {table_, 1},
                          hint_},
                         8, pageMargins));
    }

private:
    void addJob() {
        table_->finishEditing();
        filter_->clear();
        document_.tryEdit(tr("Add job"), [](Project& project) { edits::appendJobs(project.shop, 1); });
        table_->show(model_->index(model_->rowCount() - 1, JobsModel::Name));
    }

    void duplicate() {
        table_->finishEditing();
        std::vector<int> rows = table_->selectedRows();
        const int column = std::max(0, table_->currentIndex().column());
        if (rows.empty() || !document_.tryEdit(tr("Duplicate jobs"), [&](Project& project) {
                edits::duplicateJobs(project.shop, rows);
            }))
            return;
        for (int copy = 0; copy < sizeOf(rows); ++copy) rows[copy] += copy + 1;
        table_->show(model_->index(rows.front(), column));
        table_->selectAlso(rows);
    }

    void removeJobs() {
        table_->finishEditing();
        const std::vector<int> rows = table_->selectedRows();
        document_.tryEdit(tr("Remove jobs"),
                          [&](Project& project) { edits::removeJobs(project.shop, rows); });
    }

    void explain() {
        const TimeFormat format(document_.shop());
        hint_->setText(kind_->currentIndex() == 0
                           ? tr("%1: leave a cell empty where the job cannot use that machine. A route lists "
                                "stages, as in A > C > B.")
                                 .arg(format.withUnit(tr("Processing times")))
                           : tr("%1: needed before the job on that machine, on top of any changeover.")
                                 .arg(format.withUnit(tr("Own setups"))));
    }

    Document& document_;
    JobsModel* model_;
    DataTable* table_;
    QLineEdit* filter_ = new QLineEdit;
    QTabBar* kind_ = new QTabBar;
    QLabel* hint_ = makeParagraph();
};

QWidget* makeJobsPage(Document& document) {
    return new JobsPage(document);
}

}  // namespace cadencia
