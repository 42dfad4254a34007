// A lazy subset construction: remembers Viterbi steps, so that repeating one is a table look-up.
// A cached step is the very step that Viterbi would take, so answers never depend on the cache.
#pragma once

#include <unordered_map>

#include "viterbi.h"

namespace orthoepy {

class SubsetSearch {
 public:
  // Rules have few subsets and soon meet them all. A lexicon or model has too many,
  // so it caches only the steps that keep coming up: the crowded beginnings of words.
  SubsetSearch(const PackedFst& fst, uint32_t root, float beam, bool is_rules)
      : root_{root, 0}, beam_(beam), is_rules_(is_rules && beam == kInfinity), viterbi_(fst), members_{root_} {}

  // Sets `output` from the best path and returns its cost, or infinity if there is no path.
  float best(const Labels& word, Output& output) {
    float cost = cached(word, output);
    // A beam may lose every path that can end; then a wider one must decide.
    for (const float wider : {beam_ * 2, kInfinity}) {
      if (cost != kInfinity || beam_ == kInfinity) break;
      last_.clear();
      viterbi_.start(&root_, 1);
      viterbi_.finish(word, 0, wider, cost = 0);
      output.clear();
      if (cost != kInfinity) viterbi_.trace_back(0, output);
    }
    return cost;
  }

 private:
  static constexpr int kSightingBits = 14, kSightingsToCache = 8;
  static constexpr size_t kRuleBytes = 8 << 20, kLexiconBytes = 2 << 20, kAlive = SIZE_MAX;

  // For each member of the next subset: the member that it came from, and what was written, in `written_`.
  struct Origin {
    uint32_t place, start, length;
  };

  // A subset is known by the place of its first member.
  struct Move {
    uint64_t key = UINT64_MAX;  // the subset that it leaves, and the label
    uint32_t subset = 0, members = 1, origins = 0;
    float cost = 0;
  };

  // A word goes on from the letters that it shares with the one before: most of them, in alphabetical order.
  float cached(const Labels& word, Output& output) {
    size_t at = std::mismatch(word.begin(), word.end() - 1, last_.begin(), last_.end()).first - word.begin();
    if (at >= lost_after_) return kInfinity;
    last_.clear();  // in case a step throws
    float cost;
    if (at > walked_ && is_searched_) {
      at = walked_ + viterbi_.go_back(at - walked_, cost);
    } else {
      cost = walk(word, std::min(at, walked_));
      at = walked_;
    }
    if (is_searched_) at = viterbi_.finish(word, at, beam_, cost);
    last_ = word;
    lost_after_ = cost < kInfinity ? kAlive : std::max<size_t>(at, 1);
    if (!(cost < kInfinity)) return kInfinity;
    output.clear();
    uint32_t place = is_searched_ ? viterbi_.trace_back(0, output) : 0;
    for (at = walked_; at; --at) {
      const Origin origin = origins_[taken_[at].origins + place];
      output.prepend({written_.data() + origin.start, origin.length});
      place = origin.place;
    }
    return cost;
  }

  // Takes cached moves from the letter `at`, and returns their cost. Where one is missing, it starts viterbi_.
  float walk(const Labels& word, size_t at) {
    if (taken_.size() <= word.size()) taken_.resize(word.size() + 1);
    Move here = taken_[at];
    is_searched_ = false;
    while (at < word.size() && here.cost < kInfinity) {
      const uint64_t key = uint64_t{here.subset} << 32 | word[at];
      const Move* move = &slot(key);
      if (move->key != key) {
        viterbi_.start(members_.data() + here.subset, here.members);
        is_searched_ = !(is_rules_ || is_popular(key)) || bytes() > (is_rules_ ? kRuleBytes : kLexiconBytes);
        if (is_searched_) break;
        move = &add(key);
      }
      taken_[++at] = here = {key, move->subset, move->members, move->origins, here.cost + move->cost};
    }
    walked_ = at;
    return here.cost;
  }

  bool is_popular(uint64_t key) {
    sightings_.resize(size_t{1} << kSightingBits);
    uint8_t& seen = sightings_[mixed(key, 0) >> (64 - kSightingBits)];
    seen = (seen + 1) % kSightingsToCache;
    return !seen;
  }

  // Open addressing, since this look-up is all that a cached step does.
  Move& slot(uint64_t key) {
    for (size_t at = mixed(key, 0) >> 40;; ++at) {
      Move& move = moves_[at & (moves_.size() - 1)];
      if (move.key == key || move.key == UINT64_MAX) return move;
    }
  }

  const Move& add(uint64_t key) {
    const float cost = viterbi_.step(uint32_t(key), beam_);
    const uint32_t count = viterbi_.frontier_size(), first = members_.size(), origins = origins_.size();
    order_.clear();
    for (uint32_t place = 0; place < count; ++place) order_.push_back(uint64_t{viterbi_.frontier(place).state} << 32 | place);
    // In one order, equal sets are one subset. Without a beam, order decides only ties, which a grammar may not have.
    if (is_rules_) std::sort(order_.begin(), order_.end());
    for (const uint32_t place : order_) {
      step_output_.clear();
      origins_.push_back({viterbi_.trace_back(place, step_output_), uint32_t(written_.size()), uint32_t(step_output_.view().size())});
      written_.append(step_output_.view());
      members_.push_back(viterbi_.frontier(place));
    }
    const auto [known, is_new] = subsets_.try_emplace(std::string(bytes_of(members_).substr(first * sizeof(Reached))), first);
    if (!is_new) members_.resize(first);
    if (++move_count_ * 2 > moves_.size())
      for (const Move& kept : std::exchange(moves_, std::vector<Move>(moves_.size() * 4)))
        if (kept.key != UINT64_MAX) slot(kept.key) = kept;
    return slot(key) = {key, known->second, count, origins, cost};
  }

  size_t bytes() const {
    return 2 * bytes_of(members_).size() + bytes_of(origins_).size() + bytes_of(moves_).size() + written_.size();
  }

  Reached root_;
  float beam_;
  bool is_rules_;
  Viterbi viterbi_;
  std::vector<Reached> members_;
  std::vector<Origin> origins_;
  std::unordered_map<std::string, uint32_t> subsets_;  // by the bytes of their members
  std::vector<Move> moves_ = std::vector<Move>(64);
  size_t move_count_ = 0;
  std::string written_ = std::string(kPadding, 0);
  std::vector<uint8_t> sightings_;
  std::vector<uint64_t> order_;
  Output step_output_;
  // The last word: its first `walked_` letters took cached moves, and viterbi_ holds the rest if it was searched.
  Labels last_;
  std::vector<Move> taken_;  // each with the cost so far
  size_t walked_ = 0, lost_after_ = kAlive;
  bool is_searched_ = false;
};

}  // namespace orthoepy
