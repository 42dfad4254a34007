// A task: FSTs in a row, each searched branch by branch. It holds caches, so it serves one thread at a time.
#pragma once

#include <deque>

#include "matches.h"
#include "nbest.h"
#include "subsets.h"

namespace orthoepy {

// Many short strings in one. A form that is lost starts at kNone.
struct Forms {
  struct Span {
    uint32_t start, length;
    uint8_t source;
  };

  std::string_view operator[](size_t place) const { return {texts.view().data() + spans[place].start, spans[place].length}; }

  Text texts;
  std::vector<Span> spans;
};

// How to search a branch, and what to call its answers.
struct BranchKind {
  float beam;
  uint8_t source;
  bool is_rules;
};

class Cascade {
 public:
  // With several branches, the start state has one epsilon arc to each, best first.
  void add_step(const uint8_t* states, size_t state_bytes, const uint8_t* arcs, size_t arc_bytes, uint32_t start,
                const std::vector<BranchKind>& kinds) {
    const ConstFst fst(states, state_bytes, arcs, arc_bytes);
    Foresight& foresight = foresights_.emplace_back(fst);
    std::vector<Branch> branches;
    if (start != kNone) {
      const State first = fst.state(start);
      if (kinds.size() > 1 && first.arcs != kinds.size()) throw Damaged("its branches do not match its manifest");
      std::vector<Arc> entries;
      for (uint32_t place = 0; place < kinds.size(); ++place)
        entries.push_back(kinds.size() > 1 ? fst.arc(first.first_arc + place) : Arc{0, 0, 0, start});
      // OpenFst's arc sort does not keep the order of equal labels.
      std::stable_sort(entries.begin(), entries.end(), [](const Arc& a, const Arc& b) { return a.weight < b.weight; });
      for (size_t place = 0; place < kinds.size(); ++place) {
        const auto [beam, source, is_rules] = kinds[place];
        const uint32_t root = entries[place].target;
        branches.push_back({fst, root, beam, source, SubsetSearch(fst, foresight, root, beam, is_rules)});
      }
    }
    steps_.push_back(std::move(branches));
    taken.push_back(0);
  }

  // Sets `output()`, `cost`, `source` and `taken` from the best path of each step; false if one has none.
  bool run(std::string_view word) {
    cost = 0, source = 0;
    for (size_t step = 0; step < steps_.size(); ++step) {
      if (step) input_.clear(), input_.append(output()), word = input_.view();
      float found = kInfinity;
      for (taken[step] = 0; taken[step] < steps_[step].size(); ++taken[step])
        if ((found = steps_[step][taken[step]].search.best(word, output_)) < kInfinity) break;
      if (!(found < kInfinity)) return false;
      cost += found;
      source = std::max(source, steps_[step][taken[step]].source);
    }
    return true;
  }

  // Replaces each form by its output. It is lost if it has none or meets a limit, and `run` then tells which.
  void run_all(Forms& forms) {
    for (std::vector<Branch>& step : steps_) {
      waiting_.clear();
      for (uint32_t place = 0; place < forms.spans.size(); ++place)
        if (forms.spans[place].start != kNone) waiting_.push_back(place);
      input_.clear();
      for (Branch& branch : step) {
        auto is_settled = [&](uint32_t place) { return answer(branch, forms, place); };
        waiting_.erase(std::remove_if(waiting_.begin(), waiting_.end(), is_settled), waiting_.end());
      }
      for (const uint32_t place : waiting_) forms.spans[place].start = kNone;
      std::swap(forms.texts, input_);
    }
  }

  // The best distinct outputs of one step, from its first branch that has any.
  std::vector<Variant> variants(size_t step, std::string_view word, size_t count) {
    for (const Branch& branch : steps_.at(step)) {
      // Runners-up lie further behind than the best path ever does.
      for (const float beam : {branch.beam * 1.5f, kInfinity}) {
        std::vector<Variant> found = Lattice(branch.fst, foresights_[step], branch.root, beam, word).best(count);
        if (!found.empty()) return found;
        if (beam == kInfinity) break;
      }
    }
    return {};
  }

  // The stretches of `word` that the first branch of the first step accepts.
  std::vector<Match> matches(std::string_view word, size_t last_start) const {
    if (steps_.at(0).empty()) return {};
    return find_matches(steps_[0][0].fst, steps_[0][0].root, word, last_start);
  }

  // One plain FST reads a word in less time than sorting it takes.
  bool gains_from_batches() const { return steps_.size() > 1 || (!steps_.empty() && steps_[0].size() > 1); }

  std::string_view output() const { return output_.view(); }

  float cost = 0;
  uint8_t source = 0;           // an answer is as certain as its least certain step
  std::vector<uint32_t> taken;  // the branch that answered, for each step

 private:
  static constexpr size_t kMostBatchBytes = 8 << 20;

  struct Branch {
    ConstFst fst;
    uint32_t root;
    float beam;
    uint8_t source;
    SubsetSearch search;
  };

  // Adds a form's output to the next step's input; false if it is for a later branch.
  bool answer(Branch& branch, Forms& forms, uint32_t place) {
    try {
      if (!(branch.search.best(forms[place], output_) < kInfinity)) return false;
      const std::string_view output = output_.view();
      if (input_.size() + output.size() > kMostBatchBytes) throw TooLarge("the batch is full");
      forms.spans[place] = {uint32_t(input_.size()), uint32_t(output.size()), std::max(forms.spans[place].source, branch.source)};
      input_.append(output);
    } catch (const TooLarge&) {
      forms.spans[place].start = kNone;
    }
    return true;
  }

  std::deque<Foresight> foresights_;  // one a step, at addresses that stay
  std::vector<std::vector<Branch>> steps_;
  std::vector<uint32_t> waiting_;
  Text input_;
  Backwards output_;
};

}  // namespace orthoepy
