// A packed FST, as it is installed and decoded. Every read is checked against its bounds.
//
// An arc reads one letter, writes a whole string from a table, and has a weight only if its state needs any.
// A state is known by the offset of its record, and the start is at 0. A record holds
//   a byte:  the number of arcs (3 bits; 7 if three more bytes hold it), the bytes of each arc's output and weight
//            (2 bits each), and whether the last arc leads to the next record and so has no target (1 bit);
//   the arcs' labels, in order; or in a crowded state an index, with the place of each label's first arc;
//   each arc's output, weight and target. The first two are numbers in tables that start with the commonest.
// A final weight is an arc that reads kEnd.
#pragma once

#include <algorithm>
#include <utility>

#include "const_fst.h"

namespace orthoepy {

// A label is a place in the FST's alphabet, after these two.
constexpr uint32_t kEpsilon = 0, kEnd = 1, kFirstLetter = 2;
// So many bytes may be read before each output string and after the last record.
constexpr uint32_t kPadding = 16;

enum Unit : uint32_t {
  kLetters,   // a label stands for the UTF-8 bytes of one character
  kBytes,     // for one byte, where paths do not keep to whole characters
  kAcceptor,  // for an arc's own label, which it also writes
};

struct PackedHeader {
  uint32_t unit, label_bytes, target_bytes, letters, weights, outputs, text_bytes, record_bytes;
};

inline uint32_t width_of(uint64_t number) { return number ? 1 + width_of(number >> 8) : 0; }

// The bytes of each place in the index of a state with `count` arcs. It has none where that would take much more room.
inline uint32_t index_bytes(const PackedHeader& header, uint32_t count) {
  return (count > 8 && 3 * count > header.letters) * (1 + (count > 0xff) + (count > 0xffff));
}

struct Arc {
  uint32_t output;
  float weight;
  uint32_t target;
};

struct Range {
  uint32_t first = 0, end = 0;
};

struct State {
  const uint8_t *labels, *arcs;
  uint32_t index_bytes;  // of each place in the index; 0 if there is none
  uint32_t count, output_bytes, weight_bytes, arc_bytes;
  uint32_t next;  // the offset of the next record
  uint32_t falls_through;  // the arc that leads there, or kNone
};

class PackedFst {
 public:
  static constexpr uint32_t kLongCount = 7;

  explicit PackedFst(std::string_view data) {
    if (data.size() < sizeof header_) fail("it has no header");
    header_ = load<PackedHeader>(data.data());
    const uint64_t tables = 4 * (uint64_t{header_.letters} + header_.weights + header_.outputs + 1);
    if (sizeof header_ + tables + header_.text_bytes + header_.record_bytes + 2 * kPadding != data.size())
      fail("its tables do not fit its size");
    if (header_.unit > kAcceptor || header_.target_bytes - 1 > 3 || !header_.weights ||
        !header_.outputs || header_.label_bytes != (header_.letters > 256 - kFirstLetter ? 2 : 1))
      fail("its header is invalid");
    letters_ = reinterpret_cast<const uint8_t*>(data.data()) + sizeof header_;
    weights_ = letters_ + 4 * size_t{header_.letters};
    output_ends_ = weights_ + 4 * size_t{header_.weights};
    text_ = letters_ + tables + kPadding;
    records_ = text_ + header_.text_bytes;
    std::fill(std::begin(short_letters_), std::end(short_letters_), kNone);
    for (uint32_t label = kFirstLetter; label < header_.letters + kFirstLetter; ++label) {
      if (const uint32_t place = short_place(letter(label)); place != kNone) short_letters_[place] = label;
      else wide_letters_.push_back({letter(label), label});
    }
  }

  Unit unit() const { return Unit(header_.unit); }
  uint32_t size() const { return header_.record_bytes; }

  // A label's bytes as a big-endian number, which keeps the alphabet in the order of UTF-8.
  uint32_t letter(uint32_t label) const {
    if (label - kFirstLetter >= header_.letters) fail("a label is not in its alphabet");
    return load<uint32_t>(letters_ + 4 * size_t{label - kFirstLetter});
  }

  // kNone for a letter that no arc reads.
  uint32_t label_of(uint32_t code) const {
    if (const uint32_t place = short_place(code); place != kNone) return short_letters_[place];
    const auto found = std::lower_bound(wide_letters_.begin(), wide_letters_.end(), std::pair(code, 0u));
    return found != wide_letters_.end() && found->first == code ? found->second : kNone;
  }

  // The label that starts at `at`, which it moves on.
  uint32_t next_label(std::string_view text, size_t& at) const {
    uint32_t code = uint8_t(text[at++]);
    if (code >= 0xc0 && header_.unit == kLetters)
      for (uint32_t more = utf8_width(code); --more && at < text.size();) code = code << 8 | uint8_t(text[at++]);
    return label_of(code);
  }

