// Looks for cheaper plans, for any goal and any price, in two ways that suit
// different networks. *Rebuilding* drops some moves, repairs the plan greedily
// and prunes what it does not need. *Annealing* reshuffles the whole order of
// falling, within a focus as wide as the allowance affords.
#ifndef KCOLLAPSE_SEARCH_SEARCH_H
#define KCOLLAPSE_SEARCH_SEARCH_H

#include "search/anneal.h"
#include "search/greedy.h"

namespace kcollapse {

template <typename Price> class Search {
public:
  // Hears of each good plan, and returns whether to go on.
  using Listener = std::function<bool(const Plan &)>;

  Search(Scope scope, const Price &price, const Executor &executor,
         Cost budget = kNever)
      : scope_(scope), executor_(executor), attempt_(scope, price, budget),
        focus_(scope), greedy_(attempt_, focus_, random_, executor),
        annealer_(scope, price, attempt_.goal(), focus_, random_) {}

  // Lets a listener charge for its own work.
  void count(Work work) { attempt_.count(work); }

  // Returns the cheapest plan found, which is no dearer than `start`. It
  // depends on the arguments alone, not on earlier calls.
  Plan improve(const Nodes &targets, const Nodes &start, Work allowance,
               Random random, Listener listener) {
    random_ = random;
    listener_ = std::move(listener);
    attempt_.aim(targets);
    const Work end = attempt_.work() + allowance;
    wanted_ = true;
    attempt_.replay(start);
    best_ = current_ = attempt_.best();
    can_roam_ = false;
    if (targets.size() <= kFewTargets) {
      rebuild_until(attempt_.work() + allowance / 32);
    }
    while (wanted_ && best_.cost != kNever &&
           attempt_.work() + 2 * kFewestSweeps * kLeastFocus < end) {
      run_cycle(end - attempt_.work());
    }
    rebuild_until(end);
    return best_;
  }

private:
  static constexpr Work kFewestSweeps = 8;
  static constexpr Work kMostSweeps = 4096;
  static constexpr Work kLeastFocus = 16384;

  // Half of the work is annealing, on as wide a focus as that allows. A long
  // plan for many targets gains little from anything else, and a budget or a
  // long plan of whole nodes nothing from it.
  void run_cycle(Work most) {
    const Goal &goal = attempt_.goal();
    const Work end = attempt_.work() + most;
    Nodes seeds = goal.targets();
    seeds.insert(seeds.end(), current_.moves.begin(), current_.moves.end());
    attempt_.count(focus_.grow(seeds, most / 2 / kFewestSweeps));
    can_roam_ = true;
    if (goal.has_budget() || strips()) {
      rebuild_until(end);
      return;
    }
    const Work sweeps =
        std::min(kMostSweeps, (is_long() ? most : most / 2) / focus_.weight());
    const Work work = std::max(sweeps, kFewestSweeps) * focus_.weight();
    const Work rebuilding = std::min(most, work) / (is_long() ? 32 : 2);
    rebuild_until(attempt_.work() + rebuilding);
    anneal(sweeps);
    rebuild_until(attempt_.work() + rebuilding);
    current_ = best_;
  }

  static double cube(double x) { return x * x * x; }

  bool is_long() const {
    return !attempt_.goal().has_budget() &&
           std::min(attempt_.goal().targets().size(), current_.moves.size()) >
               kFewTargets;
  }
  bool strips() const { return Price::kFlat && is_long(); }

  bool spent() const {
    executor_.check();
    return attempt_.work() > limit_;
  }

  void adopt(Plan plan) {
    const bool is_new = plan.moves != current_.moves;
    current_ = std::move(plan);
    if (current_.cost < best_.cost) {
      best_ = current_;
    }
    wanted_ = !is_new || listener_(current_);
  }

  void anneal(Work sweeps) {
    const Work work = sweeps * focus_.weight();
    if (!wanted_ || sweeps == 0) {
      return;
    }
    attempt_.replay(current_.moves);
    for (const Node target : attempt_.goal().targets()) {
      attempt_.make(target);
    }
    // At a flat price, a little heat already undoes a plan.
    const double heat = Price::kFlat ? 0.25 : 1;
    const double hot = heat * (0.15 + 0.3 * random_.unit());
    attempt_.replay(annealer_.cool(attempt_.cascade().fallen(), hot, heat * 0.1,
                                   sweeps, executor_));
    attempt_.count(work);
    Plan plan = attempt_.best();
    limit_ = attempt_.work() + work / 4;
    prune(plan);
    adopt(std::move(plan));
    // Annealing does harm on some networks.
    if (current_.cost > 1.05 * best_.cost + 1) {
      current_ = best_;
    }
  }

  void rebuild_until(Work limit) {
    limit_ = limit;
    while (wanted_ && !spent()) {
      attempt_.count(200);
      attempt_.replay(damaged(current_.moves));
      greedy_.extend(any_style(), current_.cost + 1, limit_);
      Plan trial = attempt_.best();
      if (trial.cost <= current_.cost + 1) {
        prune(trial);
      }
      if (trial.cost <= current_.cost) {
        adopt(std::move(trial));
      }
    }
  }

  Style any_style() {
    if (strips()) {
      const double knee = random_.below(4) == 0 ? 0 : 0.5 + 4 * random_.unit();
      const double root = 1 + 4 * random_.unit();
      return stripping_style(knee, root * root,
                             attempt_.goal().targets().size());
    }
    Style style;
    const bool unravels =
        can_roam_ && (attempt_.goal().targets().size() > kFewTargets ||
                      random_.below(2) == 0);
    style.roams = unravels;
    style.direct = unravels && random_.below(2) == 0 ? 0 : 1;
    style.near = 2 * random_.unit() * style.direct;
    style.far = random_.unit();
    style.far *= style.far;
    style.steep = random_.below(2) == 0;
    style.daring = random_.below(2) == 0;
    style.patience = std::size_t{1} << (2 * random_.below(4));
    if (attempt_.goal().has_budget()) {
      style.felled = 40 * random_.unit();
      style.felled *= random_.unit();
    }
    style.own = Price::kFlat && !attempt_.goal().has_budget()
                    ? cube(random_.unit())
                    : 0;
    return style;
  }

  Nodes damaged(Nodes moves) {
    if (strips()) {
      moves.resize(random_.below(2) == 0 ? 0 : random_.below(moves.size()));
      return moves;
    }
    double rate = random_.unit() < 0.15 ? 1 : 0.6 * random_.unit();
    // A budget is spent on many separate cascades, of which most are worth
    // keeping.
    rate *= attempt_.goal().has_budget() ? cube(random_.unit()) : 1;
    if (!moves.empty()) {
      moves.erase(moves.begin() +
                  static_cast<Count>(random_.below(moves.size())));
    }
    moves.erase(std::remove_if(moves.begin(), moves.end(),
                               [&](Node) { return random_.unit() < rate; }),
                moves.end());
    if (random_.unit() < 0.7) {
      force_move(moves);
    }
    return moves;
  }

  // Inserts the weaker of two random nodes near a target or the plan.
  void force_move(Nodes &moves) {
    const Nodes &starts = moves.empty() || random_.below(2) == 0
                              ? attempt_.goal().targets()
                              : moves;
    const Node start = starts[random_.below(starts.size())];
    const Node one = wander(start);
    const Node other = wander(start);
    const Span<Count> slacks = scope_.slacks;
    const Node forced = slacks[other] < slacks[one] ? other : one;
    if (forced != attempt_.goal().sole()) {
      const auto at = static_cast<Count>(random_.below(moves.size() + 1));
      moves.insert(moves.begin() + at, forced);
    }
  }

  Node wander(Node v) {
    for (std::size_t hops = 1 + random_.below(3); hops > 0; --hops) {
      const Span<Node> around = attempt_.cascade().supporters(v);
      if (!around.empty()) {
        v = around[random_.below(around.size())];
      }
    }
    return v;
  }

  void prune(Plan &plan) {
    for (std::size_t i = 0; i < plan.moves.size() && !spent() && !is_long();) {
      Nodes others = plan.moves;
      others.erase(others.begin() + static_cast<Count>(i));
      attempt_.replay(others);
      if (attempt_.best_cost() <= plan.cost) {
        plan = attempt_.best();
      } else {
        ++i;
      }
    }
  }

  Scope scope_;
  const Executor &executor_;
  Random random_{};
  Attempt<Price> attempt_;
  Focus focus_;
  Greedy<Price> greedy_;
  Annealer<Price> annealer_;
  Listener listener_;
  Plan current_;
  Plan best_;
  bool can_roam_ = false;
  bool wanted_ = true;
  Work limit_ = 0;
};

} // namespace kcollapse

#endif
