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
      : start(first), fst_(states, state_bytes, arcs, arc_bytes), steps_(1 << kStepBits) {
    if (fst_.state_count() >= kNone >> 8) throw Damaged("an acceptor has too many states");
  }

  uint32_t step(uint32_t id, uint8_t label) {
    if (id == kNone) return kNone;
    const uint32_t key = id << 8 | label;
    Step& known = steps_[key * 0x9e3779b1u >> (32 - kStepBits)];
    if (known.key != key) known = {key, search(id, label)};
    return known.target;
  }

  // A step that is not remembered, and whose label need be no byte.
  uint32_t search(uint32_t id, uint32_t label) const {
    if (id == kNone) return kNone;
    const State state = fst_.state(id);
    const uint32_t end = state.first_arc + state.arcs, index = fst_.lower_bound(state.first_arc, end, label);
    return index < end && fst_.input(index) == label ? fst_.arc(index).target : kNone;
  }

  uint32_t walk(uint32_t id, std::string_view text) {
    for (size_t at = 0; at < text.size() && id != kNone; ++at) id = step(id, text[at]);
    return id;
  }

  bool is_final(uint32_t id) const { return id != kNone && fst_.state(id).final_weight < kInfinity; }
  float weight(uint32_t id) const { return is_final(id) ? fst_.state(id).final_weight : 0; }
  uint32_t arcs(uint32_t id) const { return id == kNone ? 0 : fst_.state(id).arcs; }
  // `place` is below arcs(id).
  uint32_t label(uint32_t id, uint32_t place) const { return fst_.input(fst_.state(id).first_arc + place); }

  uint32_t start = kNone;

 private:
  static constexpr int kStepBits = 13;

  struct Step {
    uint32_t key = kNone, target = kNone;
  };

  ConstFst fst_;
  std::vector<Step> steps_;
};

}  // namespace orthoepy
