#include "slattice/engine/detail/dataset.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "slattice/base/parallel.hpp"
#include "slattice/base/values/quoting.hpp"
#include "slattice/graph/circulant/relations.hpp"
#include "slattice/ring/axioms.hpp"
#include "slattice/ring/closed_subsets.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {
namespace {

/// Whether the sets are a ring that is written with 1..m, m standing for 0 or each for one less.
bool counts_from_one(const BasedAlgebra& algebra, const BasicSets& sets, int m) {
  // The order of Z_n may itself have been taken from these numbers.
  const bool is_open = algebra.group() != nullptr && algebra.group()->is_additive();
  const BasedAlgebra of_order_m =
      is_open ? BasedAlgebra(std::make_shared<GroupTable>(GroupTable::cyclic(m))) : algebra;
  return m > 0 && std::ranges::any_of(std::array{0, 1}, [&](int shift) {
           BasicSets shifted = sets;
           for (std::vector<int>& set : shifted) {
             for (int& x : set) x = x > m ? x : (x - shift) % m;
           }
           return !fault_of(of_order_m, shifted, "");
         });
}

/// A file may leave out {0}.
Labels checked_labels(const ListedSets& listed, const Ambient& ambient, const std::string& name,
                      const std::function<bool(const Labels&)>& is_known) {
  const BasedAlgebra& algebra = ambient.algebra();
  BasicSets sets = ambient.in_own_numbers(listed.unfold());
  const bool has_zero = std::ranges::any_of(
      sets, [](const std::vector<int>& set) { return std::ranges::find(set, 0) != set.end(); });
  if (!has_zero) sets.push_back({0});
  if (is_known && !ring::partition_fault(algebra.size(), sets, name)) {
    if (Labels labels = labels_of(sets); is_known(labels)) return labels;
  }
  const std::optional<std::string> fault = fault_of(algebra, sets, name);
  if (!fault) return labels_of(sets);
  if (!has_zero && counts_from_one(algebra, listed.unfold(), listed.largest())) {
    throw InputError(
        fmt::format("its elements run 1..{}, but must run 0..{}, with 0 the identity, unless the "
                    "first element is set to 1",
                    listed.largest(), listed.largest() - 1));
  }
  throw InputError(*fault);
}

/// In the order of the file.
RowSet distinct_rings(const Source& source, const Ambient& ambient, const RingFile& file) {
  constexpr std::size_t batch = 32;
  const std::function<bool(const Labels&)> is_known = source.rings->known_rings(file.rings.size());
  RowSet rings(ambient.algebra().size());
  const auto check = [&](std::size_t index) {
    std::vector<Labels> labels;
    for (std::size_t i = index * batch; i < std::min(file.rings.size(), (index + 1) * batch); ++i) {
      try {
        labels.push_back(
            checked_labels(file.rings[i].sets, ambient, source.setting.name, is_known));
      } catch (const InputError&) {
        rethrow_in_context(file.name_of(i));
      }
    }
    return labels;
  };
  const auto keep = [&](const std::vector<Labels>& labels) {
    for (const Labels& ring : labels) {
      const auto [first, is_new] = rings.insert(ring);
      if (is_new) continue;
      throw InputError(fmt::format("{} is a duplicate of {}: {}", file.name_of(rings.size()),
                                   file.name_of(first), quote_ring(basic_sets(ring))));
    }
  };
  map_in_order((file.rings.size() + batch - 1) / batch, check, keep);
  return rings;
}

/// A ring that any complete list would have, and that takes no search to find.
std::optional<Labels> plainly_missing(const Ambient& ambient, const RowSet& listed,
                                      bool symmetric_only) {
  const BasedAlgebra& algebra = ambient.algebra();
  std::vector<Labels> needed{algebra.coarsest_fusion()};
  if (algebra.identities() == 1 && !symmetric_only)
    needed.push_back(discrete_partition(algebra.size()));
  // A closed subset and the rest are a wreath product of two rings of rank 2.
  for (int x = 1; x < algebra.size() && algebra.identities() == 1; ++x) {
    const Labels cosets = ring::generated_subset(algebra, {x}).cosets;
    needed.push_back(partition_by(
        algebra.size(), 3, [&](int y) { return y == 0 ? 0 : 1 + std::min<int>(cosets[y], 1); }));
  }
  for (const Labels& ring : needed) {
    if (!listed.find(ring)) return ring;
  }
  return std::nullopt;
}

/// What the list lacks, if anything. `kept` of its rings are within the scope.
std::optional<std::string> find_missing(const Source& source, const RowSet& listed,
                                        std::int64_t kept, RingOptions scope) {
  constexpr std::size_t most_named = 3;
  constexpr std::int64_t listed_in_moments = 50'000;
  const std::string kind =
      fmt::format("{}{}s {} {}", scope.symmetric_only ? "symmetric " : "", source.setting.noun,
                  source.setting.preposition, source.setting.name);
  if (!source.rings->is_quick()) {
    if (const auto ring = plainly_missing(*source.rings->ambient(), listed, scope.symmetric_only))
      return fmt::format("the list is incomplete: among the {}, it lacks {}", kind,
                         quote_ring(basic_sets(*ring)));
  }
  scope.max_rings = std::min(scope.max_rings, std::max(2 * kept, listed_in_moments));
  ring::ListPointer all;
  try {
    all = source.rings->representatives(scope, false);
  } catch (const PastLimit& error) {
    if (error.limit() != Limit::rings) throw;
    return fmt::format("the list is incomplete: there are more than {} {}", scope.max_rings, kind);
  }
  const Where in_scope = with_symmetry({}, scope.symmetric_only);
  const std::int64_t count = all->count(in_scope, std::nullopt);
  if (count == kept) return std::nullopt;
  const std::vector<bool> chosen = all->satisfying(in_scope);
  std::vector<std::string> names;
  for (std::size_t i = 0; i < all->size() && names.size() < most_named; ++i) {
    const RowSet members = chosen[i] ? all->members(i) : RowSet(1);
    for (std::size_t m = 0; m < members.size() && names.size() < most_named; ++m) {
      if (!listed.find(members[m]))
        names.push_back(quote_ring(
            all->ambient().in_users_numbers(basic_sets({members[m].begin(), members[m].end()}))));
    }
  }
  return fmt::format("the list is incomplete: {} of the {} {} {} missing{} {}", count - kept, count,
                     kind, count - kept == 1 ? "is" : "are",
                     count - kept > std::ssize(names) ? ", among them" : ":",
                     fmt::join(names, " and "));
}

}  // namespace

