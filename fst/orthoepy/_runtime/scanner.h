// Runs a task over UTF-8 text. It takes the chunks between spaces that hold only plain words and punctuation,
// and leaves a gap for each other one, which the Python tokeniser fills.
#pragma once

#include <unordered_set>

#include "cascade.h"
#include "word_cache.h"

namespace orthoepy {

enum Kind : uint8_t { kUnusual, kPunctuation, kLower, kUpper, kApostrophe, kJoiner };
enum Mode { kWritten, kSpoken, kCounted };

struct ScanRules {
  void set(uint32_t code, int kind, uint32_t read_as) {
    if (code >= characters.size()) characters.resize(code + 1);
    characters[code] = {Kind(kind), read_as};
  }

  struct Character {
    Kind kind = kUnusual;
    uint32_t read_as = 0;
  };
  std::vector<Character> characters;
  int mode = kWritten;
  std::string separator;
  size_t longest_word = 0;
  bool has_elisions = false;
  std::unordered_set<std::string> reserved;  // words that always leave a gap
};

struct Gap {
  size_t start, end, place;  // bytes of the input, and where in the output they belong
};

class Scanner {
 public:
  // `text` must be valid UTF-8, surrogates allowed.
  void scan(std::string_view text, const ScanRules& rules, Cascade& cascade) {
    output.clear();
    gaps.clear();
    output.reserve(text.size() * 2);
    bool after_gap = false;
    for (size_t at = 0; at < text.size();) {
      if (is_space(text[at])) {
        if (rules.mode != kCounted || text[at] == '\n') output.push_back(text[at]);
        after_gap &= text[at++] == ' ';
        continue;
      }
      size_t end = chunk_end(text, at);
      const std::string_view chunk = text.substr(at, end - at);
      const size_t place = output.size();
      // A numeral may take in the word after it, as in "$5 million".
      const bool after_digit = after_gap && rules.mode == kSpoken && text[at - 2] >= '0' && text[at - 2] <= '9';
      if (!after_digit && remembered(chunk, [&] { return plain_chunk(chunk, rules, cascade); })) {
        after_gap = false;
      } else {
        if (rules.mode == kSpoken && chunk.find("[[") != chunk.npos) end = std::min(text.size(), text.find('\n', at));
        // Neighbouring gaps are one, since a numeral may hold spaces.
        if (after_gap && rules.mode == kSpoken) gaps.back().end = end;
        else gaps.push_back({at, end, place});
        output.resize(gaps.back().place);
        after_gap = true;
      }
      at = end;
    }
  }

  std::string output;
  std::vector<Gap> gaps;

 private:
  static bool is_space(char byte) { return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\r'; }

  static size_t chunk_end(std::string_view text, size_t at) {
    while (at < text.size() && (uint8_t(text[at]) > ' ' || !is_space(text[at]))) ++at;
    return at;
  }

  static size_t width(char lead) { return uint8_t(lead) < 0xc0 ? 1 : uint8_t(lead) < 0xe0 ? 2 : uint8_t(lead) < 0xf0 ? 3 : 4; }

  static uint32_t code_at(std::string_view text, size_t at) {
    const size_t length = width(text[at]);
    if (length == 1) return uint8_t(text[at]);
    uint32_t code = uint8_t(text[at]) & (0x7f >> length);
    for (size_t byte = 1; byte < length && at + byte < text.size(); ++byte) code = code << 6 | (text[at + byte] & 0x3f);
    return code;
  }

  static void encode(uint32_t code, std::string& text) {
    if (code < 0x80) return text.push_back(char(code));
    const int rest = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
    text.push_back(char(0xff80 >> rest | code >> 6 * rest));
    for (int byte = rest; byte--;) text.push_back(char(0x80 | (code >> 6 * byte & 0x3f)));
  }

  static ScanRules::Character character(std::string_view text, size_t at, const ScanRules& rules) {
    if (at >= text.size()) return {kPunctuation, 0};
    const uint32_t code = code_at(text, at);
    return code < rules.characters.size() ? rules.characters[code] : ScanRules::Character();
  }

  static bool is_letter(Kind kind) { return kind == kLower || kind == kUpper; }

  template <class Write>
  bool remembered(std::string_view key, Write write) {
    const uint64_t hashed = WordCache::hash(key);
    if (cache_.append(key, hashed, output)) return true;
    const size_t place = output.size();
    if (!write()) return false;
    cache_.store(key, hashed, std::string_view(output).substr(place));
    return true;
  }

  bool plain_chunk(std::string_view chunk, const ScanRules& rules, Cascade& cascade) {
    size_t lone_capitals = 0;
    for (size_t at = 0; at < chunk.size();) {
      const size_t start = at;
      size_t letters = 0, capitals = 0;
      word_.clear();
      for (; at < chunk.size(); at += width(chunk[at]), ++letters) {
        const auto [kind, read_as] = character(chunk, at, rules);
        if (kind == kUnusual) return false;
        if (!is_letter(kind)) {
          if (kind == kPunctuation) break;
          const Kind next = character(chunk, at + width(chunk[at]), rules).kind;
          if (kind == kJoiner && letters && next == kLower) return false;
          if (kind == kJoiner || !is_letter(next)) break;
          if (!letters && rules.has_elisions) return false;
          if (!letters) break;
        }
        capitals += kind == kUpper;
        encode(read_as, word_);
      }
      if (!letters) {
        if (rules.mode == kSpoken && chunk.substr(at, 2) == "[[") return false;
        at += width(chunk[at]);
        if (rules.mode != kCounted) output.append(chunk.substr(start, at - start));
        continue;
      }
      lone_capitals += letters == 1 && capitals;
      if (letters > rules.longest_word || (rules.mode == kSpoken && (capitals > 1 || lone_capitals > 1))) return false;
      const std::string_view written = chunk.substr(start, at - start);
      auto write = [&] { return plain_word(written, rules, cascade); };
      if (!(written.size() == chunk.size() ? write() : remembered(written, write))) return false;
    }
    return true;
  }

  bool plain_word(std::string_view written, const ScanRules& rules, Cascade& cascade) {
    if (!rules.reserved.empty() && rules.reserved.count(word_)) return false;
    try {
      if (!cascade.run(word_)) return false;
    } catch (const TooLarge&) {
      return false;
    }
    const std::string_view marked = cascade.output;
    if (rules.mode != kWritten || (written == word_ && rules.separator == "-")) {
      output.append(marked);
      return true;
    }
    // Put the marks between the letters as they were written.
    size_t from = 0;
    for (size_t at = 0; at < marked.size(); at += width(marked[at])) {
      const uint32_t code = code_at(marked, at);
      if (code == '-') {
        output.append(rules.separator);
      } else if (code == 0x2c8 || code == 0x2cc) {
        encode(code, output);
      } else {
        if (from >= written.size() || character(written, from, rules).read_as != code) return false;
        for (const size_t end = std::min(written.size(), from + width(written[from])); from < end;) output.push_back(written[from++]);
      }
    }
    return from == written.size();
  }

  WordCache cache_;
  std::string word_;
};

}  // namespace orthoepy
