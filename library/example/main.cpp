#include <cadencia/cadencia.h>
#include <iostream>

int main(int count, char** values) {
    namespace api = cadencia::api;
    try {
        const api::Shop shop = api::Shop::fromFiles({values + 1, values + count});
        const api::Result result = api::solve(shop, {.objectives = {"makespan"}, .seconds = 2});
        const api::Plan& plan = result.plans.front();
        for (const api::Operation& operation : plan.operations) {
            std::cout << operation.job << " on " << operation.machine << " from " << operation.start << " to "
                      << operation.end << '\n';
        }
        std::cout << "makespan " << plan.objectives.at("makespan") << (result.optimal ? ", optimal\n" : "\n");
        return 0;
    } catch (const api::Error& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}
