// A lattice as the engine hands it to the writers. Rings come one at a time as basic sets, so the
// writers serve any group and a large lattice is never spelled out all at once.
#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "slattice/base/family/block_product.hpp"
#include "slattice/base/values/properties.hpp"
#include "slattice/base/values/setting.hpp"
#include "slattice/classification.hpp"
#include "slattice/results.hpp"

namespace slattice {

/// Where the groups of the rings come from.
enum class GroupMethod {
  automatic,  ///< the formula, after nauty has confirmed the groups of the smaller affine sections
  nauty,      ///< nauty on each whole ring
  none,
};

/// A group order as a product.
struct FactoredOrder {
  std::map<int, long> primes;      ///< p^exponent
  std::map<int, long> factorials;  ///< (m!)^exponent
  Integer rest = 1;                ///< 1, unless a dataset stores a wrong order
};

/// Rings by their position, from 0. Any thread may ask.
class RingCatalogue {
 public:
  virtual ~RingCatalogue() = default;

  [[nodiscard]] virtual std::size_t size() const = 0;
  [[nodiscard]] virtual BasicSets basic_sets(std::size_t ring) const = 0;
  [[nodiscard]] virtual int rank(std::size_t ring) const = 0;
  [[nodiscard]] virtual bool is_symmetric(std::size_t ring) const = 0;
  [[nodiscard]] virtual Construction construction(std::size_t ring) const = 0;

  /// An order of one of this ring's groups.
  [[nodiscard]] virtual FactoredOrder factored(std::size_t ring, const Integer& order) const = 0;

  /// f_i: the connection sets of a family that are unions of basic sets.
  [[nodiscard]] virtual BlockProduct unions(std::size_t ring, Family family) const = 0;
};

/// f_i(t) and g_i(t), with n coefficients each.
struct RingPolynomials {
  Polynomial unions;
  Polynomial share;
};

struct FamilyShares {
  Family family;
  std::vector<Integer> shares;  ///< g_i(1)
  Integer total;
  std::function<RingPolynomials(std::size_t ring)> polynomials;  ///< empty unless asked for
  Polynomial by_valency;                                         ///< g(t), with the polynomials
};

/// The positions of the first rings that are Cayley isomorphic, and isomorphic, to a given one.
struct RingClasses {
  std::size_t cayley;
  std::size_t isomorphism;
};

namespace lattice {
struct Diagram;
}

/// What it takes to find the class of any ring, where a list has one ring in place of each class.
/// Basis elements have their own numbers here, from 0.
struct ClassKey {
  std::vector<int> numbers;                  ///< the user's, unless they are the same
  std::vector<std::vector<int>> symmetries;  ///< generators
  /// For each orbit of those: the basic set of each basis element in one of its rings, and the
  /// position of its class in the list, if it is there.
  std::vector<std::pair<std::vector<int>, std::optional<std::size_t>>> orbits;
};

/// Ring i has the id i + 1. Each part after `shown` may be missing.
struct LatticeReport {
  Setting setting;
  std::shared_ptr<const RingCatalogue> rings;
  bool symmetric_only = false;
  std::vector<std::size_t> shown = {};  ///< in increasing order

  /// The lattice as a Boost graph; see lattice/diagram.hpp.
  std::shared_ptr<const lattice::Diagram> diagram = {};
  /// Its edges: the shown rings that are maximal below this one, in increasing order.
  std::function<std::vector<std::size_t>(std::size_t ring)> covers = {};
  std::vector<Groups> groups = {};
  std::vector<FamilyShares> families = {};
  std::vector<PropertySet> properties = {};
  PropertySet undecided = {};  ///< properties that are left out, as they need a long search
  std::vector<std::optional<std::size_t>> duals = {};  ///< nothing where a list lacks the dual
  std::vector<RingClasses> classes = {};  ///< over Z_n, each ring is a class of its own
  Where where = {};                       ///< what the shown rings were selected by
  /// If there are any, the sets are written in these names of the elements, and not as numbers.
  std::vector<std::string> names = {};
  /// Whether any set that is a union in a shown ring generates a shown ring, or one of its class.
  bool holds_subrings = false;
  /// False if rings of high rank were not looked for. There are then no totals of the whole
  /// lattice.
  bool has_all_ranks = true;
  std::function<Parameters(std::size_t ring)> parameters = {};
  std::function<ConstructionTree(std::size_t ring)> construction_tree = {};  ///< over a group
  /// If each ring stands for a class: what that is up to, and how many rings it has.
  std::optional<Equivalence> up_to = std::nullopt;
  std::vector<std::int64_t> class_sizes = {};
  std::function<ClassKey()> class_key = {};  ///< unless each class is one ring
};

}  // namespace slattice
