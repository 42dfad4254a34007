// Walks a deterministic acceptor without epsilons. A walk that has left it is at kNone, and stays there.
// It remembers its last steps, so it serves one thread at a time.
#pragma once

#include <string_view>
#include <vector>

#include "const_fst.h"

namespace orthoepy {

class Acceptor {
 public:
  Acceptor() : fst_(nullptr, 0, nullptr, 0) {}
  Acceptor(const uint8_t* states, size_t state_bytes, const uint8_t* arcs, size_t arc_bytes, uint32_t first)
      : start(first), fst_(states, state_bytes, arcs, arc_bytes), steps_(1 << kStepBits, UINT64_MAX) {
    if (fst_.state_count() >= kLastState) throw Damaged("an acceptor has too many states");
  }

  uint32_t step(uint32_t id, uint8_t label) { return id == kNone ? kNone : step(id, Bytes{0, label}); }

  // A step that is not remembered, and whose label need be no byte.
  uint32_t search(uint32_t id, uint32_t label) const {
    if (id == kNone) return kNone;
    const State state = fst_.state(id);
    const uint32_t end = state.first_arc + state.arcs, index = fst_.lower_bound(state.first_arc, end, label);
    return index < end && fst_.input(index) == label ? fst_.arc(index).target : kNone;
  }

  uint32_t walk(uint32_t id, std::string_view text) {
    for (size_t at = 0; at < text.size() && id != kNone;) id = step(id, next_bytes(text, at));
    return id;
  }

  // Two walks at once take hardly longer than one, which waits for each of its steps.
  void walk_both(uint32_t* one, uint32_t* other, std::string_view text) {
    uint32_t first = *one, second = *other;
    size_t at = 0;
    while (at < text.size() && first != kNone && second != kNone) {
      const Bytes bytes = next_bytes(text, at);
      first = step(first, bytes), second = step(second, bytes);
    }
    *one = walk(first, text.substr(at)), *other = walk(second, text.substr(at));
  }

  bool is_final(uint32_t id) const { return id != kNone && fst_.state(id).final_weight < kInfinity; }
  float weight(uint32_t id) const { return is_final(id) ? fst_.state(id).final_weight : 0; }
  uint32_t arcs(uint32_t id) const { return id == kNone ? 0 : fst_.state(id).arcs; }
  // `place` is below arcs(id).
  uint32_t label(uint32_t id, uint32_t place) const { return fst_.input(fst_.state(id).first_arc + place); }

  uint32_t start = kNone;

 private:
  static constexpr int kStepBits = 14, kStateBits = 24;
  static constexpr uint32_t kLastState = (1 << kStateBits) - 1;

  // A character's first byte tells little, so it takes its step with the second.
  struct Bytes {
    uint8_t lead, last;
  };

  static Bytes next_bytes(std::string_view text, size_t& at) {
    const uint8_t first = text[at++];
    return first >= 0xc0 && at < text.size() ? Bytes{first, uint8_t(text[at++])} : Bytes{0, first};
  }

  // A remembered step is its state, its bytes and its target, in 24, 16 and 24 bits.
  uint32_t step(uint32_t id, Bytes bytes) {
    const uint64_t key = uint64_t{id} << 16 | bytes.lead << 8 | bytes.last;
    uint64_t& known = steps_[key * 0x9e3779b97f4a7c15ull >> (64 - kStepBits)];
    if (known >> kStateBits != key) {
      const uint32_t target = search(bytes.lead ? search(id, bytes.lead) : id, bytes.last);
      if (target != kNone && target >= fst_.state_count()) throw Damaged("an arc leads to no state");
      known = key << kStateBits | uint32_t(target + 1);
    }
    return uint32_t(known & kLastState) - 1;
  }

  ConstFst fst_;
  std::vector<uint64_t> steps_;
};

}  // namespace orthoepy
