// Costs, and how they are compared.
#ifndef KCOLLAPSE_SEARCH_COST_H
#define KCOLLAPSE_SEARCH_COST_H

#include <algorithm>
#include <limits>

namespace kcollapse {

using Cost = double;
inline constexpr Cost kNever = std::numeric_limits<Cost>::infinity();

// Forgives the rounding of a sum, so that three times 0.1 fits into 0.3, but
// never as much as a real step.
class Tolerance {
public:
  explicit Tolerance(Cost smallest_step = 1)
      : most_(kShareOfStep * smallest_step) {}

  Cost stretched(Cost limit) const {
    return limit + std::min(kShareOfSum * limit, most_);
  }
  bool fits(Cost cost, Cost limit) const { return cost <= stretched(limit); }
  // Whether a plan that pays so much could still be the better one.
  bool is_promising(Cost paid, Cost budget, Cost cheapest) const {
    return budget != kNever ? fits(paid, budget) : !fits(cheapest, paid);
  }

private:
  static constexpr double kShareOfSum = 1e-12;
  static constexpr double kShareOfStep = 1e-6;

  Cost most_;
};

} // namespace kcollapse

#endif
