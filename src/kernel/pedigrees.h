// Corona pedigrees, and the cascades that one removed edge can start.
#ifndef KCOLLAPSE_KERNEL_PEDIGREES_H
#define KCOLLAPSE_KERNEL_PEDIGREES_H

#include "kernel/cascade.h"

namespace kcollapse {

// Numbers the connected groups of corona nodes from 1, in vertex order. Other
// nodes get 0.
inline std::vector<Count> pedigree_labels(const Network &network,
                                          const Executor &executor) {
  std::vector<Count> labels(network.size());
  std::vector<Node> stack;
  Count label = 0;
  const auto reach = [&](Node v) {
    if (network.is_corona(v) && labels[v] == 0) {
      labels[v] = label;
      stack.push_back(v);
    }
  };
  for (Node vertex = 0; vertex < network.size(); ++vertex) {
    const Node start = network.node_of(vertex);
    label += static_cast<Count>(network.is_corona(start) && labels[start] == 0);
    reach(start);
    while (!stack.empty()) {
      executor.check();
      const Node v = stack.back();
      stack.pop_back();
      for (const Node w : network.peers(v)) {
        reach(w);
      }
    }
  }
  return labels;
}

// For each node, a corona node whose fall brings it down, if there is one.
// Triggers are maximal: no other corona node's cascade strictly contains
// theirs.
class Triggers {
public:
  Triggers(const Network &network, const std::vector<Shell> &shells,
           Executor &executor)
      : trigger_(network.size(), kNoNode), is_kin_(network.size()) {
    PerThread<Cascade> cascades(executor);
    executor.for_each(shells.size(), 1, [&](std::size_t i, std::size_t thread) {
      cover(shells[i], cascades.get(thread, shell_scope(network)), executor);
    });
  }

  Node of(Node v) const { return trigger_[v]; }
  // One edge can fell v only through a trigger.
  Count lower_bound(Node v) const { return trigger_[v] == kNoNode ? 2 : 1; }
  bool is_trigger(Node v) const { return trigger_[v] == v; }

  // Whether a corona node is known to fell v: it is in the pedigree of v's
  // trigger.
  bool fells(Node corona, Node v) const {
    return is_kin_[corona] != 0 && trigger_[corona] == trigger_[v];
  }

private:
  void cover(Shell shell, Cascade &cascade, const Executor &executor) {
    std::vector<Node> coronas;
    std::vector<Node> stack;
    for (Node v = shell.first; v < shell.last; ++v) {
      if (cascade.slack(v) == 1) {
        coronas.push_back(v);
      }
    }
    // Nested cascades met from the inside out would take quadratic time.
    Random({shell.size()}).shuffle(coronas);
    for (const Node corona : coronas) {
      if (trigger_[corona] == kNoNode) {
        executor.check();
        cascade.fell(corona);
        for (const Node v : cascade.fallen()) {
          trigger_[v] = corona;
          is_kin_[v] = 0;
        }
        cascade.reset();
        mark_kin(corona, cascade, stack);
      }
    }
  }

  void mark_kin(Node trigger, const Cascade &cascade,
                std::vector<Node> &stack) {
    is_kin_[trigger] = 1;
    for (stack.push_back(trigger); !stack.empty();) {
      const Node v = stack.back();
      stack.pop_back();
      for (const Node w : cascade.neighbours(v)) {
        if (cascade.slack(w) == 1 && is_kin_[w] == 0) {
          is_kin_[w] = 1;
          stack.push_back(w);
        }
      }
    }
  }

  std::vector<Node> trigger_;
  std::vector<std::uint8_t> is_kin_;
};

} // namespace kcollapse

#endif
