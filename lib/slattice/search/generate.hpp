// One circulant of each isomorphism class: the connection sets that are their own canonical form.
//
// G_k holds the units, so a canonical set is least among its multiples. The searches reach exactly
// those sets, and only the few with a key other than zero need the full test. No earlier set is
// remembered. The order of the results depends on the request alone.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "slattice/base/parallel.hpp"
#include "slattice/types.hpp"

namespace slattice::search {

struct Request {
  int n = 1;
  Family family = Family::digraphs;
  bool connected = false;
  std::optional<int> valency;
  int shard = 0;
  int shards = 1;
};

/// Connection sets end to end.
class SetList {
 public:
  [[nodiscard]] std::size_t size() const { return ends_.size() - 1; }
  std::span<const int> operator[](std::size_t i) const {
    return std::span(elements_).subspan(ends_[i], ends_[i + 1] - ends_[i]);
  }
  void push_back(std::span<const int> set) {
    elements_.insert(elements_.end(), set.begin(), set.end());
    ends_.push_back(elements_.size());
  }

 private:
  std::vector<int> elements_;
  std::vector<std::size_t> ends_{0};
};

/// Takes a batch of results on any thread, and returns what is to be done with it in its turn.
using BatchHandler = std::function<std::function<void()>(SetList&& batch)>;

class Generator {
 public:
  /// Checks the request and counts its classes by the multiplier method.
  explicit Generator(const Request& request);

  /// In all shards together.
  [[nodiscard]] const Integer& expected() const { return expected_; }

  /// Returns the number of classes that the search found, and without shards checks it against
  /// expected(). The handler may be empty.
  [[nodiscard]] std::uint64_t run(const BatchHandler& handler) const;

 private:
  Request request_;
  Integer expected_;
};

}  // namespace slattice::search
