// Packs a const FST over bytes. Every path keeps its input, output and cost.
#pragma once

#include <numeric>
#include <tuple>
#include <unordered_map>

#include "packed_fst.h"

namespace orthoepy {

// Gives each distinct value a number, counts its uses, and in the end ranks the values by those. The first keeps rank 0.
class Tally {
 public:
  uint32_t number(uint64_t value) {
    const auto [found, is_new] = numbers_.try_emplace(value, values.size());
    if (is_new) values.push_back(value), uses.push_back(0);
    return found->second;
  }

  // The numbers in use, the commonest first.
  std::vector<uint32_t> ranked() const {
    std::vector<uint32_t> order{0};
    for (uint32_t number = 1; number < uses.size(); ++number)
      if (uses[number]) order.push_back(number);
    std::stable_sort(order.begin() + 1, order.end(), [&](uint32_t a, uint32_t b) { return uses[a] > uses[b]; });
    return order;
  }

  std::vector<uint64_t> values;
  std::vector<uint32_t> uses;

 private:
  std::unordered_map<uint64_t, uint32_t> numbers_;
};

class Packer {
 public:
  static std::string pack(std::string_view states, std::string_view arcs, uint32_t start, bool is_acceptor) {
    if (!is_acceptor) {
      if (Packer packer(states, arcs, kLetters); packer.gather(start)) return packer.written();
    }
    Packer packer(states, arcs, is_acceptor ? kAcceptor : kBytes);
    if (!packer.gather(start)) throw Damaged("it has more arcs than its table holds");
    return packer.written();
  }

 private:
  // These end a cycle of states that only write, and one inside a letter.
  static constexpr int kLongestChain = 256, kDeepest = 32;
  static constexpr uint32_t kMostNumbers = 1 << 24;

  // An arc as it is put together. `output` is a node in the trie of outputs.
  struct Path {
    uint32_t label, letter, output;  // the label is kFirstLetter for any letter, until the alphabet is known
    float weight;
    uint32_t target;
  };

  Packer(std::string_view states, std::string_view arcs, Unit unit)
      : states_(states), arcs_(arcs), unit_(unit), work_left_(4 * arcs.size() / sizeof(ConstArc) + 4096) {
    outputs_.number(UINT64_MAX), weights_.number(0);
  }

  ConstState state(uint32_t id) const {
    if (id >= states_.size() / sizeof(ConstState)) throw Damaged("an arc leads to no state");
    const auto found = load<ConstState>(states_.data() + size_t{id} * sizeof(ConstState));
    if (uint64_t{found.first_arc} + found.arcs > arcs_.size() / sizeof(ConstArc)) throw Damaged("a state's arcs lie outside the table");
    return found;
  }

  ConstArc arc(const ConstState& state, uint32_t place) const {
    return load<ConstArc>(arcs_.data() + (size_t{state.first_arc} + place) * sizeof(ConstArc));
  }

  Path followed(Path path, const ConstArc& taken) {
    if (unit_ != kAcceptor && (taken.input | taken.output) > 255) throw Damaged("it has a label that is no byte");
    if (unit_ != kAcceptor && taken.output) path.output = outputs_.number(uint64_t{path.output} << 8 | taken.output);
    if (taken.input) path.label = kFirstLetter, path.letter = path.letter << 8 | taken.input;
    path.weight += taken.weight, path.target = taken.target;
    return path;
  }

  // Takes in the states that only write. An epsilon that then can only end becomes a final arc.
  Path merged(Path path) {
    ConstState next = state(path.target);
    for (int length = 0; length < kLongestChain && next.arcs == 1 && !(next.final_weight < kInfinity) && !arc(next, 0).input; ++length)
      next = state((path = followed(path, arc(next, 0))).target);
    if (path.label == kEpsilon && !next.arcs && next.final_weight < kInfinity) path.label = kEnd, path.weight += next.final_weight;
    return path;
  }

