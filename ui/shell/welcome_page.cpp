#include "ui/shell/welcome_page.h"

#include <QDir>
#include <QFileInfo>
#include <QPainter>

#include "engine/methods/solve.h"
#include "ui/shell/examples.h"
#include "ui/theme/theme.h"
#include "ui/theme/widgets.h"

namespace cadencia {
namespace {

/// The beginning of the example's plan, in miniature.
class Thumbnail final : public QWidget {
public:
    explicit Thumbnail(const QString& example)
        : instance_(loadExample(example).shop), plan_(solve(instance_, {.algorithm = "fifo"}).plans.front()) {
        setFixedHeight(76);
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        const double span =
            std::min(plan_->objectives[Objective::Makespan], 14 * instance_.meanOperationTime());
        const double scale = width() / span;
        const double rowHeight = std::min(20.0, 1.0 * height() / instance_.machineCount());
        const double top = (height() - rowHeight * instance_.machineCount()) / 2;
        for (int machine = 0; machine < instance_.machineCount(); ++machine) {
            for (const Operation& operation : plan_->byMachine[machine]) {
                painter.setBrush(seriesColour(instance_.family(operation.job)));
                const QRectF bar(static_cast<double>(operation.start) * scale, top + machine * rowHeight,
                                 static_cast<double>(operation.end - operation.start) * scale, rowHeight);
                painter.drawRoundedRect(bar.adjusted(0, 1.5, -1, -1.5), 2, 2);
            }
        }
    }

private:
    Instance instance_;
    PlanPtr plan_;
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
    constexpr int low = 128;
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
    auto* examples = row({}, 12);
    for (const Example& example : allExamples()) {
        examples->addWidget(makeTile(this, new Thumbnail(example.id), example.title, example.description, 206,
                                     [&files, id = example.id] { files.openExample(id); }));
    }
    recent_->setAccessibleName(tr("Recent files"));
    recent_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    recent_->setTextElideMode(Qt::ElideMiddle);
    recent_->setMinimumHeight(40);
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
    setLayout(row({{content, 1}}));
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
