// Real removals, made and undone on every k-core of a request at once.
#ifndef KCOLLAPSE_QUESTIONS_PLANS_TRIAL_H
#define KCOLLAPSE_QUESTIONS_PLANS_TRIAL_H

#include <deque>
#include <optional>

#include "kernel/cascade.h"
#include "kernel/region.h"
#include "questions/plans/request.h"

namespace kcollapse {

class Trial {
public:
  explicit Trial(const Request &request) {
    for (const Stage &stage : request.stages) {
      Core &core = cores_.emplace_back(Level(request.network, stage.level));
      for (const Node v : stage.targets) {
        core.wanted[v] = true;
      }
      standing_ += stage.targets.size();
    }
  }

  // A trial on only what is left, in which cascades are quicker.
  Trial narrowed() const {
    Trial small;
    small.standing_ = standing_;
    for (std::size_t i = 0; i < cores_.size(); ++i) {
      Core &core = small.cores_.emplace_back(remains(i));
      for (Node v = 0; v < core.region->size(); ++v) {
        core.wanted[v] =
            cores_[i].wanted[cores_[i].find(core.region->origin[v])];
      }
    }
    return small;
  }

  // The targets that have not fallen.
  std::size_t standing() const { return standing_; }
  // These two are not for a narrowed trial.
  const Level &level(std::size_t stage) const { return *cores_[stage].level; }
  const Cascade &cascade(std::size_t stage) const {
    return cores_[stage].cascade;
  }

  // Calls on_fall(node) for each core that a node leaves.
  template <typename OnFall> void remove(Edge step, const OnFall &on_fall) {
    for (Core &core : cores_) {
      const Edge local{core.find(step.from), core.find(step.to)};
      if (std::max(local.from, local.to) == kNoNode) {
        continue;
      }
      const Cascade::Mark mark = core.cascade.mark();
      if (local.from != local.to) {
        core.cascade.cut(local);
      } else if (core.cascade.standing(local.from)) {
        core.cascade.fell(local.from);
      }
      for (const Node v : core.cascade.fallen_since(mark)) {
        standing_ -= static_cast<std::size_t>(core.wanted[v]);
        on_fall(core.origin(v));
      }
    }
  }
  void remove(Edge step) {
    remove(step, [](Node) {});
  }
  template <typename Range> void remove_all(const Range &steps) {
    for (const Edge step : steps) {
      remove(step);
    }
  }

  // Undoes whatever the job removes.
  template <typename Job> void briefly(const Job &job) {
    const std::size_t standing = standing_;
    for (Core &core : cores_) {
      core.marks.push_back(core.cascade.mark());
    }
    job();
    for (Core &core : cores_) {
      core.cascade.undo(core.marks.back());
      core.marks.pop_back();
    }
    standing_ = standing;
  }

  std::size_t standing_after(const Steps &steps) {
    std::size_t left = 0;
    briefly([&] {
      remove_all(steps);
      left = standing_;
    });
    return left;
  }

  // What is left of a stage's core.
  Region remains(std::size_t stage) const {
    Region region = remains_of(
        cascade(stage), [](Node) { return true; }, Executor());
    for (Node &v : region.origin) {
      v = cores_[stage].origin(v);
    }
    return region;
  }

private:
  Trial() = default;

  // A whole k-core, or else a region of one.
  struct Core {
    explicit Core(Level whole)
        : level(std::move(whole)), cascade(level->scope()),
          wanted(level->size()) {}
    explicit Core(Region part)
        : region(std::move(part)), cascade(region->scope()),
          wanted(region->size()) {}

    Node find(Node v) const {
      if (level) {
        return v < level->size() ? v : kNoNode;
      }
      return region->find(v);
    }
    Node origin(Node v) const { return level ? v : region->origin[v]; }

    std::optional<Level> level;
    std::optional<Region> region;
    Cascade cascade;
    std::vector<bool> wanted;
    std::vector<Cascade::Mark> marks;
  };

  // A cascade points into its core, so none may move.
  std::deque<Core> cores_;
  std::size_t standing_ = 0;
};

} // namespace kcollapse

#endif
