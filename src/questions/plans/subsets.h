// Tries every set of steps. Targets in several cores have no one order of
// falling, so this alone can settle them, and only on a small graph.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_SUBSETS_H
#define KCOLLAPSE_QUESTIONS_PLANS_SUBSETS_H

#include "questions/plans/request.h"
#include "questions/plans/tuning.h"

namespace kcollapse {

class Subsets {
public:
  Subsets(const Request &request, Cores &cores, Cost budget)
      : request_(request), cores_(cores), trial_(cores.trial), budget_(budget) {
  }

  // Replaces the plan by any better one, and returns whether it is then the
  // best.
  bool improve(Steps &plan, Work allowance) {
    if (cores_.levels.back().size() > tuning::kMostNodesToTry) {
      return false;
    }
    steps_ = request_.steps_in(cores_.levels.back());
    best_ = plan;
    best_cost_ = request_.cost_of(plan);
    best_standing_ = trial_.standing_after(plan);
    tries_left_ = allowance / tuning::kWorkPerTry;
    extend(0, 0);
    plan = best_;
    return tries_left_ > 0;
  }

private:
  void extend(std::size_t first, long double paid) {
    if (budget_ != kNever ? trial_.standing() < best_standing_
                          : trial_.standing() == 0) {
      best_ = chosen_;
      best_cost_ = static_cast<Cost>(paid);
      best_standing_ = trial_.standing();
    }
    for (std::size_t i = first; i < steps_.size() && tries_left_ > 0; ++i) {
      const long double total = paid + request_.cost_of(steps_[i]);
      if (cores_.tolerance.is_promising(static_cast<Cost>(total), budget_,
                                        best_cost_) &&
          (budget_ == kNever || best_standing_ > 0)) {
        --tries_left_;
        chosen_.push_back(steps_[i]);
        trial_.briefly([&] {
          if (trial_.remove(steps_[i])) {
            extend(i + 1, total);
          }
        });
        chosen_.pop_back();
      }
    }
  }

  const Request &request_;
  const Cores &cores_;
  Trial &trial_;
  Cost budget_;
  Steps steps_;
  Steps chosen_;
  Steps best_;
  Cost best_cost_ = 0;
  std::size_t best_standing_ = 0;
  Work tries_left_ = 0;
};

} // namespace kcollapse

#endif
