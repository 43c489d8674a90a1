// Adds edges one at a time, and then accounts for them. The default method
// solves the targets before and after. A plan that works after works before
// too, so whatever the last search finds also corrects each earlier gain.
#ifndef KCOLLAPSE_QUESTIONS_REINFORCE_REINFORCE_H
#define KCOLLAPSE_QUESTIONS_REINFORCE_REINFORCE_H

#include "questions/reinforce/chooser.h"
#include "questions/reinforce/plain_chooser.h"
#include "questions/robustness/solve.h"

namespace kcollapse {

struct Reinforcement {
  Edges edges;
  std::vector<Count> gains;
  // The targets' totals, before and after.
  std::array<double, 2> upper{};
  std::array<double, 2> lower{};
};

class Reinforcer {
public:
  Reinforcer(const Network &network, const Wishes &wishes, Options options,
             Executor &executor)
      : network_(network), wishes_(wishes), options_(options),
        executor_(executor) {
    options_.keep_edges = true;
  }

  // `known` has the default method's answers for the targets, or is empty.
  Reinforcement run(const std::string &method, const Answers &known) {
    executor_.keep_back(0.85);
    const Answers before =
        !known.edges.empty()
            ? known
            : solve(network_, wishes_.targets, "best", options_, executor_);
    executor_.keep_back(0.15);
    const Defence start(network_, wishes_.targets, before, options_.seed,
                        executor_);
    Course best_course = follow(start, method, 0);
    // Early choices can use up the room below the next core. Where that ended a
    // quick run, others may do better.
    const std::size_t attempts =
        std::min<std::size_t>(16, 40000 / (network_.graph().edge_count() + 1));
    for (std::size_t attempt = 1; method == "best" && attempt < attempts &&
                                  best_course.edges.size() < wishes_.budget;
         ++attempt) {
      Course other = follow(start, method, attempt);
      if (other.gain > best_course.gain) {
        best_course = std::move(other);
      }
    }
    executor_.keep_back(0);
    account(before, best_course);
    while (method == "best" && !result_.gains.empty() &&
           result_.gains.back() == 0) {
      result_.gains.pop_back();
      result_.edges.pop_back();
    }
    // What was proved with those idle edges may not hold without them.
    if (result_.edges.size() < best_course.edges.size()) {
      prove_again(before);
    }
    return result_;
  }

private:
  // An edge that gains nothing may open the way for the next.
  static constexpr std::size_t kMostIdle = 12;

  struct Course {
    std::unique_ptr<Defence> defence;
    Edges edges;
    // The targets that each edge raised.
    std::vector<std::vector<std::size_t>> risen;
    std::size_t gain = 0;
  };

  Course follow(const Defence &start, const std::string &method,
                std::size_t attempt) {
    Course course{std::make_unique<Defence>(start), {}, {}};
    Defence &defence = *course.defence;
    OpenPairs pairs(defence.network(), wishes_);
    executor_.begin_stage(1, wishes_.budget);
    if (method == "best") {
      add_edges(Chooser(defence, pairs, wishes_, options_, attempt, executor_),
                kMostIdle, course);
    } else {
      add_edges(PlainChooser(defence.network(), pairs, wishes_,
                             method == "ranked", options_.seed, executor_),
                wishes_.budget, course);
    }
    return course;
  }

  template <typename Choice>
  void add_edges(Choice choice, std::size_t most_idle, Course &course) {
    for (std::size_t idle = 0;
         course.edges.size() < wishes_.budget && idle < most_idle;) {
      const std::optional<Edge> edge = choice.next();
      if (!edge) {
        return;
      }
      course.edges.push_back(*edge);
      course.risen.push_back(
          course.defence->add(*edge, std::max(1.0, options_.effort) / 32));
      course.gain += course.risen.back().size();
      idle = course.risen.back().empty() ? idle + 1 : 0;
      executor_.advance(1);
    }
  }

  void account(const Answers &before, const Course &course) {
    const Defence &defence = *course.defence;
    result_.edges = course.edges;
    const Answers after = result_.edges.empty()
                              ? before
                              : solve(defence.network(), wishes_.targets,
                                      "best", options_, executor_);
    // How far each target has risen in the end. Its first rises are those that
    // count.
    std::vector<Count> rise;
    for (std::size_t i = 0; i < wishes_.targets.size(); ++i) {
      const Ward &ward = defence.wards()[i];
      const Count upper =
          std::min(ward.upper(), static_cast<Count>(after.robustness[i]));
      const Count lower = std::max(ward.lower, after.lower_bound[i]);
      const Count start =
          std::min(upper, static_cast<Count>(before.robustness[i]));
      if (lower > upper || before.lower_bound[i] > start) {
        throw std::logic_error(
            "a plan contradicts a proof; please report this");
      }
      rise.push_back(upper - start);
      result_.upper[0] += start;
      result_.upper[1] += upper;
      result_.lower[0] += before.lower_bound[i];
      result_.lower[1] += lower;
    }
    for (const std::vector<std::size_t> &wards : course.risen) {
      result_.gains.push_back(static_cast<Count>(
          std::count_if(wards.begin(), wards.end(),
                        [&](std::size_t i) { return rise[i]-- > 0; })));
    }
  }

  void prove_again(const Answers &before) {
    Network network = network_;
    for (const Edge edge : result_.edges) {
      network = network.with_edge(edge);
    }
    const Answers after =
        solve(network, wishes_.targets, "best", options_, executor_);
    result_.lower[1] = 0;
    for (std::size_t i = 0; i < wishes_.targets.size(); ++i) {
      result_.lower[1] += std::max(before.lower_bound[i], after.lower_bound[i]);
    }
  }

  const Network &network_;
  const Wishes &wishes_;
  Options options_;
  Executor &executor_;
  Reinforcement result_;
};

} // namespace kcollapse

#endif
