// A hash set of rows of one width, which keeps them end to end in the order of insertion. The rows
// are rings: their labels, or their codes over Z_n.
#pragma once

#include <algorithm>
#include <bit>
#include <cstdint>
#include <cstring>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "slattice/base/hash.hpp"

namespace slattice {

class RowSet {
 public:
  using Row = std::span<const std::uint16_t>;
  explicit RowSet(std::size_t width) : width_(width), table_(16) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  Row operator[](std::size_t i) const { return Row(rows_).subspan(i * width_, width_); }

  /// The position of the row, and whether it is new.
  std::pair<std::size_t, bool> insert(Row row) {
    const std::uint32_t hash = hash_of(row);
    Bucket& bucket = table_[probe(row, hash)];
    if (bucket.position != vacant) return {bucket.position, false};
    bucket = {static_cast<std::uint32_t>(size_), hash};
    rows_.insert(rows_.end(), row.begin(), row.end());
    if (++size_ * 2 > table_.size()) grow();
    return {size_ - 1, true};
  }

  [[nodiscard]] std::optional<std::size_t> find(Row row) const {
    const Bucket& bucket = table_[probe(row, hash_of(row))];
    if (bucket.position == vacant) return std::nullopt;
    return bucket.position;
  }

  std::vector<std::uint16_t> release() && { return std::move(rows_); }

 private:
  static constexpr std::uint32_t vacant = 0xFFFFFFFF;
  struct Bucket {
    std::uint32_t position = vacant;
    std::uint32_t hash = 0;
  };

  static std::uint32_t hash_of(Row row) {
    std::uint64_t hash = 0;
    std::size_t i = 0;
    for (std::uint64_t four = 0; i + 4 <= row.size(); i += 4) {
      std::memcpy(&four, &row[i], sizeof(four));
      hash = std::rotl(hash, 29) * 0x9E3779B97F4A7C15U + four;
    }
    for (; i < row.size(); ++i) hash = hash * 0x100000001B3U + row[i];
    return static_cast<std::uint32_t>(mix(hash));
  }

  [[nodiscard]] std::size_t probe(Row row, std::uint32_t hash) const {
    for (std::size_t i = hash;; ++i) {
      i &= table_.size() - 1;
      if (table_[i].position == vacant) return i;
      if (table_[i].hash == hash && std::ranges::equal((*this)[table_[i].position], row)) return i;
    }
  }

  void grow() {
    const std::vector<Bucket> old = std::exchange(table_, std::vector<Bucket>(table_.size() * 2));
    for (const Bucket& bucket : old) {
      if (bucket.position != vacant) table_[probe((*this)[bucket.position], bucket.hash)] = bucket;
    }
  }

  std::size_t width_;
  std::size_t size_ = 0;
  std::vector<std::uint16_t> rows_;
  std::vector<Bucket> table_;
};

}  // namespace slattice
