// A trained model: one back-off n-gram model proposes readings, and others rescore them. It serves one thread at a time.
// A state of such a model has one epsilon at most, its back-off, which makes this search much quicker than the general one.
#pragma once

#include <deque>

#include "subsets.h"

namespace orthoepy {

constexpr uint32_t kLongestChain = 14;  // of back-offs; more than the highest order

inline Reached back_off(const PackedFst& fst, const State& state) {
  if (!state.count || fst.label(state, 0) != kEpsilon) return {kNone, kInfinity};
  const Arc arc = fst.arc(state, 0);
  return {arc.target, arc.weight};
}

// The states that one string reaches, the longest history first. They lie on one chain of back-offs.
struct Histories {
  Histories() {}
  explicit Histories(uint32_t state) { add(state, 0, 0); }

  void add(uint32_t state, float at, float estimate) {
    cost = std::min(cost, estimate);
    if (size && reached[size - 1].state == state) reached[size - 1].cost = std::min(reached[size - 1].cost, at);
    else if (size < kLongestChain) reached[size++] = {state, at};
  }

  // Walks the chain once. `leave` takes a state's arcs at a cost, and returns its back-off.
  template <class Leave>
  void walk(const float& bound, Leave leave) const {
    for (uint32_t next = 0; next < size;) {
      Reached here = reached[next++];
      for (uint32_t depth = 0; depth < kLongestChain && here.cost < bound; ++depth) {
        const Reached shorter = leave(here.state, here.cost);
        here = {shorter.state, here.cost + shorter.cost};
        if (next < size && reached[next].state == here.state) here.cost = std::min(here.cost, reached[next++].cost);
      }
    }
  }

  float cost = kInfinity;  // the least estimate
  uint32_t size = 0;
  Reached reached[kLongestChain];
};

struct Reading {
  std::string codes, phones;
  double cost;
};

class Proposer {
 public:
  explicit Proposer(std::string_view data) : fst_(data) {}

  // Up to `count` readings within `margin` of the likeliest. The lattice knows each prefix's best end, so few are kept.
  std::vector<Reading> readings(std::string_view word, size_t count, float beam, float margin) {
    spell(fst_, word, labels_);
    // A beam can lose every path, though very seldom.
    if (!make_lattice(beam) && !make_lattice(kInfinity)) return {};
    const float bound = nodes_[0].to_end + margin;
    prefixes_.assign(1, {0, 0, Histories(0)});
    live_.assign(1, {0, 0});
    for (size_t step = 0; step < labels_.size(); ++step) {
      const size_t first = prefixes_.size();
      for (const auto& [_, parent] : live_) extend(parent, bound);
      live_.clear();
      for (size_t child = first; child < prefixes_.size(); ++child) live_.emplace_back(prefixes_[child].histories.cost, child);
      std::sort(live_.begin(), live_.end());
      live_.resize(std::min(live_.size(), count));
      if (prefixes_.size() > kMostWork / 4) throw TooLarge("the search for variants passed its limit of steps");
    }
    std::vector<Reading> found;
    for (const auto& [cost, last] : live_) {
      output_.clear();
      for (uint32_t at = last; at; at = prefixes_[at].parent) output_.prepend(fst_.output(prefixes_[at].output));
      found.push_back({std::string(output_.view()), "", cost});
    }
    return found;
  }

 private:
  // A state after so many letters. Its arcs and its back-off lead to nodes.
  struct Node {
    uint32_t state;
    float cost, to_end = kInfinity;
    Reached shorter = {kNone, kInfinity};
    Range arcs = {};
  };

  struct Prefix {
    uint32_t parent, output;
    Histories histories;
  };

  // The node of `state` among those from `first` on. It is an open hash table in which older nodes count as gaps.
  uint32_t reach(uint32_t state, float cost, uint32_t first) {
    uint32_t at = state * 0x9e3779b1u >> 16;
    for (int tries = 0; tries < 8; ++tries, ++at) {
      const uint32_t node = slots_[at % kSlots];
      if (node < first || node >= nodes_.size()) break;
      if (nodes_[node].state == state) return nodes_[node].cost = std::min(nodes_[node].cost, cost), node;
    }
    nodes_.push_back({state, cost});
    return slots_[at % kSlots] = nodes_.size() - 1;
  }

