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
constexpr uint32_t kNone = 0xffffffff;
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
    if (id >= state_count_) fail("an arc leads to no state");
    const State found = load<State>(states_ + size_t{id} * sizeof(State));
    if (uint64_t{found.first_arc} + found.arcs > arc_count_ || found.input_epsilons > found.arcs)
      fail("a state's arcs lie outside the table");
    return found;
  }

  // `index` must come from a state's range, which state() has checked.
  Arc arc(uint32_t index) const { return load<Arc>(arcs_ + size_t{index} * sizeof(Arc)); }
  uint32_t input(uint32_t index) const { return load<uint32_t>(arcs_ + size_t{index} * sizeof(Arc)); }

  void prefetch_state(uint32_t id) const { prefetch(states_, size_t{id} * sizeof(State)); }
  void prefetch_arc(uint32_t index) const { prefetch(arcs_, size_t{index} * sizeof(Arc)); }

  // The first arc from `first` up to `end` whose input is not below `label`.
  uint32_t lower_bound(uint32_t first, uint32_t end, uint32_t label) const {
    uint32_t count = end - first;
    if (!count) return first;
    // A mask in place of a branch, which the processor could not predict.
    for (uint32_t half; (half = count / 2); count -= half) first += half & -uint32_t{input(first + half - 1) < label};
    return first + (input(first) < label);
  }

  // Moves `id` past the states that only write, as for the later bytes of a phone, and returns the state it ends at.
  // Adds their weights to `cost`, and gives each output label to `write`.
  template <class Write>
  State settle(uint32_t& id, float& cost, Write write) const {
    for (int length = 0;; ++length) {
      const State found = state(id);
      if (((found.arcs ^ 1) | (found.input_epsilons ^ 1)) || found.final_weight < kInfinity || length == kLongestChain)
        return found;
      const Arc only = arc(found.first_arc);
      cost += only.weight;
      if (only.output) write(only.output);
      id = only.target;
    }
  }

  State settle(uint32_t& id, float& cost) const {
    return settle(id, cost, [](uint32_t) {});
  }

  // Takes an arc and settles. Returns the state that it ends at.
  template <class Write>
  uint32_t follow(Arc taken, float& cost, Write write) const {
    cost += taken.weight;
    if (taken.output) write(taken.output);
    settle(taken.target, cost, write);
    return taken.target;
  }

  uint32_t follow(const Arc& taken, float& cost) const {
    return follow(taken, cost, [](uint32_t) {});
  }

 private:
  static constexpr int kLongestChain = 64;  // ends an epsilon cycle

  [[noreturn]] static void fail(const char* cause) { throw Damaged(cause); }

  // Any address may be prefetched, so the offset needs no check.
  static void prefetch([[maybe_unused]] const uint8_t* table, [[maybe_unused]] size_t offset) {
#ifdef __GNUC__
    __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<uintptr_t>(table) + offset));
#endif
  }

  const uint8_t* states_;
  const uint8_t* arcs_;
  size_t state_count_, arc_count_;
};

}  // namespace orthoepy
