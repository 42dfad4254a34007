// Numbers strings, so that all else can be kept in arrays. A string stays where it is for as long as the table lives.
#pragma once

#include <algorithm>
#include <memory>
#include <string_view>
#include <vector>

#include "const_fst.h"

namespace orthoepy {

class Strings {
 public:
  // The string's number, which is new if the string is.
  uint32_t number(std::string_view text) {
    const uint32_t hashed = hash(text);
    for (size_t at = hashed & mask_; slots_[at].number != kNone; at = (at + 1) & mask_)
      if (slots_[at].hashed == hashed && get(slots_[at].number) == text) return slots_[at].number;
    if (strings_.size() * 2 > mask_) grow();
    const uint32_t added = add(text);
    place({hashed, added});
    return added;
  }

  // A new number, for a string that nobody will look for.
  uint32_t add(std::string_view text) {
    if (text.size() + kLength > room_) {
      room_ = std::max(text.size() + kLength, kPageBytes);
      free_ = pages_.emplace_back(new char[room_]).get();
    }
    const uint32_t length = text.size();
    std::memcpy(free_, &length, kLength);
    text.copy(free_ + kLength, length);
    strings_.push_back(free_);
    free_ += kLength + length, room_ -= kLength + length, bytes_ += length;
    return strings_.size() - 1;
  }

  std::string_view get(uint32_t number) const { return {strings_[number] + kLength, load<uint32_t>(strings_[number])}; }
  // Asks for a string ahead of its use, where the processor cannot foresee it. Any number is allowed.
  void prefetch([[maybe_unused]] uint32_t number) const {
#ifdef __GNUC__
    if (number < strings_.size()) __builtin_prefetch(strings_[number]);
#endif
  }

  size_t size() const { return strings_.size(); }
  size_t bytes() const { return bytes_; }

 private:
  static constexpr size_t kPageBytes = 1 << 16, kLength = sizeof(uint32_t);

  struct Slot {
    uint32_t hashed = 0, number = kNone;
  };

  static uint32_t hash(std::string_view key) {
    uint64_t value = key.size();
    auto mix = [&](uint64_t bytes) { value = (value ^ bytes) * 0x9e3779b97f4a7c15ull, value ^= value >> 29; };
    const char *at = key.data(), *end = at + key.size();
    if (key.size() >= 8) {
      for (; end - at > 8; at += 8) mix(load<uint64_t>(at));
      mix(load<uint64_t>(end - 8));
    } else if (key.size() >= 4) {
      mix(uint64_t{load<uint32_t>(at)} << 32 | load<uint32_t>(end - 4));
    } else if (!key.empty()) {
      mix(uint32_t{uint8_t(at[0])} << 24 | uint8_t(at[key.size() / 2]) << 16 | uint8_t(end[-1]) << 8);
    }
    return value * 0x9e3779b97f4a7c15ull >> 32;
  }

  void place(Slot slot) {
    size_t at = slot.hashed & mask_;
    while (slots_[at].number != kNone) at = (at + 1) & mask_;
    slots_[at] = slot;
  }

  void grow() {
    std::vector<Slot> old(slots_.size() * 4);
    old.swap(slots_);
    mask_ = slots_.size() - 1;
    for (const Slot slot : old)
      if (slot.number != kNone) place(slot);
  }

  std::vector<Slot> slots_ = std::vector<Slot>(512);
  std::vector<const char*> strings_;
  std::vector<std::unique_ptr<char[]>> pages_;
  char* free_ = nullptr;
  size_t mask_ = slots_.size() - 1, room_ = 0, bytes_ = 0;
};

}  // namespace orthoepy
