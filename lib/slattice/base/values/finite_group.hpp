// A finite group by its multiplication table. The elements are 0..n-1, and 0 is the identity.
#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace slattice {

class GroupTable {
 public:
  /// products[a * n + b] is ab. It must be a group.
  GroupTable(int n, std::vector<std::uint16_t> products)
      : n_(n), stride_(n), products_(std::move(products)), inverses_(n) {
    for (int a = 0; a < n; ++a) {
      inverses_[a] = static_cast<std::uint16_t>(std::ranges::find(row(a), 0) - row(a).begin());
      for (int b = 0; b < a && is_abelian_; ++b) is_abelian_ = product(a, b) == product(b, a);
    }
  }

  template <class Product>
  static GroupTable of(int n, const Product& product) {
    std::vector<std::uint16_t> products;
    products.reserve(static_cast<std::size_t>(n) * n);
    for (int a = 0; a < n; ++a) {
      for (int b = 0; b < n; ++b) products.push_back(static_cast<std::uint16_t>(product(a, b)));
    }
    return {n, std::move(products)};
  }

  /// Z_n. Each row is the one above it moved by one place, so the table takes 2n entries.
  static GroupTable cyclic(int n) {
    GroupTable group(0, {});
    group.n_ = n;
    group.stride_ = 1;
    for (int x = 0; x < 2 * n; ++x) group.products_.push_back(static_cast<std::uint16_t>(x % n));
    for (int x = 0; x < n; ++x) group.inverses_.push_back(static_cast<std::uint16_t>((n - x) % n));
    return group;
  }

  [[nodiscard]] int order() const { return n_; }
  [[nodiscard]] int product(int a, int b) const { return products_[a * stride_ + b]; }
  [[nodiscard]] int inverse(int a) const { return inverses_[a]; }
  [[nodiscard]] std::span<const std::uint16_t> inverses() const { return inverses_; }
  [[nodiscard]] bool is_abelian() const { return is_abelian_; }
  /// Whether it is Z_n itself, which messages write with + and -.
  [[nodiscard]] bool is_additive() const { return stride_ == 1; }
  /// The s with xs = y, which is what an arc from x to y is labelled with.
  [[nodiscard]] int step(int x, int y) const { return product(inverse(x), y); }
  /// The product ab for each b.
  [[nodiscard]] std::span<const std::uint16_t> row(int a) const {
    return std::span(products_).subspan(a * stride_, n_);
  }
  [[nodiscard]] std::vector<std::vector<int>> rows() const {
    std::vector<std::vector<int>> table(n_);
    for (int a = 0; a < n_; ++a) table[a].assign(row(a).begin(), row(a).end());
    return table;
  }

  /// 1, a, a^2 and so on. There are as many as the order of a.
  [[nodiscard]] std::vector<int> powers(int a) const { return generated({a}); }
  /// The subgroup that these elements generate, by distance from the identity.
  [[nodiscard]] std::vector<int> generated(const std::vector<int>& generators) const {
    std::vector<int> reached{0};
    std::vector<bool> is_reached(n_);
    is_reached[0] = true;
    for (std::size_t i = 0; i < reached.size(); ++i) {
      for (const int generator : generators) {
        const int next = product(reached[i], generator);
        if (!is_reached[next]) reached.push_back(next);
        is_reached[next] = true;
      }
    }
    return reached;
  }

  bool operator==(const GroupTable& other) const {
    for (int a = 0; a < n_ && n_ == other.n_; ++a) {
      if (!std::ranges::equal(row(a), other.row(a))) return false;
    }
    return n_ == other.n_;
  }

 private:
  int n_;
  std::size_t stride_;
  std::vector<std::uint16_t> products_;
  std::vector<std::uint16_t> inverses_;
  bool is_abelian_ = true;
};

}  // namespace slattice
