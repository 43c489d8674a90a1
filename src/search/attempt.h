// A plan in the making: the moves so far, their cascade, and the best point at
// which to stop.
#ifndef KCOLLAPSE_SEARCH_ATTEMPT_H
#define KCOLLAPSE_SEARCH_ATTEMPT_H

#include "search/goal.h"
#include "search/price.h"

namespace kcollapse {

// A *move* fells a node at its price. After the moves, any target that still
// stands is felled too, and the cost covers that. Under a budget they are left
// standing, and `cost` is the goal's score.
struct Plan {
  Nodes moves;
  Cost cost = kNever;
};

template <typename Price> class Attempt {
public:
  Attempt(Scope scope, const Price &price, Cost budget)
      : price_(price), cascade_(scope), goal_(cascade_.size(), budget),
        awaited_(cascade_.size()) {}

  const Goal &goal() const { return goal_; }
  // Whoever changes it must undo that before the next move.
  Cascade &cascade() { return cascade_; }

  void aim(const Nodes &targets) {
    cascade_.reset();
    for (const Node v : goal_.targets()) {
      awaited_[v] = 0;
    }
    goal_.aim(targets, cascade_);
    for (const Node v : targets) {
      awaited_[v] = 1;
    }
    restart();
  }

  void restart() {
    for (const Node v : cascade_.fallen()) {
      awaited_[v] = static_cast<std::uint8_t>(goal_.wants(v));
    }
    cascade_.reset();
    standing_ = goal_.targets().size();
    moves_.clear();
    paid_ = 0;
    best_cost_ = kNever;
    best_length_ = 0;
    note_stop();
  }

  Cost price(Node v) const {
    return price_(v, cascade_.slack(v),
                  [this](Node w) { return cascade_.standing(w); });
  }
  // Whether v is a target that the moves so far left standing.
  bool awaits(Node v) const { return awaited_[v] != 0; }
  std::size_t standing_targets() const { return standing_; }
  bool done() const { return standing_ == 0; }
  // What further moves may cost, if the plan is to cost no more than `most`.
  Cost funds(Cost most) const {
    return (goal_.has_budget() ? goal_.budget() : std::min(most, best_cost_)) *
               (1 + 1e-12) -
           paid_;
  }
  Cost best_cost() const { return best_cost_; }
  Plan best() const {
    const Span<Node> kept = slice(moves_, 0, best_length_);
    return {{kept.begin(), kept.end()}, best_cost_};
  }

  // Does nothing if the move is needless or cannot be bought.
  void make(Node move) {
    if (done() || !cascade_.standing(move)) {
      return;
    }
    const Cost cost = price(move);
    if (cost == kNever || !fits(paid_ + cost, goal_.budget())) {
      return;
    }
    const Cascade::Mark mark = cascade_.mark();
    paid_ += cost;
    moves_.push_back(move);
    cascade_.fell(move, goal_.sole());
    for (const Node v : cascade_.fallen_since(mark)) {
      standing_ -= std::exchange(awaited_[v], 0);
    }
    count(20);
    note_stop();
  }

  void replay(const Nodes &moves) {
    restart();
    for (const Node move : moves) {
      make(move);
    }
  }

  Work work() const { return work_ + 2 * cascade_.work(); }
  void count(Work work) { work_ += work; }

private:
  void note_stop() {
    Cost total = goal_.score(paid_, standing_);
    // Pricing many targets after each move would outweigh the move.
    if (total == kNever && goal_.targets().size() <= kFewTargets) {
      total = paid_;
      for (const Node v : goal_.targets()) {
        total += price(v);
      }
      count(goal_.targets().size());
    }
    if (total <= best_cost_) {
      best_cost_ = total;
      best_length_ = moves_.size();
    }
  }

  const Price &price_;
  Cascade cascade_;
  Goal goal_;
  std::vector<std::uint8_t> awaited_;
  std::size_t standing_ = 0;
  Nodes moves_;
  Cost paid_ = 0;
  Cost best_cost_ = kNever;
  std::size_t best_length_ = 0;
  Work work_ = 0;
};

} // namespace kcollapse

#endif
