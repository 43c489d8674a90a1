// Leaves out each step that the others can do without. Halving the plan lets
// the tests of neighbouring steps share nearly all of their cascade.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_PRUNE_H
#define KCOLLAPSE_QUESTIONS_PLANS_PRUNE_H

#include "questions/plans/trial.h"

namespace kcollapse {

class Pruner {
public:
  Pruner(std::size_t standing, const Executor &executor)
      : standing_(standing), executor_(executor) {}

  Steps kept;

  // Every kept step before `steps` is in place, and every step after them.
  void sift(Trial &trial, Span<Edge> steps, std::size_t depth) {
    executor_.check();
    if (trial.standing() <= standing_) {
      return;
    }
    if (steps.size() == 1) {
      kept.push_back(steps[0]);
    } else if (depth % 2 == 1 && steps.size() >= 32) {
      Trial small = trial.narrowed();
      sift_halves(small, steps, depth);
    } else {
      sift_halves(trial, steps, depth);
    }
  }

private:
  void sift_halves(Trial &trial, Span<Edge> steps, std::size_t depth) {
    const Edge *middle = steps.begin() + steps.size() / 2;
    const std::size_t before = kept.size();
    trial.briefly([&] {
      trial.remove_all(Span<Edge>(middle, steps.end()));
      sift(trial, {steps.begin(), middle}, depth + 1);
    });
    trial.briefly([&] {
      trial.remove_all(slice(kept, before, kept.size()));
      sift(trial, {middle, steps.end()}, depth + 1);
    });
  }

  std::size_t standing_;
  const Executor &executor_;
};

// The steps must be distinct.
inline Steps pruned(Trial &trial, const Steps &steps,
                    const Executor &executor) {
  Pruner pruner(trial.standing_after(steps), executor);
  pruner.sift(trial, slice(steps, 0, steps.size()), 0);
  return std::move(pruner.kept);
}

} // namespace kcollapse

#endif
