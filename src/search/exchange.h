// Rebuilding where a plan is mainly a set: under a budget, or when whole nodes
// are removed. It drops a few moves, and repairs the plan from a sample.
#ifndef KCOLLAPSE_SEARCH_EXCHANGE_H
#define KCOLLAPSE_SEARCH_EXCHANGE_H

#include "search/scout.h"
#include "search/shrink.h"
#include "search/starts.h"

namespace kcollapse {

class Exchange {
public:
  // The attempt must have no moves yet.
  explicit Exchange(Workshop &shop)
      : shop_(shop), attempt_(shop.attempt), random_(shop.random),
        scout_(shop) {}

  // Starts from the best plan, and spends the workshop's allowance.
  void run() {
    if (!has_budget()) {
      walk();
      return;
    }
    // A cascade that needs many moves shows under a looser budget, and can then
    // be made cheaper. So the budget swings out and back.
    const Work end = shop_.limit;
    const Cost budget = shop_.goal().budget();
    const Work swing =
        std::max(tuning::kLeastSwing,
                 (end - std::min(end, attempt_.work())) / tuning::kSwings);
    Plan best = shop_.best;
    while (attempt_.work() < end && best.cost >= 1) {
      const Work work = std::min(swing, end - attempt_.work()) / 2;
      walk_within(budget * random_.between(1, tuning::kWidestSwing) + 1,
                  best.moves, work);
      walk_within(budget, shop_.best.moves, work);
      best = shop_.best.cost <= best.cost ? shop_.best : best;
    }
    shop_.best = best;
  }

private:
  void walk_within(Cost budget, const Nodes &start, Work allowance) {
    shop_.allow(allowance);
    Shrink(shop_).start_within(budget, start);
    walk();
  }

  void walk() {
    Nodes moves = shop_.best.moves;
    while (!shop_.must_stop() && !(has_budget() && shop_.best.cost < 1)) {
      // At other prices a change of order is a change of cost.
      loose_ = moves.size();
      if (shop_.price.is_flat()) {
        loose_ = (has_budget() ? tuning::kLooseInBudget : tuning::kLoose)
                 << random_.below(2);
        moves = by_usefulness(std::move(moves), true, shop_);
      }
      moves = attempt_.revise(moves, [this](Span<Node> some, Nodes &revised) {
        return settle(some, revised);
      });
    }
    // A tie is worth keeping too, as the next run then walks on from there.
    attempt_.replay(moves);
    if (attempt_.best_cost() <= shop_.best.cost) {
      shop_.best = attempt_.best();
    }
  }

  bool has_budget() const { return shop_.goal().has_budget(); }

  bool settle(Span<Node> some, Nodes &revised) {
    attempt_.count(tuning::kRepairWork);
    if (attempt_.done()) {
      shop_.keep_if_best();
      return true;
    }
    const bool goes_on = !shop_.must_stop();
    if (goes_on && some.size() > loose_) {
      return false;
    }
    Nodes moves(some.begin(), some.end());
    if (goes_on) {
      exchange(moves);
    }
    revised.insert(revised.end(), moves.begin(), moves.end());
    return true;
  }

  void exchange(Nodes &moves) {
    const std::size_t fixed = attempt_.moves().size();
    Cost cost = attempt_.paid();
    if (has_budget()) {
      attempt_.replay(moves, fixed);
      cost = attempt_.best_cost();
    } else {
      for (const Node v : moves) {
        cost += shop_.price.of_node(v);
      }
    }
    for (std::size_t left = std::max<std::size_t>(1, moves.size());
         left > 0 && !shop_.must_stop(); --left) {
      const Cost most = cost + leeway();
      damage(moves, fixed);
      repair(most);
      if (shop_.price.tolerance().fits(attempt_.best_cost(), most)) {
        cost = attempt_.best_cost();
        moves.assign(attempt_.moves().begin() + static_cast<Count>(fixed),
                     attempt_.moves().end());
        shop_.keep_if_best();
      }
    }
  }

