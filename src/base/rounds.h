// Work comes in rounds that each allow twice as much as the one before. If a
// round depends only on those before it, effort merely says where they stop,
// and more effort never gives a worse answer.
#ifndef KCOLLAPSE_BASE_ROUNDS_H
#define KCOLLAPSE_BASE_ROUNDS_H

#include <algorithm>

#include "base/types.h"

namespace kcollapse {

// Leaves room in 64 bits for a unit times the nodes of a shell.
inline constexpr Work kLargestUnit = Work{1} << 40U;

// Calls round(unit) from the `first` unit up to the `last`, for as long as
// is_wanted(unit).
template <typename IsWanted, typename Round>
void in_rounds(Work first, double last, const IsWanted &is_wanted,
               const Round &round) {
  for (Work unit = first; static_cast<double>(unit) <= last && is_wanted(unit);
       unit = std::min(2 * unit, kLargestUnit)) {
    round(unit);
  }
}

} // namespace kcollapse

#endif
