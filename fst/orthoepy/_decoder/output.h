// The output of a path, which grows at its front as the path is traced back.
#pragma once

#include "../_store/packed_fst.h"

namespace orthoepy {

class Output {
 public:
  void clear() { front_ = bytes_.size(); }

  // kPadding bytes must be readable before the end of `text`: a copy of one fixed size needs no call and no branch.
  void prepend(std::string_view text) {
    if (const size_t needed = text.size() + kPadding; front_ < needed) {
      const size_t more = bytes_.size() + needed;
      bytes_.insert(0, more, 0), front_ += more;
    }
    if (text.size() <= kPadding) std::memcpy(&bytes_[front_ - kPadding], text.data() + text.size() - kPadding, kPadding);
    else std::memcpy(&bytes_[front_ - text.size()], text.data(), text.size());
    front_ -= text.size();
  }

  std::string_view view() const { return std::string_view(bytes_).substr(front_); }

 private:
  std::string bytes_;
  size_t front_ = 0;
};

}  // namespace orthoepy
