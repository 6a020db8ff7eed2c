// A hash set of ring codes that keeps them end to end, in the order of insertion.
#pragma once

#include <algorithm>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

#include "slattice/base/hash.hpp"
#include "slattice/sring/sring.hpp"

namespace slattice::sring {

class CodeSet {
 public:
  explicit CodeSet(std::size_t width) : width_(width), table_(16) {}

  [[nodiscard]] std::size_t size() const { return size_; }
  CodeView operator[](std::size_t i) const { return CodeView(codes_).subspan(i * width_, width_); }

  /// The position of the code, and whether it is new.
  std::pair<std::size_t, bool> insert(CodeView code) {
    const std::uint32_t hash = hash_of(code);
    Bucket& bucket = table_[probe(code, hash)];
    if (bucket.position != vacant) return {bucket.position, false};
    bucket = {static_cast<std::uint32_t>(size_), hash};
    codes_.insert(codes_.end(), code.begin(), code.end());
    if (++size_ * 2 > table_.size()) grow();
    return {size_ - 1, true};
  }

  [[nodiscard]] std::optional<std::size_t> find(CodeView code) const {
    const Bucket& bucket = table_[probe(code, hash_of(code))];
    if (bucket.position == vacant) return std::nullopt;
    return bucket.position;
  }

  Code release() && { return std::move(codes_); }

 private:
  static constexpr std::uint32_t vacant = 0xFFFFFFFF;
  struct Bucket {
    std::uint32_t position = vacant;
    std::uint32_t hash = 0;
  };

  static std::uint32_t hash_of(CodeView code) {
    std::uint64_t hash = 0;
    for (const SubgroupId id : code) hash = hash * 0x100000001B3U + id;
    return static_cast<std::uint32_t>(mix(hash));
  }

  [[nodiscard]] std::size_t probe(CodeView code, std::uint32_t hash) const {
    for (std::size_t i = hash;; ++i) {
      i &= table_.size() - 1;
      if (table_[i].position == vacant) return i;
      if (table_[i].hash == hash && std::ranges::equal((*this)[table_[i].position], code)) return i;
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
  Code codes_;
  std::vector<Bucket> table_;
};

}  // namespace slattice::sring
