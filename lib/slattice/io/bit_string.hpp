// A string of bits, as the graph6 formats hold them: six to a character, the highest first.
#pragma once

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace slattice::io {

class BitString {
 public:
  /// Added to six bits to make a character.
  static constexpr unsigned bias = 63;

  /// The most bits that one call reads or appends: eight characters.
  static constexpr std::size_t chunk = 48;

  BitString() = default;

  explicit BitString(std::string_view characters) { assign(characters); }

  /// The characters must lie in 63..126. The storage is kept.
  void assign(std::string_view characters) {
    size_ = 6 * characters.size();
    chunks_.assign(characters.size() / 8 + 2, 0);
    std::size_t i = 0;
    for (; i + 8 <= characters.size(); i += 8) chunks_[i / 8] = squeeze(characters.data() + i);
    std::array<char, 8> rest{};
    rest.fill(bias);
    characters.copy(rest.data(), rest.size(), i);
    chunks_[i / 8] = squeeze(rest.data());
  }

  [[nodiscard]] std::size_t size() const { return size_; }

  [[nodiscard]] std::uint64_t get(std::size_t position, std::size_t count) const {
    const std::size_t offset = position % chunk;
    const std::uint64_t bits =
        chunks_[position / chunk] << offset | chunks_[position / chunk + 1] >> (chunk - offset);
    return (bits & mask) >> (chunk - count);
  }

  bool operator[](std::size_t position) const { return get(position, 1) != 0; }

  /// The number of 1s among the `count` bits at a position.
  [[nodiscard]] std::size_t ones(std::size_t position, std::size_t count) const {
    std::size_t sum = 0;
    for (std::size_t done = 0; done < count; done += chunk)
      sum += std::popcount(get(position + done, std::min(chunk, count - done)));
    return sum;
  }

  /// Whether the `count` bits at two positions are the same.
  [[nodiscard]] bool repeats(std::size_t first, std::size_t second, std::size_t count) const {
    for (std::size_t done = 0; done < count; done += chunk) {
      const std::size_t part = std::min(chunk, count - done);
      if (get(first + done, part) != get(second + done, part)) return false;
    }
    return true;
  }

  void append(std::uint64_t bits, std::size_t count) {
    if (chunks_.size() < size_ / chunk + 3) chunks_.resize(2 * chunks_.size() + 32);
    const std::uint64_t aligned = bits << (chunk - count);
    chunks_[size_ / chunk] |= aligned >> (size_ % chunk);
    chunks_[size_ / chunk + 1] = aligned << (chunk - size_ % chunk) & mask;
    size_ += count;
  }

  void append(const BitString& source, std::size_t position, std::size_t count) {
    for (std::size_t done = 0; done < count; done += chunk) {
      const std::size_t part = std::min(chunk, count - done);
      append(source.get(position + done, part), part);
    }
  }

  /// Padded with zeros to whole characters.
  void write_to(std::string& text) const {
    const std::size_t start = text.size();
    text.resize(start + (size_ + 5) / 6);
    for (std::size_t i = 0; start + i < text.size(); ++i) {
      text[start + i] = static_cast<char>(bias + (chunks_[i / 8] >> (42 - i % 8 * 6) & 63U));
    }
  }

 private:
  static constexpr std::uint64_t mask = (std::uint64_t{1} << chunk) - 1;

  /// The bits of eight characters, by halving the number of fields three times.
  static std::uint64_t squeeze(const char* characters) {
    std::uint64_t word = 0;
#pragma GCC unroll 8
    for (int i = 0; i < 8; ++i) word = word << 8U | static_cast<unsigned char>(characters[i]);
    word -= bias * 0x0101010101010101U;
    word = (word & 0x3F003F003F003F00U) >> 2U | (word & 0x003F003F003F003FU);
    word = (word & 0x0FFF00000FFF0000U) >> 4U | (word & 0x00000FFF00000FFFU);
    return (word & 0x00FFFFFF00000000U) >> 8U | (word & 0x0000000000FFFFFFU);
  }

  std::vector<std::uint64_t> chunks_;
  std::size_t size_ = 0;
};

}  // namespace slattice::io
