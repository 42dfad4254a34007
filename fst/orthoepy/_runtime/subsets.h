// A cached subset construction: remembers Viterbi steps, so that repeating one is a table look-up.
// A cached step is the very step that Viterbi would take, so answers never depend on the cache.
#pragma once

#include <string_view>

#include "viterbi.h"

namespace orthoepy {

class SubsetSearch {
 public:
  // Rules have few subsets and soon meet them all. A lexicon or model has too many,
  // so it caches only the steps that keep coming up: the crowded beginnings of words.
  SubsetSearch(const ConstFst& fst, Foresight& foresight, uint32_t root, float beam, bool is_rules)
      : fst_(fst), root_{root, 0}, beam_(beam), is_rules_(is_rules && beam == kInfinity), viterbi_(foresight) {
    members_.with_room(1)[0] = root_;
    subsets_.push_back({0, 1});
  }

  // Sets `output` from the best path and returns its cost, or infinity if there is no path.
  float best(std::string_view word, Backwards& output) {
    float cost = cached(word, output);
    // A beam may lose every path that can end; then a wider one must decide.
    for (const float wider : {beam_ * 2, kInfinity}) {
      if (cost != kInfinity || beam_ == kInfinity) break;
      last_.clear();
      viterbi_.start(fst_, &root_, 1);
      viterbi_.finish(fst_, word, wider, cost = 0);
      output.clear();
      if (cost != kInfinity) viterbi_.trace_back(0, output);
    }
    return cost;
  }

 private:
  static constexpr int kSightingBits = 14, kSightingsToCache = 8;
  static constexpr size_t kRuleBytes = 8 << 20, kLexiconBytes = 2 << 20, kAlive = SIZE_MAX;

  struct Subset {
    uint32_t first, count;
  };
  // For each member of the next subset: the member it came from, and what was written.
  struct Origin {
    uint64_t written;  // as in Written, or if that is too short, its place in long_written_
    uint32_t length, place;
  };
  struct Move {
    uint32_t key = kNone, subset, origins;
    float cost;
  };

  // Where some cached moves have led, and the origins of the last.
  struct Stop {
    uint32_t subset, origins;
    float cost;
  };

  // A word goes on from the letters that it shares with the one before: most of them, in alphabetical order.
  float cached(std::string_view word, Backwards& output) {
    const std::string_view last = last_.view();
    size_t at = std::mismatch(word.begin(), word.end(), last.begin(), last.end()).first - word.begin();
    if (at >= lost_after_) return kInfinity;
    last_.clear();  // in case a step throws
    float cost;
    if (at > walked_ && is_searched_) {
      at = walked_ + viterbi_.go_back(at - walked_, cost);
    } else {
      cost = walk(word, std::min(at, walked_));
      at = walked_;
    }
    if (is_searched_) at += viterbi_.finish(fst_, word.substr(at), beam_, cost);
    last_.append(word);
    lost_after_ = cost < kInfinity ? kAlive : std::max<size_t>(at, 1);
    if (!(cost < kInfinity)) return kInfinity;
    output.clear();
    write_origins(is_searched_ ? viterbi_.trace_back(0, output) : 0, output);
    return cost;
  }

  // Takes cached moves from the byte `at`, and returns their cost. Where one is missing, it starts viterbi_.
  float walk(std::string_view word, size_t at) {
    Stop* stops = stops_.with_room(word.size() + 2);
    Stop stop = at ? stops[at] : Stop();
    is_searched_ = false;
    while (at <= word.size() && stop.cost < kInfinity) {
      const uint32_t key = stop.subset << 9 | label_at(word, at);
      const Move* move = &slot(key);
      if (move->key != key) {
        viterbi_.start(fst_, members_.data() + subsets_[stop.subset].first, subsets_[stop.subset].count);
        is_searched_ = !(is_rules_ || is_popular(key)) || bytes() > (is_rules_ ? kRuleBytes : kLexiconBytes);
        if (is_searched_) break;
        move = &add(key);
      }
      stops[++at] = stop = {move->subset, move->origins, stop.cost + move->cost};
    }
    walked_ = at;
    return stop.cost;
  }

  // Puts what the cached moves wrote on the way to the member at `place` before `output`.
  void write_origins(uint32_t place, Backwards& output) const {
    const Stop* stops = stops_.data();
    const Origin* origins = origins_.data();
    for (size_t at = walked_; at; --at) {
      const Origin origin = origins[stops[at].origins + place];
      if (origin.length <= Written::kMost) output.prepend(Written{origin.written, origin.length});
      else output.prepend(long_written_.view().substr(origin.written, origin.length));
      place = origin.place;
    }
  }

