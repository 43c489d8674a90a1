// One joint plan for a request. Targets in several cores are planned a core at
// a time, each on what the others left, and the steps are then pruned together.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_PLANNER_H
#define KCOLLAPSE_QUESTIONS_PLANS_PLANNER_H

#include "questions/plans/bounds.h"
#include "questions/plans/prune.h"
#include "questions/plans/stage_search.h"
#include "questions/plans/subsets.h"

namespace kcollapse {

struct JointPlan {
  Steps steps;
  // After each step, the nodes that have left any of the cores.
  std::vector<Count> fallen;
  Cost lower = 0;
  bool optimal = false;
  // If not empty, there is no plan: nothing allowed can fell these targets.
  Nodes stuck;
};

class Planner {
public:
  Planner(const Request &request, const Options &options, Executor &executor)
      : request_(request), options_(options), executor_(executor),
        trial_(request), stages_(request.stages.size()) {}

  JointPlan run() {
    find_stuck();
    if (!plan_.stuck.empty()) {
      return plan_;
    }
    executor_.with_team(executor_.threads(), [this] {
      request_.has_budget() ? spend_budget() : fell_all();
    });
    if (stages_ > 1 && !plan_.optimal) {
      plan_.optimal = Subsets(request_, trial_, executor_)
                          .improve(plan_.steps, options_.effort);
      plan_.steps = pruned(trial_, plan_.steps, executor_);
    }
    replay();
    return plan_;
  }

private:
  void find_stuck() {
    if (request_.has_budget() || request_.costs.empty()) {
      return;
    }
    trial_.briefly([this] {
      request_.for_each_step(trial_.level(stages_ - 1),
                             [this](Edge step) { trial_.remove(step); });
      for (std::size_t i = 0; i < stages_; ++i) {
        const Nodes &targets = request_.stages[i].targets;
        std::copy_if(targets.begin(), targets.end(),
                     std::back_inserter(plan_.stuck),
                     [&](Node v) { return trial_.cascade(i).standing(v); });
      }
    });
  }

  // Plans one stage on the graph as the trial has it.
  StagePlan plan_stage(std::size_t stage, Cost budget, Cost enough,
                       const Steps &start = {}) {
    StageTask task{trial_.remains(stage), {}, budget, enough, {}};
    for (const Node v : request_.stages[stage].targets) {
      if (trial_.cascade(stage).standing(v)) {
        task.targets.push_back(task.region.find(v));
      }
    }
    for (const Edge step : start) {
      task.start.push_back(task.region.find(step.from));
    }
    const std::size_t searches = stages_ == 1 ? 1 : 2 * stages_;
    executor_.begin_stage(
        1 / static_cast<double>(searches - std::min(searched_++, searches - 1)),
        static_cast<Work>(kStageUnits));
    if (task.targets.empty()) {
      return {};
    }
    Options options = options_;
    options.effort /= std::sqrt(static_cast<double>(searches));
    return search_stage(request_, task, options, executor_);
  }

  void take(const Steps &more, Steps &steps) {
    trial_.remove_all(more);
    steps.insert(steps.end(), more.begin(), more.end());
  }

  void fell_all() {
    const double kept_back = executor_.keep_back(0.8);
    const StepBound bound = step_bound(request_, options_, executor_);
    executor_.keep_back(kept_back);
    plan_.lower =
        cheapest_steps(request_, trial_.level(stages_ - 1), bound.steps);
    plan_.steps = pruned(trial_, bound.plan, executor_);
    // From the top core down, and then from the lowest up.
    for (std::size_t pass = 0;
         pass < std::min<std::size_t>(2, stages_) && !meets_bound(); ++pass) {
      Steps steps;
      trial_.briefly([&] {
        for (std::size_t i = 0; i < stages_; ++i) {
          const StagePlan found =
              plan_stage(pass == 0 ? i : stages_ - 1 - i, kNever,
                         stages_ == 1 ? plan_.lower : 0, bound.plan);
          plan_.lower = std::max(plan_.lower, i == 0 ? found.lower : 0);
          take(found.steps, steps);
        }
      });
      steps = pruned(trial_, steps, executor_);
      if (plan_.steps.empty() ||
          request_.cost_of(steps) < request_.cost_of(plan_.steps)) {
        plan_.steps = std::move(steps);
      }
    }
    plan_.optimal = meets_bound();
  }

