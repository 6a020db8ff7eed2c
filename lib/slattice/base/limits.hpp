// The limits of docs/commands.md, each with the refusal that names it.
#pragma once

#include <cstdint>
#include <string_view>

namespace slattice {

struct OrderLimit {
  int largest;
  std::string_view work;
  std::string_view advice;

  /// Throws an InputError below 1 and a LimitError above the limit.
  void check(std::int64_t n) const;

  /// Throws the LimitError for an order written like this.
  [[noreturn]] void refuse(std::string_view n) const;
};

namespace limits {

inline constexpr OrderLimit totals{1'000'000, "counts", "use a smaller order"};
inline constexpr OrderLimit by_valency{10'000, "counts by valency",
                                       "totals, without --by-valency, reach n = 1000000"};
inline constexpr OrderLimit rings{10'000, "S-rings and the structural method",
                                  "`count --method multiplier` reaches n = 1000000"};
inline constexpr OrderLimit connection_sets{1'000'000, "single circulants", "use a smaller order"};
inline constexpr OrderLimit nauty{4'096, "work that needs nauty",
                                  "`iso` and `canon` take connection sets up to n = 1000000"};
inline constexpr OrderLimit nauty_rings{nauty.largest, "--groups nauty", "use --groups auto"};
inline constexpr OrderLimit generation{10'000, "generation",
                                       "`count` gives the number of classes up to n = 1000000"};
inline constexpr OrderLimit graph6_output{10'000, "graph6 output", "use --format text"};

inline constexpr std::int64_t default_max_rings = 500'000;
inline constexpr std::int64_t exhaustive_candidates = std::int64_t{1} << 24;

}  // namespace limits
}  // namespace slattice
