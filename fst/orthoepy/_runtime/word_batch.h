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
    letters_.clear();
    met_.assign(size_t{1} << kMetBits, 0);
  }

  size_t size() const { return words_.size(); }
  size_t bytes() const { return letters_.size(); }

  // Notes a hash, and says whether the batch had not met it. A mistake either way only costs time.
  bool is_new(uint64_t hashed) {
    const uint32_t tag = uint32_t(hashed >> 16);
    return std::exchange(met_[hashed >> (64 - kMetBits)], tag) != tag;
  }

  // `written` must outlive the batch.
  void add(std::string_view written, std::string_view word) {
    words_.push_back({first_letters(word), written, {uint32_t(letters_.size()), uint32_t(word.size())}});
    letters_.append(word);
  }

  // Gives `take` each word that has an answer: as written, as read, and that answer.
  template <class Take>
  void decode(Cascade& cascade, Take take) {
    sort();
    answers_.texts = letters_;
    answers_.spans.clear();
    for (const uint32_t place : order_) answers_.spans.push_back(words_[place].read);
    cascade.run_all(answers_);
    for (size_t at = 0; at < order_.size(); ++at) {
      const Word& word = words_[order_[at]];
      if (answers_.spans[at].start != kNone)
        take(word.written, std::string_view(letters_).substr(word.read.start, word.read.length), answers_[at]);
    }
  }

 private:
  static constexpr int kMetBits = 16, kKeyBits = 60, kBitsAPass = 10;

  struct Word {
    uint64_t key;
    std::string_view written;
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
    order_.resize(words_.size());
    sorted_.resize(words_.size());
    std::iota(order_.begin(), order_.end(), 0);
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
  std::string letters_;
  std::vector<uint32_t> met_, order_, sorted_;
  Forms answers_;
};

}  // namespace orthoepy
