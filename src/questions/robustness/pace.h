// Spends work where the gap is still closing. A step that closes little, next
// to the best one, falls a round behind, and one that closes much catches up.
// None falls far behind, so endless effort still proves everything.
#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_PACE_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_PACE_H

#include <algorithm>
#include <array>

#include "base/types.h"

namespace kcollapse {

enum Step : std::uint8_t {
  kExhaust,
  kFirstFall,
  kDeepSearch,
  kLocalProof,
  kLocalSearch,
  kSteps
};

class Pace {
public:
  // The step's part of the round's unit. A proof that has just fallen behind
  // gets none, as the same work again would prove nothing new.
  Work unit(Step step, Work full) const {
    const Record &record = records_[step];
    return record.held_back && !searches(step) ? 0 : full >> record.lag;
  }

  void note(Step step, Work closed) { records_[step].closed = closed; }

  // Two kinds of step gain all at once, after rounds of nothing, and keep up:
  // the enumeration, and the searches while some gap is wide.
  void end_round(Count widest_gap) {
    Work best = 0;
    for (const Record &record : records_) {
      best = std::max(best, record.yield());
    }
    for (const Step step :
         {kFirstFall, kDeepSearch, kLocalProof, kLocalSearch}) {
      Record &record = records_[step];
      const bool stalled = kShortfall * record.yield() <= best &&
                           (step == kLocalProof || widest_gap <= kWideGap);
      record.held_back = stalled && record.lag < kMostLag &&
                         (searches(step) || !record.held_back);
      if (record.held_back) {
        ++record.lag;
      } else if (!stalled && record.lag > 0) {
        --record.lag;
      }
    }
  }

private:
  static constexpr unsigned kMostLag = 3;
  static constexpr Work kShortfall = 8;
  static constexpr Count kWideGap = 24;

  struct Record {
    Work closed = 0;
    unsigned lag = 0;
    bool held_back = false;

    Work yield() const { return closed << lag; }
  };

  static bool searches(Step step) {
    return step == kDeepSearch || step == kLocalSearch;
  }

  std::array<Record, kSteps> records_;
};

} // namespace kcollapse

#endif
