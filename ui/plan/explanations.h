#pragma once

#include <QCoreApplication>

#include "engine/editing/explanation.h"
#include "ui/text/time_format.h"

namespace cadencia {

/// A whole plan explained in rich text. Each link's address is "operation:" and that operation's number.
class Explanations {
    Q_DECLARE_TR_FUNCTIONS(cadencia::Explanations)

public:
    Explanations(const Instance& instance, const Plan& plan)
        : instance_(instance), plan_(plan), format_(instance.shop()) {}

    /// The late jobs and the bottleneck.
    QString overview() const;
    /// What the job waited for.
    QString whyOf(int job) const;
    QString changes(const SavedPlan& before, const PlanChanges& changes) const;

private:
    QString link(int operation, const std::string& name) const;
    QString linkToJob(int job) const { return link(instance_.firstOperation(job), instance_.jobName(job)); }
    QString linksToJobs(const std::vector<int>& jobs) const;
    QString describe(const Wait& wait) const;
    QString describeBottleneck() const;

    const Instance& instance_;
    const Plan& plan_;
    TimeFormat format_;
};

}  // namespace cadencia
