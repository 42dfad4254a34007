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
  explicit Viterbi(const PackedFst& fst) : fst_(fst) {}

  void start(const Reached* frontier, uint32_t count) {
    tokens_.clear(), stops_.clear();
    for (uint32_t place = 0; place < count; ++place) tokens_.push_back({frontier[place].state, 0, frontier[place].cost, kNone});
    first_ = 0, work_ = 0, is_indexed_ = false;
  }

  // Goes back to where `finish` stood after `letters` letters, or where it lost its last path if that was sooner.
  // Sets `cost`, and returns the letters read.
  size_t go_back(size_t letters, float& cost) {
    letters = std::min(letters, stops_.size() - 1);
    const Stop stop = stops_[letters];
    stops_.resize(letters), tokens_.resize(stop.end);
    first_ = stop.first, work_ = stop.work, cost = stop.cost, is_indexed_ = false;
    return letters;
  }

  // Takes any epsilons and then `label`. Returns the best cost of doing so, or infinity.
  // Gives `cross` the source, the label and each arc that it crosses; they make a lattice.
  template <class Cross = Ignore>
  float step(uint32_t label, float beam, Cross cross = {}) {
    const PackedFst& fst = fst_;
    float best = kInfinity, bound = kInfinity;
    size_t leader = 0, work = work_;
    arrivals_.clear();
    for (uint32_t at = first_; at < tokens_.size(); ++at) {
      const Token token = tokens_[at];
      if (!(token.cost < bound)) continue;
      const State state = fst.state(token.state);
      for (uint32_t place = fst.find(state, label); fst.reads(state, place, label); ++place, ++work) {
        const Arc arc = fst.arc(state, place);
        const float cost = token.cost + arc.weight;
        if (!(cost < bound)) break;
        cross(token.state, label, arc);
        fst.prefetch(arc.target);
        if (cost < best) best = cost, bound = best + beam, leader = arrivals_.size();
        arrivals_.push_back({arc.target, arc.output, cost, at});
      }
      for (uint32_t place = 0; fst.reads(state, place, kEpsilon); ++place, ++work) {
        const Arc arc = fst.arc(state, place);
        if (!(token.cost + arc.weight < bound)) break;
        if (!may_read(arc.target, label)) continue;
        cross(token.state, kEpsilon, arc);
        take_epsilon({arc.target, arc.output, token.cost + arc.weight, at}, work);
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
      else if (arrival.cost < tokens_[place].cost) arrival.chain = tokens_[place].chain, tokens_[place] = arrival;
    }
    work_ = work;
    return best;
  }

  uint32_t frontier_size() const { return tokens_.size() - first_; }
  Reached frontier(uint32_t place) const { return {tokens_[first_ + place].state, tokens_[first_ + place].cost}; }

  // Steps through the labels from `at`, adding to `cost`, which is infinite once no path is left. Returns how far it got.
  size_t finish(const Labels& labels, size_t at, float beam, float& cost) {
    for (; at < labels.size(); ++at) {
      stops_.push_back({first_, uint32_t(tokens_.size()), work_, cost});
      if (!(cost < kInfinity)) break;
      if (frontier_size() != 1 || !step_alone(labels[at], cost)) cost += step(labels[at], beam);
    }
    if (!(cost < kInfinity)) cost = kInfinity;
    return at;
  }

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

  // The search as it stands before a letter.
  struct Stop {
    uint32_t first, end, work;
    float cost;
  };

  // Label lookahead: in a composed grammar, most epsilons lead to a state that cannot read the next letter.
  bool may_read(uint32_t offset, uint32_t label) const {
    const State state = fst_.state(offset);
    return fst_.reads(state, 0, kEpsilon) || fst_.find(state, label) < state.count;
  }

  // The step of a lone token with at most one way on, as in most of a lexicon. False if it has more.
  bool step_alone(uint32_t label, float& cost) {
    const Token token = tokens_.back();
    const State state = fst_.state(token.state);
    const uint32_t place = fst_.find(state, label);
    if (fst_.reads(state, 0, kEpsilon) || (place < state.count && fst_.reads(state, place + 1, label))) return false;
    is_indexed_ = false;
    if (place >= state.count) return cost = kInfinity, true;
    const Arc arc = fst_.arc(state, place);
    cost += token.cost + arc.weight;
    tokens_.push_back({arc.target, arc.output, 0, first_++});
    return true;
  }

  // No token of the frontier changes, since `go_back` may return to it. A cheaper way to its state is a new one.
  void take_epsilon(const Token& arrival, size_t& work) {
    if (!is_indexed_) {
      next_stamp();
      for (uint32_t place = first_; place < tokens_.size(); ++place) index(place);
    }
    const uint32_t known = find(arrival.state, work);
    if (known != kNone && !(arrival.cost < tokens_[known].cost)) return;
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
  std::vector<Token> tokens_, arrivals_;
  std::vector<Stop> stops_;
  uint32_t first_ = 0, work_ = 0;  // the frontier is the tokens from `first_` on
  // A hash table of the frontier's states. A bucket holds a step's stamp and then its last token; an older stamp means
  // that it is empty, so nothing needs clearing.
  uint64_t buckets_[1 << kBucketBits] = {}, stamp_ = 0;
  bool is_indexed_ = false;
};

}  // namespace orthoepy
