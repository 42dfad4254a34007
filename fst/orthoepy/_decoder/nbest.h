// The best distinct outputs for a word: A* over its lattice, guided by exact distances to the end.
#pragma once

#include <queue>
#include <string_view>
#include <unordered_map>
#include <unordered_set>
#include <utility>

#include "viterbi.h"

namespace orthoepy {

using Variant = std::pair<std::string, float>;

class Lattice {
 public:
  Lattice(const PackedFst& fst, uint32_t root, float beam, const Labels& word) {
    Viterbi viterbi(fst, root, beam);
    const Reached start{root, 0};
    viterbi.start(&start, 1);
    // The states of this step and of the next, each with its node.
    using Nodes = std::unordered_map<uint32_t, uint32_t>;
    Nodes here{{root, kStart}}, next;
    auto node = [&](Nodes& nodes, uint32_t state) {
      const auto [found, is_new] = nodes.try_emplace(state, node_count_);
      node_count_ += is_new;
      return found->second;
    };
    auto add_edge = [&](uint32_t source, uint32_t label, const Arc& arc) {
      const uint32_t from = node(here, source), to = label == kEnd ? kLast : node(label == kEpsilon ? here : next, arc.target);
      edges_.push_back({from, to, arc.weight, fst.output(arc.output)});
    };
    for (const uint32_t label : word) {
      if (viterbi.step(label, beam, add_edge) == kInfinity) break;
      here = std::exchange(next, {});
    }
    measure();
  }

  std::vector<Variant> best(size_t count) {
    struct Path {
      float estimate, cost;
      uint32_t node, output, order;
      // Among equals the newest goes on, so that many tied paths are not all begun at once.
      bool operator<(const Path& other) const { return estimate != other.estimate ? estimate > other.estimate : order < other.order; }
    };
    std::vector<Variant> found;
    std::priority_queue<Path> open;
    std::unordered_set<uint64_t> closed;
    uint32_t order = 0;
    // No variant crosses an edge twice, unless it goes round a cycle.
    const size_t most_work = std::min(kMostWork, (count + 1) * 16 * (edges_.size() + 256));
    if (to_end_[kStart] < kInfinity) open.push({to_end_[kStart], 0, kStart, 0, order});
    while (!open.empty() && found.size() < count) {
      const Path path = open.top();
      open.pop();
      if (!closed.insert(uint64_t{path.node} << 32 | path.output).second) continue;
      if (path.node == kLast) found.push_back({spell(path.output), path.cost});
      auto edge = std::lower_bound(edges_.begin(), edges_.end(), path.node, [](const Edge& e, uint32_t n) { return e.from < n; });
      for (; edge != edges_.end() && edge->from == path.node; ++edge) {
        uint32_t output = path.output;
        for (const char byte : edge->written) output = extend(output, byte);
        // The slack is exactly zero along a best path, so rounding cannot reorder equals.
        const float estimate = path.estimate + ((edge->cost + to_end_[edge->to]) - to_end_[path.node]);
        if (estimate < kInfinity) open.push({estimate, path.cost + edge->cost, edge->to, output, order});
        if (++order + outputs_.size() > most_work) throw TooLarge("the search for variants passed its limit of steps");
      }
    }
    return found;
  }

 private:
  static constexpr uint32_t kStart = 0, kLast = 1;

  struct Edge {
    uint32_t from, to;
    float cost;
    std::string_view written;
  };

  // Bellman-Ford from the end; edges are nearly in order, so it takes few rounds.
  void measure() {
    to_end_.assign(node_count_, kInfinity);
    to_end_[kLast] = 0;
    size_t work = 0, rounds = 0;
    for (bool changed = true; changed;) {
      changed = false;
      for (auto edge = edges_.rbegin(); edge != edges_.rend(); ++edge) {
        const float through = edge->cost + to_end_[edge->to];
        if (through < to_end_[edge->from]) to_end_[edge->from] = through, changed = true;
      }
      if (++rounds > node_count_ + 1) throw Damaged("it has a cycle of negative weight");
      if ((work += edges_.size()) > 25 * kMostWork) throw TooLarge("the search for variants passed its limit of steps");
    }
    auto is_dead = [&](const Edge& edge) { return !(to_end_[edge.to] < kInfinity); };
    edges_.erase(std::remove_if(edges_.begin(), edges_.end(), is_dead), edges_.end());
    std::stable_sort(edges_.begin(), edges_.end(), [](const Edge& a, const Edge& b) { return a.from < b.from; });
  }

  // Outputs are nodes of a trie, so equal ones have equal numbers.
  uint32_t extend(uint32_t output, char byte) {
    const auto [child, is_new] = children_.try_emplace(uint64_t{output} << 8 | uint8_t(byte), outputs_.size());
    if (is_new) outputs_.push_back({output, byte});
    return child->second;
  }

  std::string spell(uint32_t output) const {
    std::string text;
    for (; output; output = outputs_[output].first) text.push_back(outputs_[output].second);
    std::reverse(text.begin(), text.end());
    return text;
  }

  uint32_t node_count_ = 2;
  std::vector<Edge> edges_;
  std::vector<float> to_end_;
  std::vector<std::pair<uint32_t, char>> outputs_{{0, 0}};
  std::unordered_map<uint64_t, uint32_t> children_;
};

}  // namespace orthoepy