  bool make_lattice(float beam) {
    nodes_.assign(1, {0, 0}), arcs_.clear(), steps_.clear();
    uint32_t first = 0;
    float bound = kInfinity;
    for (const uint32_t label : labels_) {
      for (uint32_t node = first, end = nodes_.size(); node < end; ++node)
        if (nodes_[node].cost < bound) follow_back_offs(node, first);
      const uint32_t end = nodes_.size();
      bound = kInfinity;
      for (uint32_t node = first; node < end; ++node) {
        const float so_far = nodes_[node].cost;
        if (!(so_far < bound)) continue;
        const State state = fst_.state(nodes_[node].state);
        nodes_[node].arcs.first = arcs_.size();
        for (auto [place, last] = fst_.find(state, label); place < last; ++place) {
          const Arc arc = fst_.arc(state, place);
          if (!(so_far + arc.weight < bound)) break;
          bound = std::min(bound, so_far + arc.weight + beam);
          arcs_.push_back({arc.output, arc.weight, reach(label == kEnd ? 0 : arc.target, so_far + arc.weight, end)});
        }
        nodes_[node].arcs.end = arcs_.size();
        if (arcs_.size() > kMostWork) throw TooLarge("the search passed its limit of 4,000,000 steps");
      }
      steps_.push_back({first, end});
      if ((first = end) == nodes_.size()) return false;
    }
    nodes_.back().to_end = 0;
    for (auto step = steps_.rbegin(); step != steps_.rend(); ++step) measure(*step);
    return nodes_[0].to_end < kInfinity;
  }

  void follow_back_offs(uint32_t node, uint32_t first) {
    for (uint32_t depth = 0; depth < kLongestChain; ++depth) {
      const auto [state, weight] = back_off(fst_, fst_.state(nodes_[node].state));
      if (state == kNone) return;
      const float cost = nodes_[node].cost + weight;
      const uint32_t shorter = reach(state, kInfinity, first);
      nodes_[node].shorter = {shorter, weight};
      if (!(cost < nodes_[shorter].cost)) return;
      nodes_[node = shorter].cost = cost;
    }
  }

  // Sets `to_end` for the nodes of one letter, once those of the next have theirs.
  void measure(Range step) {
    for (uint32_t node = step.first; node < step.end; ++node)
      for (auto [arc, end] = nodes_[node].arcs; arc < end; ++arc)
        nodes_[node].to_end = std::min(nodes_[node].to_end, arcs_[arc].weight + nodes_[arcs_[arc].target].to_end);
    for (uint32_t node = step.first; node < step.end; ++node)
      Histories(node).walk(kInfinity, [&](uint32_t shorter, float cost) {
        nodes_[node].to_end = std::min(nodes_[node].to_end, cost + nodes_[shorter].to_end);
        return nodes_[shorter].shorter;
      });
  }

  // Adds the prefixes that are one letter longer than `parent`.
  void extend(uint32_t parent, float bound) {
    const size_t first_child = prefixes_.size();
    Histories(prefixes_[parent].histories).walk(bound, [&](uint32_t node, float cost) {
      if (!(cost + nodes_[node].to_end < bound)) return Reached{kNone, kInfinity};
      for (auto [place, end] = nodes_[node].arcs; place < end; ++place) {
        const Arc arc = arcs_[place];
        const float estimate = cost + arc.weight + nodes_[arc.target].to_end;
        if (!(estimate < bound)) continue;
        size_t child = first_child;
        while (child < prefixes_.size() && prefixes_[child].output != arc.output) ++child;
        if (child == prefixes_.size()) prefixes_.push_back({parent, arc.output, {}});
        prefixes_[child].histories.add(arc.target, cost + arc.weight, estimate);
      }
      return nodes_[node].shorter;
    });
  }

  static constexpr uint32_t kSlots = 1 << 12;

