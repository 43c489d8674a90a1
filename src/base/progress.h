// The share of a job that is done. The job is a series of stages, so that each
// can size itself from what the ones before it found. Only the bar hears of the
// clock here: no result depends on it.
#ifndef KCOLLAPSE_BASE_PROGRESS_H
#define KCOLLAPSE_BASE_PROGRESS_H

#include <algorithm>
#include <atomic>
#include <chrono>
#include <mutex>
#include <utility>

#include "base/types.h"

namespace kcollapse {

using Clock = std::chrono::steady_clock;

class Progress {
public:
  // The stage has `units` to advance by, and takes `share` of what is left. It
  // replaces a stage that never advanced.
  void begin_stage(double share, Work units) {
    const std::lock_guard<std::mutex> guard(lock_);
    start_ = done_ == 0 ? start_ : end_;
    end_ = start_ + share * std::max(0.0, 1 - kept_back_ - start_);
    units_ = std::max<Work>(units, 1);
    done_ = 0;
    speed_ = start_ / (seconds() + 1e-9);
  }
  // Keeps a share of the whole out of the stages' reach, until it is set to 0.
  // Returns the share that was kept back before.
  double keep_back(double share) { return std::exchange(kept_back_, share); }
  void advance(Work units) { done_ += units; }

  // Long tasks report late, so a stage also moves at the speed of those before.
  double progress() {
    const std::lock_guard<std::mutex> guard(lock_);
    const double stage =
        static_cast<double>(done_) / static_cast<double>(units_);
    const double reported = start_ + (end_ - start_) * stage;
    shown_ = std::max(shown_,
                      std::min(end_, std::max(reported, speed_ * seconds())));
    return shown_;
  }

private:
  double seconds() const {
    return std::chrono::duration<double>(Clock::now() - began_).count();
  }

  std::mutex lock_;
  Clock::time_point began_ = Clock::now();
  double start_ = 0;
  double end_ = 0;
  double kept_back_ = 0;
  double speed_ = 0;
  double shown_ = 0;
  Work units_ = 1;
  std::atomic<Work> done_{0};
};

} // namespace kcollapse

#endif
