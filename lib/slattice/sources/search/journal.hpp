// The rings that a search has found so far, kept in instalments for a later run.
//
// A search that ends soon keeps nothing. The fingerprint of each instalment depends on all earlier
// ones, so a run that redoes a damaged one never reads those that once followed it.
#pragma once

#include <chrono>

#include "slattice/base/values/partition.hpp"
#include "slattice/base/values/search.hpp"

namespace slattice::fusion {

/// The search has refined all rings by the sets below this size, and so many by those of this size.
struct Place {
  int size = 1;
  std::size_t refined = 0;
};

struct Instalment {
  Place place;
  std::vector<Labels> rings;  ///< those that no earlier instalment has, in the order of the search
};

class Journal {
 public:
  using Clock = std::chrono::steady_clock;

  Journal(PartStore store, std::uint64_t fingerprint,
          Clock::duration interval = std::chrono::seconds(30))
      : store_(std::move(store)), fingerprint_(fingerprint), interval_(interval) {}

  /// The next one of an earlier run.
  std::optional<Instalment> read();
  [[nodiscard]] bool is_due() const { return Clock::now() - latest_ >= interval_; }
  void write(Instalment instalment);

 private:
  void pass(const SearchShard& part);

  PartStore store_;
  std::uint64_t fingerprint_;
  Clock::duration interval_;
  Clock::time_point latest_ = Clock::now();
};

}  // namespace slattice::fusion
