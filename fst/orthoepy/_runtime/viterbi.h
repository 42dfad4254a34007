// Viterbi search through an FST, one input byte at a time.
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "foresight.h"

namespace orthoepy {

inline uint32_t label_at(std::string_view word, size_t at) { return at < word.size() ? uint8_t(word[at]) : kEndOfWord; }

// A state reached at `cost` above the best of its step.
struct Reached {
  uint32_t state;
  float cost;
};

struct Ignore {
  void operator()(uint32_t, uint32_t) const {}
};

class Viterbi {
 public:
  explicit Viterbi(Foresight& foresight) : foresight_(&foresight) {}

  void start(const ConstFst& fst, const Reached* frontier, uint32_t count) {
    Token* tokens = reserve(tokens_, count);
    const uint64_t stamp = next_stamp();
    for (uint32_t place = 0; place < count; ++place) {
      const auto [state, cost] = frontier[place];
      put(fst, tokens, place, {state, cost, kNone, kNone}, fst.state(state), stamp);
    }
    first_ = 0;
    end_ = count;
    work_ = 0;
    stops_.clear();
    bettered_.clear();
  }

  // Goes back to where `finish` stood after `bytes` bytes, or where it lost its last path if that was sooner.
  // Sets `cost`, and returns the bytes read.
  size_t go_back(size_t bytes, float& cost) {
    bytes = std::min(bytes, stops_.size() - 1);
    const Stop stop = stops_[bytes];
    stops_.resize(bytes);
    for (; bettered_.size() > stop.bettered; bettered_.pop_back())
      static_cast<Arrival&>(tokens_[bettered_.back().first]) = bettered_.back().second;
    first_ = stop.first, end_ = stop.end, work_ = stop.work, cost = stop.cost;
    const uint64_t stamp = next_stamp();
    for (uint32_t place = first_; place < end_; ++place) tokens_[place].chain = enter(tokens_[place].state, place, stamp);
    return bytes;
  }

