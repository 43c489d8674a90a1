// Groups of nodes that can only be joined: a union-find.
#ifndef KCOLLAPSE_BASE_PARTITION_H
#define KCOLLAPSE_BASE_PARTITION_H

#include <numeric>

#include "base/types.h"

namespace kcollapse {

class Partition {
public:
  explicit Partition(Node size) : parents_(size), sizes_(size, 1) {
    std::iota(parents_.begin(), parents_.end(), 0);
  }

  Node root(Node v) {
    while (parents_[v] != v) {
      v = parents_[v] = parents_[parents_[v]];
    }
    return v;
  }
  Count size_at(Node v) { return sizes_[root(v)]; }

  // Returns false if they were one group already. Its root is then that of
  // `from`.
  bool join(Edge edge) {
    const Node kept = root(edge.from);
    const Node other = root(edge.to);
    if (kept != other) {
      parents_[other] = kept;
      sizes_[kept] += sizes_[other];
    }
    return kept != other;
  }

private:
  Nodes parents_;
  std::vector<Count> sizes_;
};

} // namespace kcollapse

#endif
