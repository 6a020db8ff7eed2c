// Values as a row of machine words, in which a long run keeps what it has found. Only the version
// that packed them reads them, so nothing here is a format.
//
// A structure takes part through a function `members_of(value)` that ties its members.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <tuple>
#include <vector>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/errors.hpp"

namespace slattice {

/// A number takes as many bytes as it needs, at seven bits a byte. None but a character may be
/// negative.
class Packer {
 public:
  template <std::integral Number>
  void add(Number value) {
    using Unsigned = std::conditional_t<sizeof(Number) == 1, std::uint8_t, std::uint64_t>;
    std::uint64_t rest = static_cast<Unsigned>(value);
    for (; rest >= 0x80U; rest >>= 7U) add_byte(rest | 0x80U);
    add_byte(rest);
  }
  void add(Integer& value) {
    std::string digits = value.str();
    add(digits);
  }
  template <class Value>
  void add(std::optional<Value>& value) {
    add(value.has_value());
    if (value) add(*value);
  }
  template <class Row>
  requires requires(Row row) { row.resize(0); }
  void add(Row& row) {
    add(row.size());
    for (auto& entry : row) add(entry);
  }
  template <class Structure>
  requires requires(Structure value) { members_of(value); }
  void add(Structure& value) {
    std::apply([&](auto&... member) { (add(member), ...); }, members_of(value));
  }

  std::vector<std::uint64_t> words;

 private:
  void add_byte(std::uint64_t byte) {
    if (bytes_ % 8 == 0) words.push_back(0);
    words.back() |= (byte & 0xFFU) << (bytes_++ % 8 * 8);
  }

  std::size_t bytes_ = 0;
};

/// Throws an InputError if the words end too soon.
class Unpacker {
 public:
  explicit Unpacker(std::span<const std::uint64_t> words) : words_(words) {}

  template <std::integral Number>
  void take(Number& value) {
    std::uint64_t sum = 0;
    for (unsigned shift = 0, byte = 0x80U; byte >= 0x80U && shift < 64; shift += 7) {
      require_bytes(1);
      byte = words_[bytes_ / 8] >> (bytes_ % 8 * 8) & 0xFFU;
      ++bytes_;
      sum |= std::uint64_t{byte & 0x7FU} << shift;
    }
    value = static_cast<Number>(sum);
  }
  void take(Integer& value) { value = Integer(next<std::string>()); }
  template <class Value>
  void take(std::optional<Value>& value) {
    if (next<bool>()) value = next<Value>();
  }
  template <class Row>
  requires requires(Row row) { row.resize(0); }
  void take(Row& row) {
    const auto size = next<std::size_t>();
    require_bytes(size);
    row.resize(size);
    for (auto& entry : row) take(entry);
  }
  template <class Structure>
  requires requires(Structure value) { members_of(value); }
  void take(Structure& value) {
    std::apply([&](auto&... member) { (take(member), ...); }, members_of(value));
  }

  template <class Value>
  Value next() {
    Value value{};
    take(value);
    return value;
  }

 private:
  void require_bytes(std::size_t bytes) const {
    if (bytes > 8 * words_.size() - bytes_) throw InputError("a kept part of the run is damaged");
  }

  std::span<const std::uint64_t> words_;
  std::size_t bytes_ = 0;
};

}  // namespace slattice
