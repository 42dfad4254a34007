// Turns a packed FST into a const FST over bytes again. Every path keeps its input, output and cost.
#pragma once

#include <unordered_map>
#include <utility>

#include "packed_fst.h"

namespace orthoepy {

// The start is state 0. The arcs of a state share their letters' first bytes, and those into one their outputs' last.
inline ConstTables unpack(std::string_view packed) {
  const PackedFst fst(packed);
  std::vector<uint32_t> offsets;
  for (uint32_t offset = 0; offset < fst.size(); offset = fst.state(offset).next) offsets.push_back(offset);
  ConstTables tables;
  tables.states.assign(offsets.size(), {kInfinity, 0, 0, 0, 0});
  std::vector<std::pair<uint32_t, ConstArc>> arcs;
  std::unordered_map<uint64_t, uint32_t> after_byte, before_byte;
  uint32_t last = kNone;  // the final state of the arcs that write as they end

  auto add_state = [&] { return tables.states.push_back({kInfinity, 0, 0, 0, 0}), uint32_t(tables.states.size() - 1); };
  // The state beside `state` across one byte.
  auto across = [&](auto& known, uint32_t state, uint32_t byte, bool reads) {
    const auto [found, is_new] = known.try_emplace(uint64_t{state} << 8 | byte, 0);
    if (is_new) {
      const uint32_t added = found->second = add_state();
      arcs.push_back(reads ? std::pair(state, ConstArc{byte, 0, 0, added}) : std::pair(added, ConstArc{0, byte, 0, state}));
    }
    return found->second;
  };

  for (uint32_t id = 0; id < offsets.size(); ++id) {
    const State state = fst.state(offsets[id]);
    for (uint32_t place = 0; place < state.count; ++place) {
      const Arc arc = fst.arc(state, place);
      const uint32_t label = fst.label(state, place), letter = label < kFirstLetter ? 0 : fst.letter(label);
      const std::string_view output = fst.output(arc.output);
      if (label == kEnd && output.empty()) {
        tables.states[id].final_weight = std::min(tables.states[id].final_weight, arc.weight);
        continue;
      }
      if (label == kEnd && last == kNone) last = add_state(), tables.states[last].final_weight = 0;
      uint32_t source = id, target = last;
      if (label != kEnd) {
        target = std::lower_bound(offsets.begin(), offsets.end(), arc.target) - offsets.begin();
        if (target == offsets.size() || offsets[target] != arc.target) throw Damaged("an arc leads to no state");
      }
      if (fst.unit() == kAcceptor) {
        arcs.push_back({source, {letter, letter, arc.weight, target}});
        continue;
      }
      for (int shift = 24; shift; shift -= 8)
        if (letter >> shift) source = across(after_byte, source, letter >> shift & 0xff, true);
      for (size_t at = output.size(); at-- > 1;) target = across(before_byte, target, uint8_t(output[at]), false);
      arcs.push_back({source, {letter & 0xff, output.empty() ? 0u : uint8_t(output[0]), arc.weight, target}});
    }
  }

  auto order = [](const auto& each) { return std::pair(each.first, each.second.input); };
  std::stable_sort(arcs.begin(), arcs.end(), [&](const auto& a, const auto& b) { return order(a) < order(b); });
  for (const auto& [source, arc] : arcs) {
    ConstState& state = tables.states[source];
    if (!state.arcs++) state.first_arc = tables.arcs.size();
    state.input_epsilons += !arc.input, state.output_epsilons += !arc.output;
    tables.arcs.push_back(arc);
  }
  return tables;
}

}  // namespace orthoepy
