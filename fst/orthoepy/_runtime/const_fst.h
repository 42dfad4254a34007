// A bounds-checked view of an OpenFst const FST with standard arcs and byte labels.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string_view>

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

// Asks for memory ahead of its use, where the processor cannot foresee it. Any address is allowed.
inline void prefetch([[maybe_unused]] const void* table, [[maybe_unused]] size_t offset = 0) {
#ifdef __GNUC__
  __builtin_prefetch(reinterpret_cast<const void*>(reinterpret_cast<uintptr_t>(table) + offset));
#endif
}

inline uint64_t mixed(uint64_t hash, uint64_t more) {
  hash = (hash ^ more) * 0x9e3779b97f4a7c15ull;
  return hash ^ hash >> 29;
}

// Up to eight bytes of output. They end where `bytes` does, so that a path is copied from its end, eight at a time.
struct Written {
  static constexpr uint32_t kMost = 8;

  void add(uint32_t label) {
    if (label) bytes = bytes >> 8 | uint64_t{label} << 56, ++length;
  }
  std::string_view text() const { return {reinterpret_cast<const char*>(&bytes) + kMost - length, length}; }

  uint64_t bytes = 0;
  uint32_t length = 0;
};

// Where an arc leads once the states that only write are passed, as for the later bytes of a phone.
struct Landing {
  uint32_t id;
  float cost;
  Written written;
  State state;
};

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

  void prefetch_state(uint32_t id) const { prefetch_stretch(states_, size_t{id} * sizeof(State)); }
  void prefetch_arc(uint32_t index) const { prefetch_stretch(arcs_, size_t{index} * sizeof(Arc)); }

  // The first arc from `first` up to `end` whose input is not below `label`.
  uint32_t lower_bound(uint32_t first, uint32_t end, uint32_t label) const {
    uint32_t count = end - first;
    if (!count) return first;
    // A mask in place of a branch, which the processor could not predict.
    for (uint32_t half; (half = count / 2); count -= half) first += half & -uint32_t{input(first + half - 1) < label};
    return first + (input(first) < label);
  }

  // `cost` holds the weight of the arc that writes `output` and leads to `id`.
  Landing land(uint32_t id, uint32_t output, float cost) const {
    Written written{uint64_t{output} << 56, output != 0};
    for (uint32_t arcs = 1; arcs < Written::kMost && id < state_count_; ++arcs) {
      const State passed = load<State>(states_ + size_t{id} * sizeof(State));
      if (((passed.arcs ^ 1) | (passed.input_epsilons ^ 1)) || passed.final_weight < kInfinity) break;
      if (passed.first_arc >= arc_count_) break;
      const Arc only = arc(passed.first_arc);
      written.add(only.output);
      cost += only.weight, id = only.target;
    }
    return {id, cost, written, state(id)};
  }

  Landing follow(const Arc& taken, float cost) const { return land(taken.target, taken.output, cost + taken.weight); }

 private:
  static constexpr size_t kCacheLine = 64, kStretch = 8 * kCacheLine;

  // The rest of a word mostly lies just after the state that it has reached.
  static void prefetch_stretch(const uint8_t* table, size_t offset) {
    for (size_t further = 0; further < kStretch; further += kCacheLine) prefetch(table, offset + further);
  }

  [[noreturn]] static void fail(const char* cause) { throw Damaged(cause); }

  const uint8_t* states_;
  const uint8_t* arcs_;
  size_t state_count_, arc_count_;
};

}  // namespace orthoepy
