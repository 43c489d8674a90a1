// Numbers strings in order of first appearance, from 0 for the empty one. They
// are kept side by side: std::unordered_map would spend most of a large file's
// time on cache misses.
#ifndef KCOLLAPSE_TEXT_DICTIONARY_H
#define KCOLLAPSE_TEXT_DICTIONARY_H

#include <stdexcept>
#include <string>
#include <string_view>

#include "base/types.h"

namespace kcollapse {

class Dictionary {
public:
  std::size_t size() const { return starts_.size() - 1; }
  std::string_view operator[](std::size_t code) const {
    return {letters_.data() + starts_[code], starts_[code + 1] - starts_[code]};
  }

  std::uint32_t code_of(std::string_view value) {
    if (value.empty()) {
      return 0;
    }
    if (2 * size() > slots_.size()) {
      grow();
    }
    const auto hash =
        static_cast<std::uint32_t>(std::hash<std::string_view>()(value));
    Slot &slot = find(hash, [&](Slot held) {
      return held.hash == hash && (*this)[held.code] == value;
    });
    if (slot.code == 0) {
      if (size() >= kMaxSize || value.size() >= kMaxSize) {
        throw std::length_error("too many or too long values for R");
      }
      slot = {hash, static_cast<std::uint32_t>(size())};
      letters_ += value;
      starts_.push_back(letters_.size());
    }
    return slot.code;
  }

private:
  struct Slot {
    std::uint32_t hash = 0;
    std::uint32_t code = 0;
  };

  template <typename Matches>
  Slot &find(std::uint32_t hash, const Matches &matches) {
    const std::size_t mask = slots_.size() - 1;
    std::size_t at = hash & mask;
    while (slots_[at].code != 0 && !matches(slots_[at])) {
      at = (at + 1) & mask;
    }
    return slots_[at];
  }

  void grow() {
    std::vector<Slot> old(2 * slots_.size());
    old.swap(slots_);
    for (const Slot slot : old) {
      if (slot.code != 0) {
        find(slot.hash, [](Slot) { return false; }) = slot;
      }
    }
  }

  std::string letters_;
  std::vector<std::size_t> starts_{0, 0};
  std::vector<Slot> slots_{64};
};

} // namespace kcollapse

#endif
