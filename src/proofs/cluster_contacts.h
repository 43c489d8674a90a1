// The cheap clusters, indexed by the nodes that they hit without felling.
#ifndef KCOLLAPSE_PROOFS_CLUSTER_CONTACTS_H
#define KCOLLAPSE_PROOFS_CLUSTER_CONTACTS_H

#include <tuple>

#include "kernel/region.h"

namespace kcollapse {

struct ClusterContact {
  Count cost;
  Count hits;
  Node cluster;
  // The position of the node's first contact of a higher cost.
  Node next_cost;
};

class ClusterContacts {
public:
  explicit ClusterContacts(Node size) : contacts_(size), reach_(size) {}

  // By rising cost, and then by falling hits.
  const std::vector<ClusterContact> &at(Node v) const { return contacts_[v]; }
  std::size_t size() const { return size_; }

  // At least the slack that payments and indexed clusters can take from v.
  Count reach(Node v, Count budget) const {
    const std::vector<Count> &table = reach_[v];
    return table.empty() ? budget : table[static_cast<std::size_t>(budget)];
  }

  void add(Node v, Count cost, Count hits, std::size_t cluster) {
    contacts_[v].push_back({cost, hits, static_cast<Node>(cluster), 0});
    ++size_;
  }

  // Sorts the contacts of the cost just added.
  void close(Count cost) {
    for (std::vector<ClusterContact> &list : contacts_) {
      const auto first = std::partition_point(
          list.begin(), list.end(),
          [cost](ClusterContact c) { return c.cost < cost; });
      std::sort(first, list.end(), [](ClusterContact a, ClusterContact b) {
        return std::tie(b.hits, a.cluster) < std::tie(a.hits, b.cluster);
      });
      std::for_each(first, list.end(), [&](ClusterContact &contact) {
        contact.next_cost = static_cast<Node>(list.size());
      });
    }
  }

  // Makes reach() valid up to a budget, by a knapsack that ignores overlaps.
  Work tabulate(Count budget) {
    Work work = contacts_.size();
    for (std::size_t v = 0; v < contacts_.size(); ++v) {
      const std::vector<ClusterContact> &list = contacts_[v];
      reach_[v].clear();
      for (std::size_t first = 0; first < list.size();
           first = list[first].next_cost) {
        const auto fit = static_cast<std::size_t>(budget / list[first].cost);
        const std::size_t last =
            std::min<std::size_t>(list[first].next_cost, first + fit);
        for (std::size_t i = first; i < last && list[i].hits > list[i].cost;
             ++i) {
          pack(reach_[v], list[i], budget);
          work += static_cast<Work>(budget);
        }
      }
    }
    return work;
  }

private:
  static void pack(std::vector<Count> &table, ClusterContact contact,
                   Count budget) {
    if (table.empty()) {
      table.resize(static_cast<std::size_t>(budget) + 1);
      std::iota(table.begin(), table.end(), 0);
    }
    const auto cost = static_cast<std::size_t>(contact.cost);
    for (std::size_t spent = table.size() - 1; spent >= cost; --spent) {
      table[spent] = std::max(table[spent], table[spent - cost] + contact.hits);
    }
  }

  std::vector<std::vector<ClusterContact>> contacts_;
  // Empty where nothing beats a direct payment.
  std::vector<std::vector<Count>> reach_;
  std::size_t size_ = 0;
};

} // namespace kcollapse

#endif