  bool meets_bound() const {
    return !plan_.steps.empty() &&
           fits(request_.cost_of(plan_.steps), plan_.lower);
  }

  void spend_budget() {
    std::vector<Steps> offers;
    for (std::size_t i = 0; i < stages_; ++i) {
      StagePlan found = plan_stage(i, request_.budget, 0);
      plan_.optimal = found.optimal && stages_ == 1;
      offers.push_back(std::move(found.steps));
    }
    Steps steps = offers[0];
    if (stages_ > 1) {
      steps.clear();
      trial_.briefly([&] {
        while (take_best_prefix(offers, steps)) {
        }
        for (std::size_t i = 0; i < stages_; ++i) {
          const Cost left = request_.budget - request_.cost_of(steps);
          take(plan_stage(i, std::max(0.0, left), 0).steps, steps);
        }
      });
    }
    for (const Steps &offer : offers) {
      steps = trial_.standing_after(offer) < trial_.standing_after(steps)
                  ? offer
                  : steps;
    }
    plan_.steps = pruned(trial_, steps, executor_);
    plan_.optimal = plan_.optimal || trial_.standing_after(plan_.steps) == 0;
  }

  // Moves to `steps` the start of an offer that fells most for its cost.
  bool take_best_prefix(std::vector<Steps> &offers, Steps &steps) {
    const Cost spent = request_.cost_of(steps);
    const std::size_t standing = trial_.standing();
    double best_yield = 0;
    Steps *best = nullptr;
    std::size_t best_length = 0;
    for (Steps &offer : offers) {
      trial_.briefly([&] {
        Cost cost = 0;
        for (std::size_t i = 0; i < offer.size(); ++i) {
          executor_.check();
          cost += request_.cost_of(offer[i]);
          trial_.remove(offer[i]);
          const double yield =
              static_cast<double>(standing - trial_.standing()) / cost;
          if (yield > best_yield && fits(spent + cost, request_.budget)) {
            std::tie(best_yield, best, best_length) =
                std::tuple(yield, &offer, i + 1);
          }
        }
      });
    }
    if (best != nullptr) {
      const auto end = best->begin() + static_cast<Count>(best_length);
      take({best->begin(), end}, steps);
      best->erase(best->begin(), end);
    }
    return best != nullptr;
  }

  void replay() {
    Tally fallen(trial_.level(stages_ - 1).size());
    for (const Edge step : plan_.steps) {
      trial_.remove(step, [&](Node v) { fallen.add(v); });
      plan_.fallen.push_back(count_of(fallen.nodes()));
    }
    const Cost cost = request_.cost_of(plan_.steps);
    const bool works = request_.has_budget()
                           ? fits(cost, request_.budget * (1 + 1e-9))
                           : trial_.standing() == 0 && cost != kNever &&
                                 fits(plan_.lower, cost * (1 + 1e-9));
    if (!works) {
      throw std::logic_error("a plan breaks its bounds; please report this");
    }
    plan_.lower = plan_.optimal ? cost : plan_.lower;
  }

  const Request &request_;
  const Options &options_;
  Executor &executor_;
  Trial trial_;
  std::size_t stages_;
  std::size_t searched_ = 0;
  JointPlan plan_;
};

// A budget that can fell every target should do that, and cheaply. The search
// for a whole goal is the better one then, so it goes first if it has a chance.
inline JointPlan joint_plan(Request request, const Options &options,
                            Executor &executor) {
  const Cost budget = std::exchange(request.budget, kNever);
  if (budget != kNever && could_afford_all(request, budget)) {
    executor.keep_back(0.5);
    Options hasty = options;
    hasty.effort = 0;
    JointPlan all = Planner(request, hasty, executor).run();
    if (all.stuck.empty() && all.lower <= budget &&
        request.cost_of(all.steps) <= 3 * budget) {
      all = Planner(request, options, executor).run();
      if (fits(request.cost_of(all.steps), budget)) {
        all.optimal = true;
        return all;
      }
    }
    executor.keep_back(0);
  }
  request.budget = budget;
  return Planner(request, options, executor).run();
}

} // namespace kcollapse

#endif
