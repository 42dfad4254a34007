// UTF-8, and what the characters that the scanner knows are to a language.
#pragma once

#include <bitset>
#include <cstdint>
#include <string>
#include <string_view>
#include <unordered_set>
#include <vector>

namespace orthoepy {

// The codes of Alphabet.kinds. Text with an unusual character is left to Python.
enum Kind : char {
  kUnusual = 0,
  kLower = 'l',
  kUpper = 'U',
  kForeign = 'f',
  kMark = 'm',
  kApostrophe = 'a',
  kJoiner = 'j',
  kDigit = 'd',
  kSymbol = 's',
  kSpace = ' ',
  kPunctuation = 'p',
};
enum Mode { kWritten, kSpoken, kCounted };

inline bool is_letter(Kind kind) { return kind == kLower || kind == kUpper; }
inline bool is_any_letter(Kind kind) { return is_letter(kind) || kind == kForeign; }
inline bool is_continuation(char byte) { return (byte & 0xc0) == 0x80; }
inline size_t width(char lead) { return uint8_t(lead) < 0xc0 ? 1 : uint8_t(lead) < 0xe0 ? 2 : uint8_t(lead) < 0xf0 ? 3 : 4; }

inline uint32_t code_at(std::string_view text, size_t at) {
  const size_t length = width(text[at]);
  if (length == 1) return uint8_t(text[at]);
  uint32_t code = uint8_t(text[at]) & (0x7f >> length);
  for (size_t byte = 1; byte < length && at + byte < text.size(); ++byte) code = code << 6 | (text[at + byte] & 0x3f);
  return code;
}

inline void encode(uint32_t code, std::string& text) {
  if (code < 0x80) return text.push_back(char(code));
  const int rest = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  text.push_back(char(0xff80 >> rest | code >> 6 * rest));
  for (int byte = rest; byte--;) text.push_back(char(0x80 | (code >> 6 * byte & 0x3f)));
}

// What a grammar reads for it in a word, and in a numeral.
struct Character {
  Kind kind = kUnusual;
  uint32_t read_as = 0, in_numeral = 0;
};

// Most words are in no such set, which a bit for their length and ends tells sooner than a hash of the whole.
class Words {
 public:
  void add(const std::string& word) {
    words_.insert(word);
    outlines_.set(outline(word));
  }

  bool empty() const { return words_.empty(); }
  bool has(const std::string& word) const { return outlines_[outline(word)] && words_.count(word); }

 private:
  static size_t outline(const std::string& word) {
    if (word.empty()) return 0;
    return ((word.size() * 31 + uint8_t(word[0])) * 31 + uint8_t(word[word.size() / 2])) * 31 % 8191 ^ uint8_t(word.back());
  }

  std::unordered_set<std::string> words_;
  std::bitset<8192> outlines_;
};

struct ScanRules {
  void set(uint32_t code, char kind, uint32_t read_as, uint32_t in_numeral) {
    if (code >= characters.size()) characters.resize(code + 1);
    characters[code] = {Kind(kind), read_as, in_numeral};
  }

  // A mark in a text may compose with its letter, which is for Python to work out.
  Character at(std::string_view text, size_t place, Kind mark_as = kUnusual) const {
    if (place >= text.size()) return {kPunctuation};
    const uint32_t code = code_at(text, place);
    Character found = code < characters.size() ? characters[code] : Character();
    if (found.kind == kMark) found.kind = mark_as;
    return found;
  }

  // Whether `chunk` is one word, just as a grammar reads it.
  bool is_as_read(std::string_view chunk) const {
    const size_t count = characters.size();
    for (size_t at = 0; at < chunk.size(); at += width(chunk[at])) {
      const uint32_t code = code_at(chunk, at);
      if (code >= count || characters[code].kind != kLower || characters[code].read_as != code) return false;
    }
    return chunk.size() <= longest_word;
  }

  std::vector<Character> characters;
  int mode = kWritten;
  std::string separator;  // for each break in a written word, or on both sides of a spoken one
  size_t longest_word = 0;
  bool verbalises = false;
  Words elisions, homographs;
  Words reserved;  // words that always leave a gap
};

}  // namespace orthoepy
