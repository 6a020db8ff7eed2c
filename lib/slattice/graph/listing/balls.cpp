#include "slattice/graph/listing/balls.hpp"

#include <algorithm>
#include <bit>

#include "slattice/base/bits.hpp"

namespace slattice::listing {
namespace {

constexpr unsigned word_bits = 64;

}  // namespace

Balls::Balls(int n, bool with_half)
    : n_(n),
      words_((n + 63) / 64),
      stride_(2 * words_ + 1),
      last_word_(~Word{0} >> (64 * words_ - n)),
      next_(words_) {
  next_[0] = 1;
  store(next_);
  if (!with_half) return;
  next_[n / 2 / word_bits] |= Word{1} << (n / 2 % word_bits);
  store(next_);
}

void Balls::assign(Balls& fewer, int jump) {
  fewer_ = &fewer;
  jump_ = jump;
  is_complete_ = false;
  sizes_.resize(1);
}

int Balls::sphere(int radius) {
  return grow_to(radius) < radius ? 0 : sizes_[radius] - sizes_[radius - 1];
}

bool Balls::is_filled_by(int jump, int radius) {
  const int made = grow_to(radius);
  // The balls are symmetric, so half of the vertices suffice. Those near 0 are the likeliest
  // filled.
  for (int word = n_ / 2 / 64; word >= 0; --word) {
    Word reached = ball(made)[word] | (word == words_ - 1 ? ~last_word_ : 0);
    for (int j = 1, offset = jump; j <= radius && reached != ~Word{0}; ++j) {
      const Word* inner = ball(std::min(made, radius - j)) + word;
      reached |= word_at(inner, offset) | word_at(inner, n_ - offset);
      offset += offset + jump < n_ ? jump : jump - n_;
    }
    if (reached != ~Word{0}) return false;
  }
  return true;
}

int Balls::grow_to(int radius) {
  while (!is_complete_ && std::ssize(sizes_) <= radius) add_ball();
  return std::min(radius, static_cast<int>(sizes_.size()) - 1);
}

void Balls::add_ball() {
  const auto radius = static_cast<int>(sizes_.size());
  const int made = fewer_->grow_to(radius);
  const Word* without_jump = fewer_->ball(made);
  const Word* inner = ball(radius - 1);
  for (int word = 0; word < words_; ++word) {
    next_[word] =
        without_jump[word] | word_at(inner + word, jump_) | word_at(inner + word, n_ - jump_);
  }
  next_.back() &= last_word_;
  store(next_);
  is_complete_ = sizes_[radius] == n_ || sizes_[radius] == sizes_[radius - 1];
}

void Balls::store(const std::vector<Word>& ball) {
  const std::ptrdiff_t start = std::ssize(sizes_) * stride_;
  if (std::ssize(bits_) < start + stride_) bits_.resize(start + stride_);
  Word* first = bits_.data() + start;
  std::fill(std::ranges::copy(ball, first).out, first + stride_, 0);
  Word* second = first + n_ / word_bits;
  const unsigned shift = n_ % word_bits;
  int size = 0;
  for (int word = 0; word < words_; ++word) {
    second[word] |= ball[word] << shift;
    second[word + 1] |= (ball[word] >> 1U) >> (word_bits - 1 - shift);
    size += std::popcount(ball[word]);
  }
  sizes_.push_back(size);
}

}  // namespace slattice::listing