std::optional<std::string> fault_of(const BasedAlgebra& algebra, const BasicSets& sets,
                                    const std::string& name) {
  const std::optional<std::string> fault = ring::partition_fault(algebra.size(), sets, name);
  return fault ? fault : ring::axiom_fault(algebra, labels_of(sets));
}

std::vector<int> convert_matrices(
    RingFile& file, const std::function<std::optional<BasicSets>(const BasicSets& rows)>& sets_of) {
  std::vector<int> left_out;
  std::vector<ListedRing> kept;
  for (std::size_t i = 0; i < file.rings.size(); ++i) {
    ListedRing& ring = file.rings[i];
    ring.id = file.id_of(i);
    if (const BasicSets rows = ring.sets.is_square() ? ring.sets.unfold() : BasicSets();
        circulant::is_relation_matrix(rows)) {
      const std::optional<BasicSets> sets =
          with_context(file.name_of(i), [&] { return sets_of(rows); });
      if (!sets) {
        left_out.push_back(static_cast<int>(*ring.id));
        continue;
      }
      ring.sets = ListedSets(*sets);
    }
    kept.push_back(std::move(ring));
  }
  file.rings = std::move(kept);
  return left_out;
}

Rings checked_rings(const Source& source, RingFile& file, FileOptions options) {
  const std::shared_ptr<const Ambient> ambient = source.rings->ambient();
  const RowSet listed = distinct_rings(source, *ambient, file);
  RingOptions& scope = options.rings;
  std::vector<Labels> kept;
  std::vector<std::size_t> positions;
  bool all_symmetric = true;
  for (std::size_t i = 0; i < listed.size(); ++i) {
    Labels ring(listed[i].begin(), listed[i].end());
    const bool symmetric = ring::is_symmetric(ambient->algebra(), ring);
    all_symmetric = all_symmetric && symmetric;
    if (!symmetric && file.symmetric_only.value_or(false))
      throw InputError(file.name_of(i) + " is not symmetric, but \"symmetric_only\" is true");
    if (!symmetric && scope.symmetric_only) continue;
    kept.push_back(std::move(ring));
    positions.push_back(i);
  }
  if (kept.empty()) throw InputError("the file lists no symmetric rings");
  scope.symmetric_only = scope.symmetric_only || file.symmetric_only.value_or(false);
  // Over Z_n, a list of symmetric rings is taken as such, unless it says otherwise
  // and lacks some of them.
  if (source.is_bare_order() && all_symmetric && source.setting.n > 2 && !scope.symmetric_only) {
    scope.symmetric_only = !file.symmetric_only ||
                           (options.is_compared && !find_missing(source, listed, std::ssize(kept),
                                                                 {true, scope.max_rings}));
  }

  const auto stored = std::make_shared<Stored>();
  std::vector<Labels> sorted;
  for (const std::size_t i : listing_order(kept)) {
    sorted.push_back(std::move(kept[i]));
    stored->ids.push_back(file.id_of(positions[i]));
    stored->figures.push_back(std::move(file.rings[positions[i]].stored));
  }
  const std::optional<std::string> incomplete =
      options.is_compared ? find_missing(source, listed, std::ssize(kept), scope)
                          : "it was not compared with a complete list";
  return {source,      source.rings->list_of(std::move(sorted), !incomplete),
          kept.size(), scope.symmetric_only,
          file.name,   incomplete,
          stored};
}

}  // namespace slattice::engine
