// Extends an attempt, each time by the move that does most harm for its price.
//
// A move is rated by a trial cascade. Moves wait unrated until they are nearly
// as cheap as the best one, and a rating is redone only when its node is hit or
// is about to be chosen, so a step costs little even in a very large core.
#ifndef KCOLLAPSE_SEARCH_GREEDY_H
#define KCOLLAPSE_SEARCH_GREEDY_H

#include <array>
#include <cmath>
#include <tuple>

#include "search/attempt.h"
#include "search/focus.h"

namespace kcollapse {

// Some targets fall to close work, and others only when a whole shell unravels.
// No one weighing suits both, so each run has its own.
struct Style {
  // The worth of a hit on a target.
  double direct = 1;
  // The worth of felling a target, beyond that.
  double felled = 0;
  // The worth of each unit of slack that a move does away with.
  double own = 0;
  // The worth of weakening a target's neighbour, and of weakening any node.
  double near = 0;
  double far = 1;
  // Whether weakening counts as slack^-1.5, or else as 1 / (slack + 1).
  bool steep = true;
  // If above 0, weakening counts as `knee` less the slack instead. That spares
  // the strong nodes, which are worth removing whole.
  double knee = 0;
  // Whether moves may be anywhere in focus, where alone weakening then counts,
  // or only near the targets and the fallen.
  bool roams = false;
  // Whether dear moves get a fair hearing, or count their price twice.
  bool daring = true;
  // Every rating is redone after this many moves.
  std::size_t patience = 1;
  // Whether a move also renews the ratings two steps away.
  bool thorough = false;
  double noise = 0.3;
};

// For removing nodes until a large core is empty: the strongest node goes
// first, and of those the one with the weakest neighbours.
inline Style stripping_style(double knee, double own, std::size_t targets) {
  Style style;
  style.direct = 0;
  style.own = own;
  style.knee = knee;
  style.roams = style.thorough = true;
  style.patience = 16 + targets / 16;
  style.noise = 0.001;
  return style;
}

template <typename Price> class Greedy {
public:
  Greedy(Attempt<Price> &attempt, const Focus &focus, Random &random,
         const Executor &executor)
      : attempt_(attempt), cascade_(attempt.cascade()), focus_(focus),
        random_(random), executor_(executor), seen_(cascade_.size()),
        rated_(cascade_.size()) {}

  // Stops before the cost passes `most`, or once the work passes `limit`.
  void extend(const Style &style, Cost most, Work limit) {
    style_ = style;
    most_ = most;
    limit_ = limit;
    decay_ = style.knee > 0 ? &sloped_ : &decays_[style.steep ? 1 : 0];
    for (std::size_t i = 1; style.knee > 0 && i < kSlacks; ++i) {
      sloped_[i] =
          0.4 * (style.knee - static_cast<double>(std::min<std::size_t>(i, 8)));
    }
    for (std::size_t made = 0; !attempt_.done() && funds() > 1e-9; ++made) {
      ++step_;
      if (made % style.patience == 0) {
        list_all();
      }
      const Node move = best_move();
      if (move == kNoNode) {
        return;
      }
      const Cascade::Mark mark = cascade_.mark();
      attempt_.make(move);
      if (!attempt_.done() && (made + 1) % style.patience != 0) {
        seen_.clear();
        list_around(cascade_.fallen_since(mark));
        if (style.thorough) {
          list_beyond();
        }
      }
    }
  }

private:
  struct Option {
    double rank;
    Node node;
    // The step at which it was rated.
    Work step;
    bool operator<(const Option &other) const {
      return std::tie(rank, node, step) <
             std::tie(other.rank, other.node, other.step);
    }
  };
  using Heap = std::vector<Option>;

  static void push(Heap &heap, Option option) {
    heap.push_back(option);
    std::push_heap(heap.begin(), heap.end());
  }
  static Option pop(Heap &heap) {
    std::pop_heap(heap.begin(), heap.end());
    const Option top = heap.back();
    heap.pop_back();
    return top;
  }

  Cost funds() const { return attempt_.funds(most_); }
  bool affordable(Cost price) const {
    return price > 0 && price <= funds() && price != kNever;
  }

  bool matters(Node v) const { return !style_.roams || focus_.holds(v); }

  // A random discount lets a few dear moves be rated too.
  void list(Node v) {
    if (!cascade_.standing(v) || seen_[v] != 0 || !matters(v)) {
      return;
    }
    seen_.add(v);
    const Cost price = attempt_.price(v);
    if (affordable(price) &&
        (v != attempt_.goal().sole() || attempt_.goal().has_budget())) {
      const double luck = std::sqrt(2 / (1e-9 + random_.unit()) - 1.999);
      const double discount = attempt_.awaits(v) ? 2 * luck : luck;
      push(waiting_, {discount - price, v, 0});
      attempt_.count(10);
    }
  }

  template <typename Centres> void list_around(const Centres &centres) {
    for (const Node centre : centres) {
      attempt_.count(2 * cascade_.dependants(centre).size());
      for (const Node v : cascade_.dependants(centre)) {
        list(v);
      }
    }
  }

  // A hub's weakening hardly shows in its many neighbours' ratings.
  void list_beyond() {
    weak_.clear();
    std::copy_if(
        seen_.nodes().begin(), seen_.nodes().end(), std::back_inserter(weak_),
        [this](Node v) { return cascade_.dependants(v).size() <= 16; });
    list_around(weak_);
  }

  void list_all() {
    waiting_.clear();
    ready_.clear();
    seen_.clear();
    if (style_.roams) {
      attempt_.count(focus_.nodes().size());
      for (const Node v : focus_.nodes()) {
        list(v);
      }
      return;
    }
    const Goal &goal = attempt_.goal();
    for (const Node target : goal.targets()) {
      list(target);
    }
    list_around(goal.targets());
    list_around(cascade_.fallen());
    weak_.clear();
    for (const Node v : seen_.nodes()) {
      if (goal.is_beside(v) && 8 * random_.unit() > cascade_.slack(v)) {
        weak_.push_back(v);
      }
    }
    list_around(weak_);
  }

  Node best_move() {
    Cost cheapest = kNever;
    while (attempt_.work() <= limit_) {
      executor_.check();
      attempt_.count(10);
      const bool fresh = !ready_.empty() && ready_.front().step == step_;
      if (!waiting_.empty() &&
          (ready_.empty() || (fresh && -waiting_.front().rank <= cheapest))) {
        rate(pop(waiting_).node, cheapest);
      } else if (ready_.empty()) {
        break;
      } else if (fresh) {
        return pop(ready_).node;
      } else if (const Option stale = pop(ready_);
                 stale.step == rated_[stale.node]) {
        rate(stale.node, cheapest);
      }
    }
    return kNoNode;
  }

  void rate(Node move, Cost &cheapest) {
    const Cost price = attempt_.price(move);
    if (rated_[move] == step_ || !affordable(price)) {
      return;
    }
    cheapest = std::min(cheapest, price);
    rated_[move] = step_;
    const double noise = 1 + style_.noise * random_.unit();
    const double outlay = style_.daring ? price : price * price;
    push(ready_, {noise * harm(move, price == cheapest) / outlay, move, step_});
  }

  // If `covers`, the nodes in the trial are not rated: they could only repeat
  // part of it, at no lower price.
  double harm(Node move, bool covers) {
    const Cascade::Mark mark = cascade_.mark();
    const Decay &decay = *decay_;
    double hits = attempt_.awaits(move) ? cascade_.slack(move) : 0;
    const double own = cascade_.slack(move);
    double near = 0;
    double far = 0;
    std::size_t felled = 0;
    cascade_.fell(move, attempt_.goal().sole());
    for (const Node fallen : cascade_.fallen_since(mark)) {
      felled += static_cast<std::size_t>(attempt_.awaits(fallen));
      rated_[fallen] = covers ? step_ : rated_[fallen];
    }
    const bool wins = felled == attempt_.standing_targets();
    for (const Node fallen :
         wins ? Span<Node>() : cascade_.fallen_since(mark)) {
      far += matters(fallen) ? 1 : 0;
      attempt_.count(30 + 2 * cascade_.dependants(fallen).size());
      for (const Node v : cascade_.dependants(fallen)) {
        const double weakening = decay[static_cast<std::size_t>(
            std::clamp(cascade_.slack(v), 0, Count{kSlacks - 1}))];
        far += matters(v) ? weakening : 0;
        near += attempt_.goal().is_beside(v) ? weakening : 0;
        hits += attempt_.awaits(v) ? 1 : 0;
      }
    }
    cascade_.undo(mark);
    return wins ? 1e12
                : style_.direct * hits + style_.near * near + style_.far * far +
                      style_.own * own +
                      style_.felled * static_cast<double>(felled);
  }

  static constexpr std::size_t kSlacks = 256;
  using Decay = std::array<double, kSlacks>;
  using Decays = std::array<Decay, 2>;

  static Decays tabulate_decays() {
    Decays decays{};
    for (std::size_t i = 1; i < kSlacks; ++i) {
      const auto slack = static_cast<double>(i);
      decays[0][i] = 1 / (slack + 1);
      decays[1][i] = 1 / (slack * std::sqrt(slack));
    }
    return decays;
  }
  inline static const Decays decays_ = tabulate_decays();

  Attempt<Price> &attempt_;
  Cascade &cascade_;
  const Focus &focus_;
  Random &random_;
  const Executor &executor_;
  Style style_;
  Decay sloped_{};
  const Decay *decay_ = nullptr;
  Cost most_ = 0;
  Work limit_ = 0;
  Heap waiting_;
  Heap ready_;
  Tally seen_;
  Nodes weak_;
  std::vector<Work> rated_;
  Work step_ = 0;
};

} // namespace kcollapse

#endif
