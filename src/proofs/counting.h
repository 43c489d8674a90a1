// A graph of n >= k nodes with no k-core has at most (k - 1) n - k (k - 1) / 2
// edges. So any group of targets must lose the edges that it has beyond that,
// and groups that share no node add up. We try the connected groups that appear
// as the targets are peeled by least degree.
#ifndef KCOLLAPSE_PROOFS_COUNTING_H
#define KCOLLAPSE_PROOFS_COUNTING_H

#include "kernel/scope.h"

namespace kcollapse {

struct Surplus {
  // Edges that must go.
  std::int64_t edges = 0;
  // Removed nodes must have degrees whose excess over k - 1 adds up to this.
  std::int64_t degrees = 0;
};

inline Nodes peeling_order(const Level &level, const Nodes &nodes) {
  std::vector<Count> degree(level.size(), -1);
  for (const Node v : nodes) {
    degree[v] = 0;
  }
  std::vector<Nodes> buckets(nodes.size());
  for (const Node v : nodes) {
    for (const Node w : level.supporters(v)) {
      degree[v] += static_cast<Count>(degree[w] >= 0);
    }
    buckets[static_cast<std::size_t>(degree[v])].push_back(v);
  }
  Nodes order;
  for (std::size_t least = 0; order.size() < nodes.size();) {
    if (buckets[least].empty()) {
      ++least;
      continue;
    }
    const Node v = buckets[least].back();
    buckets[least].pop_back();
    if (degree[v] >= 0) {
      degree[v] = -1;
      order.push_back(v);
      for (const Node w : level.supporters(v)) {
        if (degree[w] > 0) {
          buckets[static_cast<std::size_t>(--degree[w])].push_back(w);
        }
      }
      least -= std::min<std::size_t>(least, 1);
    }
  }
  return order;
}

// If `by_shell`, a group holds nodes of one core number only.
inline Surplus count_groups(const Level &level, const Nodes &order,
                            bool by_shell) {
  struct Group {
    Node parent = kNoNode;
    Node nodes = 1;
    std::int64_t edges = 0;
    Surplus best;
  };
  std::vector<Group> groups(level.size());
  const auto root = [&](Node v) {
    while (groups[v].parent != v) {
      v = groups[v].parent = groups[groups[v].parent].parent;
    }
    return v;
  };
  const std::int64_t k = level.shell().level;
  const Network &network = level.network();
  Surplus total;
  for (auto it = order.rbegin(); it != order.rend(); ++it) {
    Group &group = groups[*it];
    group.parent = *it;
    for (const Node w : level.supporters(*it)) {
      if (groups[w].parent == kNoNode ||
          (by_shell && network.core(w) != network.core(*it))) {
        continue;
      }
      ++group.edges;
      Group &other = groups[root(w)];
      if (&other != &group) {
        other.parent = *it;
        group.nodes += other.nodes;
        group.edges += other.edges;
        group.best.edges += other.best.edges;
        group.best.degrees += other.best.degrees;
      }
    }
    const std::int64_t excess = group.edges - (k - 1) * group.nodes;
    const Surplus before = group.best;
    group.best.degrees = std::max(before.degrees, excess);
    if (group.nodes >= k) {
      group.best.edges = std::max(before.edges, excess + k * (k - 1) / 2);
    }
    total.edges += group.best.edges - before.edges;
    total.degrees += group.best.degrees - before.degrees;
  }
  return total;
}

inline Surplus counting_bound(const Level &level, const Nodes &targets) {
  const Nodes order = peeling_order(level, targets);
  const Surplus joined = count_groups(level, order, false);
  const Surplus apart = count_groups(level, order, true);
  return {std::max(joined.edges, apart.edges),
          std::max(joined.degrees, apart.degrees)};
}

} // namespace kcollapse

#endif
