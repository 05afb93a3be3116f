#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

/// Cadência's engine for other programs. Source written against this header compiles against every later one.
/// Names and meanings are those of the project file and the command line; text is UTF-8.
namespace cadencia::api {

/// Wrong input, a method that does not apply, or pins that cannot be met. It names the place and the cause.
class Error : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// An order line.
struct Job {
    std::string name;
    /// Empty if it has none.
    std::string product;
    double quantity = 1;
    /// The jobs that must be complete before one of its steps.
    std::vector<std::string> after;
    std::map<std::string, std::string> info;
    /// The names of its steps, in order; empty for one that has none.
    std::vector<std::string> steps;
    /// The room that it takes in a load.
    double size = 1;
};

/// A checked shop. It never changes, so copies are cheap and threads may share one.
class Shop {
public:
    /// From the text of a project file.
    static Shop fromJson(std::string_view json);
    /// From a project file, or from any files that Cadência imports.
    static Shop fromFiles(const std::vector<std::string>& paths);

    /// Unknown fields, and what an import assumed.
    std::vector<std::string> warnings() const;
    /// The names of the methods that apply to it.
    std::vector<std::string> algorithms() const;
    /// The project's own objective, or its two, for `Options::objectives`.
    std::vector<std::string> objectives() const;
    std::vector<Job> jobs() const;

private:
    friend struct ShopAccess;
    struct Data;

    explicit Shop(std::shared_ptr<const Data> data) : data_(std::move(data)) {}

    std::shared_ptr<const Data> data_;
};

/// Times are in the shop's unit.
struct Operation {
    std::string job;
    std::string machine;
    double setupStart = 0;
    double start = 0;
    double end = 0;
    /// Of its job, from 1.
    int step = 0;
    /// On its machine, from 1; 0 unless that runs loads.
    int load = 0;
};

struct Plan {
    /// All eight, by name.
    std::map<std::string, double> objectives;
    /// Machine after machine, each in the order in which it runs them.
    std::vector<Operation> operations;
};

struct Options {
    std::string algorithm = "auto";
    /// One, or two for a Pareto front. Each may be a weighted sum, such as "tardiness+0.2*setup_time".
    std::vector<std::string> objectives{"makespan"};
    /// Whichever runs out first ends the run. With neither, the method has its usual budget.
    std::optional<double> seconds{};
    std::optional<std::int64_t> iterations{};
    std::uint64_t seed = 1;
    /// 0 for all cores.
    int threads = 0;
    /// The method's parameters, as `--set` takes them.
    std::map<std::string, std::string> settings{};
    /// Ends the run early, with the best so far.
    std::stop_token stop{};
    /// Hears the least value so far of the first objective, on the run's threads, one call at a time.
    std::function<void(double value)> progress{};
};

struct Result {
    /// One plan, or the front by rising first objective.
    std::vector<Plan> plans;
    std::optional<double> lowerBound;
    /// True only with a proof.
    bool optimal = false;
    std::int64_t iterations = 0;
    double seconds = 0;
};

Result solve(const Shop& shop, const Options& options = {});

}  // namespace cadencia::api
