#include "engine/model/edits.h"

#include <ranges>

#include "engine/editing/losses.h"
#include "engine/io/project_file.h"
#include "engine/model/validation.h"
#include "tests/support/shops.h"
#include "tests/support/suite.h"
#include "ui/shell/examples.h"

namespace cadencia::test {

/// No edit of the data skips a stage or destroys anything in silence.
class EditsTest : public QObject {
    Q_OBJECT

    static QString lossesOf(const std::function<void(Project&)>& edit,
                            const Project& before = loadExample("tiles")) {
        Project after = before;
        edit(after);
        return Text::joined(lossesBetween(before, after), " ").english().c_str();
    }

private slots:
    void aJobThatLosesItsLastMachineIsAFaultUntilSettled() {
        for (const bool noWait : {false, true}) {
            Project project = loadExample("tiles");
            Shop& shop = project.shop;
            shop.noWait = noWait;
            edits::removeMachine(shop, shop.findMachine("Press 1"));
            std::vector<Text> warnings;
            const std::vector<Fault> faults = findFaults(parseProject(projectText(project), warnings).shop);
            QCOMPARE(faults.at(0).message.english(),
                     "job “4102”: it must pass “Pressing”, and has no time on any machine there");

            edits::skipStage(shop, faults[0].index, faults[0].stage);
            for (const Fault& fault : faults | std::views::drop(1))
                edits::setTime(shop, fault.index, 0, ticksPerUnit);
            QVERIFY(findFaults(shop).empty());
            QVERIFY(std::ranges::all_of(shop.jobs, [](const auto& job) { return job->route.empty(); }));
        }
    }

    void noMachineTakesAStageAlongUnnoticed() {
        for (int seed = 0; seed < 300; ++seed) {
            Random random(seed);
            const Shop before = randomShop(seed);
            Shop shop = before;
            const int machine = random.below(sizeOf(shop.machines));
            if (errorOf([&] { edits::removeMachine(shop, machine); }) != "no error" ||
                !findFaults(shop).empty())
                continue;
            for (int job = 0; job < sizeOf(shop.jobs); ++job)
                QCOMPARE(shop.routeOf(*shop.jobs[job]).size(), before.routeOf(*before.jobs[job]).size());
        }
    }

    void clearingTheLastTimeInAStageIsAFaultToo() {
        Shop shop = loadExample("tiles").shop;
        const int job = shop.findJob("4102");
        edits::setTime(shop, job, 0, std::nullopt);
        QVERIFY(findFaults(shop).at(0).place == Fault::Place::JobStage);
        edits::setTime(shop, job, 1, ticksPerUnit);
        QVERIFY(findFaults(shop).empty() && shop.jobs[job]->route.empty());

        Shop line = loadExample("classroom").shop;
        edits::setTime(line, 0, 0, std::nullopt);
        QVERIFY(findFaults(line).at(0).place == Fault::Place::JobStage);
        edits::skipStage(line, 0, 0);
        QVERIFY(Instance(line).skipsStages());
    }

    void whatAnEditDestroysIsNamed() {
        VERIFY_CONTAINS(lossesOf([](Project& project) { edits::removeMachine(project.shop, 0); }),
                        "no machine in “Pressing”, and need a time on another: 4102");
        VERIFY_CONTAINS(lossesOf([](Project& project) { edits::setIdentical(project.shop, 0, true); }),
                        "differ between the machines of “Pressing”");
        VERIFY_CONTAINS(lossesOf([](Project& project) { edits::removeStage(project.shop, 2); }),
                        "“Firing”, and no longer pass it");
        VERIFY_CONTAINS(lossesOf([](Project& project) { edits::removeJobs(project.shop, {1}); }),
                        "with their times: 4102.");
        VERIFY_CONTAINS(lossesOf([](Project& project) { edits::removeChangeover(project.shop, 0); }),
                        "deleted from “Clay body”");
        VERIFY_CONTAINS(lossesOf([](Project& project) { edits::removeCalendar(project.shop, 0); }),
                        "holidays of “Two shifts”");
        VERIFY_CONTAINS(lossesOf([](Project& project) {
                            edits::moveStart(project, *project.shop.start + std::chrono::days(7));
                        }),
                        "lose their release dates");
        Project fine = loadExample("tiles");
        fine.plans = {{.name = "dragged", .changed = true, .algorithm = "auto"},
                      {.name = "auto", .algorithm = "auto"}};
        QCOMPARE(lossesOf([](Project& project) { project.plans.clear(); }, fine),
                 "These plans are deleted, and no method would make them again: dragged.");
        edits::setTime(fine.shop, 0, 0, ticksPerUnit / 1000);
        VERIFY_CONTAINS(lossesOf([](Project& project) { edits::convertUnit(project, TimeUnit::Day); }, fine),
                        "are rounded: 4101.");
    }

    void harmlessEditsAskNothing() {
        const std::vector<std::function<void(Project&)>> harmless{
            [](Project& project) { edits::renameJob(project, 0, "other"); },
            [](Project& project) { edits::renameMachine(project, 0, "other"); },
            [](Project& project) { edits::renameStage(project, 0, "other"); },
            [](Project& project) { edits::renameChangeover(project.shop, 0, "other"); },
            [](Project& project) { edits::renameCalendar(project.shop, 0, "other"); },
            [](Project& project) { edits::addMachine(project.shop, 0); },
            [](Project& project) { edits::swapWithNextStage(project.shop, 1); },
            [](Project& project) { edits::setTime(project.shop, 0, 0, 0); },
            [](Project& project) { edits::convertUnit(project, TimeUnit::Hour); }};
        for (const auto& edit : harmless) QCOMPARE(lossesOf(edit), "");
    }
};

const bool editsAdded = addSuite<EditsTest>(__FILE__);

}  // namespace cadencia::test

#include "edits_test.moc"
