// For each state, which labels can be read next, perhaps after epsilons. It lets a search skip the epsilons that lead
// nowhere, which in a composed grammar are most. It is worked out as states are met, for one thread at a time.
#pragma once

#include <vector>

#include "const_fst.h"

namespace orthoepy {

constexpr uint32_t kEndOfWord = 256;

class Foresight {
 public:
  explicit Foresight(const ConstFst& fst) : fst_(fst), groups_(fst.state_count() / kGroup + 1), labels_(kGroup) {}

  // Labels that are equal in their last five bits count as one, so it may err towards yes.
  bool may_read(uint32_t state, uint32_t label) {
    const uint32_t known = state < fst_.state_count() ? labels_[place_of(state)] : 0;
    return (known ? known : work_out(state, 0)) & bit(label);
  }

 private:
  static constexpr int kDeepest = 64;
  static constexpr uint32_t kAny = 0xffffffff, kGroup = 32;

  static uint32_t bit(uint32_t label) { return uint32_t{1} << (label & 31); }

  size_t place_of(uint32_t state) const { return groups_[state / kGroup] + state % kGroup; }

  uint32_t work_out(uint32_t id, int depth) {
    const State state = fst_.state(id);
    if (!groups_[id / kGroup]) groups_[id / kGroup] = labels_.size(), labels_.resize(labels_.size() + kGroup);
    const size_t own = place_of(id);
    if (labels_[own]) return labels_[own];
    labels_[own] = kAny;  // for a cycle that comes back here
    if (depth == kDeepest) return kAny;
    uint32_t labels = state.final_weight < kInfinity || !state.arcs ? bit(kEndOfWord) : 0;
    for (uint32_t place = 0; place < state.arcs; ++place) {
      const Arc arc = fst_.arc(state.first_arc + place);
      labels |= place < state.input_epsilons ? work_out(arc.target, depth + 1) : bit(arc.input);
    }
    return labels_[own] = labels;
  }

  ConstFst fst_;
  // Few of a lexicon's states are asked about, so a group gets room only then. Until then it has the first, of zeros.
  std::vector<uint32_t> groups_, labels_;
};

}  // namespace orthoepy
