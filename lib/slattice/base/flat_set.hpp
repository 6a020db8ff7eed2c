// A hash set of small values that keeps them in one array, in the order of insertion.
#pragma once

#include <cstdint>
#include <vector>

namespace slattice {

template <class Value, std::uint64_t (*hash_of)(const Value&)>
class FlatSet {
 public:
  [[nodiscard]] std::size_t size() const { return values_.size(); }
  [[nodiscard]] const std::vector<Value>& values() const { return values_; }
  [[nodiscard]] bool contains(const Value& value) const { return table_[probe(value)] != vacant; }

  /// Whether the value is new.
  bool insert(const Value& value) {
    std::uint32_t& position = table_[probe(value)];
    if (position != vacant) return false;
    position = static_cast<std::uint32_t>(values_.size());
    values_.push_back(value);
    if (2 * values_.size() > table_.size()) grow();
    return true;
  }

 private:
  static constexpr std::uint32_t vacant = 0xFFFFFFFF;

  [[nodiscard]] std::size_t probe(const Value& value) const {
    for (std::size_t i = hash_of(value);; ++i) {
      i &= table_.size() - 1;
      if (table_[i] == vacant || values_[table_[i]] == value) return i;
    }
  }

  void grow() {
    table_.assign(4 * table_.size(), vacant);
    for (std::uint32_t i = 0; i < values_.size(); ++i) table_[probe(values_[i])] = i;
  }

  std::vector<Value> values_;
  std::vector<std::uint32_t> table_ = std::vector<std::uint32_t>(16, vacant);
};

}  // namespace slattice
