// Plans for the targets of one k-core, in rounds that each allow twice the work
// of the one before. A round tries to exhaust the orders of falling, and runs a
// few searches side by side from the best plan so far.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_STAGE_SEARCH_H
#define KCOLLAPSE_QUESTIONS_PLANS_STAGE_SEARCH_H

#include "proofs/orders.h"
#include "questions/plans/prices.h"
#include "questions/robustness/method.h"
#include "search/search.h"

namespace kcollapse {

// What a stage advances the executor by, if it runs every round.
inline constexpr double kStageUnits = 1e6;

struct StagePlan {
  Steps steps;
  // No plan costs less, if there is no budget.
  Cost lower = 0;
  bool optimal = false;
};

// One stage's part of a request, on what earlier stages left of its core.
struct StageTask {
  Region region;
  Nodes targets;
  Cost budget;
  // A plan of this cost ends the search.
  Cost enough;
  Nodes start;
};

template <typename Price> class StageSearch {
public:
  StageSearch(const Request &request, const StageTask &task, Executor &executor)
      : request_(request), task_(task), price_(request, task.region),
        budget_(task.budget / price_.scale), executor_(executor) {}

  StagePlan run(const Options &options) {
    const auto weight =
        static_cast<double>(Focus(task_.region.scope()).whole_weight());
    const double last =
        options.effort * std::clamp(2048 * weight, 0x1p26, 0x1p29);
    // The rounds also end once three in a row have gained nothing.
    double worthwhile =
        options.effort * std::clamp(128 * weight, 0x1p23, 0x1p27);
    best_ = first_plan(options.seed);
    Work unit = Work{1} << 17U;
    while (static_cast<double>(4 * unit) < weight) {
      unit *= 2;
    }
    for (;
         !is_final() && static_cast<double>(unit) <= std::min(last, worthwhile);
         unit = std::min(2 * unit, Work{1} << 44U)) {
      if (round(unit, options.seed)) {
        worthwhile = std::max(worthwhile,
                              8 * options.effort * static_cast<double>(unit));
      }
      executor_.advance(static_cast<Work>(kStageUnits / 2 *
                                          static_cast<double>(unit) / last));
    }
    return {steps(), lower_ * price_.scale,
            proved_ || (budget_ != kNever && is_final())};
  }

private:
  bool is_enough(Cost cost) const {
    // Under a budget, a score below 1 leaves no target standing.
    return budget_ != kNever
               ? cost < 1
               : fits(cost, std::max(lower_, task_.enough / price_.scale));
  }
  bool is_final() const { return proved_ || is_enough(best_.cost); }

  // Greedy, and then whatever can be bought: the goal is known to be possible.
  Plan first_plan(std::uint64_t seed) const {
    const Scope scope = task_.region.scope();
    Attempt<Price> attempt(scope, price_, budget_);
    attempt.aim(task_.targets);
    attempt.replay(task_.start);
    Focus focus(scope);
    focus.grow({}, focus.whole_weight());
    Random random{seed};
    Style style;
    style.roams = task_.targets.size() > kFewTargets;
    style.direct = style.roams ? 0 : 1;
    style.daring = false;
    style.patience = 16 + task_.targets.size() / 16;
    if (Price::kFlat && budget_ == kNever && style.roams) {
      style = stripping_style(2.5, 16, task_.targets.size());
    }
    Greedy<Price>(attempt, focus, random, executor_)
        .extend(style, kNever, 1024 * focus.whole_weight());
    while (attempt.best_cost() == kNever) {
      for (Node v = scope.size(); v-- > 0;) {
        executor_.check();
        attempt.make(v);
      }
    }
    return attempt.best();
  }

  // Returns whether the plan got better.
  bool round(Work unit, std::uint64_t seed) {
    const Scope scope = task_.region.scope();
    const Cost before = best_.cost;
    // A long plan gains more from long annealing than from many tries.
    const bool is_long = budget_ == kNever && best_.moves.size() > kFewTargets;
    std::vector<Plan> plans(is_long ? 2 : 5);
    Cost bound = 0;
    executor_.for_each(plans.size(), 1, [&](std::size_t lane, std::size_t) {
      if (lane == 4) {
        Orders<Price> orders(scope, price_, task_.targets, budget_, best_);
        bound = orders.run(unit / 4, executor_);
        plans[lane] = orders.best();
        return;
      }
      plans[lane] =
          Search<Price>(scope, price_, executor_, budget_)
              .improve(task_.targets, best_.moves, is_long ? unit : unit / 2,
                       {seed, unit, lane},
                       [&](const Plan &plan) { return !is_enough(plan.cost); });
    });
    for (Plan &plan : plans) {
      best_ = plan.cost < best_.cost ? std::move(plan) : best_;
    }
    proved_ = bound == kNever;
    lower_ = std::max(lower_, std::min(bound, best_.cost));
    return budget_ != kNever ? std::floor(best_.cost) < std::floor(before)
                             : !fits(before, best_.cost);
  }

  // A node parts from its cheapest neighbours, and of those from the next to
  // fall. What it keeps then leads straight to the last nodes, which makes
  // pruning quick.
  Steps steps() const {
    const Nodes &origin = task_.region.origin;
    Nodes moves = best_.moves;
    if (budget_ == kNever) {
      moves.insert(moves.end(), task_.targets.begin(), task_.targets.end());
    }
    Cascade cascade(task_.region.scope());
    std::vector<std::pair<Node, Count>> payments;
    for (const Node v : moves) {
      if (cascade.standing(v)) {
        payments.emplace_back(v, cascade.slack(v));
        cascade.fell(v);
      }
    }
    Nodes turn(cascade.size(), kNoNode);
    for (Node i = 0; i < cascade.fallen().size(); ++i) {
      turn[cascade.fallen()[i]] = i;
    }
    Steps steps;
    std::vector<std::tuple<Cost, Node, Node>> links;
    for (const auto &[v, need] : payments) {
      if (Price::kFlat) {
        steps.push_back({origin[v], origin[v]});
        continue;
      }
      links.clear();
      for (const Node w : cascade.supporters(v)) {
        if (turn[w] > turn[v]) {
          links.emplace_back(request_.cost_of(Edge{origin[v], origin[w]}),
                             turn[w], origin[w]);
        }
      }
      std::partial_sort(links.begin(), links.begin() + need, links.end());
      for (auto link = links.begin(); link != links.begin() + need; ++link) {
        steps.push_back({origin[v], std::get<2>(*link)});
      }
    }
    return steps;
  }

  const Request &request_;
  const StageTask &task_;
  const Price price_;
  Cost budget_;
  Executor &executor_;
  Plan best_;
  Cost lower_ = 0;
  bool proved_ = false;
};

inline StagePlan search_stage(const Request &request, const StageTask &task,
                              const Options &options, Executor &executor) {
  if (request.removes_nodes) {
    return StageSearch<NodePrice>(request, task, executor).run(options);
  }
  if (request.costs.empty()) {
    return StageSearch<PlainPrice>(request, task, executor).run(options);
  }
  return StageSearch<EdgePrice>(request, task, executor).run(options);
}

} // namespace kcollapse

#endif
