#pragma once

#include "engine/search/run.h"
#include "engine/timing/precedence.h"
#include "engine/timing/timetable.h"

namespace cadencia {

/// Changes each machine's own sequence, in a shop where jobs may overtake and wait. The plan is one list of
/// all operations with their machines; any list that keeps each job's route in order, and parts before their
/// assembly, is free of deadlock.
class OperationMoves {
public:
    OperationMoves(const Instance& instance, const Plan& start);

    const Floor& floor() const { return floor_; }
    const Floor& propose(Random& random);
    void accept();
    void reject();
    /// Sorts the list by start, so that neighbours in it are neighbours in time.
    void tidy();
    OperationList snapshot() const { return list_; }
    OperationList listOf(const OperationList& list) const { return list; }
    int movedJob() const { return movedJob_; }

private:
    void moveOperation(Random& random, int position);
    void swapOperations(Random& random, int position);
    void moveJob(Random& random, int position);
    void swapJobs(Random& random, int position);
    template <class Matches>
    int neighbourOf(Random& random, int position, Matches matches) const;
    int neighbourInStage(Random& random, int position) const;
    int counterpart(int job, OperationOn entry) const;
    void tradePlaces(int first, int second);
    void restoreRoute(int job);
    void restorePartsFirst();
    void touch(int position) { firstChanged_ = std::min(firstChanged_, position); }
    void retime(bool keep);
    template <bool Plain>
    void retimeAs(bool keep);

    const Instance& instance_;
    OperationList list_;
    OperationList accepted_;
    /// Operations that began before `now` lead the list, and stay there.
    int frozen_ = 0;
    /// By operation.
    std::vector<int> positions_;
    std::vector<Ticks> starts_;
    /// The job's arrival after it.
    std::vector<Arrival> ends_;
    std::vector<Arrival> trialEnds_;
    std::vector<int> machines_;
    Precedence precedence_;
    /// The floor before every `stride_`-th position.
    int stride_;
    std::vector<Floor> checkpoints_;
    Floor trial_;
    Floor floor_;
    int firstChanged_ = 0;
    int movedJob_ = 0;
    std::vector<int> places_;
    OperationList entries_;
};

}  // namespace cadencia
