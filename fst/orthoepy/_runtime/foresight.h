// For each state, which labels can be read next, perhaps after epsilons. It lets a search skip the epsilons that lead
// nowhere, which in a composed grammar are most. It is worked out as states are met, for one thread at a time.
#pragma once

#include <cstdlib>
#include <memory>

#include "const_fst.h"

namespace orthoepy {

constexpr uint32_t kEndOfWord = 256;

class Foresight {
 public:
  explicit Foresight(const ConstFst& fst) : fst_(fst) {}

  // Labels that are equal in their last five bits count as one, so it may err towards yes.
  bool may_read(uint32_t state, uint32_t label) {
    const uint32_t known = state < size_ ? labels_[state] : 0;
    return (known ? known : work_out(state, 0)) & bit(label);
  }

 private:
  static constexpr int kDeepest = 64;
  static constexpr uint32_t kAny = 0xffffffff;

  static uint32_t bit(uint32_t label) { return uint32_t{1} << (label & 31); }

  uint32_t work_out(uint32_t id, int depth) {
    const State state = fst_.state(id);
    if (!labels_) {
      // Its pages take no memory until they are written.
      labels_.reset(static_cast<uint32_t*>(std::calloc(fst_.state_count(), sizeof(uint32_t))));
      if (!labels_) throw std::bad_alloc();
      size_ = fst_.state_count();
    }
    if (labels_[id]) return labels_[id];
    labels_[id] = kAny;  // for a cycle that comes back here
    if (depth == kDeepest) return kAny;
    uint32_t labels = state.final_weight < kInfinity || !state.arcs ? bit(kEndOfWord) : 0;
    for (uint32_t place = 0; place < state.arcs; ++place) {
      const Arc arc = fst_.arc(state.first_arc + place);
      labels |= place < state.input_epsilons ? work_out(arc.target, depth + 1) : bit(arc.input);
    }
    return labels_[id] = labels;
  }

  struct Free {
    void operator()(uint32_t* memory) const { std::free(memory); }
  };

  ConstFst fst_;
  std::unique_ptr<uint32_t[], Free> labels_;
  size_t size_ = 0;
};

}  // namespace orthoepy
