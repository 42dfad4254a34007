// Decides what is said for numerals, initialisms and homographs, where the scanner knows every character.
// It follows _pipeline/verbaliser.py, which reads all other text; a property test holds the two together.
#pragma once

#include "cascade.h"
#include "characters.h"

namespace orthoepy {

// A word to say for some bytes of the text, or [[phones]] that stand in for one. A word in another script has no form.
struct Said {
  size_t start, end;
  std::string form;
};

class Verbaliser {
 public:
  // Sets `said` for `text` from `start` to `end`; false if that is for Python to read.
  bool read(std::string_view text, size_t start, size_t end, const ScanRules& rules) {
    text_ = text, rules_ = &rules, is_unusual_ = false;
    said.clear();
    tokenise(text.substr(0, end), start, cells_, kUnusual);
    for (size_t at = 0, done = 0; at + 1 < cells_.size() && !is_unusual_; at = std::max(at + 1, done))
      if (cells_[at].word_end || is_numeric(at)) done = span(at, done);
    return !is_unusual_;
  }

  std::vector<Said> said;
  // The grammar's tasks; one that it lacks has no steps.
  Cascade number, context, initialism, spell, syllabify;

 private:
  static constexpr size_t kMostAtoms = 20, kContextReach = 45;

  struct Cell : Character {
    uint32_t code;
    size_t byte, word_end;  // `word_end` is 0 unless a word starts here
  };
  // The last one stands for the end.
  using Cells = std::vector<Cell>;

  Kind kind(size_t at) const { return at < cells_.size() ? cells_[at].kind : kUnusual; }
  uint32_t code(size_t at) const { return at < cells_.size() ? cells_[at].code : 0; }
  bool is_numeric(size_t at) const { return kind(at) == kDigit || kind(at) == kSymbol; }
  bool is_one_of(std::u32string_view codes, size_t at) const { return codes.find(code(at)) != codes.npos; }
  static bool answers(Cascade& task, std::string_view form) { return !task.taken.empty() && task.run(form); }

  static std::string key(const Cells& cells, size_t start, size_t end) {
    std::string read;
    for (; start < end; ++start) encode(cells[start].read_as, read);
    return read;
  }

  static bool is_foreign(const Cells& cells, size_t start, size_t end) {
    return std::any_of(&cells[start], &cells[end], [](const Cell& cell) { return cell.kind == kForeign; });
  }

  static size_t word_end(const Cells& cells, size_t at, bool joins) {
    for (;; ++at) {
      while (is_any_letter(cells[at].kind)) ++at;
      const bool goes_on = cells[at].kind == kApostrophe ? is_any_letter(cells[at + 1].kind)
                                                         : joins && cells[at].kind == kJoiner && cells[at + 1].kind == kLower;
      if (!goes_on) return at;
    }
  }

  void tokenise(std::string_view text, size_t start, Cells& cells, Kind mark_as) {
    cells.clear();
    for (size_t at = start; at < text.size() && !is_unusual_; at += width(text[at])) {
      cells.push_back({rules_->at(text, at, mark_as), code_at(text, at), at, 0});
      is_unusual_ = cells.back().kind == kUnusual || text.substr(at, 2) == "[[";
    }
    cells.push_back({{}, 0, text.size(), 0});
    for (size_t at = 0, apart_until = 0; at < cells.size() && !is_unusual_; ++at) {
      if (!is_any_letter(cells[at].kind)) continue;
      size_t end = word_end(cells, at, false);
      const size_t joined = at < apart_until ? end : word_end(cells, at, true);
      if (joined - at > rules_->longest_word) is_unusual_ = true;
      else if (joined > end && !is_foreign(cells, at, joined) && answers(syllabify, key(cells, at, joined))) end = joined;
      apart_until = std::max(apart_until, joined);
      const bool is_elided = at && cells[at - 1].kind == kApostrophe && !is_foreign(cells, at, end) &&
                             rules_->elisions.has(key(cells, at - 1, end));
      cells[at - is_elided].word_end = end;
      at = end;
    }
  }

  // Says the token at `start`, and returns where it ends.
  size_t span(size_t start, size_t done) {
    if (const size_t end = cells_[start].word_end) {
      if (is_foreign(cells_, start, end)) return said.push_back({cells_[start].byte, cells_[end].byte, {}}), end;
      if (kind(end) == kSymbol)
        if (const size_t longer = numeral(start, end + 1)) return longer;
      word(start, end);
      return end;
    }
    const bool is_signed = start > done && is_one_of(U"-\u2013.", start - 1) && (start == 1 || is_one_of(U" \u00a0([=", start - 2));
    if (const size_t end = is_signed ? numeral(start - 1, start + 1) : 0) return end;
    if (const size_t end = numeral(start, start + 1)) return end;
    is_unusual_ |= kind(start) == kDigit;
    return start;
  }

  void word(size_t start, size_t end) {
    const std::string form = key(cells_, start, end);
    is_unusual_ |= rules_->reserved.has(form);
    const bool is_upper = std::none_of(&cells_[start], &cells_[end], [](const Cell& cell) { return cell.kind == kLower; });
    if (is_upper && (end - start > 1 ? answers(initialism, form) : is_dotted(start))) {
      const size_t before = said.size();
      size_t at = start;
      for (; at < end && answers(spell, key(cells_, at, at + 1)) && !spell.output.empty(); ++at) instead(spell.output, start, end);
      if (at == end) return;
      said.resize(before);
    }
    if (rules_->homographs.has(form) && in_context(form, start, end)) return instead(context.output, start, end);
    said.push_back({cells_[start].byte, cells_[end].byte, form});
  }

