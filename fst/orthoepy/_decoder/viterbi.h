// Viterbi search through an FST, one letter at a time.
#pragma once

#include <utility>

#include "output.h"

namespace orthoepy {

constexpr size_t kMostWork = 4'000'000;  // bounds a search, and so ends a cycle of epsilons

// A word as labels, and then kEnd.
using Labels = std::vector<uint32_t>;

inline void spell(const PackedFst& fst, std::string_view word, Labels& labels) {
  labels.clear();
  for (size_t at = 0; at < word.size();) labels.push_back(fst.next_label(word, at));
  labels.push_back(kEnd);
}

// A state reached at `cost` above the best of its step.
struct Reached {
  uint32_t state;
  float cost;
};

struct Ignore {
  void operator()(uint32_t, uint32_t, const Arc&) const {}
};

class Viterbi {
 public:
  Viterbi(const PackedFst& fst, uint32_t root, float beam) : fst_(fst), root_{root, 0}, beam_(beam) {}

  // Sets `output` from the best path and returns its cost, or infinity if there is no path.
  float best(const Labels& word, Output& output) {
    float cost = resumed(word, beam_);
    // A beam may lose every path that can end; then a wider one must decide.
    for (const float wider : {beam_ * 2, kInfinity})
      if (cost == kInfinity && beam_ != kInfinity) stops_.clear(), cost = resumed(word, wider), stops_.clear();
    output.clear();
    if (cost != kInfinity) trace_back(0, output);
    return cost;
  }

  void start(const Reached* frontier, uint32_t count) {
    tokens_.clear();
    for (uint32_t place = 0; place < count; ++place) tokens_.push_back({frontier[place].state, 0, frontier[place].cost, kNone});
    first_ = 0, work_ = 0, is_indexed_ = false;
  }

  // Takes any epsilons and then `label`. Returns the best cost of doing so, or infinity.
  // Gives `cross` the source, the label and each arc that it crosses; they make a lattice.
  template <class Cross = Ignore>
  float step(uint32_t label, float beam, Cross cross = {}) {
    const PackedFst& fst = fst_;
    float best = kInfinity, bound = kInfinity;
    size_t leader = 0, work = work_;
    const uint32_t frontier_end = tokens_.size();
    arrivals_.clear();
    for (uint32_t at = first_; at < tokens_.size(); ++at) {
      const Token token = tokens_[at];
      if (!(token.cost < bound)) continue;
      const State state = fst.state(token.state);
      const uint32_t epsilons = fst.find(state, kEpsilon).end;
      for (auto [place, end] = fst.find(state, label); place < end; ++place, ++work) {
        const Arc arc = fst.arc(state, place);
        const float cost = token.cost + arc.weight;
        if (!(cost < bound)) break;
        cross(token.state, label, arc);
        leader = cost < best ? arrivals_.size() : leader;
        best = std::min(best, cost), bound = best + beam;
        arrivals_.push_back({arc.target, arc.output, cost, at});
      }
      for (uint32_t place = 0; place < epsilons; ++place, ++work) {
        const Arc arc = fst.arc(state, place);
        if (!(token.cost + arc.weight < bound)) break;
        cross(token.state, kEpsilon, arc);
        take_epsilon({arc.target, arc.output, token.cost + arc.weight, at}, frontier_end, work);
      }
      if (++work > kMostWork) throw TooLarge("the search passed its limit of 4,000,000 steps");
    }

    first_ = tokens_.size();
    // The best goes first, so that the next step prunes from its start.
    if (leader) std::swap(arrivals_[0], arrivals_[leader]);
    if (label == kEnd && !arrivals_.empty()) arrivals_.resize(1);
    next_stamp();
    for (Token arrival : arrivals_) {
      if (arrival.cost > bound) continue;
      arrival.cost -= best;
      const uint32_t place = find(arrival.state, work);
      if (place == kNone) add(arrival);
      else if (arrival.cost < tokens_[place].cost) replace(place, arrival);
    }
    work_ = work;
    return best;
  }

  uint32_t frontier_size() const { return tokens_.size() - first_; }
  Reached frontier(uint32_t place) const { return {tokens_[first_ + place].state, tokens_[first_ + place].cost}; }

