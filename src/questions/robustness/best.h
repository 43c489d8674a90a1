// "best": start from the better of TNC and ATNC, then close the gap between
// the bounds from both sides, in rounds that each allow twice the work of the
// one before. Effort only sets where the rounds stop, so more effort never
// loosens a bound. A shell's nodes share plans and proofs, so the shell is the
// unit of work, whichever of its nodes were asked for.
#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_BEST_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_BEST_H

#include "base/rounds.h"
#include "questions/paper/atnc.h"
#include "questions/paper/tnc.h"
#include "questions/robustness/shell_solver.h"

namespace kcollapse {

inline double last_unit(const Options &options) {
  return options.effort * static_cast<double>(tuning::kLastNodeUnit);
}

class Best {
public:
  Best(const Problem &problem, Executor &executor, Answers &answers)
      : problem_(problem), executor_(executor), answers_(answers),
        last_unit_(last_unit(problem.options)), shells_(problem.shells.size()) {
  }

  // Most shells close early, and go one at a time so that few are in memory.
  // The others then go round by round, which makes their progress predictable.
  void run() {
    open_shells();
    in_rounds(
        2 * tuning::kEarlyNodeUnit, last_unit_,
        [this](Work) { return !shells_.empty(); },
        [this](Work unit) { round(unit); });
  }

private:
  static constexpr std::size_t kNodesPerTask = 512;
  // Rough forecasts of time, which only the progress bar hears of.
  static constexpr double kLateUnits = 512;
  static constexpr double kLongestForecast = 1e9;
  static constexpr double kTimeGrowth = 1.5;
  static constexpr double kFarAhead = 1000;

  struct OpenShell {
    explicit OpenShell(Shell shell) : ledger(shell) {}
    Ledger ledger;
    std::optional<ShellSolver> solver;
  };

  void round(Work unit) {
    Work planned = 0;
    for (const auto &shell : shells_) {
      planned += shell->solver->planned(unit);
    }
    answers_.work += planned;
    executor_.begin_stage(share_of_round(unit), planned);
    executor_.for_each(shells_.size(), 1, [&](std::size_t i, std::size_t) {
      const Level level(problem_.network, shells_[i]->ledger.shell().level);
      shells_[i]->solver->round(level, unit,
                                [&](Work work) { executor_.advance(work); });
      answer(shells_[i]);
    });
    drop_closed_shells();
  }

  // Of the rounds from this one on, as nodes close along the way.
  double share_of_round(Work unit) const {
    double total = 0;
    double time = 1;
    in_rounds(
        unit, last_unit_, [&](Work) { return time < kFarAhead; },
        [&](Work) { total += std::exchange(time, time * kTimeGrowth); });
    return 1 / total;
  }

  void open_shells() {
    const Network &network = problem_.network;
    answers_.work = tuning::kEarlyWorkPerEdge * network.graph().edge_count();
    const auto early = static_cast<double>(answers_.work);
    const double late = kLateUnits * std::min(last_unit_, kLongestForecast);
    executor_.begin_stage(early / (early + late), 2 * problem_.targets.size());
    start_ledgers();
    executor_.for_each(shells_.size(), 1, [&](std::size_t i, std::size_t) {
      work_early(*shells_[i]);
      answer(shells_[i]);
    });
    drop_closed_shells();
  }

  void start_ledgers() {
    if (problem_.network.is_plain()) {
      start_from_paper();
      return;
    }
    const Network &network = problem_.network;
    start_each([&](Node v, std::size_t) {
      const Node trigger = problem_.triggers.of(v);
      return direct_plan(network, trigger == kNoNode ? v : trigger);
    });
  }

  // The paper's two methods, which take much memory and are soon done.
  void start_from_paper() {
    const Network &network = problem_.network;
    const Triggers &triggers = problem_.triggers;
    const ContactIndex contacts(network, problem_.shells, triggers, executor_);
    PerThread<TncPlanner> tncs(executor_);
    PerThread<AtncPlanner> atncs(executor_);
    start_each([&](Node v, std::size_t thread) -> const Edges & {
      const Edges &one =
          tncs.get(thread, network, triggers, contacts, executor_).plan(v);
      if (count_of(one) == triggers.lower_bound(v)) {
        return one;
      }
      const Edges &other =
          atncs.get(thread, network, triggers, executor_).plan(v);
      return other.size() < one.size() ? other : one;
    });
  }

  template <typename Planner> void start_each(const Planner &plan) {
    executor_.for_each(shells_.size(), 1, [&](std::size_t i, std::size_t) {
      shells_[i] = std::make_unique<OpenShell>(problem_.shells[i]);
      start(shells_[i]->ledger, plan);
      executor_.advance(problem_.targets_in(problem_.shells[i]).size());
    });
  }

  template <typename Planner> void start(Ledger &ledger, const Planner &plan) {
    const Shell shell = ledger.shell();
    std::mutex ledger_lock;
    executor_.for_each(shell.size(), kNodesPerTask,
                       [&](std::size_t i, std::size_t thread) {
                         const Node v = shell.first + static_cast<Node>(i);
                         if (problem_.network.strength(v) == 1 ||
                             problem_.network.need(v, shell.level) == 0) {
                           return;
                         }
                         const Count lower = problem_.triggers.lower_bound(v);
                         const Edges &edges = plan(v, thread);
                         if (count_of(edges) == lower) {
                           record(v, lower, edges);
                           return;
                         }
                         const std::lock_guard<std::mutex> guard(ledger_lock);
                         ledger.enter(v, {edges});
                         ledger.raise(v, lower);
                       });
  }

  void work_early(OpenShell &shell) {
    const Shell range = shell.ledger.shell();
    std::optional<Level> level;
    in_rounds(
        tuning::kFirstNodeUnit,
        std::min<double>(last_unit_, tuning::kEarlyNodeUnit),
        [&](Work) { return is_wanted(shell.ledger); },
        [&](Work unit) {
          if (!level) {
            level.emplace(problem_.network, range.level);
            shell.solver.emplace(*level, shell.ledger, problem_.options.seed,
                                 executor_);
          }
          shell.solver->round(*level, unit, [](Work) {});
        });
    executor_.advance(problem_.targets_in(range).size());
  }

  bool is_wanted(const Ledger &ledger) const {
    const Span<Target> targets = problem_.targets_in(ledger.shell());
    return std::any_of(targets.begin(), targets.end(),
                       [&](Target t) { return ledger.is_open(t.node); });
  }

  void record(Node v, Count lower, const Edges &edges) {
    for (const Target target : problem_.targets_in({0, v, v + 1})) {
      answers_.record(target, edges);
      answers_.lower_bound[target.row] = lower;
    }
  }

  // Records the shell's answers so far, and frees it if they are final.
  void answer(std::unique_ptr<OpenShell> &shell) {
    shell->ledger.hand_over([&](Node v, const Edges &edges) {
      record(v, shell->ledger.lower(v), edges);
    });
    if (!is_wanted(shell->ledger)) {
      shell.reset();
    }
  }

  void drop_closed_shells() {
    shells_.erase(std::remove(shells_.begin(), shells_.end(), nullptr),
                  shells_.end());
  }

  const Problem &problem_;
  Executor &executor_;
  Answers &answers_;
  double last_unit_;
  std::vector<std::unique_ptr<OpenShell>> shells_;
};

inline void best(const Problem &problem, Executor &executor, Answers &answers) {
  executor.with_team(problem.targets.empty() ? 1 : executor.threads(),
                     [&] { Best(problem, executor, answers).run(); });
}

} // namespace kcollapse

#endif
