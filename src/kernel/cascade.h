// The kernel under every method. A node falls when its slack reaches 0, and
// each dependant then loses 1. Slacks go on dropping below 0, so the fallen
// nodes, the payments and the cuts are all that undoing needs.
#ifndef KCOLLAPSE_KERNEL_CASCADE_H
#define KCOLLAPSE_KERNEL_CASCADE_H

#include "kernel/scope.h"

namespace kcollapse {

class Cascade {
public:
  struct Mark {
    std::size_t fallen = 0;
    std::size_t payments = 0;
    std::size_t cuts = 0;
  };

  explicit Cascade(Scope scope)
      : scope_(scope), slack_(scope.slacks.begin(), scope.slacks.end()) {}

  const Scope &scope() const { return scope_; }
  Node size() const { return scope_.size(); }
  Count slack(Node v) const { return slack_[v]; }
  bool standing(Node v) const { return slack_[v] > 0; }
  Span<Node> supporters(Node v) const { return scope_.supporters[v]; }
  Span<Node> dependants(Node v) const { return scope_.dependants[v]; }
  // Arcs visited so far: a measure of effort that ignores the clock.
  Work work() const { return work_; }

  // Visits the dependants that a cut has not parted from v.
  template <typename Visit> void for_each_link(Node v, Visit &&visit) const {
    const Lists lists = scope_.dependants;
    if (cuts_.empty()) {
      for (const Node w : lists[v]) {
        visit(w);
      }
      return;
    }
    const ArcRange range = lists.range(v);
    for (Arc arc = range.first; arc < range.last; ++arc) {
      if (!is_cut_[arc]) {
        visit(lists.head(arc));
      }
    }
  }

  // The cascade halts once `stop_at` falls; only undo() may follow that.
  void pay(Node v, Count amount, Node stop_at = kNoNode) {
    payments_.push_back({v, amount});
    charge(v, amount);
    spread(stop_at);
  }
  void fell(Node v, Node stop_at = kNoNode) { pay(v, slack_[v], stop_at); }

  // Removes an edge of the scope. Returns false if it was gone already.
  bool cut(Edge edge, Node stop_at = kNoNode) {
    if (!standing(edge.from) || !standing(edge.to)) {
      return false;
    }
    is_cut_.resize(scope_.dependants.arc_limit());
    if (is_cut_[scope_.dependants.arc_of(reversed(edge))]) {
      return false;
    }
    cut_arc(edge);
    if (!scope_.directed) {
      cut_arc(reversed(edge));
    }
    spread(stop_at);
    return true;
  }

  Mark mark() const { return {fallen_.size(), payments_.size(), cuts_.size()}; }
  // In order of falling. The next change invalidates the view.
  Span<Node> fallen_since(Mark mark) const {
    return slice(fallen_, mark.fallen, fallen_.size());
  }
  Span<Node> fallen() const { return fallen_since({}); }

  void undo(Mark mark) {
    Count *slack = slack_.data();
    for (; spread_ > mark.fallen; --spread_) {
      look_ahead(spread_ - kAhead, spread_ - kAhead / 2);
      for_each_link(fallen_[spread_ - 1], [slack](Node w) { ++slack[w]; });
    }
    fallen_.resize(mark.fallen);
    for (; payments_.size() > mark.payments; payments_.pop_back()) {
      slack[payments_.back().node] += payments_.back().amount;
    }
    for (; cuts_.size() > mark.cuts; cuts_.pop_back()) {
      is_cut_[cuts_.back()] = false;
      ++slack[scope_.dependants.head(cuts_.back())];
    }
  }
  void reset() { undo({}); }

private:
  struct Payment {
    Node node;
    Count amount;
  };

  // On a large graph most of a cascade's time goes to waiting for lists.
  static constexpr std::size_t kAhead = 8;
  void look_ahead(std::size_t far, std::size_t near) const {
    if (far < fallen_.size() && near < fallen_.size()) {
      scope_.dependants.prefetch(fallen_[far], fallen_[near]);
    }
  }

  void cut_arc(Edge edge) {
    cuts_.push_back(scope_.dependants.arc_of(reversed(edge)));
    is_cut_[cuts_.back()] = true;
    charge(edge.from, 1);
  }

  void charge(Node v, Count amount) {
    if (slack_[v] > 0 && slack_[v] <= amount) {
      fallen_.push_back(v);
    }
    slack_[v] -= amount;
  }

  void spread(Node stop_at) {
    Count *slack = slack_.data();
    while (spread_ < fallen_.size() &&
           (stop_at == kNoNode || slack[stop_at] > 0)) {
      look_ahead(spread_ + kAhead, spread_ + kAhead / 2);
      const Node v = fallen_[spread_++];
      work_ += 1 + dependants(v).size();
      for_each_link(v, [this, slack](Node w) {
        if (--slack[w] == 0) {
          fallen_.push_back(w);
        }
      });
    }
  }

  Scope scope_;
  std::vector<Count> slack_;
  std::vector<Node> fallen_;
  // The fallen nodes before this position have hit their dependants.
  std::size_t spread_ = 0;
  std::vector<Payment> payments_;
  std::vector<Arc> cuts_;
  std::vector<bool> is_cut_;
  Work work_ = 0;
};

} // namespace kcollapse

#endif
