// Each stretch of a word that an FST accepts and that starts by `last_start`, with each of its outputs.
// Meant for tries, which have few paths.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "const_fst.h"

namespace orthoepy {

struct Match {
  size_t start, end;  // in characters
  std::string output;
  float cost;
};

inline std::vector<Match> find_matches(const ConstFst& fst, uint32_t root, std::string_view word, size_t last_start) {
  constexpr size_t kMostEpsilons = 2048;  // in a row
  struct Pending {
    Arc arc;
    size_t at, written, epsilons;
    float cost;
  };
  std::vector<size_t> characters(word.size() + 1);  // how many come before each byte
  for (size_t at = 0; at < word.size(); ++at) characters[at + 1] = characters[at] + ((word[at] & 0xc0) != 0x80);
  std::vector<Match> found;
  std::vector<Pending> pending;
  std::string output;
  size_t work = 0;
  for (size_t start = 0; start < word.size() && characters[start] <= last_start; ++start) {
    if ((word[start] & 0xc0) != 0x80) pending.push_back({{0, 0, 0, root}, start, 0, 0, 0});
    while (!pending.empty()) {
      const auto [arc, at, written, epsilons, before] = pending.back();
      if (epsilons > kMostEpsilons) throw Damaged("it has a cycle of epsilons");
      pending.pop_back();
      output.resize(written);
      const Landing landing = fst.follow(arc, before);
      const State state = landing.state;
      const float cost = landing.cost;
      output.append(landing.written.text());
      if (at > start && cost + state.final_weight < kInfinity) {
        found.push_back({characters[start], characters[at], output, cost + state.final_weight});
        work += output.size() / 16;
      }
      const size_t waiting = pending.size();
      const uint32_t first_labelled = state.first_arc + state.input_epsilons, end_arc = state.first_arc + state.arcs;
      for (uint32_t index = state.first_arc; index < first_labelled; ++index)
        pending.push_back({fst.arc(index), at, output.size(), epsilons + 1, cost});
      if (at < word.size())
        for (uint32_t index = fst.lower_bound(first_labelled, end_arc, uint8_t(word[at]));
             index < end_arc && fst.input(index) == uint8_t(word[at]); ++index)
          pending.push_back({fst.arc(index), at + 1, output.size(), 0, cost});
      if ((work += pending.size() - waiting) > kMostWork) throw TooLarge("the search passed its limit of 4,000,000 steps");
    }
  }
  return found;
}

}  // namespace orthoepy
