#include "engine/methods/parallel/loads.h"
#include "engine/methods/parallel/moves.h"
#include "engine/methods/registry.h"
#include "engine/search/narration.h"
#include "engine/support/portable_math.h"

// Mesquita (2015), sections 3.2 to 3.4.
namespace cadencia {
namespace {

class Annealing {
public:
    explicit Annealing(Run& run)
        : run_(run), instance_(run.instance()), loads_(byReleaseRatio(run)), current_(loads_.value()) {
        keepBest();
    }

    void search() {
        const Settings& settings = run_.settings();
        const int scheme = settings.integer("move");
        const int movesAtEach = settings.integer("moves");
        const double last = settings.real("final_temperature") * ticksPerUnit;
        const double cooling = settings.real("cooling");
        temperature_ = settings.real("initial_temperature") * ticksPerUnit;
        bool going = true;
        do {
            for (int move = 0; move < movesAtEach && going; ++move) {
                going = run_.nextIteration(instance_.jobCount());
                if (going)
                    tryMove(static_cast<Scheme>(scheme < schemeCount ? scheme
                                                                     : run_.random().below(schemeCount)));
            }
            temperature_ *= cooling;
        } while (going && temperature_ > last);
        if (settings.flag("balance")) balance();
    }

private:
    void keepBest() {
        best_ = current_;
        bestSequences_ = loads_.sequences;
        run_.offer(loads_.list());
    }

    void tryMove(Scheme scheme) {
        // One machine has no other to trade with, so it uses the like move within itself.
        if (instance_.machineCount() == 1 && scheme >= Scheme::SwapBetween) {
            scheme = scheme == Scheme::SwapBetween ? Scheme::SwapWithin : Scheme::MoveWithin;
        }
        const std::optional<MachineMove> move = drawMove(instance_, loads_.sequences, scheme, run_.random());
        if (!move) return;
        move->apply(loads_.sequences);
        loads_.retime(*move);
        const double value = loads_.value();
        const double change = value - current_;
        const bool accepted = change <= 0 || run_.random().uniform() < portable::exp(-change / temperature_);
        run_.step([&] { return describe(*move, change, accepted); });
        if (accepted) {
            current_ = value;
            if (current_ < best_) keepBest();
        } else {
            move->undo(loads_.sequences);
            loads_.retime(*move);
        }
        report(accepted);
    }

    void report(bool accepted) {
        Observer& observer = run_.state().observer();
        ++tried_;
        accepted_ += accepted ? 1 : 0;
        if (tried_ < observer.sampleStride.load(std::memory_order_relaxed)) return;
        acceptance_ += 0.2 * (static_cast<double>(accepted_) / static_cast<double>(tried_) - acceptance_);
        tried_ = accepted_ = 0;
        observer.annealed(
            {static_cast<double>(run_.iterations()), temperature_, current_, best_, acceptance_});
    }

    /// For a move that has been applied.
    StepReport describe(const MachineMove& move, double change, bool accepted) const {
        const auto first = loads_.sequences[move.otherMachine].begin() + move.otherPosition;
        Order jobs(first, first + move.length);
        Text action = Text::tr("Moved %1 to position %2 on %3")
                          .with(jobsText(instance_, jobs), move.otherPosition + 1,
                                instance_.machineName(move.otherMachine));
        if (move.isSwap()) {
            jobs.push_back(loads_.sequences[move.machine][move.position]);
            action =
                Text::tr("Swapped %1 and %2").with(instance_.jobName(jobs[0]), instance_.jobName(jobs[1]));
        }
        return {annealingText(action, change, temperature_, accepted), loads_.list(), jobs};
    }

