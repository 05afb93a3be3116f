#include "engine/methods/hybrid/crossover.h"

namespace cadencia {

Order similarBlockCrossover(const Order& parent, const Order& other, int from, int to) {
    const int size = sizeOf(parent);
    const auto agree = [&](int position) {
        return position >= 0 && position < size && parent[position] == other[position];
    };
    Order child(size, noJob);
    std::vector<bool> taken(size);
    for (int position = 0; position < size; ++position) {
        const bool inBlock = agree(position) && (agree(position - 1) || agree(position + 1));
        if (!inBlock && (position < from || position >= to)) continue;
        child[position] = parent[position];
        taken[parent[position]] = true;
    }
    auto next = other.begin();
    for (int& job : child) {
        if (job != noJob) continue;
        while (taken[*next]) ++next;
        job = *next++;
    }
    return child;
}

}  // namespace cadencia
