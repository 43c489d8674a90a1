// The search with other goals and prices, against a plain dynamic programme
// over the sets of fallen nodes.
#ifndef KCOLLAPSE_TESTS_SEARCHES_H
#define KCOLLAPSE_TESTS_SEARCHES_H

#include "support.h"

namespace checks {

struct Score {
  long tried = 0;
  long optimal = 0;
};

struct UnevenPrice {
  static constexpr bool kFlat = true;

  template <typename Stands>
  Cost operator()(Node v, Count need, const Stands &) const {
    return need > 0 ? 1 + v % 3 : 0;
  }
};

template <typename Price>
Cost cheapest_order(Scope scope, const Price &price, Mask targets) {
  std::vector<Cost> costs(bit(scope.size()), kNever);
  costs[0] = 0;
  Cost least = kNever;
  for (Mask fallen = 0; fallen < costs.size(); ++fallen) {
    least =
        (fallen & targets) == targets ? std::min(least, costs[fallen]) : least;
    const auto stands = [&](Node w) { return (fallen & bit(w)) == 0; };
    for (Node v = 0; v < scope.size(); ++v) {
      const Span<Node> around = scope.supporters[v];
      const auto left = std::count_if(around.begin(), around.end(), stands);
      const Count need =
          scope.slacks[v] - count_of(around) + static_cast<Count>(left);
      Cost &next = costs[fallen | bit(v)];
      next = stands(v) ? std::min(next, costs[fallen] + price(v, need, stands))
                       : next;
    }
  }
  return least;
}

template <typename Price>
void check_price(Scope scope, const Price &price, Random &random,
                 Executor &executor, Score &score) {
  Nodes targets(scope.size());
  std::iota(targets.begin(), targets.end(), 0);
  random.shuffle(targets);
  targets.resize(1 + random.below(targets.size()));
  Mask wanted = 0;
  for (const Node v : targets) {
    wanted |= bit(v);
  }
  const Plan plan = Search<Price>(scope, price, executor)
                        .improve(targets, {}, 400000, random,
                                 [](const Plan &) { return true; });
  const Cost optimum = cheapest_order(scope, price, wanted);
  require(plan.cost >= optimum, "the search claims no less than the optimum");
  ++score.tried;
  score.optimal += static_cast<long>(plan.cost == optimum);
}

inline void check_search(const Links &links, std::uint64_t seed,
                         Executor &executor, Score &score) {
  const Network network = network_of(links.size(), pairs_of(links), executor);
  if (network.top_level() > 0) {
    Random random{seed};
    const auto levels = static_cast<std::size_t>(network.top_level());
    const Level level(network, 1 + static_cast<Count>(random.below(levels)));
    check_price(level.scope(), SlackPrice(), random, executor, score);
    check_price(level.scope(), UnevenPrice(), random, executor, score);
  }
}

} // namespace checks

#endif
