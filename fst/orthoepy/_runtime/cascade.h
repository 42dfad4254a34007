// A task: FSTs in a row, each searched branch by branch. It holds caches, so it serves one thread at a time.
#pragma once

#include "matches.h"
#include "nbest.h"
#include "subsets.h"

namespace orthoepy {

class Cascade {
 public:
  // With several beams, the start state has one epsilon arc to each branch, best first.
  void add_step(const uint8_t* states, size_t state_bytes, const uint8_t* arcs, size_t arc_bytes, uint32_t start,
                const std::vector<float>& beams) {
    const ConstFst fst(states, state_bytes, arcs, arc_bytes);
    std::vector<Branch> branches;
    if (start != kNone) {
      const State first = fst.state(start);
      if (beams.size() > 1 && first.arcs != beams.size()) throw Damaged("its branches do not match its manifest");
      std::vector<Arc> entries;
      for (uint32_t place = 0; place < beams.size(); ++place)
        entries.push_back(beams.size() > 1 ? fst.arc(first.first_arc + place) : Arc{0, 0, 0, start});
      // OpenFst's arc sort does not keep the order of equal labels.
      std::stable_sort(entries.begin(), entries.end(), [](const Arc& a, const Arc& b) { return a.weight < b.weight; });
      for (size_t place = 0; place < beams.size(); ++place)
        branches.push_back({fst, entries[place].target, beams[place], SubsetSearch(fst, entries[place].target, beams[place])});
    }
    steps_.push_back(std::move(branches));
    taken.push_back(0);
  }

  // Sets `output`, `cost` and `taken` from the best path of each step; false if one has none.
  bool run(std::string_view word) {
    cost = 0;
    for (size_t step = 0; step < steps_.size(); ++step) {
      if (step) input_.swap(output), word = input_;
      float found = kInfinity;
      for (taken[step] = 0; taken[step] < steps_[step].size(); ++taken[step])
        if ((found = steps_[step][taken[step]].search.best(word, output)) < kInfinity) break;
      if (!(found < kInfinity)) return false;
      cost += found;
    }
    return true;
  }

  // The best distinct outputs of one step, from its first branch that has any.
  std::vector<Variant> variants(size_t step, std::string_view word, size_t count) const {
    for (const Branch& branch : steps_.at(step)) {
      // Runners-up lie further behind than the best path ever does.
      for (const float beam : {branch.beam * 1.5f, kInfinity}) {
        std::vector<Variant> found = Lattice(branch.fst, branch.root, beam, word).best(count);
        if (!found.empty()) return found;
        if (beam == kInfinity) break;
      }
    }
    return {};
  }

  // The stretches of `word` that the first branch of the first step accepts.
  std::vector<Match> matches(std::string_view word) const {
    if (steps_.at(0).empty()) return {};
    return find_matches(steps_[0][0].fst, steps_[0][0].root, word);
  }

  bool has_lexicon() const { return !steps_.empty() && !steps_[0].empty() && !steps_[0][0].search.is_rule_grammar(); }

  std::string output;
  float cost = 0;
  std::vector<uint32_t> taken;  // the branch that answered, for each step

 private:
  struct Branch {
    ConstFst fst;
    uint32_t root;
    float beam;
    SubsetSearch search;
  };

  std::vector<std::vector<Branch>> steps_;
  std::string input_;
};

}  // namespace orthoepy
