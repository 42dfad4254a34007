// The new words of a stretch of text, decoded together: in alphabetical order, and one branch at a time.
// Neighbours then share the search for their first letters, and meet states that the processor still holds.
#pragma once

#include <numeric>

#include "cascade.h"

namespace orthoepy {

class WordBatch {
 public:
  void clear() { words_.clear(); }

  // The word must stay where it is until it is decoded.
  void add(std::string_view word, uint32_t number) { words_.push_back({word.data(), uint32_t(word.size()), number}); }

  void decode(Cascade& cascade) {
    const size_t count = words_.size();
    uint64_t* order = order_.with_room(count);
    std::iota(order, order + count, 0);
    if (count >= kLeastSorted && count <= kPlaces && cascade.gains_from_batches()) sort();
    answers_.texts.clear();
    answers_.spans.resize(count);
    for (size_t at = 0; at < count; ++at) {
      prefetch(&words_[order_[std::min(at + 2 * kAhead, count - 1)]]);
      prefetch(words_[order_[std::min(at + kAhead, count - 1)]].text);
      const Word word = words_[order_[at]];
      answers_.spans[at] = {uint32_t(answers_.texts.size()), word.length, 0};
      answers_.texts.append({word.text, word.length});
      order_[at] = word.number;
    }
    cascade.run_all(answers_);
  }

  // The decoded words, in no set order.
  size_t size() const { return words_.size(); }
  uint32_t number(size_t at) const { return order_[at]; }
  bool is_lost(size_t at) const { return answers_.spans[at].start == kNone; }
  std::string_view output(size_t at) const { return answers_[at]; }
  uint8_t source(size_t at) const { return answers_.spans[at].source; }

 private:
  static constexpr int kPlaceBits = 19, kLetterBits = 5, kBitsAPass = 9;
  static constexpr size_t kPlaces = 1 << kPlaceBits, kLeastSorted = 256, kAhead = 8;

  struct Word {
    const char* text;
    uint32_t length, number;
  };

  // Five bits of each of nine letters, which is enough to bring like words together.
  static uint64_t first_letters(Word word) {
    uint64_t letters = 0;
    int shift = 64;
    for (size_t at = 0; at < word.length && shift > kPlaceBits; ++at)
      if (uint8_t(word.text[at]) < 0xc0) letters |= uint64_t(word.text[at] & 31) << (shift -= kLetterBits);
    return letters;
  }

  // A radix sort of the places, each below its word's first letters.
  void sort() {
    const size_t count = words_.size();
    for (size_t at = 0; at < count; ++at) order_[at] |= first_letters(words_[at]);
    Room<uint64_t> sorted;
    for (int shift = kPlaceBits; shift < 64; shift += kBitsAPass) {
      auto digit = [&](uint64_t key) { return key >> shift & ((1 << kBitsAPass) - 1); };
      uint32_t places[(1 << kBitsAPass) + 1] = {};
      const uint64_t* from = order_.data();
      uint64_t* to = sorted.with_room(count);
      for (size_t at = 0; at < count; ++at) ++places[digit(from[at]) + 1];
      std::partial_sum(std::begin(places), std::end(places), places);
      for (size_t at = 0; at < count; ++at) to[places[digit(from[at])]++] = from[at];
      std::swap(order_, sorted);
    }
    for (size_t at = 0; at < count; ++at) order_[at] %= kPlaces;
  }

  std::vector<Word> words_;
  Room<uint64_t> order_;  // the words' places, and once they are decoded, their numbers
  Forms answers_;
};

}  // namespace orthoepy
