// Runs a task over UTF-8 text. It takes the chunks between spaces whose characters it knows,
// and leaves a gap for each other one, which the Python tokeniser fills.
#pragma once

#include "verbaliser.h"
#include "word_batch.h"
#include "word_cache.h"

namespace orthoepy {

struct Gap {
  size_t start, end, place;  // bytes of the input, and where in the output they belong
  std::string phones;        // what a grammar gave for those bytes, if it is this that Python must read
  bool is_foreign = false;   // the word has passed through, and Python need only report it
};

class Scanner {
 public:
  // `text` must be valid UTF-8, surrogates allowed.
  void scan(std::string_view text, const ScanRules& rules) {
    output.clear();
    gaps.clear();
    output.reserve(text.size() * 2);
    for (size_t at = 0, decoded = cascade.gains_from_batches() ? 0 : text.size(); at < text.size();) {
      if (at >= decoded && text.size() - at >= kLeastBatch) decoded = decode_ahead(text, at, rules);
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
  static constexpr size_t kLeastBatch = 1 << 13, kMostBatch = 1 << 20;  // bytes

  static bool is_space(char byte) { return byte == ' ' || byte == '\n' || byte == '\t' || byte == '\r'; }

  static size_t chunk_end(std::string_view text, size_t at) {
    while (at < text.size() && (uint8_t(text[at]) > ' ' || !is_space(text[at]))) ++at;
    return at;
  }

  // Puts the new words of a stretch into the cache, and returns its end.
  size_t decode_ahead(std::string_view text, size_t at, const ScanRules& rules) {
    const size_t place = output.size();
    auto is_new = [&](std::string_view key) {
      const uint64_t hashed = WordCache::hash(key);
      return batch_.is_new(hashed) && !cache_.find(key, hashed);
    };
    auto has_room = [&] { return cache_.has_room_for(batch_.size(), batch_.bytes()); };
    if (cache_.is_half_full()) cache_.clear();
    batch_.clear();
    for (const size_t last = std::min(text.size(), at + kMostBatch); at < last && has_room(); ++at) {
      const std::string_view chunk = text.substr(at, chunk_end(text, at) - at);
      at += chunk.size();
      if (chunk.empty() || !is_new(chunk)) continue;
      each_word(chunk, rules, [&](std::string_view written) {
        const std::string_view key = key_of(written, word_, rules);
        if (!is_special(rules) && has_room() && (key == chunk || is_new(key))) batch_.add(written, word_);
        return true;
      });
      output.resize(place);
    }
    batch_.decode(cascade, [&](std::string_view written, std::string_view word, std::string_view answer) {
      remembered(key_of(written, word, rules), [&] { return write_word(written, word, answer, rules); });
      output.resize(place);
    });
    return at;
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
      } else if (!remembered(" " + said.form, [&] { return decode_word(said.form, said.form, rules); })) {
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

  bool decode_word(std::string_view written, std::string_view word, const ScanRules& rules) {
    return within_limits([&] { return cascade.run(word); }) && write_word(written, word, cascade.output, rules);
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
    auto plain_word = [&](std::string_view written) {
      auto write = [&] { return !is_special(rules) && decode_word(written, word_, rules); };
      const std::string_view key = key_of(written, word_, rules);
      return key == chunk ? write() : remembered(key, write);
    };
    return remembered(chunk, [&] { return each_word(chunk, rules, plain_word); });
  }

  bool is_special(const ScanRules& rules) const { return rules.reserved.has(word_) || rules.homographs.has(word_); }

  // Case changes nothing in how a plain word sounds, so its forms share one entry.
  static std::string_view key_of(std::string_view written, std::string_view word, const ScanRules& rules) {
    return rules.mode == kWritten ? written : word;
  }

  // Writes a chunk's punctuation, and gives `take` each word as written, with `word_` set to what a grammar reads.
  template <class Take>
  bool each_word(std::string_view chunk, const ScanRules& rules, Take take) {
    if (rules.is_as_read(chunk)) return word_ = chunk, take(chunk);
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
      if (!take(chunk.substr(start, at - start))) return false;
    }
    return true;
  }

  bool write_word(std::string_view written, std::string_view word, std::string_view marked, const ScanRules& rules) {
    if (rules.mode == kSpoken && !rules.separator.empty()) {
      output.append(rules.separator).append(marked).append(rules.separator);
      return true;
    }
    if (rules.mode != kWritten || (written == word && rules.separator == "-")) {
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
  WordBatch batch_;
  std::string word_;
};

}  // namespace orthoepy
