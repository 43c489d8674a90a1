// The most profitable clusters of each cost, for a target that stands in the
// region as a *sink*: a node with more slack than supporters.
#ifndef KCOLLAPSE_PROOFS_BARGAINS_H
#define KCOLLAPSE_PROOFS_BARGAINS_H

#include "proofs/cluster_bench.h"

namespace kcollapse {

// A way to hit the sink more often than it costs.
struct Bargain {
  Count cost;
  Count hits;
  Nodes moves;
};

class Bargains {
public:
  // Without a sink there are no bargains.
  Bargains(ClusterBench &bench, Node sink) : bench_(bench), sink_(sink) {}

  Node sink() const { return sink_; }
  // Each costs more than the one before, and has a higher profit.
  const std::vector<Bargain> &found() const { return found_; }
  Count profit() const {
    return found_.empty() ? 0 : found_.back().hits - found_.back().cost;
  }

  // Considers the moves now in place, which cost the bench's goal.
  void note() {
    if (sink_ != kNoNode && sink_hits() - bench_.library.goal > profit()) {
      if (!found_.empty() && found_.back().cost == bench_.library.goal) {
        found_.pop_back();
      }
      found_.push_back({bench_.library.goal, sink_hits(), bench_.moves});
    }
  }

  // Considers the families whose dearest part is the cluster now in place.
  void gather_around(Count cost) {
    if (sink_ != kNoNode && sink_hits() > cost) {
      gather(cost, 0, cost);
    }
  }

private:
  Count sink_hits() const {
    return bench_.library.region.slacks[sink_] - bench_.cascade.slack(sink_);
  }

  // Families of clusters that meet only at the sink, each earning its cost.
  void gather(Count most, std::size_t from, Count cost) {
    const Count hits = sink_hits();
    bench_.for_each_light(
        sink_, from, most, cost,
        [&] { return bench_.library.goal + profit() + 1 - hits; },
        [&](std::size_t next, Count total) {
          if (total == bench_.library.goal) {
            note();
          } else if (sink_hits() - hits > total - cost) {
            gather(most, next, total);
          }
        });
  }

  ClusterBench &bench_;
  Node sink_;
  std::vector<Bargain> found_;
};

} // namespace kcollapse

#endif