  // How much worse a plan may get.
  Cost leeway() {
    const auto moves = static_cast<double>(1 + shop_.best.moves.size());
    // About 0.2, with a long tail.
    const double luck = 1 / std::sqrt(std::sqrt(1 - random_.unit())) - 1;
    // Without a budget, a long plan has no limit to what small losses add up
    // to.
    const double worth =
        has_budget()
            ? static_cast<double>(shop_.goal().targets().size()) -
                  shop_.best.cost
            : tuning::kLeewayOfCosts * shop_.best.cost / std::sqrt(moves);
    return tuning::kLeeway * luck * worth / moves;
  }

  void damage(Nodes moves, std::size_t fixed) {
    attempt_.count(tuning::kRepairWork);
    scout_.start_over();
    dropped_ = kNoNode;
    const auto drop = [&] {
      const auto at =
          moves.begin() + static_cast<Count>(random_.below(moves.size()));
      dropped_ = *at;
      scout_.look_near(dropped_);
      moves.erase(at);
    };
    const double more = has_budget() ? tuning::kChanceToDropMoreInBudget
                                     : tuning::kChanceToDropMore;
    for (bool drops = true; drops && !moves.empty();
         drops = random_.chance(more)) {
      drop();
    }
    attempt_.replay(moves, fixed);

    // Some cascades start only after several moves that do little on their own.
    const Node victim = has_budget() && random_.chance(tuning::kChanceToBesiege)
                            ? scout_.draw_weak()
                            : kNoNode;
    if (victim == kNoNode || siege_cost(victim) > shop_.goal().budget()) {
      return;
    }
    while (!moves.empty() && siege_cost(victim) > attempt_.funds(kNever)) {
      drop();
      attempt_.replay(moves, fixed);
    }
    scout_.start_over();
    scout_.look_near(victim);
    shop_.price.is_flat() ? scout_.besiege(victim) : attempt_.make(victim);
  }

  Cost siege_cost(Node victim) {
    return shop_.price.is_flat() ? attempt_.cascade().slack(victim)
                                 : attempt_.price(victim);
  }

  void repair(Cost most) {
    Weights weights =
        any_weights(!shop_.has_many_targets() && random_.coin(), random_);
    if (weights.direct == 0) {
      weights.far = 1;
    }
    if (has_budget()) {
      const double root = random_.unit();
      weights.felled = tuning::kMostFelledWorth * root * root * root;
    }
    const std::size_t sample = tuning::kLeastSample
                               << random_.below(tuning::kSampleSteps);
    while (!attempt_.done() && attempt_.has_funds(most)) {
      const Node move = best_of(sample, weights, most);
      if (move == kNoNode) {
        return;
      }
      attempt_.make(move);
      scout_.look_near(move);
      dropped_ = kNoNode;
    }
  }

  double strength(Node v, Cost price) const {
    return attempt_.cascade().slack(v) / price;
  }

  Node best_of(std::size_t sample, const Weights &weights, Cost most) {
    Rater &rater = shop_.rater;
    rater.next_step();
    const double least_strength =
        has_budget() || dropped_ == kNoNode
            ? 0
            : random_.between(tuning::kLeastStrength, tuning::kMostStrength) *
                  strength(dropped_, shop_.price.of_node(dropped_));
    Node best = kNoNode;
    Rating top{-kNever, 0};
    for (; sample > 0 && !top.wins() && !shop_.must_stop(); --sample) {
      const Node move = scout_.draw();
      if (move == kNoNode || move == dropped_ ||
          rater.rated_at(move) == rater.step()) {
        continue;
      }
      const Cost price = attempt_.price(move);
      if (attempt_.affords(price, most) &&
          strength(move, price) >= least_strength) {
        const Rating rating =
            rater.rate(move, price, weights, price <= shop_.price.least());
        scout_.note(move, rating);
        if (rating.rank > top.rank) {
          top = rating;
          best = move;
        }
      }
    }
    return best;
  }

  Workshop &shop_;
  Attempt &attempt_;
  Random &random_;
  Scout scout_;
  std::size_t loose_ = 0;
  // The move that was dropped last, which may not come straight back.
  Node dropped_ = kNoNode;
};

} // namespace kcollapse

#endif
