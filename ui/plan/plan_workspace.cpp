#include "ui/plan/plan_workspace.h"

#include <QSplitter>

#include "engine/bounds/lower_bound.h"
#include "ui/plan/plan_list.h"
#include "ui/text/plan_names.h"
#include "ui/text/words.h"
#include "ui/theme/layout_memory.h"
#include "ui/theme/widgets.h"

namespace cadencia {

PlanWorkspace::PlanWorkspace(Document& document)
    : document_(document),
      gantt_(new GanttPanel(document, [this] { return document_.goal().first; })),
      watchBar_(new WatchBar(run_)),
      details_(new DetailsPanel(document, run_, *gantt_)) {
    auto* plans = new PlanList(document);
    plans->setFixedHeight(108);
    auto* planTools =
        row({makeLabel(tr("Plans"), "caption"), nullptr, makeToolButton(plans->duplicateAction(), false),
             makeToolButton(plans->removeAction(), false)},
            0);
    QFrame* side =
        makePanel(column({{makeScroller(methods_), 1},
                          column({makeToolButton(watchBar_->watch), planTools, plans}, 2, {12, 0, 12, 10})},
                         4),
                  "side");
    side->setFixedWidth(268);

    auto* splitter = new QSplitter(Qt::Vertical);
    splitter->addWidget(gantt_);
    splitter->addWidget(makePanel(column({watchBar_, {details_, 1}}, 0, {1, 1, 1, 3})));
    splitter->setStretchFactor(0, 1);
    splitter->setSizes({1000, 225});
    splitter->setHandleWidth(8);
    splitter->setChildrenCollapsible(false);
    remember(*splitter, "plan");
    setLayout(row({side, {column({figures_, {splitter, 1}}, 8, {10, 8, 10, 8}), 1}}, 0));

    connect(&document, &Document::opened, this, [this] {
        run_.discard();
        details_->charts().clear();
        emit runningChanged();
        emit status({});
    });
    connect(&document, &Document::changed, this, [this] {
        preview_.reset();
        refresh();
    });
    connect(watchBar_, &WatchBar::stepRequested, this, &PlanWorkspace::step);
    connect(watchBar_->watch, &QAction::toggled, this, [this, splitter](bool on) {
        const int room = on ? watchBar_->height() : -watchBar_->height();
        splitter->setSizes({splitter->sizes()[0] - room, splitter->sizes()[1] + room});
    });
    connect(&run_, &RunController::ticked, this, &PlanWorkspace::tick);
    connect(&run_, &RunController::finished, this, &PlanWorkspace::finish);
    connect(&run_, &RunController::failed, this, [this](const QString& reason) {
        refresh();
        emit runningChanged();
        emit status({});
        emit document_.refused(reason);
    });
    connect(&details_->charts(), &LiveCharts::frontPlanPicked, this, [this](const PlanPtr& picked) {
        preview_ = picked;
        details_->charts().markOnFront(picked, true);
        refresh();
    });
    connect(&details_->charts(), &LiveCharts::keepRequested, this, [this] {
        if (preview_)
            keep(PlanPtr(preview_), {.algorithm = run_.request().algorithm, .seconds = run_.seconds()});
    });
}

QString PlanWorkspace::otherPlanInView() const {
    if (run_.isRunning()) return tr("A run is under way. Stop it first, with Esc.");
    return preview_ ? tr("This plan of the front is only being looked at. Keep it first.") : QString();
}

void PlanWorkspace::plan() {
    Request request = methods_->request();
    // The current plan shows a way to keep the pins.
    if (document_.instance() && document_.instance()->hasPinnedStarts())
        request.start = document_.currentPlan().plan;
    start(request);
}

void PlanWorkspace::improveRest() {
    Request request = methods_->request();
    if (request.algorithm != "auto") request = {.goal = document_.goal(), .seed = request.seed};
    request.start = document_.currentPlan().plan;
    start(request);
}

void PlanWorkspace::start(const Request& request) {
    if (run_.isRunning() || !document_.instance()) return;
    preview_.reset();
    details_->charts().clear();
    if (details_->currentIndex() != DetailsPanel::Steps) details_->setCurrentIndex(DetailsPanel::Progress);
    gantt_->view().select({}, noOperation);
    chosen_ = methods_->request();
    run_.start(document_.instance(), request);
    emit runningChanged();
    tick(true);
}

void PlanWorkspace::step(bool wasHeld) {
    const auto choices = [](const Request& request) {
        return std::tie(request.algorithm, request.settings, request.goal, request.seed);
    };
    const bool isAsChosen = run_.instance() && choices(chosen_) == choices(methods_->request());
    if (run_.isRunning() && isAsChosen) {
        if (wasHeld) run_.stepOnce();
        return;
    }
    if (isAsChosen && run_.state().steps > 0 && run_.instance()->shop() == document_.shop()) {
        emit document_.refused(tr("The run has ended. F5 starts it again."));
        return;
    }
    // A search keeps its best plan; half a construction is worth nothing.
    run_.stop();
    if (!run_.state().plans.empty()) run_.collectIfStopping();
    run_.discard();
    emit runningChanged();
    emit startRequested();
}

void PlanWorkspace::keep(const PlanPtr& plan, const Result& result) {
    SavedPlan saved = savedResult(*run_.instance(), *plan, result);
    saved.stale = run_.instance()->shop() != document_.shop();
    document_.addPlan(tr("Add plan"), std::move(saved));
    if (run_.request().goal.second) details_->charts().markOnFront(plan, false);
}

void PlanWorkspace::finish(const Result& result) {
    const bool replanned = document_.shop().now > 0 && document_.currentPlanIndex() >= 0;
    if (result.lowerBound) bound_ = {run_.instance(), run_.request().goal.first, result.lowerBound};
    // Of a front, the plan that is being looked at, or else the middle one.
    keep(preview_ ? PlanPtr(preview_) : result.plans[result.plans.size() / 2], result);
    gantt_->view().spotlight({});
    if (!run_.isWatching()) gantt_->view().fit();
    details_->charts().refresh();
    if (replanned && !run_.request().goal.second) details_->setCurrentIndex(DetailsPanel::Changes);
    emit runningChanged();
    QString text =
        result.stopped ? tr("%1 was stopped after %2 s; its best plan is kept.") : tr("%1 finished in %2 s.");
    if (const Goal& goal = run_.request().goal; result.optimal) {
        text =
            tr("%1 finished in %2 s.") + ' ' +
            (goal.second ? tr("It is proved that the front is complete.")
                         : tr("%1: it is proved that no plan does better.").arg(shown(titleOf(goal.first))));
    }
    if (result.unfinished)
        text =
            tr("%1 was stopped after %2 s, before its last step. The plan is whole, but is not its answer.");
    emit status(text.arg(shown(result.algorithm),
                         shown(std::max(0.001, result.seconds), result.seconds < 1 ? 3 : 1)));
}

void PlanWorkspace::tick(bool isNew) {
    if (isNew) {
        refresh();
    } else if (isVisible() && details_->currentIndex() == DetailsPanel::Progress) {
        details_->charts().refresh();
    }
    const std::optional<double> limit = run_.request().budget.seconds;
    const QString method = shown(run_.request().algorithm);
    const QString seconds = QLocale().toString(run_.seconds(), 'f', 1);
    QString text = limit ? tr("%1 is planning: %2 of %3 s.").arg(method, seconds, shown(*limit))
                         : tr("%1 is planning: %2 s.").arg(method, seconds);
    if (run_.isWatching()) text = tr("Watching %1; its clock stands still between steps.").arg(method);
    emit status(text + ' ' + tr("Esc stops and keeps the best plan."));
}

std::optional<double> PlanWorkspace::boundFor(const std::shared_ptr<const Instance>& instance,
                                              const Criterion& objective) {
    if (run_.isRunning()) return run_.state().lowerBound;
    if (!bound_.instance || bound_.instance->shop() != instance->shop() || bound_.objective != objective)
        bound_ = {instance, objective, lowerBound(*instance, objective)};
    return bound_.value;
}

QString PlanWorkspace::hint() const {
    if (run_.isRunning() || preview_ || document_.currentPlan().plan) return {};
    if (!document_.faults().empty())
        return tr("The shop cannot be planned yet: %1.\nMend that under Data.")
            .arg(shown(document_.faults().front().message));
    if (document_.currentPlanIndex() >= 0)
        return tr("This is the plan as it last was. %1 Change that under Data, or undo.")
            .arg(asSentence(shown(document_.currentPlan().obstacle)));
    return tr("No plan yet. Press F5 to make one.");
}

void PlanWorkspace::showEvent(QShowEvent* /*event*/) {
    refresh();
}

/// Not while hidden: typing in a large table should not wait for its plan to be repaired.
void PlanWorkspace::refresh() {
    if (!isVisible() || !document_.isOpen()) return;
    methods_->setShop(document_.instance());
    const LiveState& live = run_.state();
    const bool fromRun = run_.isRunning() || preview_;
    const std::shared_ptr<const Instance> instance = fromRun ? run_.instance() : document_.instance();
    PlanPtr plan = fromRun ? preview_ : document_.currentPlan().plan;
    if (run_.isRunning() && !preview_) {
        const bool showsHand = live.planInHand && (run_.isWatching() || live.plans.empty());
        if (showsHand || !live.plans.empty())
            plan = showsHand ? live.planInHand : live.plans[live.plans.size() / 2];
    }
    gantt_->showPlan(instance, plan || fromRun ? plan : document_.currentPlan().asSaved, plan && !fromRun,
                     hint());
    if (run_.isRunning() && gantt_->view().selection().empty())
        gantt_->view().spotlight(run_.isWatching() ? live.jobsInHand : std::vector<int>());
    const Goal shownGoal = fromRun ? run_.request().goal : document_.goal();
    figures_->showPlan(instance.get(), plan.get(), shownGoal,
                       plan && !shownGoal.second ? boundFor(instance, shownGoal.first) : std::nullopt);
    details_->refresh();
    watchBar_->refresh();
}

}  // namespace cadencia