  // One letter of a dotted initialism such as U.S.A.
  bool is_dotted(size_t at) const {
    return (at > 1 && code(at - 1) == '.' && kind(at - 2) == kUpper && (at == 2 || !is_any_letter(kind(at - 3)))) ||
           (code(at + 1) == '.' && kind(at + 2) == kUpper && !is_any_letter(kind(at + 3)));
  }

  // A run of digits or letters, or one other character. A space counts after a digit, or before a digit or symbol.
  size_t atom_end(size_t at) const {
    const Kind first = kind(at);
    if (first == kSpace) return at + (is_numeric(at + 1) || (kind(at - 1) == kDigit && is_letter(kind(at + 1))));
    size_t end = at + (first != kUnusual && first != kForeign);
    while ((first == kDigit && kind(end) == kDigit) || (is_letter(first) && is_letter(kind(end)))) ++end;
    return end;
  }

  // Says the longest numeral from `start` that reaches `least` and that the grammar reads. Returns its end, or 0.
  size_t numeral(size_t start, size_t least) {
    size_t ends[kMostAtoms], count = 0;
    for (size_t at = start, end; count < kMostAtoms && (end = atom_end(at)) > at; at = end) {
      if (end - start > rules_->longest_word || code(end - 1) == '[') break;
      if (end >= least && kind(at) != kSpace) ends[count++] = end;
    }
    while (count--) {
      const size_t end = ends[count];
      std::string form;
      bool has_digit = false;
      for (size_t at = start; at < end; ++at) encode(cells_[at].in_numeral, form), has_digit |= kind(at) == kDigit;
      const bool by_context = has_digit && in_context(form, start, end);
      if (!by_context && (!answers(number, form) || number.output.empty())) continue;
      const size_t before = said.size();
      instead(by_context ? context.output : number.output, start, end);
      is_unusual_ |= said.size() == before;
      return end;
    }
    return 0;
  }

  bool in_context(const std::string& token, size_t start, size_t end) {
    if (context.taken.empty()) return false;
    const size_t first = cells_[start].byte, last = cells_[end].byte;
    std::string form;
    append_words(word_before(word_before(first)), first, form);
    form.append("|").append(token).append("|");
    append_words(last, word_after(last), form);
    return context.run(form) && !context.output.empty();
  }

  Kind neighbour(size_t byte) {
    const bool ends_phrase = byte >= text_.size() || text_[byte] == '\n' || text_[byte] == '\t' || text_[byte] == '\r';
    const Kind found = ends_phrase ? kPunctuation : rules_->at(text_, byte).kind;
    is_unusual_ |= found == kUnusual;
    return found;
  }

  static bool starts_word(Kind kind) { return is_letter(kind) || kind == kDigit; }

  // The start of the word that ends, with its spaces, at `byte`; or `byte` if there is none.
  size_t word_before(size_t byte) {
    size_t start = byte;
    bool in_word = false;
    for (size_t at = byte, seen = 0; at && seen <= kContextReach; ++seen) {
      while (--at && is_continuation(text_[at])) continue;
      const Kind found = neighbour(at);
      if (found == kSpace && !in_word) continue;
      if (!seen || !(starts_word(found) || found == kApostrophe)) break;
      in_word = true;
      if (found != kApostrophe) start = at;
    }
    return start;
  }

  // The end of the word that follows the spaces at `byte`; or `byte` if there is none.
  size_t word_after(size_t byte) {
    size_t at = byte, seen = 0;
    auto skip = [&](auto holds) {
      for (; seen <= kContextReach && holds(neighbour(at)); ++seen) at += width(text_[at]);
    };
    skip([](Kind found) { return found == kSpace; });
    if (at == byte || !starts_word(neighbour(at))) return byte;
    skip([](Kind found) { return starts_word(found) || found == kApostrophe; });
    return at;
  }

  // With one space between them. Python cuts longer neighbours short, so they are left to it.
  void append_words(size_t start, size_t end, std::string& form) {
    const size_t mark = form.size();
    bool after_space = false;
    for (size_t at = start, seen = 0; at < end; at += width(text_[at])) {
      const Character found = rules_->at(text_, at);
      if (found.kind != kSpace && after_space && form.size() > mark) form.push_back(' ');
      if (found.kind != kSpace) encode(found.read_as, form);
      after_space = found.kind == kSpace;
      is_unusual_ |= ++seen > kContextReach;
    }
  }

  // Says the words of a grammar's reading for a span.
  void instead(std::string_view reading, size_t start, size_t end) {
    const size_t first = cells_[start].byte, last = cells_[end].byte;
    for (size_t at = 0; at < reading.size() && !is_unusual_;) {
      const size_t open = std::min(reading.size(), reading.find("[[", at));
      tokenise(reading.substr(0, open), at, reading_cells_, kLower);
      for (size_t place = 0; place < reading_cells_.size(); ++place) {
        if (!reading_cells_[place].word_end) continue;
        said.push_back({first, last, key(reading_cells_, place, reading_cells_[place].word_end)});
        is_unusual_ |= rules_->reserved.has(said.back().form);
      }
      if (open == reading.size()) return;
      const size_t close = reading.find("]]", open);
      is_unusual_ |= close == reading.npos || reading.find_first_not_of(' ', open + 2) == close;
      at = close + 2;
      said.push_back({first, last, std::string(reading.substr(open, at - open))});
    }
  }

  std::string_view text_;
  const ScanRules* rules_ = nullptr;
  Cells cells_, reading_cells_;
  bool is_unusual_ = false;
};

}  // namespace orthoepy
