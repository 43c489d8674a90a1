// Leaves out each step that the others can do without, the first ones first.
// Halving the plan lets the tests of neighbouring steps share nearly all of
// their cascade. Even so it can take quadratic time, so on a plan of many
// thousands of steps it stops early, and keeps those that it has not reached.
#ifndef KCOLLAPSE_SEARCH_PRUNE_H
#define KCOLLAPSE_SEARCH_PRUNE_H

#include "search/trial.h"
#include "search/tuning.h"

namespace kcollapse {

class Pruner {
public:
  Steps pruned(Trial &trial, const Steps &steps) {
    standing_ = trial.standing_after(steps);
    kept_.clear();
    limit_ = work_ + std::max(tuning::kLeastPruning, tuning::kPruningCascades *
                                                         tuning::kPruneArcWork *
                                                         trial.work_left());
    sift(trial, span_of(steps));
    return std::move(kept_);
  }

private:
  // Every kept step before `steps` is in place, and every step after them.
  void sift(Trial &trial, Span<Edge> steps) {
    if (trial.standing() <= standing_) {
      return;
    }
    if (steps.size() == 1 || work_ > limit_) {
      kept_.insert(kept_.end(), steps.begin(), steps.end());
      return;
    }
    const Edge *middle = steps.begin() + steps.size() / 2;
    const std::size_t before = kept_.size();
    sift_after(trial, {middle, steps.end()}, {steps.begin(), middle});
    sift_after(trial, slice(kept_, before, kept_.size()),
               {middle, steps.end()});
  }

  void sift_after(Trial &trial, Span<Edge> made, Span<Edge> steps) {
    trial.briefly([&] {
      const Work before = trial.work_left();
      trial.remove_all(made);
      const Work spent =
          before - trial.work_left() + tuning::kPruneStepArcs * made.size();
      work_ += tuning::kPruneArcWork * spent;
      // Copying what is left then costs little more than felling the rest did.
      if (steps.size() >= tuning::kLeastToNarrow &&
          2 * spent >= trial.work_left() && trial.standing() > standing_) {
        work_ += tuning::kPruneArcWork * trial.work_left();
        Trial small = trial.narrowed();
        sift(small, steps);
      } else {
        sift(trial, steps);
      }
    });
  }

  Work limit_ = 0;
  Work work_ = 0;
  std::size_t standing_ = 0;
  Steps kept_;
};

} // namespace kcollapse

#endif
