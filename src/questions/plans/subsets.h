// Tries every set of steps. Targets in several cores have no one order of
// falling, so this alone can settle them, and only on a small graph.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_SUBSETS_H
#define KCOLLAPSE_QUESTIONS_PLANS_SUBSETS_H

#include "questions/plans/trial.h"

namespace kcollapse {

class Subsets {
public:
  Subsets(const Request &request, Trial &trial, const Executor &executor)
      : request_(request), trial_(trial), executor_(executor) {}

  // Replaces the plan by any better one, and returns whether it is then the
  // best.
  bool improve(Steps &plan, double effort) {
    const Level &widest = trial_.level(request_.stages.size() - 1);
    if (widest.size() > kMostNodes) {
      return false;
    }
    request_.for_each_step(widest,
                           [this](Edge step) { steps_.push_back(step); });
    best_ = plan;
    best_cost_ = request_.cost_of(plan);
    best_standing_ = trial_.standing_after(plan);
    tries_left_ = kTries * effort;
    extend(0, 0);
    plan = best_;
    return tries_left_ > 0;
  }

private:
  static constexpr Node kMostNodes = 64;
  static constexpr double kTries = 4e5;

  bool could_gain(Cost paid) const {
    return request_.has_budget()
               ? fits(paid, request_.budget) && best_standing_ > 0
               : !fits(best_cost_, paid);
  }

  void extend(std::size_t first, Cost paid) {
    if (request_.has_budget() ? trial_.standing() < best_standing_
                              : trial_.standing() == 0) {
      best_ = chosen_;
      best_cost_ = paid;
      best_standing_ = trial_.standing();
    }
    for (std::size_t i = first; i < steps_.size() && tries_left_ > 0; ++i) {
      const Cost total = paid + request_.cost_of(steps_[i]);
      if (could_gain(total)) {
        executor_.check();
        --tries_left_;
        chosen_.push_back(steps_[i]);
        trial_.briefly([&] {
          trial_.remove(steps_[i]);
          extend(i + 1, total);
        });
        chosen_.pop_back();
      }
    }
  }

  const Request &request_;
  Trial &trial_;
  const Executor &executor_;
  Steps steps_;
  Steps chosen_;
  Steps best_;
  Cost best_cost_ = 0;
  std::size_t best_standing_ = 0;
  double tries_left_ = 0;
};

} // namespace kcollapse

#endif
