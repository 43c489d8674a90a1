// The prices of plans with costs, protection or removed nodes. Each is divided
// by its `scale`, and no move costs less than `least`.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_PRICES_H
#define KCOLLAPSE_QUESTIONS_PLANS_PRICES_H

#include <cmath>

#include "kernel/region.h"
#include "questions/plans/request.h"

namespace kcollapse {

// The median of the costs that can be paid, as a power of 2, which divides
// without rounding.
inline Cost typical(std::vector<Cost> costs) {
  costs.erase(std::remove(costs.begin(), costs.end(), kNever), costs.end());
  if (costs.empty()) {
    return 1;
  }
  const auto middle = costs.begin() + count_of(costs) / 2;
  std::nth_element(costs.begin(), middle, costs.end());
  return std::ldexp(1.0, std::ilogb(*middle * 1.4));
}

struct PlainPrice : SlackPrice {
  PlainPrice(const Request &, const Region &) {}

  Cost scale = 1;
  Cost least = 1;
};

class NodePrice {
public:
  static constexpr bool kFlat = true;

  NodePrice(const Request &request, const Region &region) {
    for (const Node v : region.origin) {
      costs_.push_back(request.cost_of(Edge{v, v}));
    }
    scale = typical(costs_);
    for (Cost &cost : costs_) {
      least = std::min(least, cost /= scale);
    }
  }

  template <typename Stands>
  Cost operator()(Node v, Count need, const Stands &) const {
    return need > 0 ? costs_[v] : 0;
  }

  Cost scale = 1;
  Cost least = kNever;

private:
  std::vector<Cost> costs_;
};

// A node pays for its cheapest edges to standing neighbours.
class EdgePrice {
public:
  static constexpr bool kFlat = false;

  EdgePrice(const Request &request, const Region &region) : region_(region) {
    std::vector<Cost> cheapest;
    for (Node v = 0; v < region.size(); ++v) {
      for (const Node w : region.supporters(v)) {
        links_.emplace_back(
            request.cost_of(Edge{region.origin[v], region.origin[w]}), w);
      }
      std::sort(links_.begin() + region.neighbours().range(v).first,
                links_.end());
      cheapest.push_back(links_[region.neighbours().range(v).first].first);
    }
    scale = typical(cheapest);
    for (auto &link : links_) {
      least = std::min(least, link.first /= scale);
    }
  }

  template <typename Stands>
  Cost operator()(Node v, Count need, const Stands &stands) const {
    Cost total = 0;
    const ArcRange range = region_.neighbours().range(v);
    for (Arc arc = range.first; arc < range.last && need > 0; ++arc) {
      if (stands(links_[arc].second)) {
        total += links_[arc].first;
        --need;
      }
    }
    return total;
  }

  Cost scale = 1;
  Cost least = kNever;

private:
  const Region &region_;
  std::vector<std::pair<Cost, Node>> links_;
};

} // namespace kcollapse

#endif