    /// Step 5: while it gains, the last job of the heaviest machine goes to the lightest.
    void balance() {
        loads_.sequences = bestSequences_;
        const std::vector<int> machines = indices(instance_.machineCount());
        for (const int machine : machines) loads_.retime(machine);
        while (!run_.interruptedAfter(instance_.jobCount())) {
            const int heaviest =
                std::ranges::max(machines, {}, [&](int machine) { return loads_.end(machine); });
            if (loads_.sequences[heaviest].empty()) return;
            const int job = loads_.sequences[heaviest].back();
            const int lightest = loads_.lightestFor(job);
            const Ticks difference = loads_.end(heaviest) - loads_.end(lightest);
            if (difference <= workloadOf(instance_, job, heaviest)) {
                run_.step([&] {
                    return StepReport{Text::tr("The loads differ by %1, no more than the last job’s work: "
                                               "the best plan is balanced.")
                                          .with(toUnits(difference)),
                                      loads_.list()};
                });
                return;
            }
            loads_.sequences[heaviest].pop_back();
            loads_.retime(heaviest);
            loads_.append(job, lightest);
            current_ = loads_.value();
            run_.step([&] {
                return StepReport{Text::tr("Balancing moves %1 from %2 to %3: %4.")
                                      .with(instance_.jobName(job), instance_.machineName(heaviest),
                                            instance_.machineName(lightest), changeText(current_ - best_)),
                                  loads_.list(),
                                  {job}};
            });
            if (current_ >= best_) return;
            keepBest();
        }
    }

    Run& run_;
    const Instance& instance_;
    Loads loads_;
    double current_;
    double best_ = 0;
    JobLists bestSequences_;
    double temperature_ = 0;
    double acceptance_ = 1;
    std::int64_t tried_ = 0;
    std::int64_t accepted_ = 0;
};

constexpr Rules oneStageRules =
    setupRules.with({Rule::ParallelMachines, Rule::UnlikeMachines, Rule::ReleaseDates, Rule::Now,
                     Rule::ClosedTime, Rule::NoWait});

std::vector<Parameter> annealingParameters() {
    return {
        Parameter::choice("move", Text::tr("Move"),
                          {{"ps1", Text::tr("PS1 adjacent swap")},
                           {"ps2", Text::tr("PS2 swap within")},
                           {"ps3", Text::tr("PS3 move within")},
                           {"ps4", Text::tr("PS4 swap between")},
                           {"ps5", Text::tr("PS5 move between")},
                           {"ps6", Text::tr("PS6 block between")},
                           {"random", Text::tr("Random")}},
                          3, Text::tr("How a plan is changed: within one machine, or between two.")),
        Parameter::real("initial_temperature", Text::tr("Initial temperature"), 60, 0.001, 1e6,
                        Text::tr("In the shop’s unit of time.")),
        Parameter::real("final_temperature", Text::tr("Final temperature"), 0.01, 0.001, 1e6,
                        Text::tr("The annealing ends on reaching it.")),
        Parameter::real("cooling", Text::tr("Cooling factor"), 0.85, 0.01, 0.999,
                        Text::tr("Each temperature is the last one times this.")),
        Parameter::integer("moves", Text::tr("Moves a temperature"), 1, 1, 100'000'000,
                           Text::tr("The thesis makes one.")),
        Parameter::flag("balance", Text::tr("Balancing step"), true,
                        Text::tr("At the end, moves last jobs from the heaviest machine to the lightest.")),
    };
}

}  // namespace

std::vector<Method> parallelMachineMethods() {
    return {
        {
            .name = "release-ratio",
            .title = Text::tr("Release ratio"),
            .summary = Text::tr("Takes the jobs by rising r/(p+s), each to the machine that is free first."),
            .group = Method::Group::Parallel,
            .run = [](Run& run) { run.offer(byReleaseRatio(run).list()); },
            .understands = oneStageRules,
            .isConstructive = true,
        },
        {
            .name = "sa",
            .title = Text::tr("Simulated annealing"),
            .summary = Text::tr(
                "Starts from the release ratio, and accepts worse moves ever more rarely as it cools."),
            .group = Method::Group::Parallel,
            .aim = Method::Aim::OneObjective,
            .run = [](Run& run) { Annealing(run).search(); },
            .parameters = annealingParameters(),
            .understands = oneStageRules,
        }};
}

}  // namespace cadencia
