// A cascade in waves, for pictures: every removal is made at once, and each
// wave is the nodes that the one before it brings down.
#ifndef KCOLLAPSE_KERNEL_WAVES_H
#define KCOLLAPSE_KERNEL_WAVES_H

#include <set>

#include "kernel/scope.h"

namespace kcollapse {

struct Fall {
  Node node;
  // 0 for a node that is removed.
  Count wave;
  // The neighbour whose fall was the last straw, or the node itself.
  Node cause;
};

// The edges must exist. One whose ends are the same node removes that node.
inline std::vector<Fall> waves(const Level &level, const Edges &removed) {
  std::vector<Count> slack = *level.scope().slacks;
  std::set<std::pair<Node, Node>> cut;
  std::vector<Fall> falls;
  for (const Edge edge : removed) {
    if (!level.holds(edge) ||
        !cut.insert(std::minmax(edge.from, edge.to)).second) {
      continue;
    }
    for (const Node v : {edge.from, edge.to}) {
      const bool stood = slack[v] > 0;
      slack[v] = edge.from == edge.to ? 0 : slack[v] - 1;
      if (stood && slack[v] == 0) {
        falls.push_back({v, edge.from == edge.to ? 0 : 1, v});
      }
    }
  }
  for (std::size_t i = 0; i < falls.size(); ++i) {
    const Fall fall = falls[i];
    for (const Node w : level.neighbours(fall.node)) {
      if (slack[w] > 0 && cut.count(std::minmax(fall.node, w)) == 0 &&
          --slack[w] == 0) {
        falls.push_back({w, fall.wave + 1, fall.node});
      }
    }
  }
  return falls;
}

} // namespace kcollapse

#endif
