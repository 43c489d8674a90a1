// Anneals an order of falling. A node costs its price with the nodes before it
// down, so moving one node changes only its own and its neighbours' costs. Each
// node in turn draws a new place among its neighbours, or "never falls", with
// cheaper places the likelier.
#ifndef KCOLLAPSE_SEARCH_ANNEAL_H
#define KCOLLAPSE_SEARCH_ANNEAL_H

#include "search/focus.h"
#include "search/goal.h"
#include "search/price.h"

namespace kcollapse {

template <typename Price> class Annealer {
public:
  Annealer(Scope scope, const Price &price, const Goal &goal,
           const Focus &focus, Random &random)
      : scope_(scope), price_(price), goal_(goal), focus_(focus),
        random_(random) {}

  // Moves the nodes in focus, and returns the new order. The old one must hold
  // every target.
  const Nodes &cool(Span<Node> order, double hot, double cold,
                    std::size_t sweeps, const Executor &executor) {
    states_.resize(scope_.size());
    order_.assign(order.begin(), order.end());
    spread_out();
    count_needs();
    for (std::size_t sweep = 0; sweep < sweeps; ++sweep) {
      const double share =
          static_cast<double>(sweep + 1) / static_cast<double>(sweeps);
      coldness_ = 1 / (hot + (cold - hot) * share);
      for (const Node v : focus_.nodes()) {
        executor.check();
        place(v);
      }
      if ((sweep + 1) % kSweepsToSpread == 0 || sweep + 1 == sweeps) {
        read_order();
        spread_out();
      }
    }
    for (const Node v : order_) {
      states_[v] = {};
    }
    return order_;
  }

private:
  // Times lie between 0 and 1, but for this one.
  static constexpr double kNeverFalls = 2;
  // Times bunch up as nodes squeeze between each other.
  static constexpr std::size_t kSweepsToSpread = 4;

  struct State {
    double time = kNeverFalls;
    // If it falls: its slack, less the neighbours that fall before it.
    Count need = 0;
  };
  // A neighbour, and what it costs more if it falls before the moved node.
  struct Stop {
    double time;
    Cost loss;
  };

  void spread_out() {
    for (std::size_t i = 0; i < order_.size(); ++i) {
      states_[order_[i]].time =
          (static_cast<double>(i) + 0.5) / static_cast<double>(order_.size());
    }
  }

  void count_needs() {
    for (const Node v : order_) {
      states_[v].need = scope_.slacks[v];
      for (const Node w : scope_.supporters[v]) {
        states_[v].need -=
            static_cast<Count>(states_[w].time < states_[v].time);
      }
    }
  }

  void read_order() {
    order_.erase(std::remove_if(order_.begin(), order_.end(),
                                [this](Node v) { return focus_.holds(v); }),
                 order_.end());
    for (const Node v : focus_.nodes()) {
      if (states_[v].time != kNeverFalls) {
        order_.push_back(v);
      }
    }
    std::stable_sort(order_.begin(), order_.end(), [this](Node a, Node b) {
      return states_[a].time < states_[b].time;
    });
  }

  // What w costs more without v's hit than with it.
  Cost loss(Node w, Node v) const {
    const State state = states_[w];
    const Count need =
        state.need + static_cast<Count>(states_[v].time < state.time);
    const auto later = [&](Node x) { return states_[x].time >= state.time; };
    return price_(w, need, [&](Node x) { return x == v || later(x); }) -
           price_(w, need - 1, [&](Node x) { return x != v && later(x); });
  }

  // Close to exp(-x), and the same on every platform.
  static double likelihood(double x) {
    double value = std::max(0.0, 1 - x / 64);
    for (int i = 0; i < 6; ++i) {
      value *= value;
    }
    return value;
  }

  void place(Node v) {
    const Span<Node> around = scope_.supporters[v];
    const double now = states_[v].time;
    // Sorting every neighbour is slow, and far places are seldom good.
    const double reach = random_.below(16) == 0
                             ? 1
                             : 4 / (static_cast<double>(around.size()) + 1);
    const double first = std::max(0.0, std::min(now, 1.0) - reach);
    const double last = std::min(1.0, now + reach);
    stops_.resize(std::max(stops_.size(), around.size() + 1));
    std::size_t stops = 0;
    Count need = scope_.slacks[v];
    Cost never = goal_.wants(v) ? kNever : 0;
    for (const Node w : around) {
      const double time = states_[w].time;
      const Cost lost = time >= first && time != kNeverFalls ? loss(w, v) : 0;
      need -= static_cast<Count>(time < first);
      never += lost;
      stops_[stops] = {time, lost};
      stops += static_cast<std::size_t>((time >= first) & (time <= last));
    }
    std::sort(stops_.data(), stops_.data() + stops,
              [](Stop a, Stop b) { return a.time < b.time; });
    stops_[stops] = {last, 0};

    costs_.clear();
    Cost lost = 0;
    for (std::size_t i = 0; i <= stops; ++i) {
      const double end = stops_[i].time;
      costs_.push_back(lost + price_(v, need--, [&](Node w) {
                         return states_[w].time >= end;
                       }));
      lost += stops_[i].loss;
    }
    costs_.push_back(never);
    const std::size_t gap = draw();
    if (gap > stops) {
      move(v, kNeverFalls);
      return;
    }
    const double start = gap == 0 ? first : stops_[gap - 1].time;
    const double time = start + (stops_[gap].time - start) * random_.unit();
    // Needs are kept up move by move, so no two neighbours may tie.
    if (time > start && time < stops_[gap].time) {
      move(v, time);
    }
  }

  std::size_t draw() {
    const Cost least = *std::min_element(costs_.begin(), costs_.end());
    double total = 0;
    for (Cost &cost : costs_) {
      total += cost == least ? 1 : likelihood((cost - least) * coldness_);
      cost = total;
    }
    return static_cast<std::size_t>(std::upper_bound(costs_.begin(),
                                                     costs_.end() - 1,
                                                     total * random_.unit()) -
                                    costs_.begin());
  }

  void move(Node v, double time) {
    const double before = std::exchange(states_[v].time, time);
    if (time == before) {
      return;
    }
    Count need = scope_.slacks[v];
    for (const Node w : scope_.supporters[v]) {
      State &state = states_[w];
      state.need += static_cast<Count>(before < state.time) -
                    static_cast<Count>(time < state.time);
      need -= static_cast<Count>(state.time < time);
    }
    states_[v].need = need;
  }

  Scope scope_;
  const Price &price_;
  const Goal &goal_;
  const Focus &focus_;
  Random &random_;
  Nodes order_;
  std::vector<State> states_;
  double coldness_ = 1;
  std::vector<Stop> stops_;
  std::vector<Cost> costs_;
};

} // namespace kcollapse

#endif
