// A cached subset construction: remembers Viterbi steps, so that repeating one is a table look-up.
// A cached step is the very step that Viterbi would take, so answers never depend on the cache.
#pragma once

#include <numeric>
#include <string_view>

#include "viterbi.h"

namespace orthoepy {

class SubsetSearch {
 public:
  SubsetSearch(const ConstFst& fst, Foresight& foresight, uint32_t root, float beam)
      : fst_(fst),
        root_{root, 0},
        beam_(beam),
        eager_(beam == kInfinity && fst.state_count() <= kRuleStates),
        viterbi_(foresight) {
    members_.push_back(root_);
    subsets_.push_back({0, 1});
  }

  // Writes the best path's output and returns its cost, or infinity if there is no path.
  float best(std::string_view word, std::string& output) {
    float cost = cached(word, output);
    // A beam may lose every path that can end; then a wider one must decide.
    for (const float wider : {beam_ * 2, kInfinity}) {
      if (cost != kInfinity || beam_ == kInfinity) break;
      last_.clear();
      viterbi_.start(fst_, &root_, 1);
      viterbi_.finish(fst_, word, wider, cost = 0);
      if (cost == kInfinity) continue;
      output.clear();
      viterbi_.trace_back(0);
      viterbi_.write_path(fst_, output);
    }
    return cost;
  }

 private:
  // A rule grammar has few subsets and soon meets them all. A lexicon or model has too many,
  // so it caches only the steps that keep coming up: the crowded beginnings of words.
  static constexpr size_t kRuleStates = 60'000;
  static constexpr int kSightingBits = 16, kSightingsToCache = 8;
  static constexpr size_t kRuleBytes = 8 << 20, kLexiconBytes = 2 << 20, kManyMoves = 256;

  struct Subset {
    uint32_t first, count;
  };
  // For each member of the next subset: the member it came from, and what was written.
  struct Origin {
    static constexpr size_t kHeld = 8;
    uint32_t place, length;
    char written[kHeld];  // or if that is too short, its place in long_written_
  };
  struct Move {
    uint32_t key = kNone, subset, origins;
    float cost;
  };

  // Where some cached moves have led, and the origins of the last.
  struct Stop {
    uint32_t subset = 0, origins = 0;
    float cost = 0;
  };

  // A word goes on from the letters that it shares with the one before: most of them, in alphabetical order.
  float cached(std::string_view word, std::string& output) {
    size_t at = std::mismatch(word.begin(), word.end(), last_.begin(), last_.end()).first - word.begin();
    last_.clear();  // in case a step throws
    float cost;
    if (at > walked_ && is_searched_) {
      at = walked_ + viterbi_.go_back(at - walked_, cost);
    } else {
      cost = walk(word, std::min(at, walked_));
      at = walked_;
    }
    if (is_searched_) viterbi_.finish(fst_, word.substr(at), beam_, cost);
    last_ = word;
    if (!(cost < kInfinity)) return kInfinity;
    write_origins(walked_, is_searched_ ? viterbi_.trace_back(0) : 0, output);
    if (is_searched_) viterbi_.write_path(fst_, output);
    return cost;
  }

  // Takes cached moves from the byte `at`, and returns their cost. Where one is missing, it starts viterbi_.
  float walk(std::string_view word, size_t at) {
    if (stops_.size() < word.size() + 2) stops_.resize(word.size() + 2);
    Stop* stops = stops_.data();
    Stop stop = stops[at];
    is_searched_ = false;
    while (at <= word.size() && stop.cost < kInfinity) {
      const uint32_t key = stop.subset << 9 | label_at(word, at);
      const Move* move = &slot(key);
      if (move->key != key) {
        viterbi_.start(fst_, &members_[subsets_[stop.subset].first], subsets_[stop.subset].count);
        is_searched_ = !(eager_ || is_popular(key)) || bytes() > most_bytes();
        if (is_searched_) break;
        move = &add(key);
      }
      stops[++at] = stop = {move->subset, move->origins, stop.cost + move->cost};
    }
    walked_ = at;
    return stop.cost;
  }

