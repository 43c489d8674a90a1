// Cuts a plan down to a budget, by dropping the moves whose loss spares the
// fewest targets for their price.
#ifndef KCOLLAPSE_SEARCH_SHRINK_H
#define KCOLLAPSE_SEARCH_SHRINK_H

#include "search/workshop.h"

namespace kcollapse {

class Shrink {
public:
  explicit Shrink(Workshop &shop) : shop_(shop), attempt_(shop.attempt) {}

  // Sets the budget, and makes what is left of the moves the best plan.
  void start_within(Cost budget, Nodes moves) {
    attempt_.set_budget(kNever);
    attempt_.replay(moves);
    const Cost most = shop_.price.tolerance().stretched(budget);
    while (attempt_.paid() > most && !shop_.must_stop()) {
      moves = attempt_.moves();
      drop_some(moves, attempt_.paid() - most);
      attempt_.replay(moves);
    }
    attempt_.set_budget(budget);
    // If the work ran out, this skips the moves that do not fit.
    attempt_.replay(moves);
    shop_.best = attempt_.best();
  }

private:
  // Each drop changes what the others are worth, so only a part goes at a time.
  void drop_some(Nodes &moves, Cost excess) {
    std::vector<Cost> prices;
    for (std::size_t i = 0; i < moves.size(); ++i) {
      prices.push_back(std::max(shop_.price.least(), attempt_.price_paid(i)));
    }
    const std::vector<double> losses = losses_without_each(moves);
    std::vector<std::pair<double, std::size_t>> ranked;
    for (std::size_t i = 0; i < moves.size(); ++i) {
      ranked.emplace_back((losses[i] + shop_.random.unit()) / prices[i], i);
    }
    std::sort(ranked.begin(), ranked.end());
    Cost saved = 0;
    for (auto worst = ranked.begin();
         worst != ranked.end() && saved < excess / tuning::kShrinkSteps;
         ++worst) {
      saved += prices[worst->second];
      moves[worst->second] = kNoNode;
    }
    moves.erase(std::remove(moves.begin(), moves.end(), kNoNode), moves.end());
  }

  // The moves must be in place.
  std::vector<double> losses_without_each(const Nodes &moves) {
    const std::size_t standing = attempt_.standing_targets();
    std::vector<double> losses;
    attempt_.revise(moves, [&](Span<Node> some, Nodes &kept) {
      if (some.size() > 1 && !shop_.must_stop()) {
        return false;
      }
      losses.insert(
          losses.end(), some.size(),
          static_cast<double>(attempt_.standing_targets() - standing));
      kept.insert(kept.end(), some.begin(), some.end());
      return true;
    });
    return losses;
  }

  Workshop &shop_;
  Attempt &attempt_;
};

} // namespace kcollapse

#endif