  // Puts what the path to a frontier token wrote before `output`. Returns the place that it started from.
  uint32_t trace_back(uint32_t place, Output& output) const {
    uint32_t at = first_ + place;
    for (; tokens_[at].from != kNone; at = tokens_[at].from) output.prepend(fst_.output(tokens_[at].output));
    return at;
  }

 private:
  static constexpr int kBucketBits = 10;

  struct Token {
    uint32_t state, output;
    float cost;
    uint32_t from;
    uint32_t chain = kNone;  // the token before it, in its step, whose state has the same bucket
  };

  // The search as it stood before it read `label`.
  struct Stop {
    uint32_t label, first, end, work;
    float cost;
  };

  // A word goes on from the letters that it shares with the one before: most of them, in alphabetical order.
  float resumed(const Labels& word, float beam) {
    size_t at = 0;
    float cost = 0;
    if (stops_.empty()) {
      start(&root_, 1);
    } else {
      while (at + 1 < stops_.size() && stops_[at].label == word[at]) ++at;
      const Stop stop = stops_[at];
      if (!(stop.cost < kInfinity)) return kInfinity;
      stops_.resize(at), tokens_.resize(stop.end);
      first_ = stop.first, work_ = stop.work, cost = stop.cost, is_indexed_ = false;
    }
    for (; at < word.size(); ++at) {
      stops_.push_back({word[at], first_, uint32_t(tokens_.size()), work_, cost});
      if (!(cost < kInfinity)) break;
      cost += step(word[at], beam);
    }
    return cost < kInfinity ? cost : kInfinity;
  }

  // A token that the next word may go on from, or that others point to, never changes. A cheaper way to its state is a new one.
  void take_epsilon(const Token& arrival, uint32_t frontier_end, size_t& work) {
    if (!is_indexed_) {
      next_stamp();
      for (uint32_t place = first_; place < tokens_.size(); ++place) index(place);
    }
    const uint32_t known = find(arrival.state, work);
    if (known != kNone && !(arrival.cost < tokens_[known].cost)) return;
    if (known != kNone && known >= frontier_end && known > arrival.from) return replace(known, arrival);
    for (uint32_t at = arrival.from; known != kNone && at != kNone && at >= first_; at = tokens_[at].from, ++work)
      if (tokens_[at].state == arrival.state) throw Damaged("it has a cycle of negative weight");
    add(arrival);
  }

  uint64_t& bucket(uint32_t state) { return buckets_[state * 0x9e3779b1u >> (32 - kBucketBits)]; }

  // The latest token of this step at `state`, or kNone.
  uint32_t find(uint32_t state, size_t& work) {
    uint32_t place = bucket(state) < stamp_ ? kNone : uint32_t(bucket(state));
    for (; place != kNone && tokens_[place].state != state; ++work) place = tokens_[place].chain;
    return place;
  }

  void replace(uint32_t place, Token token) { token.chain = tokens_[place].chain, tokens_[place] = token; }

  void add(const Token& token) { tokens_.push_back(token), index(tokens_.size() - 1); }

  void index(uint32_t place) {
    const uint64_t last = std::exchange(bucket(tokens_[place].state), stamp_ | place);
    tokens_[place].chain = last < stamp_ ? kNone : uint32_t(last);
  }

  void next_stamp() {
    constexpr uint64_t kOne = uint64_t{1} << 32;
    if ((stamp_ += kOne) == 0) std::fill(std::begin(buckets_), std::end(buckets_), 0), stamp_ = kOne;
    is_indexed_ = true;
  }

  const PackedFst& fst_;
  Reached root_;
  float beam_;
  std::vector<Token> tokens_, arrivals_;
  std::vector<Stop> stops_;
  uint32_t first_ = 0, work_ = 0;  // the frontier is the tokens from `first_` on
  // A hash table of the frontier's states. A bucket holds a step's stamp and then its last token; an older stamp means
  // that it is empty, so nothing needs clearing.
  uint64_t buckets_[1 << kBucketBits] = {}, stamp_ = 0;
  bool is_indexed_ = false;
};

}  // namespace orthoepy