  // Sets `output` to what `count` cached moves wrote on the way to the member at `place`.
  void write_origins(size_t count, uint32_t place, std::string& output) {
    if (path_.size() < count) path_.resize(count);
    uint32_t* path = path_.data();
    const Origin* origins = origins_.data();
    size_t length = 0;
    for (size_t at = count; at--;) {
      path[at] = stops_[at + 1].origins + place;
      length += origins[path[at]].length;
      place = origins[path[at]].place;
    }
    output.resize(length + Origin::kHeld);
    char* end = output.data();
    for (size_t at = 0; at < count; ++at) {
      const Origin& origin = origins[path[at]];
      // A copy of fixed size is one instruction.
      if (origin.length <= Origin::kHeld) std::memcpy(end, origin.written, Origin::kHeld);
      else std::memcpy(end, long_written_.data() + load<size_t>(origin.written), origin.length);
      end += origin.length;
    }
    output.resize(length);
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
    // Untouched pages cost nothing, and growing by steps would copy the tables several times.
    if (move_count_ == kManyMoves) members_.reserve(most_bytes() / 4 / sizeof(Reached)), origins_.reserve(most_bytes() / sizeof(Origin));
    Move move{key, 0, uint32_t(origins_.size()), viterbi_.step(fst_, key & 511, beam_)};
    const uint32_t first = members_.size(), count = viterbi_.frontier_size();
    // In one order, equal sets are one subset. Without a beam, order decides only ties, which a grammar may not have.
    order_.resize(count);
    std::iota(order_.begin(), order_.end(), 0);
    auto by_state = [&](uint32_t a, uint32_t b) { return viterbi_.frontier(a).state < viterbi_.frontier(b).state; };
    if (eager_) std::sort(order_.begin(), order_.end(), by_state);
    for (const uint32_t place : order_) {
      const size_t start = long_written_.size();
      Origin origin{viterbi_.trace_back(place), 0, {}};
      viterbi_.write_path(fst_, long_written_);
      origin.length = long_written_.size() - start;
      if (origin.length > Origin::kHeld) std::memcpy(origin.written, &start, sizeof start);
      else long_written_.copy(origin.written, Origin::kHeld, start), long_written_.resize(start);
      origins_.push_back(origin);
      members_.push_back(viterbi_.frontier(place));
    }
    move.subset = intern(first, count);
    if (++move_count_ * 2 > moves_.size()) {
      std::vector<Move> old(moves_.size() * 2);
      old.swap(moves_);
      move_mask_ = moves_.size() - 1;
      for (const Move& kept : old)
        if (kept.key != kNone) slot(kept.key) = kept;
    }
    return slot(key) = move;
  }

  // The number of the subset just appended to members_, which is dropped again if it was known.
  uint32_t intern(uint32_t first, uint32_t count) {
    if (subsets_.size() * 2 > numbers_.size()) {
      numbers_.assign(subsets_.size() * 4, kNone);
      for (uint32_t known = 0; known < subsets_.size(); ++known) number_of(subsets_[known]) = known;
    }
    uint32_t& number = number_of({first, count});
    if (number != kNone) return members_.resize(first), number;
    subsets_.push_back({first, count});
    return number = subsets_.size() - 1;
  }

  // A flat table, since a map's many small nodes would pin the heap between the buffers of a long text.
  uint32_t& number_of(Subset wanted) {
    auto bytes_of = [&](Subset subset) {
      return std::string_view(reinterpret_cast<const char*>(members_.data() + subset.first), subset.count * sizeof(Reached));
    };
    for (size_t at = std::hash<std::string_view>()(bytes_of(wanted));; ++at) {
      uint32_t& number = numbers_[at % numbers_.size()];
      if (number == kNone || bytes_of(subsets_[number]) == bytes_of(wanted)) return number;
    }
  }

  size_t most_bytes() const { return eager_ ? kRuleBytes : kLexiconBytes; }

  size_t bytes() const {
    return members_.size() * sizeof(Reached) + origins_.size() * sizeof(Origin) + moves_.size() * sizeof(Move) +
           long_written_.size() + subsets_.size() * sizeof(Subset) + numbers_.size() * sizeof(uint32_t);
  }

  ConstFst fst_;
  Reached root_;
  float beam_;
  bool eager_;
  std::vector<Reached> members_;
  std::vector<Subset> subsets_;
  std::vector<uint32_t> numbers_;
  std::vector<Move> moves_ = std::vector<Move>(64);
  size_t move_count_ = 0, move_mask_ = moves_.size() - 1;
  std::vector<Origin> origins_;
  std::string long_written_;
  std::vector<uint32_t> path_, order_;
  Viterbi viterbi_;
  // The last word: its first walked_ bytes took cached moves, and viterbi_ holds the rest if it was searched.
  std::string last_;
  std::vector<Stop> stops_;
  size_t walked_ = 0;
  bool is_searched_ = false;
  std::vector<uint8_t> sightings_;
};

}  // namespace orthoepy
