// Expectation maximisation over the ways in which letters can share out a word's symbols.
#pragma once

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <unordered_map>
#include <vector>

namespace orthoepy {

struct Sequences {
  const int32_t* ids;
  const int64_t* bounds;
  const int32_t* at(int64_t n) const { return ids + bounds[n]; }
  int length(int64_t n) const { return static_cast<int>(bounds[n + 1] - bounds[n]); }
};

class Aligner {
 public:
  Aligner(Sequences letters, Sequences symbols, int max_symbols)
      : letters_(letters), symbols_(symbols), max_symbols_(max_symbols) {}

  // Adds a word to those that `estimate` learns from.
  void add(int64_t word) {
    Lattice& lattice = sample_.emplace_back();
    lattice.nodes = node_count(word);
    each_step(word, [&](int from, int to, int32_t letter, uint64_t key, int taken) {
      auto [entry, is_new] = pair_of_.try_emplace(key, static_cast<int32_t>(pairs_.size()));
      if (is_new) pairs_.push_back({letter, taken, prior(taken)});
      lattice.steps.push_back({from, to, entry->second});
    });
    lattice.steps.shrink_to_fit();
  }

  // One round of EM.
  void estimate() {
    std::vector<double> counts(pairs_.size()), forward, backward;
    for (const Lattice& lattice : sample_) {
      forward.assign(lattice.nodes, 0);
      backward.assign(lattice.nodes, 0);
      forward.front() = 1;
      for (const Step& step : lattice.steps)
        forward[step.to] += forward[step.from] * pairs_[step.pair].weight;
      if (!std::isnormal(forward.back())) continue;
      backward.back() = 1 / forward.back();
      for (auto step = lattice.steps.rbegin(); step != lattice.steps.rend(); ++step) {
        const double onward = pairs_[step->pair].weight * backward[step->to];
        backward[step->from] += onward;
        counts[step->pair] += forward[step->from] * onward;
      }
    }
    std::unordered_map<int32_t, double> totals;
    for (size_t n = 0; n < pairs_.size(); ++n) totals[pairs_[n].letter] += counts[n];
    for (size_t n = 0; n < pairs_.size(); ++n) {
      Pair& pair = pairs_[n];
      pair.weight = (counts[n] / (totals[pair.letter] + 1) + kUnseen) * prior(pair.taken);
    }
  }

  // Writes how many symbols each letter takes on the word's best path.
  void best(int64_t word, int32_t* taken_by_letter) const {
    std::vector<double> cost(node_count(word), INFINITY);
    std::vector<int> came_by(cost.size());
    cost.front() = 0;
    each_step(word, [&](int from, int to, int32_t, uint64_t key, int taken) {
      const auto entry = pair_of_.find(key);
      const double weight =
          entry == pair_of_.end() ? kUnseen * prior(taken) : pairs_[entry->second].weight;
      // The tolerance makes ties fall one way: a doubled letter sounds on its first half.
      const double total = cost[from] - std::log(weight);
      if (total < cost[to] + 1e-9) {
        cost[to] = total;
        came_by[to] = taken;
      }
    });
    const int width = symbols_.length(word) + 1;
    for (int letter = letters_.length(word), done = width - 1; letter > 0; --letter)
      done -= taken_by_letter[letter - 1] = came_by[letter * width + done];
  }

 private:
  struct Pair { int32_t letter; int taken; double weight; };
  struct Step { int32_t from, to, pair; };
  struct Lattice { int nodes; std::vector<Step> steps; };
  static constexpr double kUnseen = 1e-7;

  // Without a bias to one symbol a letter, EM settles on pairs like q:"" u:"kw".
  static double prior(int taken) { return taken == 1 ? 1 : taken == 0 ? 0.5 : std::pow(0.2, taken - 1); }

  int node_count(int64_t word) const {
    return (letters_.length(word) + 1) * (symbols_.length(word) + 1);
  }

  // Visits, in topological order, the steps that lie on some complete path.
  template <class Visit>
  void each_step(int64_t word, Visit visit) const {
    const int length = letters_.length(word), size = symbols_.length(word), width = size + 1;
    const int32_t *letters = letters_.at(word), *symbols = symbols_.at(word);
    for (int place = 0; place < length; ++place) {
      const int needed = size - (length - place - 1) * max_symbols_;
      const int last = std::min(size, place * max_symbols_);
      for (int done = std::max(0, needed - max_symbols_); done <= last; ++done) {
        uint64_t key = extend(0, letters[place]);
        for (int taken = 0; taken <= max_symbols_ && done + taken <= size; ++taken) {
          if (taken) key = extend(key, symbols[done + taken - 1]);
          if (done + taken >= needed)
            visit(place * width + done, (place + 1) * width + done + taken, letters[place], key, taken);
        }
      }
    }
  }

  static uint64_t extend(uint64_t key, int32_t id) {
    key = (key + id + 1) * 0x9E3779B97F4A7C15ULL;
    return key ^ (key >> 29);
  }

  Sequences letters_, symbols_;
  int max_symbols_;
  std::unordered_map<uint64_t, int32_t> pair_of_;
  std::vector<Pair> pairs_;
  std::vector<Lattice> sample_;
};

}  // namespace orthoepy
