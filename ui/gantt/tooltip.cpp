#include "ui/gantt/tooltip.h"

#include "ui/text/time_format.h"
#include "ui/text/words.h"
#include "ui/theme/theme.h"

namespace cadencia {

struct Tooltip {
    Q_DECLARE_TR_FUNCTIONS(cadencia::Tooltip)
};

QString tooltipFor(const GanttScene& scene, const Bar& bar) {
    const Instance& instance = scene.instance();
    const TimeFormat format(instance.shop());
    QString html = "<qt><p style='white-space:pre'><b>" + escaped(instance.jobName(bar.job)) + "</b> · " +
                   escaped(instance.machineName(bar.machine)) + "</p><table style='white-space:pre'>";
    const auto line = [&](const QString& label, const QString& value,
                          const QColor& colour = themeColours().text) {
        html += QString("<tr><td style='color:%1'>%2  </td><td style='color:%3'>%4</td></tr>")
                    .arg(themeColours().muted.name(), label, colour.name(), value.toHtmlEscaped());
    };
    if (const std::string& family = instance.shop().jobs[bar.job]->family; !family.empty())
        line(Tooltip::tr("Family"), shown(family));
    const Availability& hours = instance.availability(bar.machine);
    if (const Ticks setup = hours.openBefore(bar.start) - hours.openBefore(bar.setupStart); setup > 0) {
        line(Tooltip::tr("Setup"),
             Tooltip::tr("%1, from %2").arg(format.longDuration(setup), format.briefInstant(bar.setupStart)));
    }
    line(Tooltip::tr("Processing"), format.longDuration(instance.duration(bar.operation, bar.machine)));
    line(Tooltip::tr("Start"), format.briefInstant(bar.start));
    line(Tooltip::tr("End"), format.briefInstant(bar.end));
    if (instance.release(bar.job) > 0)
        line(Tooltip::tr("Release"), format.briefInstant(instance.release(bar.job)));
    if (instance.due(bar.job) != noDueDate)
        line(Tooltip::tr("Due"), format.briefDeadline(instance.due(bar.job)));
    if (scene.isLate(bar.job))
        line(Tooltip::tr("Late by"),
             format.longDuration(scene.plan()->completion[bar.job] - instance.due(bar.job)),
             themeColours().danger);
    const std::array pins{QString(), Tooltip::tr("to this machine"), Tooltip::tr("to this time"),
                          Tooltip::tr("it has started")};
    if (const PinState pin = scene.pinOf(bar.operation); pin != PinState::Free)
        line(Tooltip::tr("Pinned"), pins.at(static_cast<std::size_t>(pin)));
    return html + "</table></qt>";
}

}  // namespace cadencia
