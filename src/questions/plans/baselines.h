// The attacks that robustness papers compare with: remove what is left of a
// k-core by falling degree, or at random.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_BASELINES_H
#define KCOLLAPSE_QUESTIONS_PLANS_BASELINES_H

#include "questions/plans/trial.h"
#include "questions/robustness/method.h"

namespace kcollapse {

// The mean number of nodes fallen after 0, 1, 2, ... steps, up to the budget or
// until every run has emptied the core. The request has one stage.
inline std::vector<double> baseline_curve(const Request &request,
                                          bool by_degree,
                                          const Options &options,
                                          Executor &executor) {
  Trial trial(request);
  const Level &level = trial.level(0);
  const Cascade &cascade = trial.cascade(0);
  Steps steps;
  request.for_each_step(level, [&](Edge step) { steps.push_back(step); });
  std::stable_sort(steps.begin(), steps.end(), [&](Edge a, Edge b) {
    return level.slack(a.from) + level.slack(a.to) >
           level.slack(b.from) + level.slack(b.to);
  });
  const Count runs = by_degree ? 1 : options.runs;
  executor.begin_stage(1, static_cast<Work>(runs));
  std::vector<double> gains{0};
  for (Count run = 0; run < runs; ++run) {
    if (!by_degree) {
      Random({options.seed, static_cast<std::uint64_t>(run)}).shuffle(steps);
    }
    trial.briefly([&] {
      std::size_t made = 0;
      for (const Edge step : steps) {
        executor.check();
        if (static_cast<Cost>(made + 1) > request.budget) {
          return;
        }
        if (cascade.standing(step.from) && cascade.standing(step.to)) {
          gains.resize(std::max(gains.size(), ++made + 1));
          trial.remove(step, [&](Node) { ++gains[made]; });
        }
      }
    });
    executor.advance(1);
  }
  std::partial_sum(gains.begin(), gains.end(), gains.begin());
  for (double &total : gains) {
    total /= runs;
  }
  return gains;
}

} // namespace kcollapse

#endif