  // Takes any epsilons and then `label`. Returns the best cost of doing so, or infinity.
  // Gives `cross` each state and arc that it crosses, or kNone for a final weight; they make a lattice.
  template <class Cross = Ignore>
  float step(const ConstFst fst, uint32_t label, float beam, Cross cross = {}) {
    // Locals, since the compiler must assume that any store may change a member.
    Foresight& foresight = *foresight_;
    Token* tokens = tokens_.data();
    Arrival* arrivals = arrivals_.data();
    uint32_t end = end_, arrived = 0, leader = 0;
    size_t work = work_, room = std::min(tokens_.size() - end, arrivals_.size());
    uint64_t stamp = uint64_t{stamp_} << 32;
    float best = kInfinity, bound = kInfinity;

    auto arrive = [&](Arrival arrival) {
      if (arrival.cost < best) best = arrival.cost, bound = best + beam, leader = arrived;
      arrivals[arrived++] = arrival;
    };

    for (uint32_t at = first_; at < end; ++at) {
      const float so_far = tokens[at].cost;
      if (!(so_far < bound)) continue;
      const uint32_t state = tokens[at].state, first_arc = tokens[at].first_arc;
      const uint32_t first_labelled = tokens[at].first_labelled, end_arc = tokens[at].end_arc;
      const size_t most_new = size_t{end_arc - first_arc} + 1;
      if (room < most_new) {
        tokens = reserve(tokens_, end + most_new), arrivals = reserve(arrivals_, arrived + most_new);
        room = std::min(tokens_.size() - end, arrivals_.size() - arrived);
      }
      room -= most_new;
      if (label == kEndOfWord) {
        const float cost = so_far + fst.state(state).final_weight;
        if (cost < bound) cross(state, kNone), arrive({kNone, cost, at, kNone});
      } else {
        for (uint32_t index = fst.lower_bound(first_labelled, end_arc, label); index < end_arc; ++index, ++work) {
          const Arc arc = fst.arc(index);
          if (arc.input != label) break;
          if (!(so_far + arc.weight < bound)) continue;
          cross(state, index);
          fst.prefetch_state(arc.target);
          arrive({arc.target, so_far + arc.weight, at, index});
        }
      }
      for (uint32_t index = first_arc; index < first_labelled; ++index, ++work) {
        const Arc arc = fst.arc(index);
        Arrival arrival{arc.target, so_far + arc.weight, at, index};
        if (!(arrival.cost < bound) || !foresight.may_read(arc.target, label)) continue;
        cross(state, index);
        const State target = fst.settle(arrival.state, arrival.cost);
        const uint32_t place = find(tokens, arrival.state, stamp, work);
        if (place != kNone && !(arrival.cost < tokens[place].cost)) continue;
        if (place != kNone && place > at) {
          bettered_.emplace_back(place, tokens[place]);
          static_cast<Arrival&>(tokens[place]) = arrival;
          continue;
        }
        if (place != kNone) work += check_for_cycle(arrival);
        // A token that others may point to stays as it is, so back pointers never form a cycle.
        put(fst, tokens, end++, arrival, target, stamp);
      }
      if (++work > kMostWork) throw TooLarge("the search passed its limit of 4,000,000 steps");
    }

    // Targets are read only now, when many of them are on their way from memory together.
    tokens = reserve(tokens_, size_t{end} + arrived);
    stamp = next_stamp();
    first_ = end;
    // The best goes first, so that the next step prunes from its start.
    if (leader) std::swap(arrivals[0], arrivals[leader]);
    for (uint32_t number = 0; number < arrived; ++number) {
      Arrival arrival = arrivals[number];
      if (arrival.cost > bound) continue;
      arrival.cost -= best;
      const State target = label == kEndOfWord ? State() : fst.settle(arrival.state, arrival.cost);
      const uint32_t place = find(tokens, arrival.state, stamp, work);
      if (place == kNone) put(fst, tokens, end++, arrival, target, stamp);
      else if (arrival.cost < tokens[place].cost) static_cast<Arrival&>(tokens[place]) = arrival;
    }
    end_ = end;
    work_ = work;
    return best;
  }

  uint32_t frontier_size() const { return end_ - first_; }
  Reached frontier(uint32_t place) const { return {tokens_[first_ + place].state, tokens_[first_ + place].cost}; }

  // Steps through the rest of a word and its end, adding to `cost`, which is infinite once no path is left.
  void finish(const ConstFst fst, std::string_view rest, float beam, float& cost) {
    for (size_t at = 0; at <= rest.size(); ++at) {
      if (frontier_size() == 1 && cost < kInfinity) at = go_alone(fst, rest, at, cost);
      note_stop(first_, end_, cost);
      if (!(cost < kInfinity)) break;
      cost += step(fst, label_at(rest, at), beam);
    }
    if (!(cost < kInfinity)) cost = kInfinity;
  }

  // Notes the path to a frontier token, for `write_path`. Returns the place that it started from.
  uint32_t trace_back(uint32_t place) {
    path_.clear();
    uint32_t at = first_ + place;
    for (; tokens_[at].from != kNone; at = tokens_[at].from)
      if (tokens_[at].arc != kNone) path_.push_back(tokens_[at].arc);
    return at;
  }

  void write_path(const ConstFst fst, std::string& output) const {
    float unused = 0;
    for (size_t at = path_.size(); at--;) fst.follow(fst.arc(path_[at]), unused, [&](uint32_t label) { output.push_back(char(label)); });
  }

 private:
  static constexpr int kBucketBits = 10;

  struct Arrival {
    uint32_t state;
    float cost;
    uint32_t from, arc;
  };
  struct Token : Arrival {
    Token() = default;
    Token(const Arrival& arrival, const State& state, uint32_t chain)
        : Arrival(arrival),
          first_arc(state.first_arc),
          first_labelled(state.first_arc + state.input_epsilons),
          end_arc(state.first_arc + state.arcs),
          chain(chain) {}

