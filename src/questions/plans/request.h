// What a user asks of a joint plan.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_REQUEST_H
#define KCOLLAPSE_QUESTIONS_PLANS_REQUEST_H

#include <cmath>

#include "search/cost.h"
#include "search/trial.h"

namespace kcollapse {

// Distinct and sorted nodes of one k-core, which are to leave it.
struct Stage {
  Count level;
  Nodes targets;
};

struct Request {
  const Network &network;
  // By falling level.
  std::vector<Stage> stages;
  bool removes_nodes = false;
  // For each node or each arc, and kNever if protected. Empty if all are 1.
  std::vector<Cost> costs;

  Cost cost_of(Edge step) const {
    if (costs.empty()) {
      return 1;
    }
    return costs[removes_nodes ? step.from : network.graph().arc_of(step)];
  }

  // Added up as precisely as R does.
  Cost cost_of(const Steps &steps) const {
    long double total = 0;
    for (const Edge step : steps) {
      total += cost_of(step);
    }
    return static_cast<Cost>(total);
  }

  // The cheapest step, or 1 if that is less: costs of 1e12 and 1e12 + 1 differ.
  Cost smallest_step() const {
    return std::accumulate(costs.begin(), costs.end(), 1.0,
                           [](Cost a, Cost b) { return std::min(a, b); });
  }

  // Visits each step that is allowed within a k-core.
  template <typename Visit>
  void for_each_step(const Level &level, const Visit &visit) const {
    const auto offer = [&](Edge step) {
      if (cost_of(step) != kNever) {
        visit(step);
      }
    };
    for (Node v = 0; v < level.size(); ++v) {
      if (removes_nodes) {
        offer({v, v});
        continue;
      }
      for (const Node w : level.supporters(v)) {
        if (w < v || network.directed()) {
          offer({v, w});
        }
      }
    }
  }
  Steps steps_in(const Level &level) const {
    Steps steps;
    for_each_step(level, [&](Edge step) { steps.push_back(step); });
    return steps;
  }
};

// A request's cores, ready for trials.
struct Cores {
  Cores(const Request &request, const Executor &executor)
      : tolerance(request.smallest_step()), trial(executor) {
    for (const Stage &stage : request.stages) {
      trial.add_core(levels.emplace_back(request.network, stage.level).scope(),
                     stage.targets);
    }
  }

  Tolerance tolerance;
  std::deque<Level> levels;
  Trial trial;
};

} // namespace kcollapse

#endif
