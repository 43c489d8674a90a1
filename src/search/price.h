// What it costs to fell a node. A price is called as price(v, need, stands):
// v lacks `need` hits, and stands(w) says whether its neighbour w is still up.
// It is 0 if need <= 0, kNever if v cannot be bought, and never rises as
// neighbours fall. Prices are scaled so that a typical cheap move costs 1.
// A price is *flat* if it is the same whatever the need.
#ifndef KCOLLAPSE_SEARCH_PRICE_H
#define KCOLLAPSE_SEARCH_PRICE_H

#include <algorithm>

#include "base/types.h"

namespace kcollapse {

using Cost = double;
inline constexpr Cost kNever = std::numeric_limits<Cost>::infinity();

// Whether a cost is within a limit, but for rounding.
inline bool fits(Cost cost, Cost limit) { return cost <= limit * (1 + 1e-12); }

// Any edge can go, and each costs 1.
struct SlackPrice {
  static constexpr bool kFlat = false;
  template <typename Stands>
  Cost operator()(Node, Count need, const Stands &) const {
    return std::max(0, need);
  }
};

} // namespace kcollapse

#endif
