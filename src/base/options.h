// The settings that users may give to any question.
#ifndef KCOLLAPSE_BASE_OPTIONS_H
#define KCOLLAPSE_BASE_OPTIONS_H

#include "base/types.h"

namespace kcollapse {

struct Options {
  double effort = 1;
  std::uint64_t seed = 1;
  Count runs = 10;
  double epsilon2 = 0.1;
  bool keep_edges = false;
};

} // namespace kcollapse

#endif
