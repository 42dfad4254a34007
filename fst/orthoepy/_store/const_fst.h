// The tables of an OpenFst const FST with standard arcs, and what all the C++ here shares.
#pragma once

#include <cstdint>
#include <cstring>
#include <limits>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

namespace orthoepy {

// Cython raises these as ValueError and OverflowError.
using Damaged = std::invalid_argument;
using TooLarge = std::overflow_error;

constexpr float kInfinity = std::numeric_limits<float>::infinity();
constexpr uint32_t kNone = 0xffffffff;

// Tables lie at any offset in a file, so nothing may be read through a typed pointer.
template <class T>
inline T load(const void* bytes) {
  T value;
  std::memcpy(&value, bytes, sizeof value);
  return value;
}

template <class T>
inline std::string_view bytes_of(const std::vector<T>& items) {
  return {reinterpret_cast<const char*>(items.data()), items.size() * sizeof(T)};
}

inline uint64_t mixed(uint64_t hash, uint64_t more) {
  hash = (hash ^ more) * 0x9e3779b97f4a7c15ull;
  return hash ^ hash >> 29;
}

// The bytes of the UTF-8 character that starts with `lead`.
inline uint32_t utf8_width(uint8_t lead) { return lead < 0xc0 ? 1 : lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4; }

struct ConstState {
  float final_weight;
  uint32_t first_arc, arcs, input_epsilons, output_epsilons;
};

struct ConstArc {
  uint32_t input, output;
  float weight;
  uint32_t target;
};

struct ConstTables {
  std::string_view state_bytes() const { return bytes_of(states); }
  std::string_view arc_bytes() const { return bytes_of(arcs); }

  std::vector<ConstState> states;
  std::vector<ConstArc> arcs;
};

// The tables as the body of a vector FST.
inline std::string interleaved(std::string_view states, std::string_view arcs) {
  std::string body;
  body.reserve(states.size() + arcs.size());
  for (size_t at = 0; at + sizeof(ConstState) <= states.size(); at += sizeof(ConstState)) {
    const auto state = load<ConstState>(states.data() + at);
    const uint64_t count = state.arcs;
    if (state.first_arc + count > arcs.size() / sizeof(ConstArc)) throw Damaged("a state's arcs lie outside the table");
    body.append(states.substr(at, sizeof(float))).append(reinterpret_cast<const char*>(&count), sizeof count);
    body.append(arcs.substr(state.first_arc * sizeof(ConstArc), count * sizeof(ConstArc)));
  }
  return body;
}

}  // namespace orthoepy
