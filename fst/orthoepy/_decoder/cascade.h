// A task: FSTs in a row, each searched branch by branch. It holds caches, so it serves one thread at a time.
#pragma once

#include <deque>
#include <variant>

#include "matches.h"
#include "nbest.h"
#include "subsets.h"

namespace orthoepy {

// How to search a branch, and what to call its answers.
struct BranchKind {
  float beam;
  uint8_t source;
  bool is_rules;
};

// A word of a batch, and then its answer. `number` is the caller's.
struct Query {
  std::string_view text;
  uint32_t number;
  uint8_t source = 0;
  bool is_lost = false;  // it has no answer or met a limit, and `run` tells which
};

class Cascade {
 public:
  // With several branches, the start state has one epsilon arc to each, best first.
  void add_step(std::string_view data, const std::vector<BranchKind>& kinds) {
    Step& step = steps_.emplace_back(Step{PackedFst(data), {}});
    const State start = step.fst.state(0);
    if (kinds.size() > 1 && start.count != kinds.size()) throw Damaged("its branches do not match its manifest");
    for (uint32_t place = 0; place < kinds.size(); ++place) {
      const auto [beam, source, is_rules] = kinds[place];
      const uint32_t root = kinds.size() > 1 ? step.fst.arc(start, place).target : 0;
      step.branches.push_back({root, beam, source, Viterbi(step.fst, root, beam)});
      if (is_rules && beam == kInfinity) step.branches.back().search.emplace<SubsetSearch>(step.fst, root);
    }
    taken.push_back(0);
  }

  // Sets `output()`, `cost`, `source` and `taken` from the best path of each step; false if one has none.
  bool run(std::string_view word) {
    auto best = [&](auto& search) { return search.best(labels_, output_); };
    cost = 0, source = 0;
    for (size_t at = 0; at < steps_.size(); ++at, word = output()) {
      std::vector<Branch>& branches = steps_[at].branches;
      spell(steps_[at].fst, word, labels_);
      float found = kInfinity;
      for (taken[at] = 0; taken[at] < branches.size(); ++taken[at])
        if ((found = std::visit(best, branches[taken[at]].search)) < kInfinity) break;
      if (!(found < kInfinity)) return false;
      cost += found;
      source = std::max(source, branches[taken[at]].source);
    }
    return true;
  }

  // Replaces each form by its output, which holds until the next batch. They come back in alphabetical order, in which
  // neighbours share the search for their first letters, and meet states that the processor still holds.
  void run_all(std::vector<Query>& forms) {
    // One plain FST reads a word in less time than sorting it takes.
    if (steps_.size() > 1 || (!steps_.empty() && steps_[0].branches.size() > 1)) sort(forms);
    answers_.clear();
    ends_.clear();
    for (Query& form : forms) {
      try {
        form.is_lost = answers_.size() > kMostBatchBytes || !run(form.text);
      } catch (const TooLarge&) {
        form.is_lost = true;
      }
      if (!form.is_lost) answers_.append(output()), form.source = source;
      ends_.push_back(answers_.size());
    }
    for (size_t at = 0, start = 0; at < forms.size(); start = ends_[at++]) forms[at].text = {answers_.data() + start, ends_[at] - start};
  }

  // The best distinct outputs of one step, from its first branch that has any. Sets `source`.
  std::vector<Variant> variants(size_t at, std::string_view word, size_t count) {
    const Step& step = steps_.at(at);
    spell(step.fst, word, labels_);
    for (const Branch& branch : step.branches) {
      // Runners-up lie further behind than the best path ever does.
      for (const float beam : {branch.beam * 1.5f, kInfinity}) {
        std::vector<Variant> found = Lattice(step.fst, branch.root, beam, labels_).best(count);
        source = branch.source;
        if (!found.empty()) return found;
        if (beam == kInfinity) break;
      }
    }
    return {};
  }

  // The stretches of `word` that the first branch of the first step accepts.
  std::vector<Match> matches(std::string_view word, size_t last_start) const {
    return find_matches(steps_.at(0).fst, steps_[0].branches.at(0).root, word, last_start);
  }

  std::string_view output() const { return output_.view(); }

  float cost = 0;
  uint8_t source = 0;           // an answer is as certain as its least certain step
  std::vector<uint32_t> taken;  // the branch that answered, for each step

 private:
  static constexpr size_t kMostBatchBytes = 8 << 20;

  struct Branch {
    uint32_t root;
    float beam;
    uint8_t source;
    std::variant<Viterbi, SubsetSearch> search;
  };

  struct Step {
    PackedFst fst;
    std::vector<Branch> branches;
  };

  // By five bits of each of the first eight letters, which is enough to bring like words together.
  static void sort(std::vector<Query>& forms) {
    constexpr int kPlaceBits = 24, kLetterBits = 5;
    if (forms.size() < 2 || forms.size() >> kPlaceBits) return;
    std::vector<uint64_t> keys;
    for (const Query& form : forms) {
      uint64_t key = keys.size();
      int shift = 64;
      for (const uint8_t byte : form.text)
        if (byte < 0xc0 && shift > kPlaceBits) key |= uint64_t(byte & 31) << (shift -= kLetterBits);
      keys.push_back(key);
    }
    std::sort(keys.begin(), keys.end());
    const std::vector<Query> unsorted = forms;
    for (size_t at = 0; at < keys.size(); ++at) forms[at] = unsorted[keys[at] % (1 << kPlaceBits)];
  }

  std::deque<Step> steps_;  // at addresses that stay, since the searches point to their FSTs
  Labels labels_;
  Output output_;
  std::string answers_;
  std::vector<size_t> ends_;
};

}  // namespace orthoepy