    uint32_t first_arc, first_labelled, end_arc;
    uint32_t chain;  // the token before it, in its step, whose state has the same bucket
  };

  // The search as it stood before a byte.
  struct Stop {
    uint32_t first, end, bettered, work;
    float cost;
  };

  void note_stop(uint32_t first, uint32_t end, float cost) {
    stops_.push_back({first, end, uint32_t(bettered_.size()), uint32_t(work_), cost});
  }

  // Takes the very steps that `step` would, for as long as a lone token has one way on, as in most of a lexicon.
  size_t go_alone(const ConstFst fst, std::string_view word, size_t at, float& cost) {
    Token* tokens = reserve(tokens_, end_ + word.size());
    uint32_t place = first_;
    Token token = tokens[place];
    State state{};
    for (; at < word.size() && token.first_arc == token.first_labelled; ++at) {
      const uint32_t label = uint8_t(word[at]), index = fst.lower_bound(token.first_arc, token.end_arc, label);
      if (index + 1 < token.end_arc && fst.input(index + 1) == label) break;
      note_stop(place, place + 1, cost);
      if (index == token.end_arc || fst.input(index) != label) return cost = kInfinity, at + 1;
      const Arc arc = fst.arc(index);
      cost += token.cost + arc.weight;
      Arrival arrival{arc.target, 0, place, index};
      state = fst.settle(arrival.state, arrival.cost);
      tokens[++place] = token = Token(arrival, state, kNone);
    }
    if (place != first_) put(fst, tokens, place, token, state, next_stamp());
    first_ = place, end_ = place + 1;
    return at;
  }

  uint64_t& bucket(uint32_t state) { return buckets_[state * 0x9e3779b1u >> (32 - kBucketBits)]; }

  uint32_t find(const Token* tokens, uint32_t state, uint64_t stamp, size_t& work) {
    if (bucket(state) < stamp) return kNone;
    uint32_t place = uint32_t(bucket(state));
    for (; place != kNone && tokens[place].state != state; ++work) place = tokens[place].chain;
    return place;
  }

  void put(const ConstFst& fst, Token* tokens, uint32_t place, const Arrival& arrival, const State& state, uint64_t stamp) {
    fst.prefetch_arc(state.first_arc);
    tokens[place] = Token(arrival, state, enter(arrival.state, place, stamp));
  }

  // Makes the token at `place` the last of its bucket, and returns the one before it.
  uint32_t enter(uint32_t state, uint32_t place, uint64_t stamp) {
    const uint64_t last = std::exchange(bucket(state), stamp | place);
    return last < stamp ? kNone : uint32_t(last);
  }

  // For an arrival that undercuts an earlier one at its state. Returns the work done.
  size_t check_for_cycle(const Arrival& arrival) const {
    size_t work = 0;
    for (uint32_t at = arrival.from; at != kNone && at >= first_; at = tokens_[at].from, ++work)
      if (tokens_[at].state == arrival.state) throw Damaged("it has a cycle of negative weight");
    return work;
  }

  uint64_t next_stamp() {
    if (++stamp_ == 0) std::fill(std::begin(buckets_), std::end(buckets_), 0), ++stamp_;
    return uint64_t{stamp_} << 32;
  }

  template <class T>
  static T* reserve(std::vector<T>& store, size_t count) {
    if (store.size() < count) store.resize(std::max<size_t>(2 * count, 512));
    return store.data();
  }

  Foresight* foresight_;
  std::vector<Token> tokens_;
  std::vector<Arrival> arrivals_;
  std::vector<Stop> stops_;
  std::vector<std::pair<uint32_t, Arrival>> bettered_;  // what an epsilon replaced at each place, to be put back
  std::vector<uint32_t> path_;  // arcs, the last first
  // A step's stamp, then the place of its last token there. An older stamp means empty, so nothing needs clearing.
  uint64_t buckets_[1 << kBucketBits] = {};
  uint32_t stamp_ = 0, first_ = 0, end_ = 0;
  size_t work_ = 0;
};

}  // namespace orthoepy
