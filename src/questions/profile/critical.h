// What each edge brings down alone. It must support a corona node, and it then
// starts the cascade of that node's pedigree.
#ifndef KCOLLAPSE_QUESTIONS_PROFILE_CRITICAL_H
#define KCOLLAPSE_QUESTIONS_PROFILE_CRITICAL_H

#include "kernel/pedigrees.h"

namespace kcollapse {

struct CriticalEdges {
  Edges edges;
  std::vector<Count> fallen;
};

inline CriticalEdges critical_edges(const Network &network,
                                    Executor &executor) {
  const std::vector<Count> labels = pedigree_labels(network, executor);
  Nodes members(1 + static_cast<std::size_t>(
                        labels.empty()
                            ? 0
                            : *std::max_element(labels.begin(), labels.end())));
  for (Node v = 0; v < network.size(); ++v) {
    members[static_cast<std::size_t>(labels[v])] = v;
  }
  std::vector<Count> fallen(members.size());
  PerThread<Cascade> cascades(executor);
  executor.begin_stage(1, members.size());
  executor.for_each(members.size() - 1, kSmallTasksPerBatch,
                    [&](std::size_t i, std::size_t thread) {
                      Cascade &cascade =
                          cascades.get(thread, shell_scope(network));
                      cascade.fell(members[i + 1]);
                      fallen[i + 1] = count_of(cascade.fallen());
                      cascade.reset();
                      executor.advance(1);
                    });
  CriticalEdges found;
  for (Node v = 0; v < network.size(); ++v) {
    executor.check();
    for (const Node w : labels[v] == 0 ? Span<Node>() : network.supporters(v)) {
      if (network.directed() || labels[w] != labels[v] || v < w) {
        found.edges.push_back({v, w});
        found.fallen.push_back(fallen[static_cast<std::size_t>(labels[v])]);
      }
    }
  }
  return found;
}

} // namespace kcollapse

#endif
