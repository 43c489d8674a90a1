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
    standing_ = attempt_.standing_targets();
    std::vector<Cost> prices;
    for (std::size_t i = 0; i < moves.size(); ++i) {
      prices.push_back(std::max(shop_.price.least(), attempt_.price_paid(i)));
    }
    losses_.clear();
    attempt_.rewind(0);
    weigh(span_of(moves));
    std::vector<std::pair<double, std::size_t>> ranked;
    for (std::size_t i = 0; i < moves.size(); ++i) {
      ranked.emplace_back((losses_[i] + shop_.random.unit()) / prices[i], i);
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

  // Notes the loss without each of these moves. All the others are in place.
  void weigh(Span<Node> moves) {
    if (moves.size() == 1 || shop_.must_stop()) {
      losses_.insert(
          losses_.end(), moves.size(),
          static_cast<double>(attempt_.standing_targets() - standing_));
      return;
    }
    const Span<Node> front(moves.begin(), moves.begin() + moves.size() / 2);
    const Span<Node> back(front.end(), moves.end());
    const std::size_t fixed = attempt_.moves().size();
    for (const auto &[made, weighed] :
         {std::pair(back, front), std::pair(front, back)}) {
      attempt_.make_all(made);
      weigh(weighed);
      attempt_.rewind(fixed);
    }
  }

  Workshop &shop_;
  Attempt &attempt_;
  std::size_t standing_ = 0;
  std::vector<double> losses_;
};

} // namespace kcollapse

#endif
