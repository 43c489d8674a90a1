// Joint plans and new edges, against cores that are peeled on bit masks.
#ifndef KCOLLAPSE_TESTS_PLANS_H
#define KCOLLAPSE_TESTS_PLANS_H

#include "questions/plans/planner.h"
#include "questions/reinforce/reinforce.h"
#include "support.h"

namespace checks {

inline void check_plans(const Links &links, std::uint64_t seed,
                        Executor &executor) {
  const Network network = network_of(links.size(), pairs_of(links), executor);
  const Count k = network.top_level();
  if (k == 0) {
    return;
  }
  const Options options{1.0 / 64, seed, 1, 1, false};
  Nodes core(network.shell(k).last);
  std::iota(core.begin(), core.end(), 0);
  Links left = links;
  for (const Edge step :
       joint_plan({network, {{k, core}}, false, kNever, {}}, options, executor)
           .steps) {
    toggle(left, network.vertex_of(step.from), network.vertex_of(step.to));
  }
  require(k_core(left, k) == 0, "a plan empties its core");

  Wishes wishes{Nodes(network.shell(1).last), 3, {}, {}};
  std::iota(wishes.targets.begin(), wishes.targets.end(), 0);
  Links more = links;
  for (const Edge edge :
       Reinforcer(network, wishes, options, executor).run("best", {}).edges) {
    toggle(more, network.vertex_of(edge.from), network.vertex_of(edge.to));
  }
  for (Count level = 1; level <= k + 1; ++level) {
    require(k_core(more, level) == k_core(links, level),
            "new edges change no core");
  }
}

} // namespace checks

#endif
