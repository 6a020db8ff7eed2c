// A finite group by its multiplication table. The elements are 0..n-1, and 0 is the identity.
#pragma once

#include <cstdint>
#include <vector>

namespace slattice {

class GroupTable {
 public:
  /// products[a * n + b] is ab. It must be a group.
  GroupTable(int n, std::vector<std::uint16_t> products)
      : n_(n), products_(std::move(products)), inverses_(n) {
    for (int a = 0; a < n; ++a) {
      for (int b = 0; b < n; ++b) {
        if (product(a, b) == 0) inverses_[a] = b;
        is_abelian_ = is_abelian_ && product(a, b) == product(b, a);
      }
    }
  }

  /// Z_n.
  static GroupTable cyclic(int n) {
    std::vector<std::uint16_t> sums;
    for (int a = 0; a < n; ++a) {
      for (int b = 0; b < n; ++b) sums.push_back(static_cast<std::uint16_t>((a + b) % n));
    }
    return {n, std::move(sums)};
  }

  [[nodiscard]] int order() const { return n_; }
  [[nodiscard]] int product(int a, int b) const { return products_[a * n_ + b]; }
  [[nodiscard]] int inverse(int a) const { return inverses_[a]; }
  [[nodiscard]] bool is_abelian() const { return is_abelian_; }

  [[nodiscard]] std::vector<std::vector<int>> rows() const {
    std::vector<std::vector<int>> table;
    for (auto row = products_.begin(); row != products_.end(); row += n_)
      table.emplace_back(row, row + n_);
    return table;
  }

  /// The s with xs = y, which is what an arc from x to y is labelled with.
  [[nodiscard]] int step(int x, int y) const { return product(inverse(x), y); }

  bool operator==(const GroupTable&) const = default;

 private:
  int n_;
  std::vector<std::uint16_t> products_;
  std::vector<int> inverses_;
  bool is_abelian_ = true;
};

}  // namespace slattice