  [[gnu::always_inline]] State state(uint32_t offset) const {
    if (offset >= header_.record_bytes) fail("an arc leads to no state");
    const uint32_t head = load<uint32_t>(records_ + offset), is_long = (head & 7) == kLongCount;
    State state;
    state.count = is_long ? head >> 8 : head & 7;
    state.output_bytes = head >> 3 & 3, state.weight_bytes = head >> 5 & 3;
    state.arc_bytes = state.output_bytes + state.weight_bytes + header_.target_bytes;
    const uint32_t falls = (head >> 7 & 1) & (state.count > 0);
    state.index_bytes = index_bytes(header_, state.count);
    const uint64_t labels = uint64_t{offset} + 1 + 3 * is_long;
    const uint64_t arcs = labels + (state.index_bytes ? state.index_bytes * (header_.letters + kFirstLetter + 1) : state.count * header_.label_bytes);
    const uint64_t next = arcs + state.count * state.arc_bytes - falls * header_.target_bytes;
    if (next > header_.record_bytes) fail("a state's arcs lie outside the table");
    state.labels = records_ + labels, state.arcs = records_ + arcs;
    state.next = next, state.falls_through = falls ? state.count - 1 : kNone;
    return state;
  }

  // In these two, `place` is below the state's count.
  uint32_t label(const State& state, uint32_t place) const {
    if (!state.index_bytes) return field(state.labels + place * header_.label_bytes, header_.label_bytes);
    uint32_t found = 0;
    while (found + 1 < header_.letters + kFirstLetter && indexed(state, found + 1) <= place) ++found;
    return found;
  }

  Arc arc(const State& state, uint32_t place) const {
    const uint8_t* bytes = state.arcs + place * state.arc_bytes;
    const uint32_t weight = std::min(field(bytes + state.output_bytes, state.weight_bytes), header_.weights - 1);
    const uint32_t target = field(bytes + state.output_bytes + state.weight_bytes, header_.target_bytes);
    return {field(bytes, state.output_bytes), load<float>(weights_ + 4 * weight), place == state.falls_through ? state.next : target};
  }

  // The arcs that read `wanted`.
  [[gnu::always_inline]] Range find(const State& state, uint32_t wanted) const {
    if (state.index_bytes) return wanted == kNone ? Range{} : Range{indexed(state, wanted), indexed(state, wanted + 1)};
    if (state.count <= 8 && header_.letters + kFirstLetter <= 128) {
      // Compares eight labels at once: a byte with its top bit set keeps it unless a larger label is taken from it.
      constexpr uint64_t kOnes = 0x0101010101010101;
      const uint64_t labels = load<uint64_t>(state.labels) | kOnes << 7, own = state.count ? kOnes >> (64 - 8 * state.count) : 0;
      auto below = [&](uint64_t label) { return uint32_t((~(labels - label * kOnes) >> 7 & own) * kOnes >> 56); };
      return wanted < 128 ? Range{below(wanted), below(wanted + 1)} : Range{};
    }
    Range found;
    for (uint32_t place = 0; place < state.count; ++place) found.first += label(state, place) < wanted, found.end += label(state, place) <= wanted;
    return found;
  }

  std::string_view output(uint32_t number) const {
    if (number >= header_.outputs) fail("an arc writes no known string");
    const uint32_t start = load<uint32_t>(output_ends_ + 4 * size_t{number}), end = load<uint32_t>(output_ends_ + 4 * size_t{number} + 4);
    if (start > end || end > header_.text_bytes) fail("a string lies outside the table");
    return {reinterpret_cast<const char*>(text_) + start, end - start};
  }

 private:
  static uint32_t field(const uint8_t* bytes, uint32_t width) { return load<uint32_t>(bytes) & ((uint64_t{1} << 8 * width) - 1); }

  static uint32_t indexed(const State& state, uint32_t label) {
    return std::min(field(state.labels + label * state.index_bytes, state.index_bytes), state.count);
  }

  // A place in `short_letters_` for one byte, or for a character of two.
  static uint32_t short_place(uint32_t code) {
    return code < 256 ? code : (code & 0xffffe0c0) == 0xc080 ? 256 + (code >> 2 & 0x7c0) + (code & 0x3f) : kNone;
  }

  [[noreturn]] static void fail(const char* cause) { throw Damaged(cause); }

  PackedHeader header_;
  const uint8_t *letters_, *weights_, *output_ends_, *text_, *records_;
  uint32_t short_letters_[256 + 2048];
  std::vector<std::pair<uint32_t, uint32_t>> wide_letters_;
};

}  // namespace orthoepy
