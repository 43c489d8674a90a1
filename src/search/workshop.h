// What the parts of one search share.
#ifndef KCOLLAPSE_SEARCH_WORKSHOP_H
#define KCOLLAPSE_SEARCH_WORKSHOP_H

#include "search/harm.h"
#include "search/search.h"

namespace kcollapse {

struct Workshop {
  Workshop(Scope where, const Price &prices, const Executor &threads)
      : scope(where), price(prices), executor(threads), attempt(where, prices),
        focus(where, prices), rater(attempt, random) {}

  const Goal &goal() const { return attempt.goal(); }
  bool has_many_targets() const {
    return goal().targets().size() > tuning::kFewTargets;
  }

  void allow(Work work) { limit = attempt.work() + work; }
  bool must_stop() const {
    executor.check();
    return !is_wanted || attempt.work() > limit;
  }

  // Takes the attempt as the best plan, if it is.
  void keep_if_best() {
    if (attempt.best_cost() < best.cost) {
      best = attempt.best();
      tell(best);
    }
  }
  void tell(const Plan &plan) { is_wanted = !listener || listener(plan); }

  Scope scope;
  const Price &price;
  const Executor &executor;
  Random random{};
  Attempt attempt;
  Focus focus;
  Rater rater;
  Plan best;
  Search::Listener listener;
  bool is_wanted = true;
  Work limit = 0;
};

} // namespace kcollapse

#endif
