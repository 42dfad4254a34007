// Builds a minimised trie as const FST tables, by the algorithm of Daciuk and others for sorted words.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

#include "const_fst.h"

namespace orthoepy {

// A word's path copies its bytes, and then takes an epsilon arc of `weight` to the state `tail`.
struct TrieWord {
  std::string bytes;
  float weight;
  uint32_t tail;
};

// The tables continue others that hold so many states and arcs. The root comes first.
inline ConstTables trie(std::vector<TrieWord>& words, uint32_t states_before, uint32_t arcs_before) {
  std::vector<ConstState> states;
  std::vector<ConstArc> arcs;
  auto arc_bytes = [&](uint32_t id) { return bytes_of(arcs).substr(states[id].first_arc * sizeof(ConstArc), states[id].arcs * sizeof(ConstArc)); };
  auto stored = [&](const std::vector<ConstArc>& own) {
    const uint32_t epsilons = std::count_if(own.begin(), own.end(), [](const ConstArc& arc) { return !arc.input; });
    arcs.insert(arcs.end(), own.begin(), own.end());
    return ConstState{kInfinity, uint32_t(arcs.size() - own.size()), uint32_t(own.size()), epsilons, epsilons};
  };
  std::sort(words.begin(), words.end(), [](const TrieWord& a, const TrieWord& b) { return a.bytes < b.bytes; });
  auto hash = [&](uint32_t id) { return std::hash<std::string_view>()(arc_bytes(id)); };
  auto equal = [&](uint32_t a, uint32_t b) { return arc_bytes(a) == arc_bytes(b); };
  std::unordered_set<uint32_t, decltype(hash), decltype(equal)> known(words.size(), hash, equal);
  std::vector<std::vector<ConstArc>> open(1);  // the arcs of each state along the latest word
  size_t depth = 0;
  states.assign(1, ConstState());

  auto close_down_to = [&](size_t shared) {
    for (; depth > shared; --depth) {
      states.push_back(stored(open[depth]));
      const auto [twin, is_new] = known.insert(states.size() - 1);
      if (!is_new) arcs.resize(states.back().first_arc), states.pop_back();
      open[depth - 1].back().target = states_before + *twin;
      open[depth].clear();
    }
  };

  for (const TrieWord& word : words) {
    size_t shared = 0;
    while (shared < depth && shared < word.bytes.size() && open[shared].back().input == uint8_t(word.bytes[shared])) ++shared;
    close_down_to(shared);
    if (open.size() <= word.bytes.size()) open.resize(word.bytes.size() + 1);
    for (; depth < word.bytes.size(); ++depth)
      open[depth].push_back({uint8_t(word.bytes[depth]), uint8_t(word.bytes[depth]), 0, 0});
    open[depth].push_back({0, 0, word.weight, word.tail});
  }
  close_down_to(0);
  states[0] = stored(open[0]);
  for (ConstState& state : states) state.first_arc += arcs_before;
  return {std::move(states), std::move(arcs)};
}

}  // namespace orthoepy
