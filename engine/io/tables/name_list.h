#pragma once

#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "engine/io/tables/spelling.h"
#include "engine/support/lists.h"

namespace cadencia {

/// Numbers names in order of appearance. Case, accents and spacing do not make two names differ.
class NameList {
public:
    int add(const std::string& name) {
        const auto [entry, isNew] = indices_.try_emplace(folded(name), sizeOf(names_));
        if (isNew) names_.push_back(name);
        return entry->second;
    }

    /// -1 if it is not there.
    int find(const std::string& name) const {
        const auto entry = indices_.find(folded(name));
        return entry == indices_.end() ? -1 : entry->second;
    }

    const std::vector<std::string>& names() const { return names_; }

private:
    std::vector<std::string> names_;
    std::unordered_map<std::string, int> indices_;
};

/// Names that a shop has. They may differ in case alone, so an exact match comes first.
class KnownNames {
public:
    void add(const std::string& name) {
        if (exact_.insert(name).second) alike_.add(name);
    }

    bool has(const std::string& typed) const { return exact_.contains(typed) || alike_.find(typed) >= 0; }

    /// As typed, if it is not there.
    std::string spelled(const std::string& typed) const {
        const int index = exact_.contains(typed) ? -1 : alike_.find(typed);
        return index < 0 ? typed : alike_.names()[index];
    }

private:
    std::unordered_set<std::string> exact_;
    NameList alike_;
};

}  // namespace cadencia
