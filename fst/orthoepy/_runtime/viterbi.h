// Viterbi search through an FST, one input byte at a time.
#pragma once

#include <algorithm>
#include <string>
#include <vector>

#include "const_fst.h"

namespace orthoepy {

constexpr uint32_t kEndOfWord = 256;
constexpr uint32_t kNone = 0xffffffff;

// A state reached at `cost` above the best of its step.
struct Reached {
  uint32_t state;
  float cost;
};

// An arc that the search crossed, or with kNone a final state. Enough of them make a lattice.
struct Crossing {
  uint32_t state, arc;
};

// Finds a state's token among those of one step. Stamps make clearing it free.
class TokenIndex {
 public:
  void clear() {
    count_ = 0;
    if (++stamp_ == 0) *this = TokenIndex();
  }

  // The place of the token for `state`; kNone if it is new.
  uint32_t& operator[](uint32_t state) {
    if (count_ * 2 >= slots_.size()) grow();
    const size_t mask = slots_.size() - 1;
    for (size_t at = (state * 0x9e3779b97f4a7c15ull) >> 40;; ++at) {
      Slot& slot = slots_[at & mask];
      if (slot.stamp != stamp_) {
        ++count_;
        slot = {state, stamp_, kNone};
      }
      if (slot.state == state) return slot.place;
    }
  }

 private:
  struct Slot {
    uint32_t state, stamp, place;
  };

  void grow() {
    std::vector<Slot> old(std::max<size_t>(512, slots_.size() * 4));
    old.swap(slots_);
    count_ = 0;
    for (const Slot& slot : old)
      if (slot.stamp == stamp_) (*this)[slot.state] = slot.place;
  }

  std::vector<Slot> slots_;
  uint32_t stamp_ = 1;
  size_t count_ = 0;
};

class Viterbi {
 public:
  void start(const Reached* frontier, uint32_t count) {
    tokens_.clear();
    for (uint32_t place = 0; place < count; ++place)
      tokens_.push_back({frontier[place].state, frontier[place].cost, kNone, kNone});
    first_ = 0;
    work_ = 0;
  }

  // Takes any epsilons and then `label`. Returns the best cost of doing so, or infinity.
  float step(const ConstFst& fst, uint32_t label, float beam, std::vector<Crossing>* crossed = nullptr) {
    next_.clear();
    next_index_.clear();
    const uint32_t frontier_end = tokens_.size();
    bool indexed = false;
    float best = kInfinity, bound = kInfinity;

    auto arrive = [&](uint32_t state, float cost, uint32_t from, uint32_t arc) {
      uint32_t& place = next_index_[state];
      if (place == kNone) {
        place = next_.size();
        next_.push_back({state, cost, from, arc});
      } else if (cost < next_[place].cost) {
        next_[place] = {state, cost, from, arc};
      }
      if (cost < best) best = cost, bound = cost + beam;
    };

    for (uint32_t at = first_; at < tokens_.size(); ++at) {
      const Token token = tokens_[at];
      if (!(token.cost < bound)) continue;
      const State state = fst.state(token.state);
      if (label == kEndOfWord) {
        if (token.cost + state.final_weight < bound) {
          if (crossed) crossed->push_back({token.state, kNone});
          arrive(kNone, token.cost + state.final_weight, at, kNone);
        }
      } else {
        const uint32_t end = state.first_arc + state.arcs;
        for (uint32_t index = fst.lower_bound(state, label); index < end && fst.input(index) == label; ++index) {
          const Arc arc = fst.arc(index);
          ++work_;
          if (!(token.cost + arc.weight < bound)) continue;
          float cost = token.cost;
          const uint32_t target = fst.follow(arc, cost);
          if (!(cost < bound)) continue;
          if (crossed) crossed->push_back({token.state, index});
          arrive(target, cost, at, index);
        }
      }
      for (uint32_t index = state.first_arc; index < state.first_arc + state.input_epsilons; ++index) {
        float cost = token.cost;
        const uint32_t target = fst.follow(fst.arc(index), cost);
        ++work_;
        if (!(cost < bound)) continue;
        if (crossed) crossed->push_back({token.state, index});
        if (!indexed) {
          indexed = true;
          index_.clear();
          for (uint32_t place = first_; place < frontier_end; ++place) index_[tokens_[place].state] = place;
        }
        uint32_t& place = index_[target];
        if (place != kNone && !(cost < tokens_[place].cost)) continue;
        if (place != kNone && place > at) {
          tokens_[place] = {target, cost, at, index};
        } else {
          // A token that others may point to stays as it is, so back pointers never form a cycle.
          place = tokens_.size();
          tokens_.push_back({target, cost, at, index});
        }
      }
      if (++work_ > kMostWork) throw TooLarge("the search passed its limit of 4,000,000 steps");
    }

    first_ = tokens_.size();
    for (Token& token : next_) {
      if (token.cost > bound) continue;
      token.cost -= best;
      tokens_.push_back(token);
      // The best goes first, so that the next step prunes from its start.
      if (token.cost == 0 && beam != kInfinity) std::swap(tokens_[first_], tokens_.back());
    }
    return best;
  }

  uint32_t frontier_size() const { return tokens_.size() - first_; }
  Reached frontier(uint32_t place) const { return {tokens_[first_ + place].state, tokens_[first_ + place].cost}; }

  // Appends, last byte first, what the path to a frontier token wrote. Returns the place that it started from.
  uint32_t trace_back(const ConstFst& fst, uint32_t place, std::string& reversed) const {
    uint32_t at = first_ + place;
    for (; tokens_[at].from != kNone; at = tokens_[at].from) {
      if (tokens_[at].arc == kNone) continue;
      const size_t mark = reversed.size();
      float unused = 0;
      fst.follow(fst.arc(tokens_[at].arc), unused, [&](uint32_t label) { reversed.push_back(char(label)); });
      std::reverse(reversed.begin() + mark, reversed.end());
    }
    return at;
  }

 private:
  struct Token {
    uint32_t state;
    float cost;
    uint32_t from, arc;
  };

  std::vector<Token> tokens_, next_;
  TokenIndex index_, next_index_;
  uint32_t first_ = 0;
  size_t work_ = 0;
};

}  // namespace orthoepy
