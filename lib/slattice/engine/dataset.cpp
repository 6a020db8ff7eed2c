// The checks that the rings of a file must pass.
#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "slattice/base/errors.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/circulant/relations.hpp"
#include "slattice/engine/detail/cayley_source.hpp"
#include "slattice/engine/detail/cyclic_source.hpp"
#include "slattice/sring/axioms.hpp"
#include "slattice/sring/code_set.hpp"
#include "slattice/sring/enumerate.hpp"
#include "slattice/sring/known_rings.hpp"
#include "slattice/sring/partition.hpp"
#include "slattice/values/circulant.hpp"
#include "slattice/values/quoting.hpp"

namespace slattice::engine {
namespace {

/// What most rings suggest, so that a misprint is blamed on its own ring.
int order_of(const RingFile& file) {
  if (file.n) return *file.n;
  std::map<int, std::size_t> votes;
  for (const ListedRing& ring : file.rings) ++votes[ring.sets.largest() + 1];
  const int n =
      std::ranges::max_element(votes, {}, [](const auto& vote) { return vote.second; })->first;
  limits::rings.check(n);
  return n;
}

/// Puts basic sets in place of each relation matrix, and leaves out the schemes that are not
/// circulant. Returns their ids.
std::vector<int> convert_matrices(RingFile& file) {
  std::vector<int> left_out;
  std::vector<ListedRing> kept;
  for (std::size_t i = 0; i < file.rings.size(); ++i) {
    ListedRing& ring = file.rings[i];
    ring.id = file.id_of(i);
    if (const BasicSets rows = ring.sets.is_square() ? ring.sets.unfold() : BasicSets();
        circulant::is_relation_matrix(rows)) {
      const std::optional<BasicSets> sets =
          with_context(file.name_of(i), [&] { return circulant::cyclic_partition(rows); });
      if (!sets) {
        left_out.push_back(static_cast<int>(*ring.id));
        continue;
      }
      ring.sets = ListedSets(*sets);
    }
    kept.push_back(std::move(ring));
  }
  file.rings = std::move(kept);
  if (!file.rings.empty()) return left_out;
  throw NotCirculant(
      left_out.size() == 1
          ? "the scheme is not circulant: no automorphism is one cycle through all its points"
          : fmt::format("the {} schemes are all not circulant", left_out.size()));
}

/// Whether the sets are a ring over Z_m written with 1..m, m standing for 0 or each for one less.
bool counts_from_one(const BasicSets& sets, int m) {
  return m > 0 && std::ranges::any_of(std::array{0, 1}, [&](int shift) {
           BasicSets shifted = sets;
           for (std::vector<int>& set : shifted) {
             for (int& x : set) x = x > m ? x : (x - shift) % m;
           }
           return !sring::axiom_fault(m, shifted);
         });
}

sring::Labels checked_labels(const RingFile& file, std::size_t position, int n,
                             const sring::KnownRings& known) {
  const ListedSets& listed = file.rings[position].sets;
  BasicSets sets = listed.unfold();
  const bool has_zero = std::ranges::any_of(
      sets, [](const std::vector<int>& set) { return std::ranges::find(set, 0) != set.end(); });
  if (!has_zero) sets.push_back({0});
  if (!sring::partition_fault(n, sets)) {
    if (sring::Labels labels = sring::labels_of(sets); known.has(labels)) return labels;
  }
  const std::optional<std::string> fault = sring::axiom_fault(n, sets);
  if (!fault) return sring::labels_of(sets);
  if (!has_zero && counts_from_one(listed.unfold(), listed.largest())) {
    throw InputError(
        fmt::format("{}: its elements run 1..{}, but must run 0..{}, with 0 the identity",
                    file.name_of(position), listed.largest(), listed.largest() - 1));
  }
  throw InputError(fmt::format("{}: {}", file.name_of(position), *fault));
}

/// The codes of the rings, in the order of the file.
sring::CodeSet checked_codes(const RingFile& file, sring::RingSpace& space) {
  constexpr std::size_t batch = 32;
  sring::CodeSet codes(space.slots());
  const sring::KnownRings known(space.n(), file.rings.size());
  const auto check = [&](std::size_t index) {
    std::vector<sring::Labels> labels;
    for (std::size_t i = index * batch; i < std::min(file.rings.size(), (index + 1) * batch); ++i) {
      labels.push_back(checked_labels(file, i, space.n(), known));
    }
    return labels;
  };
  const auto keep = [&](const std::vector<sring::Labels>& labels) {
    for (const sring::Labels& ring : labels) {
      const auto [first, is_new] = codes.insert(sring::encode(space, ring));
      if (is_new) continue;
      throw InputError(fmt::format("{} is a duplicate of {}: {}", file.name_of(codes.size()),
                                   file.name_of(first), quote_ring(sring::basic_sets(ring))));
    }
  };
  map_in_order((file.rings.size() + batch - 1) / batch, check, keep);
  return codes;
}

std::optional<std::string> find_missing(const std::shared_ptr<sring::RingSpace>& space,
                                        const sring::CodeSet& codes, const sring::Scope& scope) {
  constexpr std::size_t most_named = 3;
  const std::string_view kind = scope.symmetric_only ? "symmetric " : "";
  sring::RingList all(space);
  try {
    all = sring::enumerate_unordered(space, scope);
  } catch (const LimitError&) {
    return fmt::format("the list is incomplete: Z_{} has more than {} {}S-rings", space->n(),
                       scope.max_rings, kind);
  }
  std::size_t missing = 0;
  std::vector<std::string> names;
  for (std::size_t i = 0; i < all.size(); ++i) {
    if (codes.find(all[i].code) || ++missing > most_named) continue;
    names.push_back(quote_ring(sring::basic_sets(all[i])));
  }
  if (missing == 0) return std::nullopt;
  return fmt::format("the list is incomplete: {} of the {} {}S-rings over Z_{} {} missing{} {}",
                     missing, all.size(), kind, space->n(), missing == 1 ? "is" : "are",
                     missing > most_named ? ", among them" : ":", fmt::join(names, " and "));
}

Rings checked_dataset(RingFile& file, sring::Scope scope) {
  const auto space = std::make_shared<sring::RingSpace>(order_of(file));
  const sring::CodeSet codes = checked_codes(file, *space);
  sring::RingList kept(space);
  std::vector<std::size_t> positions;
  bool all_symmetric = true;
  for (std::size_t i = 0; i < codes.size(); ++i) {
    const bool symmetric = is_symmetric(sring::SRing{*space, codes[i]});
    all_symmetric = all_symmetric && symmetric;
    if (!symmetric && file.symmetric_only.value_or(false)) {
      throw InputError(file.name_of(i) + " is not symmetric, but \"symmetric_only\" is true");
    }
    if (!symmetric && scope.symmetric_only) continue;
    kept.push_back(codes[i]);
    positions.push_back(i);
  }
  if (positions.empty()) throw InputError("the file lists no symmetric rings");

  scope.symmetric_only = scope.symmetric_only || file.symmetric_only.value_or(false);
  // A list of symmetric rings is taken as such, unless it says otherwise and lacks some of them.
  if (all_symmetric && space->n() > 2 && !scope.symmetric_only) {
    scope.symmetric_only =
        !file.symmetric_only || !find_missing(space, codes, {true, scope.max_rings});
  }

  const std::vector<std::size_t> order = sring::listing_order(kept);
  Stored stored;
  for (const std::size_t i : order) {
    stored.ids.push_back(file.id_of(positions[i]));
    stored.figures.push_back(std::move(file.rings[positions[i]].stored));
  }
  return {std::make_shared<const CyclicSource>(kept.select(order), std::move(stored)),
          space->n(),
          order.size(),
          scope.symmetric_only,
          file.name,
          find_missing(space, codes, scope)};
}

}  // namespace

Rings checked_rings(RingFile file, const RingOptions& options) {
  return with_context(file.name, [&] {
    if (!file.group.table.empty())
      return checked_rings_over(checked_group(file.group), file, options);
    std::vector<int> left_out = convert_matrices(file);
    Rings rings = checked_dataset(file, options);
    rings.not_circulant = std::move(left_out);
    return rings;
  });
}

}  // namespace slattice::engine
