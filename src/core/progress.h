// The share of a job that is done. The job is a series of stages, so that each
// can size itself from what the ones before it found.
#ifndef KCOLLAPSE_CORE_PROGRESS_H
#define KCOLLAPSE_CORE_PROGRESS_H

#include <algorithm>
#include <atomic>
#include <mutex>

#include "types.h"

namespace kcollapse {

class Progress {
public:
  // The stage has `units` to advance by, and takes `share` of what is left. It
  // replaces a stage that never advanced.
  void begin_stage(double share, Work units) {
    const std::lock_guard<std::mutex> guard(lock_);
    start_ = done_ == 0 ? start_ : end_;
    end_ = start_ + share * (1 - kept_back_ - start_);
    units_ = std::max<Work>(units, 1);
    done_ = 0;
  }
  // Keeps a share of the whole out of the stages' reach, until it is set to 0.
  void keep_back(double share) { kept_back_ = share; }
  void advance(Work units) { done_ += units; }

  double progress() const {
    const std::lock_guard<std::mutex> guard(lock_);
    const double stage =
        static_cast<double>(done_) / static_cast<double>(units_);
    return start_ + (end_ - start_) * std::min(1.0, stage);
  }

private:
  mutable std::mutex lock_;
  double start_ = 0;
  double end_ = 0;
  double kept_back_ = 0;
  Work units_ = 1;
  std::atomic<Work> done_{0};
};

} // namespace kcollapse

#endif
