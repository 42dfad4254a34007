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

class Trie {
 public:
  // The tables continue others that hold so many states and arcs. The root comes first.
  void build(std::vector<TrieWord>& words, uint32_t states_before, uint32_t arcs_before) {
    std::sort(words.begin(), words.end(), [](const TrieWord& a, const TrieWord& b) { return a.bytes < b.bytes; });
    auto hash = [&](uint32_t id) { return std::hash<std::string_view>()(arc_bytes(id)); };
    auto equal = [&](uint32_t a, uint32_t b) { return arc_bytes(a) == arc_bytes(b); };
    std::unordered_set<uint32_t, decltype(hash), decltype(equal)> known(words.size(), hash, equal);
    std::vector<std::vector<Arc>> open(1);  // the arcs of each state along the latest word
    size_t depth = 0;
    states_.assign(1, State());

    auto close_down_to = [&](size_t shared) {
      for (; depth > shared; --depth) {
        states_.push_back(stored(open[depth]));
        const auto [twin, is_new] = known.insert(states_.size() - 1);
        if (!is_new) arcs_.resize(states_.back().first_arc), states_.pop_back();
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
    states_[0] = stored(open[0]);
    for (State& state : states_) state.first_arc += arcs_before;
  }

  std::string states() const { return {reinterpret_cast<const char*>(states_.data()), states_.size() * sizeof(State)}; }
  std::string arcs() const { return {reinterpret_cast<const char*>(arcs_.data()), arcs_.size() * sizeof(Arc)}; }

 private:
  State stored(const std::vector<Arc>& arcs) {
    const uint32_t epsilons = std::count_if(arcs.begin(), arcs.end(), [](const Arc& arc) { return !arc.input; });
    const State state{kInfinity, uint32_t(arcs_.size()), uint32_t(arcs.size()), epsilons, epsilons};
    arcs_.insert(arcs_.end(), arcs.begin(), arcs.end());
    return state;
  }

  std::string_view arc_bytes(uint32_t id) const {
    return {reinterpret_cast<const char*>(arcs_.data() + states_[id].first_arc), states_[id].arcs * sizeof(Arc)};
  }

  std::vector<State> states_;
  std::vector<Arc> arcs_;
};

}  // namespace orthoepy
