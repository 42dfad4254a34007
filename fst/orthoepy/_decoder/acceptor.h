// Walks a deterministic acceptor without epsilons. A walk that has left it is at kNone, and stays there.
// It remembers its last steps, so it serves one thread at a time.
#pragma once

#include <optional>

#include "../_store/packed_fst.h"

namespace orthoepy {

class Acceptor {
 public:
  void open(std::string_view data) {
    if (fst_.emplace(data).size() >= kNoState) throw TooLarge("an acceptor is larger than 16 MB");
    start = 0, steps_.assign(1 << kStepBits, UINT64_MAX);
  }

  // `input` is a byte, or the number of a tag.
  uint32_t step(uint32_t id, uint32_t input) { return id == kNone ? kNone : remembered(id, input & 0x7fff); }

  uint32_t walk(uint32_t id, std::string_view text) {
    for (size_t at = 0; at < text.size() && id != kNone;) id = remembered(id, next_input(text, at));
    return id;
  }

  // Two walks at once take hardly longer than one, which waits for each of its steps.
  void walk_both(uint32_t* one, uint32_t* other, std::string_view text) {
    uint32_t first = *one, second = *other;
    size_t at = 0;
    while (at < text.size() && first != kNone && second != kNone) {
      const uint32_t input = next_input(text, at);
      first = remembered(first, input), second = remembered(second, input);
    }
    *one = walk(first, text.substr(at)), *other = walk(second, text.substr(at));
  }

  // The final weight, or 0 where there is none.
  float weight(uint32_t id) const {
    if (id == kNone) return 0;
    const State state = fst_->state(id);
    const Range final = fst_->find(state, kEnd);
    return final.first < final.end ? fst_->arc(state, final.first).weight : 0;
  }

  // What the arc at `place` reads, or kNone past the last.
  uint32_t input(uint32_t id, uint32_t place) const {
    if (id == kNone) return kNone;
    const State state = fst_->state(id);
    place += fst_->find(state, kEnd).end;
    return place < state.count ? fst_->letter(fst_->label(state, place)) : kNone;
  }

  uint32_t start = kNone;

 private:
  static constexpr int kStepBits = 14, kStateBits = 24;
  static constexpr uint32_t kNoState = (1 << kStateBits) - 1;

  // A character's first byte tells little, so it takes its step with the second.
  static uint32_t next_input(std::string_view text, size_t& at) {
    const uint8_t first = text[at++];
    return first >= 0xc0 && at < text.size() ? first << 8 | uint8_t(text[at++]) : first;
  }

  // A remembered step is its state, its input and its target, in 24, 16 and 24 bits.
  uint32_t remembered(uint32_t id, uint32_t input) {
    const uint64_t key = uint64_t{id} << 16 | input;
    uint64_t& known = steps_[key * 0x9e3779b97f4a7c15ull >> (64 - kStepBits)];
    if (known >> kStateBits != key) {
      const uint32_t target = input >> 15 ? search(search(id, input >> 8), input & 0xff) : search(id, input);
      known = key << kStateBits | ((target + 1) & kNoState);
    }
    return uint32_t(known & kNoState) - 1;
  }

  uint32_t search(uint32_t id, uint32_t input) const {
    if (id == kNone) return kNone;
    const State state = fst_->state(id);
    const Range found = fst_->find(state, fst_->label_of(input));
    return found.first < found.end ? fst_->arc(state, found.first).target : kNone;
  }

  std::optional<PackedFst> fst_;
  std::vector<uint64_t> steps_;
};

}  // namespace orthoepy
