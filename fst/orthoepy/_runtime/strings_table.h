// Numbers strings, so that all else can be kept in arrays. A string stays where it is for as long as the table lives.
#pragma once

#include <memory>
#include <string_view>
#include <vector>

#include "buffer.h"

namespace orthoepy {

class Strings {
 public:
  // The string's number, which is new if the string is. `readable` bytes may be read from its start.
  uint32_t number(std::string_view text, size_t readable = 0) {
    const Head head = head_of(text, readable);
    const uint32_t hashed = hash(head, text);
    for (size_t at = hashed & mask_; slots_[at].number != kNone; at = (at + 1) & mask_)
      if (slots_[at].hashed == hashed && is_same(get(slots_[at].number), head, text)) return slots_[at].number;
    return enter(text, hashed);
  }

  // A new number, for a string that nobody will look for.
  uint32_t add(std::string_view text) {
    if (kLength + text.size() + kSlack > room_) {
      room_ = std::max(kLength + text.size() + kSlack, kPageBytes);
      free_ = pages_.emplace_back(new char[room_]).get();
    }
    const uint32_t length = text.size();
    std::memcpy(free_, &length, kLength);
    copy_text(free_ + kLength, text);
    strings_.with_room(size_ + 1)[size_] = free_;
    free_ += kLength + length, room_ -= kLength + length, bytes_ += length;
    return size_++;
  }

  // kSlack bytes may be read from its start, however short it is.
  std::string_view get(uint32_t number) const { return {strings_[number] + kLength, load<uint32_t>(strings_[number])}; }

  // For a loop that will soon ask for a string's number.
  void expect(std::string_view text, size_t readable) const { prefetch(&slots_[hash(head_of(text, readable), text) & mask_]); }

  // For a loop that will get the string `soon`, and the other after that. Neither need be a string's number.
  void expect(uint32_t soon, uint32_t later) const {
    if (soon < size_) prefetch(strings_[soon]);
    prefetch(strings_.data(), size_t{later} * sizeof(char*));
  }

  size_t size() const { return size_; }
  size_t bytes() const { return bytes_; }

 private:
  static constexpr size_t kPageBytes = 1 << 16, kLength = sizeof(uint32_t), kManySlots = 1 << 15;

  struct Slot {
    uint32_t hashed = 0, number = kNone;
  };

  // A string's first bytes, and then zeros. Most words fit, and are compared with no branch on their length.
  struct Head {
    uint64_t first, second;
  };

  static Head head_at(const char* bytes, size_t size) {
    static constexpr uint64_t kMasks[] = {UINT64_MAX, UINT64_MAX, 0, 0};
    const Head mask = load<Head>(reinterpret_cast<const char*>(kMasks) + sizeof(Head) - std::min(size, sizeof(Head)));
    return {load<uint64_t>(bytes) & mask.first, load<uint64_t>(bytes + 8) & mask.second};
  }

  static Head head_of(std::string_view text, size_t readable) {
    if (readable >= sizeof(Head)) return head_at(text.data(), text.size());
    Head head{};
    copy_text(reinterpret_cast<char*>(&head), text.substr(0, sizeof head));
    return head;
  }

  static uint32_t hash(Head head, std::string_view text) {
    uint64_t value = mixed(mixed(text.size(), head.first), head.second);
    for (size_t end = text.size(); end > sizeof head; end -= 8) value = mixed(value, load<uint64_t>(&text[end - 8]));
    return mixed(value, 0) >> 32;
  }

  static bool is_same(std::string_view known, Head head, std::string_view text) {
    const Head own = head_at(known.data(), known.size());
    if ((known.size() ^ text.size()) | (own.first ^ head.first) | (own.second ^ head.second)) return false;
    return text.size() <= sizeof head || known == text;
  }

  uint32_t enter(std::string_view text, uint32_t hashed) {
    if (++entered_ * 2 > mask_) {
      std::vector<Slot> old(slots_.size() * (slots_.size() < kManySlots ? 4 : 2));
      old.swap(slots_);
      mask_ = slots_.size() - 1;
      // Closing the gaps first needs no branch, which the processor could not predict.
      size_t count = 0;
      for (const Slot slot : old) old[count] = slot, count += slot.number != kNone;
      while (count) place(old[--count]);
    }
    const uint32_t added = add(text);
    place({hashed, added});
    return added;
  }

  void place(Slot slot) {
    size_t at = slot.hashed & mask_;
    while (slots_[at].number != kNone) at = (at + 1) & mask_;
    slots_[at] = slot;
  }

  std::vector<Slot> slots_ = std::vector<Slot>(512);
  Room<const char*> strings_;
  std::vector<std::unique_ptr<char[]>> pages_;
  char* free_ = nullptr;
  size_t mask_ = slots_.size() - 1, size_ = 0, entered_ = 0, room_ = 0, bytes_ = 0;
};

}  // namespace orthoepy
