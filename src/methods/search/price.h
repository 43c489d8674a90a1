// What it costs to fell a node. A price is called as price(v, need, stands):
// v lacks `need` hits, and stands(w) says whether its neighbour w is still up.
// It is 0 if need <= 0, kNever if v cannot be bought, and never rises as
// neighbours fall. Prices are scaled so that a typical cheap move costs 1.
#ifndef KCOLLAPSE_METHODS_SEARCH_PRICE_H
#define KCOLLAPSE_METHODS_SEARCH_PRICE_H

#include <algorithm>

#include "../../core/types.h"

namespace kcollapse {

using Cost = double;
inline constexpr Cost kNever = std::numeric_limits<Cost>::infinity();

// Any edge can go, and each costs 1.
struct SlackPrice {
  template <typename Stands>
  Cost operator()(Node, Count need, const Stands &) const {
    return std::max(0, need);
  }
};

} // namespace kcollapse

#endif
