// Each stretch of a word that an FST accepts and that starts by `last_start`, with each of its outputs.
// Meant for tries, which have few paths.
#pragma once

#include "viterbi.h"

namespace orthoepy {

struct Match {
  size_t start, end;  // in characters
  std::string output;
  float cost;
};

inline std::vector<Match> find_matches(const PackedFst& fst, uint32_t root, std::string_view word, size_t last_start) {
  constexpr size_t kMostEpsilons = 2048;  // in a row
  struct Pending {
    Arc arc;  // with the cost so far
    size_t at, written, epsilons;
  };
  std::vector<size_t> characters(word.size() + 1);  // how many come before each byte
  for (size_t at = 0; at < word.size(); ++at) characters[at + 1] = characters[at] + ((word[at] & 0xc0) != 0x80);
  std::vector<Match> found;
  std::vector<Pending> pending;
  std::string output;
  size_t work = 0;
  for (size_t start = 0; start < word.size() && characters[start] <= last_start; ++start) {
    if ((word[start] & 0xc0) != 0x80) pending.push_back({{0, 0, root}, start, 0, 0});
    while (!pending.empty()) {
      const Pending here = pending.back();
      if (here.epsilons > kMostEpsilons) throw Damaged("it has a cycle of epsilons");
      pending.pop_back();
      output.resize(here.written);
      output.append(fst.output(here.arc.output));
      const State state = fst.state(here.arc.target);
      size_t next = here.at;
      for (const uint32_t label : {kEpsilon, kEnd, next < word.size() ? fst.next_label(word, next) : kNone}) {
        for (auto [place, end] = fst.find(state, label); place < end; ++place) {
          Arc arc = fst.arc(state, place);
          arc.weight += here.arc.weight;
          if (label == kEpsilon) pending.push_back({arc, here.at, output.size(), here.epsilons + 1});
          else if (label != kEnd) pending.push_back({arc, next, output.size(), 0});
          else if (here.at > start && arc.weight < kInfinity)
            found.push_back({characters[start], characters[here.at], output + std::string(fst.output(arc.output)), arc.weight});
          if ((work += 1 + output.size() / 16) > kMostWork) throw TooLarge("the search passed its limit of 4,000,000 steps");
        }
      }
    }
  }
  return found;
}

}  // namespace orthoepy
