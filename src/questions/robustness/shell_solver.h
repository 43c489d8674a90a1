// Works on all the open nodes of one shell, a round at a time. What a round
// does depends only on the rounds before it and on the seed.
#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_SHELL_SOLVER_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_SHELL_SOLVER_H

#include <optional>

#include "questions/robustness/pace.h"
#include "questions/robustness/shell_steps.h"

namespace kcollapse {

class ShellSolver {
public:
  ShellSolver(const Level &level, Ledger &ledger, std::uint64_t seed,
              Executor &executor)
      : ledger_(ledger), steps_(ledger, seed, executor), executor_(executor),
        shares_(shares_for(level)) {
    fronts_.push_back({level_region(level, executor), {}});
    shrink();
  }

  // About the work that round(unit) will do.
  Work planned(Work unit) const {
    Work work = 0;
    for (const Step step :
         {kExhaust, kFirstFall, kDeepSearch, kLocalProof, kLocalSearch}) {
      work += planned(step, unit);
    }
    return work;
  }

  // `unit` is the work that each step may spend on each open node. Calls
  // report(work) until that adds up to planned(unit).
  template <typename Report>
  void round(const Level &level, Work unit, const Report &report) {
    const Work proofs = planned(kLocalProof, unit);
    const Work searches = planned(kLocalSearch, unit);
    const Work wholes = planned(unit) - proofs - searches;
    const bool crowded = open_nodes() > kFewOpen;
    work_on_wholes(level, unit);
    report(wholes);
    work_on_each(level, kLocalProof, &ShellSteps::prove_each, unit);
    report(proofs);
    work_on_each(level, kLocalSearch, &ShellSteps::search_each, unit);
    report(searches);
    // Among a few nodes, a round without news says little about a step.
    if (crowded) {
      Count widest = 0;
      for (const Front &front : fronts_) {
        widest = std::max(widest, front.widest_gap);
      }
      pace_.end_round(widest);
    } else {
      pace_ = {};
    }
    shrink();
  }

private:
  static constexpr Work kFewOpen = 8;
  using Floors = std::vector<Count>;

  // However many nodes stay open, a round costs no more than this many units,
  // which keeps the time linear in the size of the shell.
  static Work shares_for(const Level &level) {
    Work arcs = 0;
    for (Node v = level.shell().first; v < level.size(); ++v) {
      arcs += level.supporters(v).size();
    }
    return 96 + arcs / 4000;
  }

  Work open_nodes() const {
    Work open = 0;
    for (const Front &front : fronts_) {
      open += front.open.size();
    }
    return open;
  }

  Work planned(Step step, Work unit) const {
    // In sixths, as the steps were found to repay them.
    constexpr std::array<Work, kSteps> sixths{9, 6, 15, 6, 2};
    return pace_.unit(step, unit) * std::min(open_nodes(), shares_) / 6 *
           sixths[step];
  }
  Work ration(Step step, Work unit) const {
    return planned(step, unit) / std::max<Work>(1, open_nodes());
  }

  // The two proofs of a whole region cannot be split, so they run side by side,
  // and the deep searches fill the threads that are left.
  void work_on_wholes(const Level &level, Work unit) {
    const std::array units{ration(kExhaust, unit), ration(kFirstFall, unit),
                           ration(kDeepSearch, unit)};
    std::array found{Findings(ledger_), Findings(ledger_), Findings(ledger_)};
    std::vector<Floors> floors(3 * fronts_.size());
    executor_.for_each(floors.size(), 1, [&](std::size_t i, std::size_t) {
      Front &front = fronts_[i / 3];
      const std::size_t step = i % 3;
      if (units[step] == 0) {
        return;
      }
      if (step == kExhaust) {
        floors[i] = steps_.exhaust(front, units[step], found[step]);
      } else if (step == kFirstFall) {
        floors[i] = steps_.bound_hubs(front, units[step], found[step]);
      } else if (front.open.size() > kFewOpen) {
        steps_.search_deep(front, units[step], found[step]);
      }
    });
    for (std::size_t i = 0; i < floors.size(); ++i) {
      fronts_[i / 3].take_floors(floors[i]);
    }
    for (const Step step : {kExhaust, kFirstFall, kDeepSearch}) {
      pace_.note(step, found[step].settle(ledger_, level, executor_));
    }
    shrink();
  }

  template <typename Member>
  void work_on_each(const Level &level, Step step, Member member, Work unit) {
    Findings findings(ledger_);
    const Work each = ration(step, unit);
    executor_.for_each(fronts_.size(), 1, [&](std::size_t i, std::size_t) {
      if (each > 0 && !fronts_[i].open.empty()) {
        (steps_.*member)(fronts_[i], each, findings);
      }
    });
    pace_.note(step, findings.settle(ledger_, level, executor_));
    for (Front &front : fronts_) {
      front.refresh(ledger_);
    }
  }

  void shrink() {
    if (shrunk_at_ != ledger_.gap()) {
      fronts_ = shrunk(std::move(fronts_), ledger_, executor_);
      shrunk_at_ = ledger_.gap();
    }
  }

  Ledger &ledger_;
  ShellSteps steps_;
  Executor &executor_;
  Work shares_;
  std::vector<Front> fronts_;
  Pace pace_;
  std::optional<Work> shrunk_at_;
};

} // namespace kcollapse

#endif
