// Runs a task over UTF-8 text. It takes the chunks between spaces whose characters it knows,
// and leaves a gap for each other one, which the Python tokeniser fills.
#pragma once

#include <numeric>

#include "verbaliser.h"
#include "word_cache.h"

namespace orthoepy {

struct Gap {
  size_t start, end, place;  // bytes of the input, and where in the output they belong
  std::string phones;        // what a grammar gave for those bytes, if it is this that Python must read
  bool is_foreign = false;    // the word has passed through, and Python need only report it
};

class Scanner {
 public:
  // `text` must be valid UTF-8, surrogates allowed.
  void scan(std::string_view text, const ScanRules& rules) {
    output.clear();
    gaps.clear();
    output.reserve(text.size() * 2);
    for (size_t at = 0, decoded = cascade.has_lexicon() ? 0 : text.size(); at < text.size();) {
      if (at >= decoded && text.size() - at >= kLeastBatch) decoded = decode_in_order(text, at, rules);
      if (is_space(text[at])) {
        if (rules.mode != kCounted || text[at] == '\n') output.push_back(text[at]);
        ++at;
        continue;
      }
      size_t end = chunk_end(text, at);
      if (!plain_chunk(text.substr(at, end - at), rules)) {
        if (rules.mode == kSpoken) end = passage_end(text, at, end, rules);
        if (!rules.verbalises || !verbalise(text, at, end, rules)) gaps.push_back({at, end, output.size(), {}});
      }
      at = end;
    }
  }

  Cascade cascade;
  Verbaliser verbaliser;
  std::string output;
  std::vector<Gap> gaps;

 private:
  static constexpr uint32_t kPrimaryStress = 0x2c8, kSecondaryStress = 0x2cc;
  static constexpr size_t kLeastBatch = 1 << 13, kMostBatch = 1 << 18;  // bytes

  struct Unseen {
    uint32_t first_letters;
    size_t start, length;
  };

