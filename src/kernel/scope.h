// The part of a network that a cascade runs on.
#ifndef KCOLLAPSE_KERNEL_SCOPE_H
#define KCOLLAPSE_KERNEL_SCOPE_H

#include "kernel/network.h"

namespace kcollapse {

struct Scope {
  const std::vector<Node> *heads;
  const std::vector<ArcRange> *arcs;
  const std::vector<Count> *slacks;

  Node size() const { return static_cast<Node>(slacks->size()); }
  Span<Node> neighbours(Node v) const {
    return slice(*heads, (*arcs)[v].first, (*arcs)[v].last);
  }
};

// Every shell at once, each cut off from the others. This is exact while no
// removed edge lies wholly in a higher core, for that core then stays whole.
inline Scope shell_scope(const Network &network) {
  return {&network.graph().heads, &network.peer_arcs(), &network.strengths()};
}

// One whole k-core, in which higher nodes can fall too.
class Level {
public:
  Level(const Network &network, Count level)
      : network_(network), shell_(network.shell(level)), arcs_(shell_.last),
        slacks_(shell_.last) {
    const Graph &graph = network.graph();
    for (Node v = 0; v < shell_.last; ++v) {
      const Span<Node> all = graph.neighbours(v);
      const auto degree = static_cast<Arc>(
          std::lower_bound(all.begin(), all.end(), shell_.last) - all.begin());
      arcs_[v] = {graph.offsets[v], graph.offsets[v] + degree};
      slacks_[v] = static_cast<Count>(degree) - level + 1;
    }
  }

  const Network &network() const { return network_; }
  const Shell &shell() const { return shell_; }
  Node size() const { return shell_.last; }
  bool holds(Edge edge) const { return std::max(edge.from, edge.to) < size(); }
  Count slack(Node v) const { return slacks_[v]; }
  Span<Node> neighbours(Node v) const {
    return slice(network_.graph().heads, arcs_[v].first, arcs_[v].last);
  }
  Scope scope() const { return {&network_.graph().heads, &arcs_, &slacks_}; }

private:
  const Network &network_;
  Shell shell_;
  std::vector<ArcRange> arcs_;
  std::vector<Count> slacks_;
};

} // namespace kcollapse

#endif
