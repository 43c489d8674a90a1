#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_REGISTRY_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_REGISTRY_H

#include <array>
#include <string>

#include "questions/paper/atnc.h"
#include "questions/paper/knm.h"
#include "questions/paper/red.h"
#include "questions/paper/rnd.h"
#include "questions/paper/sv.h"
#include "questions/paper/tnc.h"
#include "questions/robustness/best.h"

namespace kcollapse {

struct NamedMethod {
  const char *name;
  Method run;
};

inline constexpr std::array kMethods{
    NamedMethod{"best", best}, NamedMethod{"tnc", tnc},
    NamedMethod{"atnc", atnc}, NamedMethod{"knm", knm},
    NamedMethod{"sv", sv},     NamedMethod{"rnd", rnd},
    NamedMethod{"red", red},
};

inline Method find_method(const std::string &name) {
  for (const NamedMethod &method : kMethods) {
    if (name == method.name) {
      return method.run;
    }
  }
  throw std::invalid_argument("unknown method: " + name);
}

} // namespace kcollapse

#endif
