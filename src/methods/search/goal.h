// What a search is after: the nodes that must fall.
#ifndef KCOLLAPSE_METHODS_SEARCH_GOAL_H
#define KCOLLAPSE_METHODS_SEARCH_GOAL_H

#include "../../core/tally.h"

namespace kcollapse {

// Aiming takes time in proportion to the targets' lists, so that one goal can
// serve each node of a large shell in turn.
class Goal {
public:
  explicit Goal(Node size) : targets_(size), beside_(size) {}

  void aim(const Nodes &targets, const Cascade &cascade) {
    targets_.clear();
    beside_.clear();
    for (const Node target : targets) {
      targets_.add(target);
      for (const Node v : cascade.neighbours(target)) {
        beside_.add(v);
      }
    }
  }

  const Nodes &targets() const { return targets_.nodes(); }
  bool wants(Node v) const { return targets_[v] > 0; }
  bool is_beside(Node v) const { return beside_[v] > 0; }
  // The target, if there is only one: a cascade may halt there.
  Node sole() const { return targets().size() == 1 ? targets()[0] : kNoNode; }

private:
  Tally targets_;
  Tally beside_;
};

} // namespace kcollapse

#endif
