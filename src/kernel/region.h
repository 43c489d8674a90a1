// The nodes that a plan may fell, renumbered. Nodes left out are anchors: they
// never fall, so they show only in their neighbours' slack.
#ifndef KCOLLAPSE_KERNEL_REGION_H
#define KCOLLAPSE_KERNEL_REGION_H

#include "kernel/scope.h"

namespace kcollapse {

struct Region {
  // Each node's number in the network, ascending.
  Nodes origin;
  Nodes heads;
  std::vector<ArcRange> arcs;
  std::vector<Count> slacks;
  // No plan within the region fells a node for less.
  std::vector<Count> floors;

  Node size() const { return static_cast<Node>(origin.size()); }
  Span<Node> neighbours(Node v) const {
    return slice(heads, arcs[v].first, arcs[v].last);
  }
  Scope scope() const { return {&heads, &arcs, &slacks}; }

  Node find(Node original) const {
    const auto at = std::lower_bound(origin.begin(), origin.end(), original);
    return at != origin.end() && *at == original
               ? static_cast<Node>(at - origin.begin())
               : kNoNode;
  }

  Nodes originals(Nodes nodes) const {
    for (Node &v : nodes) {
      v = origin[v];
    }
    return nodes;
  }
};

// A k-core less its (2k - 2)-core. The edges of that part can be oriented with
// k - 1 leaving each node, which makes it sturdy in the sense of sturdy.h.
inline Region level_region(const Level &level, const Executor &executor) {
  const Network &network = level.network();
  const Count k = level.shell().level;
  const Count sturdy = std::max(2 * k - 2, k + 1);
  const Node first =
      sturdy > network.top_level() ? 0 : network.shell(sturdy).last;
  Region region;
  for (Node v = first; v < level.size(); ++v) {
    executor.check();
    const auto start = static_cast<Arc>(region.heads.size());
    for (const Node w : level.neighbours(v)) {
      if (w >= first) {
        region.heads.push_back(w - first);
      }
    }
    region.origin.push_back(v);
    region.arcs.push_back({start, static_cast<Arc>(region.heads.size())});
    region.slacks.push_back(level.slack(v));
  }
  region.floors.assign(region.size(), 1);
  return region;
}

// Cuts smaller regions out of one, each in time proportional to its own size.
class Carver {
public:
  Carver(const Region &whole, const Executor &executor)
      : whole_(whole), executor_(executor), index_(whole.size(), kNoNode),
        seen_(whole.size()) {}

  Region carve(Nodes nodes) {
    std::sort(nodes.begin(), nodes.end());
    for (Node i = 0; i < nodes.size(); ++i) {
      index_[nodes[i]] = i;
    }
    Region part;
    for (const Node v : nodes) {
      executor_.check();
      const auto start = static_cast<Arc>(part.heads.size());
      copy_links(v, nodes, part.heads);
      part.origin.push_back(whole_.origin[v]);
      part.arcs.push_back({start, static_cast<Arc>(part.heads.size())});
      part.slacks.push_back(whole_.slacks[v]);
      part.floors.push_back(whole_.floors[v]);
    }
    for (const Node v : nodes) {
      index_[v] = kNoNode;
    }
    return part;
  }

  // The connected groups of nodes that pass `keep` and hold one of `starts`.
  // The walk is abandoned, with false, once it has seen more than `most` arcs.
  template <typename Starts, typename Keep>
  bool groups(const Starts &starts, const Keep &keep, std::vector<Nodes> &found,
              Work most = std::numeric_limits<Work>::max()) {
    Work arcs = 0;
    const auto reach = [&](Node v) {
      if (!seen_[v] && keep(v)) {
        seen_[v] = true;
        found.back().push_back(v);
        arcs += whole_.neighbours(v).size();
      }
    };
    found.clear();
    for (const Node start : starts) {
      if (seen_[start] || !keep(start)) {
        continue;
      }
      found.emplace_back();
      reach(start);
      for (std::size_t i = 0; i < found.back().size() && arcs <= most; ++i) {
        executor_.check();
        for (const Node w : whole_.neighbours(found.back()[i])) {
          reach(w);
        }
      }
    }
    for (const Nodes &group : found) {
      for (const Node v : group) {
        seen_[v] = false;
      }
    }
    return arcs <= most;
  }

private:
  void copy_links(Node v, const Nodes &nodes, Nodes &heads) const {
    const Span<Node> all = whole_.neighbours(v);
    // A hub is carved with each of its many small parts: do not walk its list.
    if (all.size() > 16 * nodes.size()) {
      for (const Node w : nodes) {
        if (std::binary_search(all.begin(), all.end(), w)) {
          heads.push_back(index_[w]);
        }
      }
      return;
    }
    for (const Node w : all) {
      if (index_[w] != kNoNode) {
        heads.push_back(index_[w]);
      }
    }
  }

  const Region &whole_;
  const Executor &executor_;
  Nodes index_;
  std::vector<bool> seen_;
};

} // namespace kcollapse

#endif
