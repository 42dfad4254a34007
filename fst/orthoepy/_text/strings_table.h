// Numbers strings, so that all else can be kept in arrays. A string stays where it is for as long as the table lives.
#pragma once

#include <algorithm>
#include <memory>
#include <utility>

#include "../_store/const_fst.h"

namespace orthoepy {

// Open addressing over pages of text: every token of a text is looked up here.
class Strings {
 public:
  // Untouched pages cost nothing, and growing by steps would copy the list several times.
  Strings() { strings_.reserve(1 << 17); }

  // The string's number, or kNone.
  uint32_t find(std::string_view text) const {
    const uint32_t hashed = hash(text);
    for (size_t at = hashed & mask_; slots_[at].number != kNone; at = (at + 1) & mask_)
      if (slots_[at].hashed == hashed && strings_[slots_[at].number] == text) return slots_[at].number;
    return kNone;
  }

  // The string's number, which is new if the string is.
  uint32_t number(std::string_view text) {
    if (const uint32_t known = find(text); known != kNone) return known;
    if (++entered_ * 2 > mask_) {
      mask_ = 4 * slots_.size() - 1;
      for (const Slot slot : std::exchange(slots_, std::vector<Slot>(mask_ + 1)))
        if (slot.number != kNone) place(slot);
    }
    place({hash(text), uint32_t(size())});
    return add(text);
  }

  // A new number, for a string that nobody will look for.
  uint32_t add(std::string_view text) {
    if (text.size() > room_) free_ = pages_.emplace_back(new char[room_ = std::max(text.size(), kPageBytes)]).get();
    strings_.push_back({free_, text.size()});
    free_ += text.copy(free_, text.size()), room_ -= text.size(), bytes_ += text.size();
    return size() - 1;
  }

  std::string_view get(uint32_t number) const { return strings_[number]; }
  size_t size() const { return strings_.size(); }
  size_t bytes() const { return bytes_; }

 private:
  static constexpr size_t kPageBytes = 1 << 16;

  struct Slot {
    uint32_t hashed = 0, number = kNone;
  };

  // Overlapping reads cover a word of any length with few branches.
  static uint32_t hash(std::string_view text) {
    const char* bytes = text.data();
    const size_t size = text.size();
    uint64_t value = size;
    if (size >= 4) value = mixed(value, uint64_t{load<uint32_t>(bytes)} << 32 | load<uint32_t>(bytes + size - 4));
    else if (size) value = mixed(value, uint32_t{uint8_t(bytes[0])} << 24 | uint8_t(bytes[size / 2]) << 16 | uint8_t(bytes[size - 1]) << 8);
    for (size_t at = 4; at + 4 < size; at += 8) value = mixed(value, load<uint64_t>(bytes + std::min(at, size - 8)));
    return mixed(value, 0) >> 32;
  }

  void place(Slot slot) {
    size_t at = slot.hashed & mask_;
    while (slots_[at].number != kNone) at = (at + 1) & mask_;
    slots_[at] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(512);
  std::vector<std::string_view> strings_;
  std::vector<std::unique_ptr<char[]>> pages_;
  char* free_ = nullptr;
  size_t mask_ = slots_.size() - 1, entered_ = 0, room_ = 0, bytes_ = 0;
};

}  // namespace orthoepy
