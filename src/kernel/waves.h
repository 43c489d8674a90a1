// A k-core peeled afresh without some edges or nodes. It shares no code with
// the cascade that finds plans, so that it can check them. Each wave is the
// nodes that the one before it brings down.
#ifndef KCOLLAPSE_KERNEL_WAVES_H
#define KCOLLAPSE_KERNEL_WAVES_H

#include "kernel/network.h"

namespace kcollapse {

struct Fall {
  Node node;
  // 0 for a node that is removed.
  Count wave;
  // The supporter whose fall was the last straw, or the node itself.
  Node cause;
};

class Waves {
public:
  // The edges must exist. One whose ends are the same node removes that node.
  Waves(const Network &network, const Edges &removed)
      : network_(network), dependants_(network.depending().graph),
        is_cut_(dependants_.heads.size()) {
    for (const Edge edge : removed) {
      mentioned_.push_back(edge.from);
      if (edge.from == edge.to) {
        nodes_.push_back(edge.from);
        continue;
      }
      is_cut_[dependants_.arc_of(reversed(edge))] = true;
      if (!network.directed()) {
        mentioned_.push_back(edge.to);
        is_cut_[dependants_.arc_of(edge)] = true;
      }
    }
  }

  std::vector<Fall> in_core(Count k, const Executor &executor) const {
    const Node size = network_.shell(k).last;
    std::vector<Count> support(size);
    for (Node v = 0; v < size; ++v) {
      executor.check();
      for_each_dependant(v, size, [&](Node w) { ++support[w]; });
    }
    std::vector<bool> is_down(size);
    std::vector<Fall> falls;
    const auto drop_if_lacking = [&](Fall fall) {
      const Node v = fall.node;
      if (v < size && !is_down[v] &&
          (fall.wave == 0 || support[v] < network_.need(v, k))) {
        is_down[v] = true;
        falls.push_back(fall);
      }
    };
    for (const Node v : nodes_) {
      drop_if_lacking({v, 0, v});
    }
    for (const Node v : mentioned_) {
      drop_if_lacking({v, 1, v});
    }
    for (std::size_t next = 0; next < falls.size();) {
      executor.check();
      const Fall fall = falls[next++];
      for_each_dependant(fall.node, size, [&](Node w) {
        --support[w];
        drop_if_lacking({w, fall.wave + 1, fall.node});
      });
    }
    return falls;
  }

private:
  template <typename Visit>
  void for_each_dependant(Node v, Node size, const Visit &visit) const {
    for (Arc arc = dependants_.offsets[v];
         arc < dependants_.offsets[v + 1] && dependants_.heads[arc] < size;
         ++arc) {
      if (!is_cut_[arc]) {
        visit(dependants_.heads[arc]);
      }
    }
  }

  const Network &network_;
  const Graph &dependants_;
  std::vector<bool> is_cut_;
  Nodes nodes_;
  // The nodes that lose a supporter outright.
  Nodes mentioned_;
};

} // namespace kcollapse

#endif
