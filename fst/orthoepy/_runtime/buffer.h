// Stores for the inner loops, where those of the standard library would clear new room or copy by a call.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <new>
#include <string_view>
#include <type_traits>
#include <utility>

#include "const_fst.h"

namespace orthoepy {

// An array whose user keeps count. Room that is never written takes no memory, and growing seldom copies it.
template <class T>
class Room {
  static_assert(std::is_trivially_copyable_v<T>);

 public:
  Room() = default;
  Room(Room&& other) noexcept : items_(std::exchange(other.items_, nullptr)), room_(std::exchange(other.room_, 0)) {}
  Room& operator=(Room&& other) noexcept { return std::swap(items_, other.items_), std::swap(room_, other.room_), *this; }
  ~Room() { std::free(items_); }

  T* with_room(size_t count) {
    if (count > room_) grow(count);
    return items_;
  }

  T* data() const { return items_; }
  T& operator[](size_t place) const { return items_[place]; }
  size_t room() const { return room_; }

 private:
  void grow(size_t count) {
    count = std::max({count, 2 * room_, size_t{64}});
    void* larger = count < SIZE_MAX / sizeof(T) ? std::realloc(static_cast<void*>(items_), count * sizeof(T)) : nullptr;
    if (!larger) throw std::bad_alloc();
    items_ = static_cast<T*>(larger), room_ = count;
  }

  T* items_ = nullptr;
  size_t room_ = 0;
};

// Copies of a fixed size are single instructions. Two that overlap cover a short text.
inline void copy_text(char* target, std::string_view text) {
  const char* source = text.data();
  const size_t size = text.size();
  auto copy_ends = [&](auto width) {
    std::memcpy(target, source, width);
    std::memcpy(target + size - width, source + size - width, width);
  };
  if (size >= 16) size > 32 ? void(std::memcpy(target, source, size)) : copy_ends(std::integral_constant<size_t, 16>());
  else if (size >= 8) copy_ends(std::integral_constant<size_t, 8>());
  else if (size >= 4) copy_ends(std::integral_constant<size_t, 4>());
  else if (size) target[0] = source[0], target[size / 2] = source[size / 2], target[size - 1] = source[size - 1];
}

constexpr size_t kSlack = 32;

class Text {
 public:
  // If `readable` bytes may be read from its start, a short text is copied with no branch on its length.
  void append(std::string_view more, size_t readable = 0) {
    char* end = bytes_.with_room(size_ + more.size() + kSlack) + size_;
    if (more.size() <= kSlack && readable >= kSlack) std::memcpy(end, more.data(), kSlack);
    else copy_text(end, more);
    size_ += more.size();
  }
  void push_back(char byte) { bytes_.with_room(size_ + 1)[size_] = byte, ++size_; }
  void reserve(size_t size) { bytes_.with_room(size); }
  void cut(size_t size) { size_ = std::min(size, size_); }
  void clear() { size_ = 0; }

  size_t size() const { return size_; }
  std::string_view view() const { return {bytes_.data(), size_}; }

 private:
  Room<char> bytes_;
  size_t size_ = 0;
};

// Grows at its front, as the output of a path does when it is traced back.
class Backwards {
 public:
  void clear() { front_ = bytes_.room(); }

  void prepend(Written written) {
    if (front_ < Written::kMost) grow(Written::kMost);
    const size_t front = front_;
    std::memcpy(&bytes_[front - Written::kMost], &written.bytes, Written::kMost);
    front_ = front - written.length;
  }

  void prepend(std::string_view text) {
    if (front_ < text.size()) grow(text.size());
    copy_text(bytes_.data() + (front_ -= text.size()), text);
  }

  std::string_view view() const { return {bytes_.data() + front_, bytes_.room() - front_}; }

  // All of a text that is short enough.
  Written written() const {
    const uint32_t length = view().size();
    return {length ? load<uint64_t>(bytes_.data() + bytes_.room() - Written::kMost) : 0, length};
  }

 private:
  void grow(size_t more) {
    const size_t size = view().size(), old_front = front_;
    char* bytes = bytes_.with_room(bytes_.room() + more);
    front_ = bytes_.room() - size;
    std::memmove(bytes + front_, bytes + old_front, size);
  }

  Room<char> bytes_;
  size_t front_ = 0;
};

}  // namespace orthoepy
