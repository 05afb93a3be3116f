#include "engine/methods/parallel/moves.h"

namespace cadencia {
namespace {

void transfer(Order& source, int from, Order& target, int to, int length) {
    if (&source == &target) {
        moveItems(source, from, to, length);
        return;
    }
    target.insert(target.begin() + to, source.begin() + from, source.begin() + from + length);
    source.erase(source.begin() + from, source.begin() + from + length);
}

std::optional<MachineMove> drawOnce(const JobLists& sequences, Scheme scheme, Random& random) {
    MachineMove move{scheme, random.below(sizeOf(sequences))};
    const int size = sizeOf(sequences[move.machine]);
    const bool needsOneJob = scheme == Scheme::SwapBetween || scheme == Scheme::MoveBetween;
    if (size < (needsOneJob ? 1 : 2)) return std::nullopt;
    const bool needsFollower = scheme == Scheme::AdjacentSwap || scheme == Scheme::BlockBetween;
    move.position = random.below(needsFollower ? size - 1 : size);

    if (scheme < Scheme::SwapBetween) {
        move.otherMachine = move.machine;
        move.otherPosition = needsFollower ? move.position + 1 : random.belowExcept(size, move.position);
        return move;
    }
    if (sizeOf(sequences) == 1) return std::nullopt;
    move.otherMachine = random.belowExcept(sizeOf(sequences), move.machine);
    const int places = sizeOf(sequences[move.otherMachine]) + (move.isSwap() ? 0 : 1);
    if (places == 0) return std::nullopt;
    move.otherPosition = random.below(places);
    if (scheme == Scheme::BlockBetween) move.length = random.between(2, size - move.position);
    return move;
}

bool isEligible(const Instance& instance, const JobLists& sequences, const MachineMove& move) {
    for (int i = 0; i < move.length; ++i) {
        if (!JobsByMachine(instance).isEligible(sequences[move.machine][move.position + i],
                                                move.otherMachine))
            return false;
    }
    return !move.isSwap() ||
           JobsByMachine(instance).isEligible(sequences[move.otherMachine][move.otherPosition], move.machine);
}

}  // namespace

void MachineMove::apply(JobLists& sequences) const {
    if (isSwap()) {
        std::swap(sequences[machine][position], sequences[otherMachine][otherPosition]);
    } else {
        transfer(sequences[machine], position, sequences[otherMachine], otherPosition, length);
    }
}

void MachineMove::undo(JobLists& sequences) const {
    MachineMove{scheme, otherMachine, otherPosition, machine, position, length}.apply(sequences);
}

std::optional<MachineMove> drawMove(const Instance& instance, const JobLists& sequences, Scheme scheme,
                                    Random& random) {
    constexpr int mostDraws = 100;
    for (int draw = 0; draw < mostDraws; ++draw) {
        const std::optional<MachineMove> move = drawOnce(sequences, scheme, random);
        if (move && isEligible(instance, sequences, *move)) return move;
    }
    return std::nullopt;
}

}  // namespace cadencia
