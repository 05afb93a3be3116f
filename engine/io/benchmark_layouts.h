#pragma once

#include "engine/io/benchmark_lines.h"

// One reader for each layout of the public benchmarks. Jobs are J1, J2, …, and machines M1, M2, ….
namespace cadencia::layouts {

/// A caption, the sizes, a caption, and a row of times for each machine.
Shop taillard(BenchmarkLines& lines);
/// Jobs, machines, each on its line; then a hybrid shop's machine counts, or after the times a flow shop's
/// matrices.
Shop naderi(BenchmarkLines& lines);
/// Jobs and machines; then for each job, pairs of machine and time in the order of its route. If all take the
/// machines in order it is a flow shop of one job order, and may have Ruiz's matrices.
Shop machineTimePairs(BenchmarkLines& lines);
/// Brandimarte's: for each job its number of steps, and for each step its number of machines and their pairs.
Shop flexibleJobShop(BenchmarkLines& lines);
/// Birgin and others': operations, arcs and machines; the arcs; then each operation's machines. Each chain of
/// operations becomes a job.
Shop precedenceGraph(BenchmarkLines& lines);
/// Vallada and Ruiz's unrelated parallel machines with changeovers.
Shop unrelatedMachines(BenchmarkLines& lines);
/// OR-Library's one machine: jobs; then a line each of times, weights and due dates.
Shop weightedTardiness(BenchmarkLines& lines);
/// Cicirello's, with headings and changeovers.
Shop weightedTardinessWithSetups(BenchmarkLines& lines);

}  // namespace cadencia::layouts
