#include "engine/model/parts.h"

#include "engine/support/lists.h"

namespace cadencia {

Parts::Parts(const Shop& shop, const Routings& routings) {
    const auto waits = [](const auto& record) { return !record.after.empty(); };
    if (std::ranges::none_of(shop.jobs, [&](const auto& job) {
            return waits(*job) || std::ranges::any_of(routings.routingOf(*job), waits);
        })) {
        order = indices(sizeOf(shop.jobs));
        return;
    }
    link(shop, routings);
    sort();
}

void Parts::link(const Shop& shop, const Routings& routings) {
    std::unordered_map<std::string_view, int> jobs;
    for (int job = 0; job < sizeOf(shop.jobs); ++job) jobs[shop.jobs[job]->name] = job;
    for (int job = 0; job < sizeOf(shop.jobs); ++job) {
        std::vector<Link>& own = links.emplace_back();
        const auto add = [&](int step, const std::vector<std::string>& names) {
            for (const std::string& name : names) {
                if (const auto part = jobs.find(name); part != jobs.end()) {
                    own.push_back({step, part->second});
                } else if (unknown.empty() || unknown.back().first != job) {
                    unknown.emplace_back(job, name);
                }
            }
        };
        add(0, shop.jobs[job]->after);
        int step = 0;
        for (const RoutingStep& source : routings.routingOf(*shop.jobs[job])) add(step++, source.after);
        std::ranges::sort(own);
        own.erase(std::ranges::unique(own).begin(), own.end());
    }
}

/// Depth first, with a stack of its own, as a chain may be as long as the list of jobs.
void Parts::sort() {
    enum class Mark { New, OnPath, Done };
    std::vector<Mark> marks(links.size());
    std::vector<std::size_t> followed(links.size());
    std::vector<int> path;
    for (int root = 0; root < sizeOf(links); ++root) {
        if (marks[root] == Mark::New) path.push_back(root);
        while (!path.empty()) {
            const int job = path.back();
            marks[job] = Mark::OnPath;
            if (followed[job] == links[job].size()) {
                marks[job] = Mark::Done;
                order.push_back(job);
                path.pop_back();
                continue;
            }
            const int part = links[job][followed[job]++].part;
            if (marks[part] == Mark::New) path.push_back(part);
            if (marks[part] != Mark::OnPath) continue;
            circle.assign(std::ranges::find(path, part), path.end());
            return;
        }
    }
}

}  // namespace cadencia