  bool is_popular(uint32_t key) {
    if (sightings_.empty()) sightings_.resize(size_t{1} << kSightingBits);
    uint8_t& seen = sightings_[key * 0x9e3779b1u >> (32 - kSightingBits)];
    seen = (seen + 1) % kSightingsToCache;
    return !seen;
  }

  Move& slot(uint32_t key) {
    for (size_t at = (key * 0x9e3779b97f4a7c15ull) >> 40;; ++at) {
      Move& move = moves_[at & move_mask_];
      if (move.key == key || move.key == kNone) return move;
    }
  }

  const Move& add(uint32_t key) {
    Move move{key, 0, origin_count_, viterbi_.step(fst_, key & 511, beam_)};
    const uint32_t count = viterbi_.frontier_size();
    uint64_t* order = order_.with_room(count);
    for (uint32_t place = 0; place < count; ++place) order[place] = uint64_t{viterbi_.frontier(place).state} << 32 | place;
    // In one order, equal sets are one subset. Without a beam, order decides only ties, which a grammar may not have.
    if (is_rules_) std::sort(order, order + count);
    Origin* origins = origins_.with_room(size_t{origin_count_} + count) + origin_count_;
    Reached* members = members_.with_room(size_t{member_count_} + count) + member_count_;
    for (uint32_t at = 0; at < count; ++at)
      origins[at] = origin_of(uint32_t(order[at])), members[at] = viterbi_.frontier(uint32_t(order[at]));
    origin_count_ += count;
    move.subset = intern({member_count_, count});
    if (++move_count_ * 2 > moves_.size()) {
      std::vector<Move> old(moves_.size() * 4);
      old.swap(moves_);
      move_mask_ = moves_.size() - 1;
      for (const Move& kept : old)
        if (kept.key != kNone) slot(kept.key) = kept;
    }
    return slot(key) = move;
  }

  Origin origin_of(uint32_t place) {
    step_output_.clear();
    place = viterbi_.trace_back(place, step_output_);
    const std::string_view text = step_output_.view();
    Origin origin{long_written_.size(), uint32_t(text.size()), place};
    if (text.size() > Written::kMost) long_written_.append(text);
    else origin.written = step_output_.written().bytes;
    return origin;
  }

  // The number of the subset that lies after the members, which keep it if it is new.
  uint32_t intern(Subset subset) {
    if (subsets_.size() * 2 > numbers_.size()) {
      numbers_.assign(numbers_.size() * 4, kNone);
      for (uint32_t known = 0; known < subsets_.size(); ++known) number_of(subsets_[known]) = known;
    }
    uint32_t& number = number_of(subset);
    if (number != kNone) return number;
    subsets_.push_back(subset);
    member_count_ += subset.count;
    return number = subsets_.size() - 1;
  }

  // A flat table, since a map's many small nodes would pin the heap between the buffers of a long text.
  uint32_t& number_of(Subset wanted) {
    const Reached* members = members_.data();
    uint64_t hashed = 0;
    for (uint32_t at = 0; at < wanted.count; ++at) hashed = mixed(hashed, load<uint64_t>(members + wanted.first + at));
    for (;; ++hashed) {
      uint32_t& number = numbers_[hashed & (numbers_.size() - 1)];
      if (number == kNone) return number;
      const Subset known = subsets_[number];
      if (known.count == wanted.count && !std::memcmp(members + known.first, members + wanted.first, known.count * sizeof(Reached)))
        return number;
    }
  }

  size_t bytes() const {
    return member_count_ * sizeof(Reached) + origin_count_ * sizeof(Origin) + moves_.size() * sizeof(Move) +
           long_written_.size() + subsets_.size() * sizeof(Subset) + numbers_.size() * sizeof(uint32_t);
  }

  ConstFst fst_;
  Reached root_;
  float beam_;
  bool is_rules_;
  Room<Reached> members_;
  Room<Origin> origins_;
  uint32_t member_count_ = 1, origin_count_ = 0;
  std::vector<Subset> subsets_;
  std::vector<uint32_t> numbers_{kNone};
  std::vector<Move> moves_ = std::vector<Move>(64);
  size_t move_count_ = 0, move_mask_ = moves_.size() - 1;
  Text long_written_;
  Backwards step_output_;
  Room<uint64_t> order_;
  Viterbi viterbi_;
  // The last word: its first walked_ bytes took cached moves, and viterbi_ holds the rest if it was searched.
  Text last_;
  Room<Stop> stops_;
  size_t walked_ = 0, lost_after_ = kAlive;
  bool is_searched_ = false;
  std::vector<uint8_t> sightings_;
};

}  // namespace orthoepy
