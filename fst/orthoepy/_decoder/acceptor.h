// Walks a deterministic acceptor without epsilons. A walk that has left it is at kNone, and stays there.
#pragma once

#include <optional>

#include "../_store/packed_fst.h"

namespace orthoepy {

class Acceptor {
 public:
  void open(std::string_view data) { fst_.emplace(data), start = 0; }

  // `input` need be no byte.
  uint32_t step(uint32_t id, uint32_t input) const {
    if (id == kNone) return kNone;
    const State state = fst_->state(id);
    const uint32_t place = fst_->find(state, fst_->label_of(input));
    return place < state.count ? fst_->arc(state, place).target : kNone;
  }

  uint32_t walk(uint32_t id, std::string_view text) const {
    for (size_t at = 0; at < text.size() && id != kNone; ++at) id = step(id, uint8_t(text[at]));
    return id;
  }

  // The final weight, or 0 where there is none.
  float weight(uint32_t id) const {
    if (id == kNone) return 0;
    const State state = fst_->state(id);
    return fst_->reads(state, 0, kEnd) ? fst_->arc(state, 0).weight : 0;
  }

  // What the arc at `place` reads, or kNone past the last.
  uint32_t input(uint32_t id, uint32_t place) const {
    if (id == kNone) return kNone;
    const State state = fst_->state(id);
    place += fst_->reads(state, 0, kEnd);
    return place < state.count ? fst_->letter(fst_->label(state, place)) : kNone;
  }

  uint32_t start = kNone;

 private:
  std::optional<PackedFst> fst_;
};

}  // namespace orthoepy