  static bool is_space(char byte) { return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\r'; }

  static size_t chunk_end(std::string_view text, size_t at) {
    while (at < text.size() && (uint8_t(text[at]) > ' ' || !is_space(text[at]))) ++at;
    return at;
  }

  // Puts a stretch's new chunks into the cache in alphabetical order, and returns its end.
  // Neighbours in that order meet the same states of a lexicon, which the processor then still holds.
  size_t decode_in_order(std::string_view text, size_t start, const ScanRules& rules) {
    const std::string_view batch = text.substr(start, chunk_end(text, std::min(text.size(), start + kMostBatch)) - start);
    if (cache_.is_half_full()) cache_.clear();
    unseen_.clear();
    for (size_t at = 0, end; at < batch.size(); at = end + 1) {
      end = chunk_end(batch, at);
      const std::string_view chunk = batch.substr(at, end - at);
      if (!chunk.empty() && !cache_.find(chunk, WordCache::hash(chunk)))
        unseen_.push_back({first_letters(chunk, rules), at, chunk.size()});
    }
    sort_unseen();
    const size_t place = output.size();
    for (const Unseen& each : unseen_) {
      plain_chunk(batch.substr(each.start, each.length), rules);
      output.resize(place);
    }
    return start + batch.size();
  }

  // A radix sort, two letters a pass.
  void sort_unseen() {
    sorted_.resize(unseen_.size());
    for (int shift = 0; shift < 30; shift += 10) {
      size_t places[1025] = {};
      for (const Unseen& each : unseen_) ++places[(each.first_letters >> shift & 1023) + 1];
      std::partial_sum(std::begin(places), std::end(places), places);
      for (const Unseen& each : unseen_) sorted_[places[each.first_letters >> shift & 1023]++] = each;
      unseen_.swap(sorted_);
    }
  }

  // Five bits of each of six letters, which is enough to bring like words together.
  static uint32_t first_letters(std::string_view chunk, const ScanRules& rules) {
    uint32_t letters = 0;
    int shift = 30;
    for (size_t at = 0; at < chunk.size() && shift; at += width(chunk[at]))
      if (const Character found = rules.at(chunk, at); is_letter(found.kind)) letters |= (found.read_as & 31) << (shift -= 5);
    return letters;
  }

  // A numeral may hold spaces, so the next chunks that are not plain go with this one, as does any after a digit.
  size_t passage_end(std::string_view text, size_t start, size_t end, const ScanRules& rules) {
    for (const size_t place = output.size();;) {
      if (text.substr(start, end - start).find("[[") != text.npos) return std::min(text.size(), text.find('\n', start));
      start = text.find_first_not_of(' ', end);
      if (start == text.npos || is_space(text[start])) return end;
      const size_t next_end = chunk_end(text, start);
      const bool after_digit = text[end - 1] >= '0' && text[end - 1] <= '9';
      if (!after_digit && plain_chunk(text.substr(start, next_end - start), rules)) return output.resize(place), end;
      end = next_end;
    }
  }

  bool verbalise(std::string_view text, size_t done, size_t end, const ScanRules& rules) {
    const size_t place = output.size(), gaps_before = gaps.size();
    if (!within_limits([&] { return verbaliser.read(text, done, end, rules); })) return false;
    for (const Said& said : verbaliser.said) {
      if (said.form.empty()) {
        gaps.push_back({said.start, said.end, output.size(), {}, true});
        continue;
      }
      if (said.start > done) output.append(text.substr(done, said.start - done));
      else if (&said != verbaliser.said.data()) output.push_back(' ');
      done = said.end;
      if (said.form[0] == '[') {
        gaps.push_back({said.start, said.end, output.size(), said.form});
      } else if (!remembered(" " + said.form, [&] { return say(said.form, rules); })) {
        output.resize(place);
        gaps.resize(gaps_before);
        return false;
      }
    }
    output.append(text.substr(done, end - done));
    return true;
  }

  // Python meets the limit again, and says so.
  template <class Search>
  static bool within_limits(Search search) {
    try {
      return search();
    } catch (const TooLarge&) {
      return false;
    }
  }

  bool run(std::string_view word) {
    return within_limits([&] { return cascade.run(word); });
  }

  bool say(std::string_view word, const ScanRules& rules) {
    if (!run(word)) return false;
    if (rules.separator.empty()) output.append(cascade.output);
    else output.append(rules.separator).append(cascade.output).append(rules.separator);
    return true;
  }

  // Writes nothing if `write` fails.
  template <class Write>
  bool remembered(std::string_view key, Write write) {
    const uint64_t hashed = WordCache::hash(key);
    if (const auto known = cache_.find(key, hashed)) return output.append(*known), true;
    const size_t place = output.size();
    if (!write()) return output.resize(place), false;
    cache_.store(key, hashed, std::string_view(output).substr(place));
    return true;
  }

  bool plain_chunk(std::string_view chunk, const ScanRules& rules) {
    return remembered(chunk, [&] { return plain_words(chunk, rules); });
  }

  bool plain_words(std::string_view chunk, const ScanRules& rules) {
    if (rules.is_as_read(chunk)) return word_ = chunk, plain_word(chunk, rules);
    const bool is_spoken = rules.mode == kSpoken;
    size_t lone_capitals = 0;
    for (size_t at = 0; at < chunk.size();) {
      const size_t start = at;
      size_t letters = 0, capitals = 0;
      word_.clear();
      for (; at < chunk.size(); at += width(chunk[at]), ++letters) {
        const Character found = rules.at(chunk, at);
        if (!is_letter(found.kind)) {
          if (found.kind == kUnusual || found.kind == kForeign) return false;
          if (is_spoken && (found.kind == kDigit || found.kind == kSymbol)) return false;
          const Kind next = rules.at(chunk, at + width(chunk[at])).kind;
          if (found.kind == kJoiner && letters && next == kLower) return false;
          if (found.kind != kApostrophe || !is_letter(next)) break;
          if (!letters && !rules.elisions.empty()) return false;
          if (!letters) break;
        }
        capitals += found.kind == kUpper;
        encode(found.read_as, word_);
      }
      if (!letters) {
        if (is_spoken && chunk.substr(at, 2) == "[[") return false;
        at += width(chunk[at]);
        if (rules.mode != kCounted) output.append(chunk.substr(start, at - start));
        continue;
      }
      lone_capitals += letters == 1 && capitals;
      if (letters > rules.longest_word || (is_spoken && (capitals > 1 || lone_capitals > 1))) return false;
      const std::string_view written = chunk.substr(start, at - start);
      auto write = [&] { return plain_word(written, rules); };
      // Case changes nothing in how a plain word sounds, so its forms share one entry.
      const std::string_view key = rules.mode == kWritten ? written : std::string_view(word_);
      if (!(key == chunk ? write() : remembered(key, write))) return false;
    }
    return true;
  }

  bool plain_word(std::string_view written, const ScanRules& rules) {
    if (rules.reserved.has(word_) || rules.homographs.has(word_)) return false;
    if (rules.mode == kSpoken) return say(word_, rules);
    if (!run(word_)) return false;
    const std::string_view marked = cascade.output;
    if (rules.mode == kCounted || (written == word_ && rules.separator == "-")) {
      output.append(marked);
      return true;
    }
    // Put the marks between the letters as they were written.
    size_t from = 0;
    for (size_t at = 0; at < marked.size(); at += width(marked[at])) {
      const uint32_t code = code_at(marked, at);
      if (code == '-') {
        output.append(rules.separator);
      } else if (code == kPrimaryStress || code == kSecondaryStress) {
        encode(code, output);
      } else {
        if (from >= written.size() || rules.at(written, from).read_as != code) return false;
        for (const size_t end = std::min(written.size(), from + width(written[from])); from < end;) output.push_back(written[from++]);
      }
    }
    return from == written.size();
  }

  // The verbaliser's words have a space before them, since a homograph must not pass for a plain chunk.
  WordCache cache_;
  std::vector<Unseen> unseen_, sorted_;
  std::string word_;
};

}  // namespace orthoepy
