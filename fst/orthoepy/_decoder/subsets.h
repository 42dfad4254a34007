// A lazy subset construction for rules, which have few subsets and soon meet them all. Each step is then a table
// look-up. It is the very step that Viterbi would take, so answers never depend on what is cached.
#pragma once

#include <unordered_map>

#include "viterbi.h"

namespace orthoepy {

class SubsetSearch {
 public:
  SubsetSearch(const PackedFst& fst, uint32_t root) : viterbi_(fst, root, kInfinity), cache_{{{root, 0}}} {}

  // Sets `output` from the best path and returns its cost, or infinity if there is no path.
  float best(const Labels& word, Output& output) {
    if (cache_.bytes() > kUsualBytes) cache_ = Cache{{cache_.members[0]}};
    if (taken_.size() < word.size()) taken_.resize(word.size());
    Move here;
    for (size_t at = 0; at < word.size(); ++at) {
      const uint64_t key = uint64_t{here.subset} << 32 | word[at];
      const Move* move = &slot(key);
      if (move->key != key) move = &add(key, here.members);
      here = {key, move->subset, move->members, taken_[at] = move->origins, here.cost + move->cost};
      if (!(here.cost < kInfinity)) return kInfinity;
    }
    output.clear();
    for (size_t at = word.size(), place = 0; at--;) {
      const Origin origin = cache_.origins[taken_[at] + place];
      output.prepend({cache_.written.data() + origin.start, origin.length});
      place = origin.place;
    }
    return here.cost;
  }

 private:
  static constexpr size_t kUsualBytes = 8 << 20, kMostBytes = 128 << 20;

  // For each member of the next subset: the member that it came from, and what was written on the way.
  struct Origin {
    uint32_t place, start, length;
  };

  // A subset is known by the place of its first member.
  struct Move {
    uint64_t key = UINT64_MAX;  // the subset that it leaves, and the label
    uint32_t subset = 0, members = 1, origins = 0;
    float cost = 0;
  };

  struct Cache {
    size_t bytes() const { return 2 * bytes_of(members).size() + bytes_of(origins).size() + bytes_of(moves).size() + written.size(); }

    std::vector<Reached> members;
    std::vector<Origin> origins = {};
    std::string written = std::string(kPadding, 0);
    std::unordered_map<std::string, uint32_t> subsets = {};  // by the bytes of their members
    std::vector<Move> moves = std::vector<Move>(64);
    size_t move_count = 0;
  };

  // Open addressing, since this look-up is all that a cached step does.
  Move& slot(uint64_t key) {
    for (size_t at = key * 0x9e3779b97f4a7c15ull >> 40;; ++at) {
      Move& move = cache_.moves[at & (cache_.moves.size() - 1)];
      if (move.key == key || move.key == UINT64_MAX) return move;
    }
  }

  const Move& add(uint64_t key, uint32_t size) {
    auto& [members, origins, written, subsets, moves, move_count] = cache_;
    if (cache_.bytes() > kMostBytes) throw TooLarge("the search passed its limit of memory");
    viterbi_.start(members.data() + (key >> 32), size);
    const float cost = viterbi_.step(uint32_t(key), kInfinity);
    const uint32_t count = viterbi_.frontier_size(), first = members.size(), first_origin = origins.size();
    order_.clear();
    for (uint32_t place = 0; place < count; ++place) order_.push_back(uint64_t{viterbi_.frontier(place).state} << 32 | place);
    // In one order, equal sets are one subset. Without a beam, order decides only ties, which a grammar may not have.
    std::sort(order_.begin(), order_.end());
    for (const uint32_t place : order_) {
      step_output_.clear();
      origins.push_back({viterbi_.trace_back(place, step_output_), uint32_t(written.size()), uint32_t(step_output_.view().size())});
      written.append(step_output_.view());
      members.push_back(viterbi_.frontier(place));
    }
    const auto [known, is_new] = subsets.try_emplace(std::string(bytes_of(members).substr(first * sizeof(Reached))), first);
    if (!is_new) members.resize(first);
    if (++move_count * 2 > moves.size())
      for (const Move& kept : std::exchange(moves, std::vector<Move>(moves.size() * 4)))
        if (kept.key != UINT64_MAX) slot(kept.key) = kept;
    return slot(key) = {key, known->second, count, first_origin, cost};
  }

  Viterbi viterbi_;
  Cache cache_;
  std::vector<uint32_t> taken_;  // the origins of each step of the word
  std::vector<uint64_t> order_;
  Output step_output_;
};

}  // namespace orthoepy
