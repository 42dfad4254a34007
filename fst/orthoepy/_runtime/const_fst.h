// A bounds-checked view of an OpenFst const FST with standard arcs and byte labels.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>

namespace orthoepy {

// Cython raises these as ValueError and OverflowError.
using Damaged = std::invalid_argument;
using TooLarge = std::overflow_error;

constexpr float kInfinity = std::numeric_limits<float>::infinity();
constexpr size_t kMostWork = 4'000'000;  // bounds a search, and so ends a cycle of epsilons

struct State {
  float final_weight;
  uint32_t first_arc, arcs, input_epsilons, output_epsilons;
};

struct Arc {
  uint32_t input, output;
  float weight;
  uint32_t target;
};

// FSTs lie at any offset in a FAR, so nothing may be read through a typed pointer.
template <class T>
inline T load(const void* bytes) {
  T value;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

class ConstFst {
 public:
  ConstFst(const uint8_t* states, size_t state_bytes, const uint8_t* arcs, size_t arc_bytes)
      : states_(states), arcs_(arcs), state_count_(state_bytes / sizeof(State)), arc_count_(arc_bytes / sizeof(Arc)) {}

  size_t state_count() const { return state_count_; }

  State state(uint32_t id) const {
    if (id >= state_count_) throw Damaged("an arc leads to no state");
    const State found = load<State>(states_ + size_t{id} * sizeof(State));
    if (uint64_t{found.first_arc} + found.arcs > arc_count_ || found.input_epsilons > found.arcs)
      throw Damaged("a state's arcs lie outside the table");
    return found;
  }

  // `index` must come from a state's range, which state() has checked.
  Arc arc(uint32_t index) const { return load<Arc>(arcs_ + size_t{index} * sizeof(Arc)); }
  uint32_t input(uint32_t index) const { return load<uint32_t>(arcs_ + size_t{index} * sizeof(Arc)); }

  // The first of a state's arcs whose input is not below `label`.
  uint32_t lower_bound(const State& from, uint32_t label) const {
    uint32_t first = from.first_arc + from.input_epsilons, count = from.arcs - from.input_epsilons;
    if (!count) return first;
    while (count > 1) {
      const uint32_t half = count / 2;
      first += input(first + half - 1) < label ? half : 0;
      count -= half;
    }
    return first + (input(first) < label);
  }

  // Follows an arc, and then the states that only write, as for the later bytes of a phone.
  // Adds their weights to `cost`, gives each output label to `write`, and returns where they end.
  template <class Write>
  uint32_t follow(Arc taken, float& cost, Write write) const {
    for (int length = 0;; ++length) {
      cost += taken.weight;
      if (taken.output) write(taken.output);
      const State next = state(taken.target);
      if (next.arcs != 1 || next.input_epsilons != 1 || next.final_weight != kInfinity || length == kLongestChain)
        return taken.target;
      taken = arc(next.first_arc);
    }
  }

  uint32_t follow(const Arc& taken, float& cost) const {
    return follow(taken, cost, [](uint32_t) {});
  }

 private:
  static constexpr int kLongestChain = 64;  // ends an epsilon cycle
  const uint8_t* states_;
  const uint8_t* arcs_;
  size_t state_count_, arc_count_;
};

}  // namespace orthoepy
