#include "engine/methods/rules/priority_rules.h"

#include "engine/methods/registry.h"
#include "engine/methods/rules/rule_dispatch.h"
#include "engine/support/portable_math.h"
#include "engine/timing/list_moves.h"

namespace cadencia {
namespace {

constexpr double standardLookAhead = 2;
constexpr double standardSetupScale = 1;

struct NamedRule {
    std::string name;
    Text title;
    Text summary;
    PriorityRule rule;
};

double inUnits(double key) {
    return toUnits(key);
}

double negatedInUnits(double key) {
    return -toUnits(key);
}

/// Apparent tardiness cost with setups (Lee, Bhaskaran and Pinedo, 1997), as -ln so that it cannot underflow.
PriorityRule apparentTardinessCost(double lookAhead, double setupScale) {
    return {Text::tr("the highest ATCS index"),
            [=](const Waiting& job) {
                const double slack = std::max(0.0, job.dueOrLatest - job.now - job.remainingWork);
                return portable::log(toUnits(std::max(1.0, job.work)) / std::max(1e-9, job.weight)) +
                       slack / (lookAhead * job.meanWork) + job.setup / (setupScale * job.meanSetup);
            },
            [](double key) { return std::exp(-key); }, true};
}

const std::vector<NamedRule>& entries() {
    static const std::vector<NamedRule> all{
        {"fifo",
         Text::tr("First in, first out"),
         Text::tr("The job that arrived first goes next."),
         {Text::tr("the earliest arrival"), [](const Waiting& job) { return job.arrival; }, inUnits}},
        {"spt",
         Text::tr("Shortest processing time"),
         Text::tr("Of the waiting jobs, the shortest goes next. Good for flow time."),
         {Text::tr("the shortest processing time"), [](const Waiting& job) { return job.work; }, inUnits}},
        {"lpt",
         Text::tr("Longest processing time"),
         Text::tr("Of the waiting jobs, the longest goes next. Balances parallel machines."),
         {Text::tr("the longest processing time"), [](const Waiting& job) { return -job.work; },
          negatedInUnits}},
        {"wspt",
         Text::tr("Weighted shortest time"),
         Text::tr("The least processing time for its weight goes next. Good for weighted flow time."),
         {Text::tr("the least time for its weight"),
          [](const Waiting& job) { return job.work / std::max(1e-9, job.weight); }, inUnits}},
        {"edd",
         Text::tr("Earliest due date"),
         Text::tr("Of the waiting jobs, the one due first goes next. Good for maximum lateness."),
         {Text::tr("the earliest due date"), [](const Waiting& job) { return job.due; }, inUnits}},
        {"slack",
         Text::tr("Least slack"),
         Text::tr("The job with the least time to spare before its due date goes next."),
         {Text::tr("the least slack"),
          [](const Waiting& job) { return job.due - job.now - job.remainingWork; }, inUnits}},
        {"critical-ratio",
         Text::tr("Critical ratio"),
         Text::tr("The least ratio of time left to work left goes next."),
         {Text::tr("the least critical ratio"),
          [](const Waiting& job) { return (job.due - job.now) / std::max(1.0, job.remainingWork); },
          std::identity()}},
        {"atcs", Text::tr("Apparent tardiness cost"),
         Text::tr("Weighs urgency, length and setup together. Good for weighted tardiness."),
         apparentTardinessCost(standardLookAhead, standardSetupScale)},
        {"least-setup",
         Text::tr("Least setup"),
         Text::tr("The job that needs the least setup now goes next."),
         {Text::tr("the least setup"), [](const Waiting& job) { return job.setup; }, inUnits, true}},
    };
    return all;
}

/// A rule cannot see far enough to keep every greatest wait and forbidden changeover.
void planByRule(Run& run, const PriorityRule& rule) {
    const OperationList list = dispatchByRule(run, rule);
    run.offer(list);
    if (run.instance().needsList() && run.state().plans().empty()) run.offer(mended(run.instance(), list));
}

}  // namespace

OperationList dispatchByRule(Run& run, const std::string& name) {
    return dispatchByRule(run, entries().at(indexOf(entries(), name, &NamedRule::name)).rule);
}

std::vector<std::string> priorityRuleNames() {
    std::vector<std::string> names;
    for (const NamedRule& entry : entries()) names.push_back(entry.name);
    return names;
}

std::vector<Method> priorityRules() {
    std::vector<Method> methods;
    for (const NamedRule& entry : entries()) {
        methods.push_back({.name = entry.name,
                           .title = entry.title,
                           .summary = entry.summary,
                           .run = [&](Run& run) { planByRule(run, entry.rule); },
                           .understands = factoryRules,
                           .isConstructive = true});
    }
    Method& atcs = methods.at(indexOf(methods, "atcs", &Method::name));
    atcs.parameters = {Parameter::real("k1", Text::tr("Look-ahead k1"), standardLookAhead, 0.01, 1000,
                                       Text::tr("The higher, the less due dates count.")),
                       Parameter::real("k2", Text::tr("Setup scale k2"), standardSetupScale, 0.01, 1000,
                                       Text::tr("The higher, the less setups count."))};
    atcs.run = [](Run& run) {
        planByRule(run, apparentTardinessCost(run.settings().real("k1"), run.settings().real("k2")));
    };
    return methods;
}

}  // namespace cadencia
