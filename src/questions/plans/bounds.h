// Lower bounds on a joint plan: how many steps it needs, and so what it costs.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_BOUNDS_H
#define KCOLLAPSE_QUESTIONS_PLANS_BOUNDS_H

#include "proofs/counting.h"
#include "questions/plans/request.h"
#include "questions/robustness/solve.h"

namespace kcollapse {

struct StepBound {
  std::int64_t steps = 0;
  // A plan that comes with the bound, for one target at its own level.
  Steps plan;
};

// The fewest nodes whose degrees make up the surplus.
inline std::int64_t nodes_for(const Level &level, std::int64_t surplus) {
  std::vector<Count> slacks(level.scope().slacks.begin(),
                            level.scope().slacks.end());
  std::sort(slacks.begin(), slacks.end(), std::greater<>());
  std::size_t count = 0;
  for (; surplus > 0; ++count) {
    surplus -= slacks[count];
  }
  return static_cast<std::int64_t>(count);
}

// By counting, and because a step lowers a core number by 1 at most.
inline std::int64_t fewest_steps(const Request &request, const Stage &stage) {
  const Level level(request.network, stage.level);
  const Surplus surplus = counting_bound(level, stage.targets);
  const Node top =
      *std::min_element(stage.targets.begin(), stage.targets.end());
  return std::max<std::int64_t>(request.network.core(top) - stage.level + 1,
                                request.removes_nodes
                                    ? nodes_for(level, surplus.degrees)
                                    : surplus.edges);
}

// A target also needs what its first fall does, and a step for each further
// level.
inline StepBound step_bound(const Request &request, Options options,
                            Executor &executor) {
  const Network &network = request.network;
  StepBound bound;
  for (const Stage &stage : request.stages) {
    bound.steps = std::max(bound.steps, fewest_steps(request, stage));
  }
  Nodes nodes;
  std::vector<Count> further;
  for (const Stage &stage : request.stages) {
    for (const Node v : stage.targets) {
      const Count levels = network.core(v) - stage.level;
      if (!request.removes_nodes &&
          network.strength(v) + levels > bound.steps) {
        nodes.push_back(v);
        further.push_back(levels);
      }
    }
  }
  const bool lone =
      request.stages.size() == 1 && request.stages[0].targets.size() == 1;
  options.keep_edges =
      lone && further == std::vector<Count>{0} && request.costs.empty();
  // Among several targets, one node's bound is seldom worth a long proof.
  options.effort /= lone ? 1 : 64;
  const Answers answers = solve(network, nodes, "best", options, executor);
  for (std::size_t i = 0; i < nodes.size(); ++i) {
    bound.steps = std::max<std::int64_t>(bound.steps,
                                         answers.lower_bound[i] + further[i]);
  }
  if (options.keep_edges) {
    bound.plan = answers.edges[0];
  }
  return bound;
}

// What the cheapest `count` steps in a k-core cost together.
inline Cost cheapest_steps(const Request &request, const Level &level,
                           std::int64_t count) {
  if (request.costs.empty()) {
    return static_cast<Cost>(count);
  }
  std::vector<Cost> costs;
  request.for_each_step(
      level, [&](Edge step) { costs.push_back(request.cost_of(step)); });
  std::sort(costs.begin(), costs.end());
  costs.resize(std::min(costs.size(), static_cast<std::size_t>(count)));
  return std::accumulate(costs.begin(), costs.end(), 0.0);
}

inline bool could_afford_all(const Request &request, Cost budget) {
  const Stage &stage = request.stages.back();
  const Level level(request.network, stage.level);
  return fits(cheapest_steps(request, level, fewest_steps(request, stage)),
              budget);
}

} // namespace kcollapse

#endif
