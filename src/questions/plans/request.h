// What a user asks of a joint plan.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_REQUEST_H
#define KCOLLAPSE_QUESTIONS_PLANS_REQUEST_H

#include "kernel/scope.h"
#include "search/price.h"

namespace kcollapse {

// Distinct nodes of one k-core, which are to leave it.
struct Stage {
  Count level;
  Nodes targets;
};

// A step removes an edge, or a node if both its ends are that node.
using Steps = Edges;

struct Request {
  const Network &network;
  // By falling level.
  std::vector<Stage> stages;
  bool removes_nodes = false;
  // With a budget, as many targets as possible are to fall.
  Cost budget = kNever;
  // For each node or each arc, and kNever if protected. Empty if all are 1.
  std::vector<Cost> costs;

  bool has_budget() const { return budget != kNever; }

  Cost cost_of(Edge step) const {
    if (costs.empty()) {
      return 1;
    }
    return costs[removes_nodes ? step.from : network.graph().arc_of(step)];
  }

  Cost cost_of(const Steps &steps) const {
    Cost total = 0;
    for (const Edge step : steps) {
      total += cost_of(step);
    }
    return total;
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
        if (w < v) {
          offer({v, w});
        }
      }
    }
  }
};

} // namespace kcollapse

#endif
