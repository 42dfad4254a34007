// A bounded map from pieces of text to their output. When it is full it starts again.
#pragma once

#include <algorithm>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "const_fst.h"

namespace orthoepy {

class WordCache {
 public:
  static uint64_t hash(std::string_view key) {
    uint64_t value = key.size();
    auto mix = [&](uint64_t bytes) { value = (value ^ bytes) * 0x9e3779b97f4a7c15ull, value ^= value >> 29; };
    const char *at = key.data(), *end = at + key.size();
    if (key.size() >= 8) {
      for (; end - at > 8; at += 8) mix(load<uint64_t>(at));
      mix(load<uint64_t>(end - 8));
    } else if (key.size() >= 4) {
      mix(uint64_t{load<uint32_t>(at)} << 32 | load<uint32_t>(end - 4));
    } else if (!key.empty()) {
      mix(uint8_t(at[0]) << 24 | uint8_t(at[key.size() / 2]) << 16 | uint8_t(end[-1]) << 8);
    }
    return value * 0x9e3779b97f4a7c15ull;
  }

  std::optional<std::string_view> find(std::string_view key, uint64_t hashed) const {
    if (slots_.empty()) return std::nullopt;
    for (size_t at = hashed >> (64 - kSlotBits); slots_[at]; at = (at + 1) & kSlotMask) {
      if ((slots_[at] & kTagMask) != tag(hashed)) continue;
      const char* entry = entries_.data() + (slots_[at] >> kTagBits);
      if (std::string_view(entry + 2, uint8_t(entry[0])) == key) return std::string_view(entry + 2 + key.size(), uint8_t(entry[1]));
    }
    return std::nullopt;
  }

  bool is_half_full() const { return count_ > kSlotMask / 4 || entries_.size() >= kMostBytes / 2; }

  // Whether that many more words would fit, with answers of the usual length and some room for their punctuated forms.
  bool has_room_for(size_t words, size_t letters) const {
    return count_ + words + words / 8 < kSlotMask / 2 && entries_.size() + 4 * letters < kMostBytes;
  }

  void clear() {
    slots_.assign(kSlotMask + 1, 0);
    entries_.clear();
    entries_.reserve(kMostBytes);
    count_ = 0;
  }

  void store(std::string_view key, uint64_t hashed, std::string_view value) {
    if (key.size() > 255 || value.size() > 255) return;
    if (slots_.empty() || count_ > kSlotMask / 2 || entries_.size() >= kMostBytes) clear();
    size_t at = hashed >> (64 - kSlotBits);
    while (slots_[at]) at = (at + 1) & kSlotMask;
    slots_[at] = uint32_t(entries_.size()) << kTagBits | tag(hashed);
    entries_.push_back(char(key.size()));
    entries_.push_back(char(value.size()));
    entries_.append(key).append(value);
    ++count_;
  }

 private:
  static constexpr int kSlotBits = 18, kTagBits = 10;
  static constexpr uint32_t kSlotMask = (1 << kSlotBits) - 1, kTagMask = (1 << kTagBits) - 1;
  static constexpr size_t kMostBytes = size_t{1} << (32 - kTagBits);

  // Never zero, which marks a free slot.
  static uint32_t tag(uint64_t hashed) { return (hashed >> 32 & kTagMask) | 1; }

  std::vector<uint32_t> slots_;
  std::string entries_;
  size_t count_ = 0;
};

}  // namespace orthoepy
