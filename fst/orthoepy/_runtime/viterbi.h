// Viterbi search through an FST, one input byte at a time.
#pragma once

#include <algorithm>
#include <string_view>
#include <utility>
#include <vector>

#include "buffer.h"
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
    Token* tokens = tokens_.with_room(count);
    const uint64_t stamp = next_stamp();
    for (uint32_t place = 0; place < count; ++place) {
      const auto [state, cost] = frontier[place];
      put(fst, tokens, place, {state, cost, {}, fst.state(state)}, kNone, stamp);
    }
    now_ = {0, count, 0, 0, 0};
    stop_count_ = 0;
  }

  // Goes back to where `finish` stood after `bytes` bytes, or where it lost its last path if that was sooner.
  // Sets `cost`, and returns the bytes read.
  size_t go_back(size_t bytes, float& cost) {
    stop_count_ = std::min(bytes, stop_count_ - 1);
    const Stop stop = stops_[stop_count_];
    while (now_.bettered > stop.bettered) {
      const auto& [place, way] = bettered_[--now_.bettered];
      tokens_[place].way = way;
    }
    now_ = stop, cost = stop.cost;
    is_indexed_ = false;
    return stop_count_;
  }

  // Takes any epsilons and then `label`. Returns the best cost of doing so, or infinity.
  // Gives `cross` each state and arc that it crosses, or kNone for a final weight; they make a lattice.
  template <class Cross = Ignore>
  float step(const ConstFst fst, uint32_t label, float beam, Cross cross = {}) {
    // Locals, since the compiler must assume that any store may change a member.
    Token* tokens = tokens_.data();
    Arrival* arrivals = arrivals_.data();
    uint32_t end = now_.end, arrived = 0, leader = 0;
    size_t work = now_.work;
    float best = kInfinity, bound = kInfinity;

    auto arrive = [&](Arrival arrival) {
      arrivals = arrivals_.with_room(arrived + 1);
      if (arrival.cost < best) best = arrival.cost, bound = best + beam, leader = arrived;
      arrivals[arrived++] = arrival;
    };

    for (uint32_t at = now_.first; at < end; ++at) {
      const float so_far = tokens[at].way.cost;
      if (!(so_far < bound)) continue;
      const uint32_t state = tokens[at].state, first_arc = tokens[at].first_arc;
      const uint32_t first_labelled = tokens[at].first_labelled, end_arc = tokens[at].end_arc;
      if (label == kEndOfWord) {
        const float cost = so_far + fst.state(state).final_weight;
        if (cost < bound) cross(state, kNone), arrive({kNone, 0, cost, at});
      } else {
        for (uint32_t index = fst.lower_bound(first_labelled, end_arc, label); index < end_arc; ++index, ++work) {
          const Arc arc = fst.arc(index);
          if (arc.input != label) break;
          if (!(so_far + arc.weight < bound)) continue;
          cross(state, index);
          fst.prefetch_state(arc.target);
          arrive({arc.target, arc.output, so_far + arc.weight, at});
        }
      }
      for (uint32_t index = first_arc; index < first_labelled; ++index, ++work) {
        const Arc arc = fst.arc(index);
        if (!(so_far + arc.weight < bound) || !foresight_->may_read(arc.target, label)) continue;
        cross(state, index);
        const Landing landing = fst.follow(arc, so_far);
        const uint64_t stamp = index_frontier(tokens, end);
        const uint32_t place = find(tokens, landing.id, stamp, work);
        if (place != kNone && !(landing.cost < tokens[place].way.cost)) continue;
        if (place != kNone && place > at) {
          bettered_.with_room(now_.bettered + 1)[now_.bettered] = {place, tokens[place].way};
          ++now_.bettered;
          tokens[place].way = Way(landing, at);
          continue;
        }
        if (place != kNone) work += check_for_cycle(at, landing.id);
        // A token that others may point to stays as it is, so back pointers never form a cycle.
        tokens = tokens_.with_room(size_t{end} + 1);
        put(fst, tokens, end++, landing, at, stamp);
      }
      if (++work > kMostWork) throw TooLarge("the search passed its limit of 4,000,000 steps");
    }

    // Targets are read only now, when many of them are on their way from memory together.
    tokens = tokens_.with_room(size_t{end} + arrived);
    now_.first = end;
    if (label == kEndOfWord) {
      if (arrived) tokens[end++] = {Way({}, arrivals[leader].from), kNone, 0, 0, 0, kNone};
      is_indexed_ = false;
    } else {
      const uint64_t stamp = next_stamp();
      // The best goes first, so that the next step prunes from its start.
      if (leader) std::swap(arrivals[0], arrivals[leader]);
      for (uint32_t number = 0; number < arrived; ++number) {
        const Arrival arrival = arrivals[number];
        if (arrival.cost > bound) continue;
        const Landing landing = fst.land(arrival.state, arrival.output, arrival.cost - best);
        const uint32_t place = find(tokens, landing.id, stamp, work);
        if (place == kNone) put(fst, tokens, end++, landing, arrival.from, stamp);
        else if (landing.cost < tokens[place].way.cost) tokens[place].way = Way(landing, arrival.from);
      }
    }
    now_.end = end, now_.work = work;
    return best;
  }

  uint32_t frontier_size() const { return now_.end - now_.first; }
  Reached frontier(uint32_t place) const { return {tokens_[now_.first + place].state, tokens_[now_.first + place].way.cost}; }

  // Steps through the rest of a word and its end, adding to `cost`, which is infinite once no path is left.
  // Returns how much of `rest` that took, its end included.
  size_t finish(const ConstFst fst, std::string_view rest, float beam, float& cost) {
    stops_.with_room(stop_count_ + rest.size() + 2);
    size_t at = 0;
    for (; at <= rest.size(); ++at) {
      if (frontier_size() == 1 && cost < kInfinity) at = go_alone(fst, rest, at, cost);
      now_.cost = cost;
      stops_[stop_count_++] = now_;
      if (!(cost < kInfinity)) break;
      cost += step(fst, label_at(rest, at), beam);
    }
    if (!(cost < kInfinity)) cost = kInfinity;
    return at;
  }

  // Puts what the path to a frontier token wrote before `output`. Returns the place that it started from.
  uint32_t trace_back(uint32_t place, Backwards& output) const {
    const Token* tokens = tokens_.data();
    uint32_t at = now_.first + place;
    for (; tokens[at].way.from != kNone; at = tokens[at].way.from) output.prepend(tokens[at].way.written());
    return at;
  }

 private:
  static constexpr int kBucketBits = 10;

  struct Arrival {
    uint32_t state, output;
    float cost;
    uint32_t from;
  };
  // How a token was reached.
  struct Way {
    Way() = default;
    Way(const Landing& landing, uint32_t from)
        : bytes(landing.written.bytes), length(landing.written.length), from(from), cost(landing.cost) {}
    Written written() const { return {bytes, length}; }

    uint64_t bytes;
    uint32_t length, from;
    float cost;
  };
  struct Token {
    Way way;
    uint32_t state, first_arc, first_labelled, end_arc;
    uint32_t chain;  // the token before it, in its step, whose state has the same bucket
  };
  struct Bettered {
    uint32_t place;
    Way way;
  };

  // The search as it stands before a byte.
  struct Stop {
    uint32_t first, end, bettered, work;
    float cost;
  };

  static Token token_of(const Landing& landing, uint32_t from, uint32_t chain) {
    const State& state = landing.state;
    return {Way(landing, from), landing.id, state.first_arc, state.first_arc + state.input_epsilons, state.first_arc + state.arcs, chain};
  }

  // Takes the very steps that `step` would, for as long as a lone token has one way on, as in most of a lexicon.
  size_t go_alone(const ConstFst fst, std::string_view word, size_t at, float& cost) {
    Token* tokens = tokens_.with_room(now_.end + word.size());
    uint32_t place = now_.first;
    Token token = tokens[place];
    for (; at < word.size() && token.first_arc == token.first_labelled; ++at) {
      const uint32_t label = uint8_t(word[at]), index = fst.lower_bound(token.first_arc, token.end_arc, label);
      if (index + 1 < token.end_arc && fst.input(index + 1) == label) break;
      stops_[stop_count_++] = {place, place + 1, now_.bettered, now_.work, cost};
      if (index == token.end_arc || fst.input(index) != label) return cost = kInfinity, at + 1;
      const Arc arc = fst.arc(index);
      cost += token.way.cost + arc.weight;
      fst.prefetch_state(arc.target);
      token = token_of(fst.land(arc.target, arc.output, 0), place, kNone);
      tokens[++place] = token;
      fst.prefetch_arc(token.first_arc);
      is_indexed_ = false;
    }
    now_.first = place, now_.end = place + 1;
    return at;
  }

  uint64_t& bucket(uint32_t state) { return buckets_[state * 0x9e3779b1u >> (32 - kBucketBits)]; }

  uint32_t find(const Token* tokens, uint32_t state, uint64_t stamp, size_t& work) {
    if (bucket(state) < stamp) return kNone;
    uint32_t place = uint32_t(bucket(state));
    for (; place != kNone && tokens[place].state != state; ++work) place = tokens[place].chain;
    return place;
  }

  void put(const ConstFst& fst, Token* tokens, uint32_t place, const Landing& landing, uint32_t from, uint64_t stamp) {
    fst.prefetch_arc(landing.state.first_arc);
    tokens[place] = token_of(landing, from, enter(landing.id, place, stamp));
  }

  // Makes the token at `place` the last of its bucket, and returns the one before it.
  uint32_t enter(uint32_t state, uint32_t place, uint64_t stamp) {
    const uint64_t last = std::exchange(bucket(state), stamp | place);
    return last < stamp ? kNone : uint32_t(last);
  }

  // Only an epsilon looks for a token of the frontier, so its buckets are not restored before one does.
  uint64_t index_frontier(Token* tokens, uint32_t end) {
    if (!is_indexed_) {
      const uint64_t stamp = next_stamp();
      for (uint32_t place = now_.first; place < end; ++place) tokens[place].chain = enter(tokens[place].state, place, stamp);
    }
    return uint64_t{stamp_} << 32;
  }

  // For an arrival that undercuts an earlier one at its state. Returns the work done.
  size_t check_for_cycle(uint32_t at, uint32_t state) const {
    size_t work = 0;
    for (; at != kNone && at >= now_.first; at = tokens_[at].way.from, ++work)
      if (tokens_[at].state == state) throw Damaged("it has a cycle of negative weight");
    return work;
  }

  uint64_t next_stamp() {
    if (++stamp_ == 0) std::fill(std::begin(buckets_), std::end(buckets_), 0), ++stamp_;
    is_indexed_ = true;
    return uint64_t{stamp_} << 32;
  }

  Foresight* foresight_;
  Room<Token> tokens_;
  Room<Arrival> arrivals_;
  Room<Stop> stops_;
  Room<Bettered> bettered_;  // what an epsilon replaced, to be put back
  Stop now_{};
  size_t stop_count_ = 0;
  // A step's stamp, then the place of its last token there. An older stamp means empty, so nothing needs clearing.
  uint64_t buckets_[1 << kBucketBits] = {};
  uint32_t stamp_ = 0;
  bool is_indexed_ = false;
};

}  // namespace orthoepy