  // Adds each way to finish a letter that lacks `missing` bytes. False if the FST does not keep to whole letters.
  bool finish_letter(const Path& path, uint32_t missing, int depth) {
    if (!work_left_--) return false;
    if (!missing) return paths_.push_back(merged(path)), true;
    const ConstState inner = state(path.target);
    if (depth == kDeepest || inner.final_weight < kInfinity) return false;
    for (uint32_t place = 0; place < inner.arcs; ++place) {
      const ConstArc next = arc(inner, place);
      if (next.input && next.input >> 6 != 2) return false;
      if (!finish_letter(followed(path, next), missing - (next.input != 0), depth + 1)) return false;
    }
    return true;
  }

  // Visits the states depth first, so that the rest of a word lies in one stretch of memory.
  bool gather(uint32_t start) {
    rank_.assign(states_.size() / sizeof(ConstState), kNone);
    if (start == kNone) return bounds_.push_back(0), true;
    state(start);
    for (std::vector<uint32_t> waiting{start}; !waiting.empty();) {
      const uint32_t id = waiting.back();
      waiting.pop_back();
      if (rank_[id] != kNone) continue;
      rank_[id] = bounds_.size() - 1;
      const ConstState from = state(id);
      if (from.final_weight < kInfinity) paths_.push_back({kEnd, 0, 0, from.final_weight, 0});
      for (uint32_t place = 0; place < from.arcs; ++place) {
        const ConstArc first = arc(from, place);
        const Path path = followed({kEpsilon, 0, 0, 0, 0}, first);
        if (unit_ == kLetters && first.input >> 6 == 2) return false;
        // The start's epsilons stay as they are: they may lead to branches, which the decoder searches in turn.
        if (id == start && !first.input) state(path.target), paths_.push_back(path);
        else if (!finish_letter(path, unit_ == kLetters ? utf8_width(first.input) - 1 : 0, 0)) return false;
      }
      // The cheapest of equal labels first, so that a beam can stop at the first that is too dear.
      auto order = [](const Path& each) { return std::tuple(each.label, each.letter, each.weight < kInfinity ? each.weight : kInfinity); };
      const auto own = paths_.begin() + bounds_.back();
      auto is_before = [&](const Path& a, const Path& b) { return order(a) < order(b); };
      if (!std::is_sorted(own, paths_.end(), is_before)) std::stable_sort(own, paths_.end(), is_before);
      for (auto path = own; path != paths_.end(); ++path)
        if (path->label != kEnd && rank_[path->target] == kNone) waiting.push_back(path->target);
      bounds_.push_back(paths_.size());
    }
    return true;
  }

  static std::vector<uint32_t> ranks_of(const std::vector<uint32_t>& ranked, size_t numbers) {
    if (ranked.size() > kMostNumbers) throw TooLarge("it has too many distinct outputs or weights");
    std::vector<uint32_t> ranks(numbers);
    for (uint32_t rank = 0; rank < ranked.size(); ++rank) ranks[ranked[rank]] = rank;
    return ranks;
  }