  PackedFst fst_;
  Labels labels_;
  std::vector<Node> nodes_;
  std::vector<Arc> arcs_;
  std::vector<Range> steps_;
  uint32_t slots_[kSlots] = {};
  std::vector<Prefix> prefixes_;
  std::vector<std::pair<float, uint32_t>> live_;
  Output output_;
};

// How far behind the best a path may fall: in the proposer's search, as a whole reading, in a rescorer's search, and
// after each rescorer.
struct Pruning {
  float beam, margin, rescorer_beam, lead;
};

class Rescoring {
 public:
  Rescoring(std::string_view proposer, std::string_view writer) : proposer_(proposer), writer_(writer) {}

  void add_rescorer(std::string_view view, std::string_view model, bool is_backward) { rescorers_.emplace_back(view, model, is_backward); }

  // The proposer's readings in its own order, but for those that are all silence, with their phones and whole costs.
  std::vector<Reading> search(std::string_view word, size_t count, Pruning pruning) {
    std::vector<Reading> readings = proposer_.readings(word, count, pruning.beam, pruning.margin);
    auto keep_under = [&](double bound) {
      auto is_lost = [&](const Reading& reading) { return !(reading.cost < bound); };
      readings.erase(std::remove_if(readings.begin(), readings.end(), is_lost), readings.end());
    };
    for (Reading& reading : readings) reading.cost += write(writer_, reading.codes), reading.phones = output_.view();
    keep_under(kInfinity);
    for (Rescorer& rescorer : rescorers_) {
      if (readings.size() < 2) break;
      double best = kInfinity;
      for (Reading& reading : readings) best = std::min(best, reading.cost += verdict(rescorer, reading.codes, pruning.rescorer_beam));
      keep_under(best + pruning.lead);
    }
    return readings;
  }

 private:
  struct Rewriter {
    explicit Rewriter(std::string_view data) : fst(data), search(fst, 0) {}
    PackedFst fst;
    SubsetSearch search;
  };

  struct Rescorer {
    Rescorer(std::string_view view, std::string_view model, bool is_backward) : view(view), model(model), is_backward(is_backward) {}
    Rewriter view;
    PackedFst model;
    bool is_backward;
    std::vector<std::pair<uint32_t, Histories>> path;  // each symbol of the last reading, and where it led
    float beam = 0;                                    // under which it did
  };

  float write(Rewriter& rewriter, std::string_view codes, bool is_backward = false) {
    spell(rewriter.fst, codes, labels_);
    if (is_backward) std::reverse(labels_.begin(), labels_.end() - 1);
    return rewriter.search.best(labels_, output_);
  }

  float verdict(Rescorer& rescorer, std::string_view codes, float beam) {
    if (!(write(rescorer.view, codes, rescorer.is_backward) < kInfinity)) return kInfinity;
    const PackedFst& model = rescorer.model;
    spell(model, output_.view(), labels_);
    // Rival readings start alike, so each goes on from what it shares with the one before.
    auto& path = rescorer.path;
    if (std::exchange(rescorer.beam, beam) != beam) path.clear();
    size_t at = 0;
    while (at < std::min(path.size(), labels_.size()) && path[at].first == labels_[at]) ++at;
    for (path.resize(at); at < labels_.size(); ++at) {
      Histories next;
      float bound = kInfinity;
      (at ? path.back().second : start_).walk(bound, [&](uint32_t offset, float cost) {
        const State state = model.state(offset);
        if (const auto [place, end] = model.find(state, labels_[at]); place < end) {
          const Arc arc = model.arc(state, place);
          if ((cost += arc.weight) < bound) next.add(arc.target, cost, cost), bound = std::min(bound, cost + beam);
        }
        return back_off(model, state);
      });
      path.emplace_back(labels_[at], next);
    }
    return path.back().second.cost;
  }

  Proposer proposer_;
  Rewriter writer_;
  std::deque<Rescorer> rescorers_;  // at addresses that stay, since the searches point to their FSTs
  const Histories start_{0};
  Labels labels_;
  Output output_;
};

}  // namespace orthoepy
