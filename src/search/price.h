// What it costs to fell a node that lacks `need` hits: that many edges at 1
// each, that many of its cheapest edges, or the node's own cost. A price is 0
// if the need is, kNever if the node cannot be bought, and never rises as
// others fall.
#ifndef KCOLLAPSE_SEARCH_PRICE_H
#define KCOLLAPSE_SEARCH_PRICE_H

#include <cmath>
#include <tuple>

#include "kernel/scope.h"
#include "search/cost.h"

namespace kcollapse {

// An edge, as seen from one end.
struct Link {
  Cost cost;
  Node node;

  bool operator<(const Link &other) const {
    return std::tie(cost, node) < std::tie(other.cost, other.node);
  }
};

class Price {
public:
  enum Kind : std::uint8_t { kBySlack, kByEdges, kByNode };

  Price() = default;

  // cost_of(edge) is asked for each edge of the scope, which may have no
  // anchors.
  template <typename CostOf>
  static Price by_edges(Scope scope, Cost smallest_step,
                        const CostOf &cost_of) {
    Price price;
    price.kind_ = kByEdges;
    price.supporting_ = LinkLists(scope.size(), scope.supporters, cost_of);
    if (scope.directed) {
      price.depending_ =
          LinkLists(scope.size(), scope.dependants,
                    [&](Edge edge) { return cost_of(reversed(edge)); });
    }
    std::vector<Cost> cheapest;
    for (Node v = 0; v < scope.size(); ++v) {
      if (!price.supporting(v).empty()) {
        cheapest.push_back(price.supporting(v)[0].cost);
      }
    }
    price.choose_scale(std::move(cheapest), smallest_step);
    for (LinkLists *lists : {&price.supporting_, &price.depending_}) {
      for (Link &link : lists->links) {
        link.cost /= price.scale_;
      }
    }
    return price;
  }

  static Price by_node(std::vector<Cost> costs, Cost smallest_step) {
    Price price;
    price.kind_ = kByNode;
    price.choose_scale(costs, smallest_step);
    for (Cost &cost : costs) {
      cost /= price.scale_;
    }
    price.node_costs_ = std::move(costs);
    return price;
  }

  Kind kind() const { return kind_; }
  // Whether a node costs the same whatever its need.
  bool is_flat() const { return kind_ == kByNode; }
  // Prices are the user's costs over this, so that a typical cheap move
  // costs 1.
  Cost scale() const { return scale_; }
  // No move costs less.
  Cost least() const { return least_; }
  const Tolerance &tolerance() const { return tolerance_; }

  // stands(w) says whether v's supporter w is still up.
  template <typename Stands>
  Cost operator()(Node v, Count need, const Stands &stands) const {
    if (need <= 0 || kind_ == kBySlack) {
      return std::max(0, need);
    }
    if (kind_ == kByNode) {
      return node_costs_[v];
    }
    Cost total = 0;
    for (const Link link : supporting(v)) {
      if (stands(link.node)) {
        total += link.cost;
        if (--need == 0) {
          return total;
        }
      }
    }
    return kNever;
  }
  // What one such call costs at most, beyond a constant.
  Work work(Node v) const {
    return kind_ == kByEdges ? supporting(v).size() : 0;
  }

  Cost of_node(Node v) const { return node_costs_[v]; }
  // These two come cheapest first.
  Span<Link> supporting(Node v) const { return supporting_[v]; }
  Span<Link> depending(Node v) const {
    return depending_.starts.empty() ? supporting_[v] : depending_[v];
  }

private:
  struct LinkLists {
    LinkLists() = default;
    template <typename CostOf>
    LinkLists(Node size, Lists lists, const CostOf &cost_of) : starts{0} {
      links.reserve(lists.arc_limit());
      for (Node v = 0; v < size; ++v) {
        for (const Node w : lists[v]) {
          links.push_back({cost_of(Edge{v, w}), w});
        }
        std::sort(links.begin() + starts.back(), links.end());
        starts.push_back(static_cast<Arc>(links.size()));
      }
    }
    Span<Link> operator[](Node v) const {
      return slice(links, starts[v], starts[v + 1]);
    }

    std::vector<Link> links;
    std::vector<Arc> starts;
  };

  // The power of 2 nearest the median, as that divides without rounding.
  void choose_scale(std::vector<Cost> costs, Cost smallest_step) {
    costs.erase(std::remove(costs.begin(), costs.end(), kNever), costs.end());
    if (!costs.empty()) {
      const auto middle = costs.begin() + count_of(costs) / 2;
      std::nth_element(costs.begin(), middle, costs.end());
      scale_ = std::ldexp(1.0, std::ilogb(*middle * std::sqrt(2.0)));
      least_ = *std::min_element(costs.begin(), costs.end()) / scale_;
    }
    tolerance_ = Tolerance(smallest_step / scale_);
  }

  Kind kind_ = kBySlack;
  Cost scale_ = 1;
  Cost least_ = 1;
  Tolerance tolerance_;
  std::vector<Cost> node_costs_;
  LinkLists supporting_;
  // Empty unless the scope is directed.
  LinkLists depending_;
};

} // namespace kcollapse

#endif
