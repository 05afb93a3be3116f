#include "ui/shell/welcome_page.h"

#include <map>

#include <QDir>
#include <QFileInfo>
#include <QGridLayout>
#include <QPainter>

#include "engine/methods/solve.h"
#include "ui/shell/examples.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace cadencia {
namespace {

struct PlannedExample {
    explicit PlannedExample(const QString& example)
        : instance(loadExample(example).shop), plan(solve(instance, {.algorithm = "fifo"}).plans.front()) {}

    Instance instance;
    PlanPtr plan;
};

/// The beginning of the example's plan, in miniature. It is planned once, when it is first seen.
class Thumbnail final : public QWidget {
public:
    explicit Thumbnail(QString example) : example_(std::move(example)) { setFixedHeight(54); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        static std::map<QString, PlannedExample> planned;
        const auto& [instance, plan] = planned.try_emplace(example_, example_).first->second;
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        const double span =
            std::min(plan->objectives[Objective::Makespan], 14 * instance.meanOperationTime());
        const double scale = width() / span;
        const double rowHeight = std::min(20.0, 1.0 * height() / instance.machineCount());
        const double top = (height() - rowHeight * instance.machineCount()) / 2;
        for (int machine = 0; machine < instance.machineCount(); ++machine) {
            for (const Operation& operation : plan->byMachine[machine]) {
                painter.setBrush(seriesColour(instance.family(operation.job)));
                const QRectF bar(static_cast<double>(operation.start) * scale, top + machine * rowHeight,
                                 static_cast<double>(operation.end - operation.start) * scale, rowHeight);
                painter.drawRoundedRect(bar.adjusted(0, 1.5, -1, -1.5), 2, 2);
            }
        }
    }

private:
    QString example_;
};

QPushButton* makeTile(QObject* owner, QWidget* picture, const QString& title, const QString& text, int height,
                      const std::function<void()>& clicked) {
    QPushButton* tile = makeButton({}, owner, clicked, "tile");
    tile->setAccessibleName(title);
    tile->setCursor(Qt::PointingHandCursor);
    tile->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    tile->setLayout(
        column({picture, makeLabel(title, "heading"), makeParagraph(text), nullptr}, 5, {14, 12, 14, 8}));
    tile->setFixedHeight(height);
    for (QWidget* part : tile->findChildren<QWidget*>()) part->setAttribute(Qt::WA_TransparentForMouseEvents);
    return tile;
}

QWidget* makeSymbol(const QString& name) {
    auto* symbol = new QToolButton;
    symbol->setIcon(icon(name, &Colours::accent));
    symbol->setIconSize({24, 24});
    symbol->setFocusPolicy(Qt::NoFocus);
    setRole(symbol, "symbol");
    return symbol;
}

}  // namespace

WelcomePage::WelcomePage(ProjectFiles& files) {
    constexpr int low = 116;
    auto* starts = row({makeTile(this, makeSymbol("plus"), tr("New shop"),
                                 tr("Say how many stages, machines and jobs, and type in the times."), low,
                                 [&files] { files.create(); }),
                        makeTile(this, makeSymbol("table"), tr("Import a spreadsheet"),
                                 tr("Your own orders from xlsx, ods or CSV. Or drop the files here."), low,
                                 [&files] { files.chooseAndOpen(true); }),
                        makeTile(this, makeSymbol("folder"), tr("Open"),
                                 tr("A project, a LEKIN file or a benchmark instance."), low,
                                 [&files] { files.chooseAndOpen(false); })},
                       12);
    constexpr int across = 4;
    auto* examples = new QGridLayout;
    examples->setSpacing(10);
    for (const Example& example : allExamples()) {
        examples->addWidget(makeTile(this, new Thumbnail(example.id), example.title, example.description, 160,
                                     [&files, id = example.id] { files.openExample(id); }),
                            examples->count() / across, examples->count() % across);
    }
    recent_->setAccessibleName(tr("Recent files"));
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setMinimumHeight(40);
    recent_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    recent_->setIconSize({16, 16});
    const auto open = [&files](const QListWidgetItem* item) {
        if (const QString path = item->data(Qt::UserRole).toString(); !path.isEmpty()) files.open({path});
    };
    connect(recent_, &QListWidget::itemActivated, this, open);

    auto* content = new QWidget;
    content->setMaximumWidth(1180);
    content->setLayout(column({makeLabel("Cadência", "brand"),
                               makeLabel(tr("Plan your production: describe the shop, press F5, and adjust "
                                            "the result on the Gantt chart."),
                                         "muted"),
                               starts,
                               makeLabel(tr("Examples"), "caption"),
                               examples,
                               makeLabel(tr("Recent files"), "caption"),
                               {recent_, 1}},
                              9, {28, 18, 28, 16}));
    auto* page = new QWidget;
    page->setLayout(row({{content, 1}}));
    setLayout(row({{makeScroller(page), 1}}));
}

void WelcomePage::showEvent(QShowEvent* /*event*/) {
    recent_->clear();
    for (const QString& path : ProjectFiles::recent()) {
        const QFileInfo file(path);
        auto* item =
            new QListWidgetItem(icon("gantt", &Colours::muted),
                                file.fileName() + "   ·   " + QDir::toNativeSeparators(file.path()), recent_);
        item->setData(Qt::UserRole, path);
    }
    if (recent_->count() == 0)
        (new QListWidgetItem(tr("Projects that you open or save are listed here."), recent_))
            ->setFlags(Qt::NoItemFlags);
}

}  // namespace cadencia
