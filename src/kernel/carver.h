// Cuts smaller regions out of one, each in time proportional to its own size.
#ifndef KCOLLAPSE_KERNEL_CARVER_H
#define KCOLLAPSE_KERNEL_CARVER_H

#include "kernel/region.h"

namespace kcollapse {

class Carver {
public:
  Carver(const Region &whole, const Executor &executor)
      : whole_(whole), executor_(executor), index_(whole.size(), kNoNode),
        seen_(whole.size()), upstream_(whole.directed() ? whole.size() : 0) {}

  Region carve(Nodes nodes) {
    std::sort(nodes.begin(), nodes.end());
    for (Node i = 0; i < nodes.size(); ++i) {
      index_[nodes[i]] = i;
    }
    Region part(nodes, whole_.directed(), 0, [&](Node v, Nodes &heads) {
      executor_.check();
      copy_links(v, nodes, heads);
    });
    part.origin = whole_.originals(std::move(part.origin));
    for (const Node v : nodes) {
      part.slacks.push_back(whole_.slacks[v]);
      part.floors.push_back(whole_.floors[v]);
      index_[v] = kNoNode;
    }
    return part;
  }

  // The nodes that pass `keep` and whose fall could reach one of `starts`
  // through such nodes, in groups that cannot affect each other. The walk is
  // abandoned, with false, once it has seen more than `most` arcs.
  template <typename Starts, typename Keep>
  bool groups(const Starts &starts, const Keep &keep, std::vector<Nodes> &found,
              Work most = std::numeric_limits<Work>::max()) {
    const bool complete =
        walk(whole_.scope().supporters, starts, keep, found, most);
    if (complete && whole_.directed()) {
      // Walks against the arcs can end in each other's nodes.
      mark(found, upstream_, true);
      walk(
          whole_.neighbours(), starts, [&](Node v) { return upstream_[v]; },
          found, std::numeric_limits<Work>::max());
      mark(found, upstream_, false);
    }
    return complete;
  }

private:
  // A list this many times longer than a part is searched, not walked.
  static constexpr std::size_t kLongList = 16;

  static void mark(const std::vector<Nodes> &groups, std::vector<bool> &marks,
                   bool value) {
    for (const Nodes &group : groups) {
      for (const Node v : group) {
        marks[v] = value;
      }
    }
  }

  template <typename Starts, typename Keep>
  bool walk(Lists lists, const Starts &starts, const Keep &keep,
            std::vector<Nodes> &found, Work most) {
    Work arcs = 0;
    const auto reach = [&](Node v) {
      if (!seen_[v] && keep(v)) {
        seen_[v] = true;
        found.back().push_back(v);
        arcs += lists[v].size();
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
        for (const Node w : lists[found.back()[i]]) {
          reach(w);
        }
      }
    }
    mark(found, seen_, false);
    return arcs <= most;
  }

  void copy_links(Node v, const Nodes &nodes, Nodes &heads) const {
    const Span<Node> all = whole_.dependants(v);
    // A hub is carved with each of its many small parts.
    if (all.size() > kLongList * nodes.size()) {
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
  std::vector<bool> upstream_;
};

} // namespace kcollapse

#endif
