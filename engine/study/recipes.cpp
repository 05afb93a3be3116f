#include "engine/study/recipes.h"

#include "engine/model/edits.h"
#include "engine/model/validation.h"
#include "engine/study/analogy.h"
#include "engine/support/random.h"

namespace cadencia {
namespace {

Ticks draw(Random& random, Range range) {
    return random.between(range.low, range.high) * ticksPerUnit;
}

Shop flowShop(const RecipeSize& size) {
    Shop shop = edits::blankShop(std::vector<int>(size.machines, 1), size.jobs);
    shop.sameOrder = true;
    return shop;
}

void drawTimes(Shop& shop, Random& random, Range range) {
    for (auto& job : shop.jobs) {
        for (auto& time : job.edit().times) time = draw(random, range);
    }
}

void drawOwnSetups(Shop& shop, Random& random, Range range) {
    for (auto& job : shop.jobs) {
        for (Ticks& setup : job.edit().setups) setup = draw(random, range);
    }
}

/// A table for each machine, between the given families or else between the jobs.
void drawChangeovers(Shop& shop, Random& random, Range range, bool withInitial,
                     std::vector<std::string> families = {}) {
    if (families.empty()) {
        for (const auto& job : shop.jobs) families.push_back(job->name);
    }
    const int size = sizeOf(families);
    if (const auto fault = sizeFault(0, 0, std::int64_t{size} * size * sizeOf(shop.machines)))
        throw InputError(*fault);
    for (Machine& machine : shop.machines) {
        ChangeoverTable table{machine.name, families, Grid<Ticks>(size, size), std::vector<Ticks>(size)};
        for (int from = 0; from < size; ++from) {
            for (int to = 0; to < size; ++to) table.times[from][to] = from == to ? 0 : draw(random, range);
            if (withInitial) table.initial[from] = draw(random, range);
        }
        machine.changeover = table.name;
        shop.changeovers.emplace_back(std::move(table));
    }
}

/// Taillard's (1993) own generator, so that his seeds give his instances.
Shop taillard(const RecipeSize& size, const Settings& /*settings*/) {
    constexpr std::uint64_t modulus = 2'147'483'647;
    std::uint64_t state = size.seed % modulus == 0 ? 1 : size.seed % modulus;
    Shop shop = flowShop(size);
    for (int machine = 0; machine < size.machines; ++machine) {
        for (auto& job : shop.jobs) {
            state = state * 16807 % modulus;
            job.edit().times[machine] = static_cast<Ticks>(1 + state * 99 / modulus) * ticksPerUnit;
        }
    }
    return shop;
}

Shop sequenceDependent(const RecipeSize& size, const Settings& settings) {
    Random random(size.seed);
    Shop shop = flowShop(size);
    drawTimes(shop, random, {1, 99});
    drawChangeovers(shop, random, {1, settings.integer("max_setup")}, false);
    return shop;
}

Shop analogy(const RecipeSize& size, const Settings& settings) {
    const Relation& relation = analogyRelations.at(settings.integer("relation"));
    Random random(size.seed);
    Shop shop = flowShop(size);
    drawTimes(shop, random, relation.processing);
    if (settings.flag("dependent")) {
        drawChangeovers(shop, random, relation.setup, true);
    } else {
        drawOwnSetups(shop, random, relation.setup);
    }
    return shop;
}

/// The paper does not say how its due dates were made. These follow the usual tardiness factor and range,
/// around an estimate of a good no-wait makespan.
Shop noWait(const RecipeSize& size, const Settings& settings) {
    Random random(size.seed);
    Shop shop = flowShop(size);
    shop.noWait = true;
    const int longestSetup = settings.integer("max_setup");
    drawTimes(shop, random, {1, 99});
    drawOwnSetups(shop, random, {std::min(1, longestSetup), longestSetup});
    const double makespan =
        size.jobs * (62 + 1.9 * size.machines + 0.6 * longestSetup) + 50.0 * size.machines;
    const double middle = makespan * (1 - settings.real("tardiness"));
    const double half = makespan * settings.real("range") / 2;
    for (auto& job : shop.jobs)
        job.edit().due =
            draw(random, {static_cast<int>(std::max(0.0, middle - half)), static_cast<int>(middle + half)});
    return shop;
}

Shop parallel(const RecipeSize& size, const Settings& settings) {
    constexpr std::array<Range, 3> releases{{{1, 49}, {1, 99}, {50, 149}}};
    Random random(size.seed);
    Shop shop = edits::blankShop({size.machines}, size.jobs);
    shop.stages[0].identical = size.machines > 1;
    for (auto& shared : shop.jobs) {
        Job& job = shared.edit();
        std::ranges::fill(job.times, draw(random, {1, 99}));
        std::ranges::fill(job.setups, draw(random, {1, 49}));
        job.release = draw(random, releases.at(settings.integer("release")));
    }
    return shop;
}

Shop hybridWithoutSetups(const RecipeSize& size, const Settings& settings, Random& random) {
    constexpr std::array<Range, 4> layouts{{{1, 3}, {2, 2}, {3, 3}, {2, 3}}};
    const Range layout = layouts.at(settings.integer("per_stage"));
    std::vector<int> machines(size.machines);
    for (int& count : machines) count = random.between(layout.low, layout.high);
    if (const auto fault = sizeFault(size.jobs, std::accumulate(machines.begin(), machines.end(), 0)))
        throw InputError(*fault);
    Shop shop = edits::blankShop(machines, size.jobs);
    drawTimes(shop, random, {1, 99});
    const double ineligible = settings.real("ineligible");
    for (auto& job : shop.jobs) {
        for (int stage = 0; stage < size.machines; ++stage) {
            const int first = shop.firstMachine(stage);
            const int spare = first + random.below(machines[stage]);
            const std::optional<Ticks> spareTime = job->times[spare];
            for (int machine = first; machine < first + machines[stage]; ++machine) {
                if (random.chance(ineligible)) job.edit().times[machine].reset();
            }
            if (!shop.hasTimeIn(*job, stage)) job.edit().times[spare] = spareTime;
        }
    }
    return shop;
}

Shop hybrid(const RecipeSize& size, const Settings& settings) {
    Random random(size.seed);
    Shop shop = hybridWithoutSetups(size, settings, random);
    std::vector<std::string> families;
    for (int family = 1; family <= settings.integer("families"); ++family)
        families.push_back("F" + std::to_string(family));
    if (!families.empty()) {
        for (auto& job : shop.jobs) job.edit().family = random.pick(families);
    }
    drawChangeovers(shop, random, {1, settings.integer("max_setup")}, false, families);
    return shop;
}

Parameter longestSetup(int standard, int least) {
    return Parameter::integer("max_setup", Text::tr("Longest setup"), standard, least, 100'000,
                              Text::tr("The papers use 9, 49, 99 and 124."));
}

std::vector<Parameter::Choice> plainChoices(std::initializer_list<std::string> names) {
    std::vector<Parameter::Choice> choices;
    for (const std::string& name : names) choices.push_back({name, name});
    return choices;
}

}  // namespace

const std::vector<Recipe>& allRecipes() {
    static const std::vector<Recipe> recipes{
        {"taillard", Text::tr("Taillard’s flow shop"),
         Text::tr("Times from 1 to 99 by Taillard’s generator. His published seeds give his instances."),
         taillard},
        {"sdst",
         Text::tr("Flow shop with changeovers"),
         Text::tr("Times from 1 to 99 and a changeover table for each machine, as in the 2012 paper."),
         sequenceDependent,
         {longestSetup(49, 1)}},
        {"analogy",
         Text::tr("Flow shop of the idle-time study"),
         Text::tr("The six ranges of processing and setup times of the 2007 paper."),
         analogy,
         {Parameter::choice("relation", Text::tr("Ranges"), plainChoices({"I", "II", "III", "IV", "V", "VI"}),
                            0, Text::tr("A row of the paper’s Table 1.")),
          Parameter::flag("dependent", Text::tr("Sequence-dependent setups"), true,
                          Text::tr("Otherwise each job has its own setups."))}},
        {"no-wait",
         Text::tr("No-wait flow shop"),
         Text::tr("Times from 1 to 99, setups by job and machine, and due dates, as in the 2010 paper."),
         noWait,
         {longestSetup(49, 0),
          Parameter::real("tardiness", Text::tr("Tardiness factor"), 0.4, 0, 1,
                          Text::tr("The higher, the earlier the due dates.")),
          Parameter::real("range", Text::tr("Due date range"), 0.6, 0, 2,
                          Text::tr("How far the due dates spread, as a share of the makespan."))}},
        {"parallel",
         Text::tr("Identical parallel machines"),
         Text::tr("Times from 1 to 99, setups from 1 to 49 and release dates, as in the 2015 thesis."),
         parallel,
         {Parameter::choice("release", Text::tr("Release dates"), plainChoices({"1-49", "1-99", "50-149"}), 1,
                            Text::tr("The range from which they are drawn."))}},
        {"hybrid",
         Text::tr("Hybrid flow shop"),
         Text::tr(
             "Unrelated machines, changeovers and eligibility, as in the paper on the genetic algorithm."),
         hybrid,
         {Parameter::choice("per_stage", Text::tr("Machines a stage"), plainChoices({"1-3", "2", "3", "2-3"}),
                            0, Text::tr("A number, or a range to draw from.")),
          longestSetup(49, 1),
          Parameter::real("ineligible", Text::tr("Ineligible share"), 0.25, 0, 1,
                          Text::tr("The chance that a machine cannot run a job; never a whole stage.")),
          Parameter::integer("families", Text::tr("Families"), 0, 0, 2000,
                             Text::tr("With 0, each job is a family of its own."))}},
    };
    return recipes;
}

const Recipe* findRecipe(const std::string& name) {
    const int index = indexOf(allRecipes(), name, &Recipe::name);
    return index < 0 ? nullptr : &allRecipes()[index];
}

std::string generatedName(const std::string& recipe, const RecipeSize& size, const SettingTexts& settings) {
    std::string name = recipe + "-" + std::to_string(size.jobs) + "x" + std::to_string(size.machines);
    for (const auto& [parameter, value] : settings) name += "-" + value;
    return name + "-s" + std::to_string(size.seed);
}

Shop generate(const std::string& recipe, const RecipeSize& size, const SettingTexts& settings) {
    const Recipe* found = findRecipe(recipe);
    if (found == nullptr) throw InputError(Text::tr("there is no recipe “%1”").with(recipe));
    if (size.jobs < 1 || size.machines < 1)
        throw InputError(Text::tr("a shop needs at least one job and one machine"));
    if (const auto fault = sizeFault(size.jobs, size.machines)) throw InputError(*fault);
    Shop shop = found->make(size, Settings(found->parameters, settings));
    shop.name = generatedName(recipe, size, settings);
    return shop;
}

}  // namespace cadencia
