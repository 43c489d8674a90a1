// Settles the targets that need no search, gives the others the lower bound
// that every method shares, and hands them to a method.
#ifndef KCOLLAPSE_METHODS_SOLVE_H
#define KCOLLAPSE_METHODS_SOLVE_H

#include "method.h"

namespace kcollapse {

// The nodes must be distinct. An isolated one is left at 0, with no edges.
inline Answers solve(const Network &network, const std::vector<Node> &nodes,
                     Method method, const Options &options,
                     Executor &executor) {
  Answers answers;
  answers.robustness.resize(nodes.size());
  answers.lower_bound.resize(nodes.size());
  answers.edges.resize(options.keep_edges ? nodes.size() : 0);

  std::vector<Target> targets;
  for (Node row = 0; row < nodes.size(); ++row) {
    executor.check();
    const Node v = nodes[row];
    if (network.core(v) > 1 && network.strength(v) > 1) {
      targets.push_back({v, row});
    } else if (network.core(v) > 0) {
      // A node leaves the 1-core only with its last edge, and nothing beats 1.
      answers.robustness[row] = answers.lower_bound[row] = network.strength(v);
      if (options.keep_edges) {
        answers.edges[row] = direct_plan(network, v);
      }
    }
  }
  std::sort(targets.begin(), targets.end(),
            [](Target a, Target b) { return a.node < b.node; });
  std::vector<Shell> shells;
  for (const Target target : targets) {
    if (shells.empty() || !shells.back().holds(target.node)) {
      shells.push_back(network.shell(network.core(target.node)));
    }
  }

  const Triggers triggers(network, shells, executor);
  for (const Target target : targets) {
    answers.lower_bound[target.row] = triggers.lower_bound(target.node);
  }
  executor.begin_stage(1, targets.size());
  method({network, options, targets, shells, triggers}, executor, answers);
  for (const Target target : targets) {
    const double found = answers.robustness[target.row];
    if (found < answers.lower_bound[target.row] ||
        found > network.strength(target.node)) {
      throw std::logic_error("an answer breaks its bounds; please report this");
    }
  }
  return answers;
}

} // namespace kcollapse

#endif
