// The parts of a k-core that can still matter to a shell's open nodes.
#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_FRONTS_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_FRONTS_H

#include "kernel/carver.h"
#include "proofs/floors.h"
#include "proofs/sturdy.h"
#include "questions/robustness/ledger.h"

namespace kcollapse {

// A connected part of the k-core that holds open nodes.
struct Front {
  Region region;
  Nodes open;
  // No dearer plan could improve an open node.
  Count most_useful = 0;
  Count widest_gap = 0;
  // With less work than this, a step would get no further than last time.
  Work exhaust_needs = 0;
  Work proofs_need = 0;

  void refresh(const Ledger &ledger) {
    open = ledger.open_in(region);
    most_useful = widest_gap = 0;
    for (const Node v : open) {
      const Node node = region.origin[v];
      most_useful = std::max(most_useful, ledger.upper(node) - 1);
      widest_gap =
          std::max(widest_gap, ledger.upper(node) - ledger.lower(node));
    }
  }

  void take_floors(const std::vector<Count> &floors) {
    for (std::size_t v = 0; v < floors.size(); ++v) {
      region.floors[v] = std::max(region.floors[v], floors[v]);
    }
  }
};

namespace detail {

inline void spread_floors(Front &front, Ledger &ledger,
                          const Executor &executor) {
  Region &region = front.region;
  front.refresh(ledger);
  for (Node v = 0; v < region.size(); ++v) {
    if (ledger.shell().holds(region.origin[v])) {
      region.floors[v] =
          std::max(region.floors[v], ledger.lower(region.origin[v]));
    }
  }
  raise_floors(region, front.most_useful, kNoNode, executor);
  for (const Node v : front.open) {
    const Node node = region.origin[v];
    ledger.raise(node, std::min(region.floors[v], ledger.upper(node)));
  }
  front.refresh(ledger);
}

inline std::vector<Nodes> fragile_groups(const Front &front, Carver &carver,
                                         const Executor &executor) {
  const Charges charges(front.region, front.most_useful, front.open, executor);
  std::vector<Nodes> groups;
  carver.groups(
      front.open, [&](Node v) { return charges.fragile(v); }, groups);
  return groups;
}

} // namespace detail

// Drops what the open nodes no longer need, and splits what is left.
inline std::vector<Front> shrunk(std::vector<Front> fronts, Ledger &ledger,
                                 const Executor &executor) {
  std::vector<Front> parts;
  for (Front &held : fronts) {
    Front front = std::move(held);
    detail::spread_floors(front, ledger, executor);
    if (front.open.empty()) {
      continue;
    }
    Carver carver(front.region, executor);
    for (Nodes &group : detail::fragile_groups(front, carver, executor)) {
      Front part{carver.carve(std::move(group)), {}};
      part.refresh(ledger);
      // A part that is much smaller may be far easier.
      if (4 * Work{part.region.size()} > 3 * Work{front.region.size()}) {
        part.exhaust_needs = front.exhaust_needs;
        part.proofs_need = front.proofs_need;
      }
      parts.push_back(std::move(part));
    }
  }
  return parts;
}

} // namespace kcollapse

#endif