  std::string written() {
    Tally letters;
    std::vector<uint32_t> weight_of(paths_.size());
    for (size_t at = 0; at < paths_.size(); ++at) {
      Path& path = paths_[at];
      if (path.label == kFirstLetter) path.letter = letters.number(path.letter);
      if (path.weight != 0) ++weights_.uses[weight_of[at] = weights_.number(load<uint32_t>(&path.weight))];
      ++outputs_.uses[path.output];
    }
    std::vector<uint32_t> alphabet(letters.values.begin(), letters.values.end()), weights, output_ends{0};
    std::sort(alphabet.begin(), alphabet.end());
    if (alphabet.size() + kFirstLetter > 1 << 16) throw TooLarge("it has too many distinct labels");
    for (uint64_t& letter : letters.values) letter = kFirstLetter + std::lower_bound(alphabet.begin(), alphabet.end(), letter) - alphabet.begin();
    const std::vector<uint32_t> by_weight = weights_.ranked(), by_output = outputs_.ranked();
    const auto weight_ranks = ranks_of(by_weight, weights_.uses.size()), output_ranks = ranks_of(by_output, outputs_.uses.size());
    for (const uint32_t number : by_weight) weights.push_back(weights_.values[number]);
    std::string text;
    for (uint32_t node : by_output) {
      for (; node; node = outputs_.values[node] >> 8) text.push_back(outputs_.values[node] & 0xff);
      std::reverse(text.begin() + output_ends.back(), text.end());
      output_ends.push_back(text.size());
    }

    PackedHeader header{unit_, alphabet.size() + kFirstLetter > 256 ? 2u : 1u, 0, uint32_t(alphabet.size()),
                        uint32_t(weights.size()), uint32_t(by_output.size()), uint32_t(text.size()), 0};
    std::vector<uint32_t> offsets(bounds_.size());
    std::string records;
    auto put = [&](uint32_t value, uint32_t width) { records.append(reinterpret_cast<const char*>(&value), width); };
    // Twice for the narrowest targets that fit: once to learn the offsets, and once to write them.
    for (header.target_bytes = width_of(2 * paths_.size()) + paths_.empty(); ; ++header.target_bytes) {
      for (int round = 0; round < 2; ++round) {
        records.clear();
        for (uint32_t rank = 0; rank + 1 < bounds_.size(); ++rank) {
          const size_t first = bounds_[rank], end = bounds_[rank + 1], count = end - first;
          if (count >= kMostNumbers) throw TooLarge("a state has too many arcs");
          uint32_t outputs = 0, costs = 0;
          for (size_t at = first; at < end; ++at) outputs |= output_ranks[paths_[at].output], costs |= weight_ranks[weight_of[at]];
          const bool falls = count && (paths_[end - 1].label == kEnd || rank_[paths_[end - 1].target] == rank + 1);
          const uint32_t output_bytes = width_of(outputs), weight_bytes = width_of(costs);
          offsets[rank] = records.size();
          put(std::min<size_t>(count, PackedFst::kLongCount) | output_bytes << 3 | weight_bytes << 5 | falls << 7, 1);
          if (count >= PackedFst::kLongCount) put(count, 3);
          auto label = [&](size_t at) { return paths_[at].label == kFirstLetter ? letters.values[paths_[at].letter] : paths_[at].label; };
          if (const uint32_t width = index_bytes(header, count)) {
            for (size_t wanted = 0, at = first; wanted <= header.letters + kFirstLetter; put(at - first, width), ++wanted)
              while (at < end && label(at) < wanted) ++at;
          } else {
            for (size_t at = first; at < end; ++at) put(label(at), header.label_bytes);
          }
          for (size_t at = first; at < end; ++at) {
            put(output_ranks[paths_[at].output], output_bytes), put(weight_ranks[weight_of[at]], weight_bytes);
            if (at + 1 < end || !falls) put(paths_[at].label == kEnd ? 0 : offsets[rank_[paths_[at].target]], header.target_bytes);
          }
        }
      }
      if (width_of(records.size()) > 4) throw TooLarge("it is larger than 4 GB");
      if (width_of(records.size()) <= header.target_bytes) break;
    }
    header.record_bytes = records.size();
    std::string packed(reinterpret_cast<const char*>(&header), sizeof header);
    packed.append(bytes_of(alphabet)).append(bytes_of(weights)).append(bytes_of(output_ends));
    return packed.append(kPadding, 0).append(text).append(records).append(kPadding, 0);
  }

  std::string_view states_, arcs_;
  Unit unit_;
  size_t work_left_;  // letters that would multiply the arcs are left as bytes
  Tally outputs_;     // a trie: each value is a node and the byte after it
  Tally weights_;
  std::vector<Path> paths_;
  std::vector<size_t> bounds_{0};  // of each visited state's paths
  std::vector<uint32_t> rank_;     // each state's place in the visit
};

}  // namespace orthoepy
