// What a search is after: the nodes that must fall, or as many of them as a
// budget allows.
#ifndef KCOLLAPSE_SEARCH_GOAL_H
#define KCOLLAPSE_SEARCH_GOAL_H

#include "kernel/tally.h"
#include "search/price.h"

namespace kcollapse {

// Up to this many targets are looked at one by one.
inline constexpr std::size_t kFewTargets = 64;

// Aiming takes time in proportion to the targets' lists, so that one goal can
// serve each node of a large shell in turn.
class Goal {
public:
  Goal(Node size, Cost budget)
      : targets_(size), beside_(size), budget_(budget) {}

  void aim(const Nodes &targets, const Cascade &cascade) {
    targets_.clear();
    beside_.clear();
    for (const Node target : targets) {
      targets_.add(target);
      for (const Node v : cascade.supporters(target)) {
        beside_.add(v);
      }
    }
  }

  const Nodes &targets() const { return targets_.nodes(); }
  bool wants(Node v) const { return targets_[v] > 0; }
  bool is_beside(Node v) const { return beside_[v] > 0; }
  // The target, if there is only one: a cascade may halt there.
  Node sole() const { return targets().size() == 1 ? targets()[0] : kNoNode; }
  Cost budget() const { return budget_; }
  bool has_budget() const { return budget_ != kNever; }

  // What a search lowers: the cost, or under a budget the targets left standing
  // and then the cost.
  Cost score(Cost paid, std::size_t standing) const {
    if (has_budget()) {
      return static_cast<Cost>(standing) + paid / (2 * budget_ + 1);
    }
    if (standing > 0) {
      return kNever;
    }
    return paid;
  }

private:
  Tally targets_;
  Tally beside_;
  Cost budget_;
};

} // namespace kcollapse

#endif
