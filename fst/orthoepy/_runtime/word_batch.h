// The new words of a stretch of text, decoded together: in alphabetical order, and one branch at a time.
// Neighbours then share the search for their first letters, and meet states that the processor still holds.
#pragma once

#include <numeric>

#include "cascade.h"

namespace orthoepy {

class WordBatch {
 public:
  void clear() {
    words_.clear();
    answers_.texts.clear();
  }

  void add(std::string_view word, uint32_t number) {
    words_.push_back({first_letters(word), number, {uint32_t(answers_.texts.size()), uint32_t(word.size()), 0}});
    answers_.texts.append(word);
  }

  void decode(Cascade& cascade) {
    order_.resize(words_.size());
    std::iota(order_.begin(), order_.end(), 0);
    if (words_.size() >= kLeastSorted && cascade.gains_from_batches()) sort();
    answers_.spans.clear();
    for (const uint32_t place : order_) answers_.spans.push_back(words_[place].read);
    cascade.run_all(answers_);
  }

  // The decoded words, in no set order.
  size_t size() const { return words_.size(); }
  uint32_t number(size_t at) const { return words_[order_[at]].number; }
  bool is_lost(size_t at) const { return answers_.spans[at].start == kNone; }
  std::string_view output(size_t at) const { return answers_[at]; }
  uint8_t source(size_t at) const { return answers_.spans[at].source; }

 private:
  static constexpr int kKeyBits = 60, kBitsAPass = 10;
  static constexpr size_t kLeastSorted = 256;

  struct Word {
    uint64_t key;
    uint32_t number;
    Forms::Span read;
  };

  // Five bits of each of twelve letters, which is enough to bring like words together.
  static uint64_t first_letters(std::string_view word) {
    uint64_t letters = 0;
    int shift = kKeyBits;
    for (size_t at = 0; at < word.size() && shift; ++at)
      if (uint8_t(word[at]) < 0xc0) letters |= uint64_t(word[at] & 31) << (shift -= 5);
    return letters;
  }

  // A radix sort.
  void sort() {
    sorted_.resize(words_.size());
    for (int shift = 0; shift < kKeyBits; shift += kBitsAPass) {
      auto digit = [&](const Word& word) { return word.key >> shift & ((1 << kBitsAPass) - 1); };
      uint32_t places[(1 << kBitsAPass) + 1] = {};
      for (const Word& word : words_) ++places[digit(word) + 1];
      std::partial_sum(std::begin(places), std::end(places), places);
      for (const uint32_t place : order_) sorted_[places[digit(words_[place])]++] = place;
      order_.swap(sorted_);
    }
  }

  std::vector<Word> words_;
  std::vector<uint32_t> order_, sorted_;
  Forms answers_;
};

}  // namespace orthoepy
