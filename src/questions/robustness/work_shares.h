// Spends work where the gap is still closing. A phase that closes little, next
// to the best one, falls a round behind, and one that closes much catches up.
// None falls far behind, so endless effort still proves everything.
#ifndef KCOLLAPSE_QUESTIONS_ROBUSTNESS_WORK_SHARES_H
#define KCOLLAPSE_QUESTIONS_ROBUSTNESS_WORK_SHARES_H

#include <algorithm>
#include <array>

#include "questions/robustness/tuning.h"

namespace kcollapse {

enum Phase : std::uint8_t {
  kExhaust,
  kFirstFall,
  kDeepSearch,
  kLocalProof,
  kLocalSearch,
  kPhases
};

class WorkShares {
public:
  // The phase's part of the round's unit. A proof that has just fallen behind
  // gets none, as the same work again would prove nothing new.
  Work unit(Phase phase, Work full) const {
    const Record &record = records_[phase];
    return record.held_back && !searches(phase) ? 0 : full >> record.lag;
  }

  void note(Phase phase, Work closed) { records_[phase].closed = closed; }

  // Two kinds of phase gain all at once, after rounds of nothing, and keep up:
  // the enumeration, and the searches while some gap is wide.
  void end_round(Count widest_gap) {
    Work best = 0;
    for (const Record &record : records_) {
      best = std::max(best, record.yield());
    }
    for (const Phase phase :
         {kFirstFall, kDeepSearch, kLocalProof, kLocalSearch}) {
      Record &record = records_[phase];
      const bool stalled =
          tuning::kShortfall * record.yield() <= best &&
          (phase == kLocalProof || widest_gap <= tuning::kWideGap);
      record.held_back = stalled && record.lag < tuning::kMostLag &&
                         (searches(phase) || !record.held_back);
      if (record.held_back) {
        ++record.lag;
      } else if (!stalled && record.lag > 0) {
        --record.lag;
      }
    }
  }

private:
  struct Record {
    Work closed = 0;
    unsigned lag = 0;
    bool held_back = false;

    Work yield() const { return closed << lag; }
  };

  static bool searches(Phase phase) {
    return phase == kDeepSearch || phase == kLocalSearch;
  }

  std::array<Record, kPhases> records_;
};

} // namespace kcollapse

#endif
