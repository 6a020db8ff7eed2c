#include "slattice/ring/point_cells.hpp"

#include <algorithm>

#include "slattice/base/hash.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/base/wide.hpp"
#include "slattice/group/permutation_group.hpp"

namespace slattice::ring {

// At first all points form one cell, and all see the same, which may as well be 0.
PointCells::PointCells(const ColourGraph& scheme, const std::vector<std::uint32_t>& colours)
    : n_(scheme.n), order_(identity_on(n_)), seen_(n_), keys_(n_) {
  std::vector<std::uint16_t> arcs(scheme.colours.size());
  std::vector<std::uint16_t> numbers(colours.size());
  std::ranges::transform(colours, numbers.begin(), mix);
  look_up(numbers, scheme.colours, arcs.data());
  arcs_ = std::make_shared<const std::vector<std::uint16_t>>(std::move(arcs));
  open_.reserve(n_ / 2 + 1);
  earlier_.reserve(n_ / 2 + 1);
  if (n_ > 1) open_.push_back({0, n_});
  single_out(0);
}

SLATTICE_EACH_WIDTH void PointCells::announce(Cell piece) {
  const auto number = static_cast<std::uint16_t>(mix(++pieces_) | 1U);  // odd, to lose no bit
  const std::ptrdiff_t n = n_;
  std::uint16_t* __restrict seen = seen_.data();
  for (int i = piece.begin; i < piece.end; ++i) {
    const std::uint16_t* __restrict row = arcs_->data() + order_[i] * n;
    for (std::ptrdiff_t y = 0; y < n; ++y)
      seen[y] += static_cast<std::uint16_t>(unsigned{number} * row[y]);
  }
}

bool PointCells::split(Cell cell) {
  int* const points = order_.data();
  unsigned differences = 0;
  for (int i = cell.begin + 1; i < cell.end; ++i)
    differences |= seen_[points[i]] ^ seen_[points[cell.begin]];
  if (differences == 0) {
    open_.push_back(cell);
    return false;
  }
  for (int i = cell.begin; i < cell.end; ++i)
    keys_[i] = std::uint32_t{seen_[points[i]]} << 16U | points[i];
  std::sort(keys_.begin() + cell.begin, keys_.begin() + cell.end);
  for (Cell piece{cell.begin, cell.begin}; piece.end < cell.end; piece.begin = piece.end) {
    for (; piece.end < cell.end && keys_[piece.end] >> 16U == keys_[piece.begin] >> 16U;
         ++piece.end)
      points[piece.end] = static_cast<int>(keys_[piece.end] & 0xFFFFU);
    if (piece.end - piece.begin > 1) open_.push_back(piece);
    if (piece.begin > cell.begin) announce(piece);
  }
  return true;
}

void PointCells::single_out(int point) {
  checkpoint();
  const int place = static_cast<int>(std::ranges::find(order_, point) - order_.begin());
  const auto home = std::ranges::find_if(open_, [&](Cell cell) { return place < cell.end; });
  if (home == open_.end() || place < home->begin) return;
  const int begin = home->begin++;
  std::swap(order_[begin], order_[place]);
  if (home->end - home->begin == 1) open_.erase(home);
  announce({begin, begin + 1});
  for (bool has_changed = true; has_changed;) {
    has_changed = false;
    earlier_.swap(open_);
    open_.clear();
    for (const Cell cell : earlier_) has_changed |= split(cell);
  }
}

std::span<const int> PointCells::largest() const {
  Cell best{0, 0};
  for (const Cell cell : open_) best = cell.end - cell.begin > best.end - best.begin ? cell : best;
  return std::span(order_).subspan(best.begin, best.end - best.begin);
}

std::uint64_t PointCells::fingerprint() const {
  std::uint64_t hash = 0;
  for (const int point : order_) hash = hash * 0x9E3779B97F4A7C15U + seen_[point];
  return hash;
}

}  // namespace slattice::ring
