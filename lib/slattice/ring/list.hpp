// A list of rings over one ambient, sorted by rank, and every question that is asked about them.
//
// A source has only to say which rings there are. Each question has a general answer here, from the
// rings' partitions and nauty. A source may override one with a faster way, as Z_n does with its
// codes and its formula; the general answer is then the oracle of its tests.
#pragma once

#include <memory>

#include "slattice/base/row_set.hpp"
#include "slattice/base/values/lattice.hpp"
#include "slattice/lattice/inclusion.hpp"
#include "slattice/ring/ambient/ambient.hpp"
#include "slattice/ring/class_register.hpp"
#include "slattice/ring/parameters.hpp"

namespace slattice::ring {

/// Basic sets of one ring, each of which generates that ring and is the connection set of an
/// arc-transitive digraph, or of a distance-regular graph.
struct TransitiveSets {
  std::size_t ring;
  int valency;
  bool symmetric;
  bool connected;
  BasicSets sets;
};

/// So many proper subrings of a ring lie in this orbit.
struct Subrings {
  std::uint32_t orbit;
  std::uint32_t count;
};

/// There are very many such counts, so they are kept narrow, and each sum is checked.
inline void add_subrings(std::uint32_t& count, int more) {
  if (__builtin_add_overflow(count, more, &count))
    throw LimitError("the subrings of one ring in one class are past the limit of 2^32 - 1");
}

/// A count needs only the subrings that some connection set generates. Isomorphic rings have the
/// same subrings, so it needs them only by class, unless it is to check just that.
enum class WhichSubrings { all, generated, generated_by_class };

struct SubringTable {
  /// The proper subrings of each ring that stands for itself, counted under the rings that stand
  /// for them.
  std::vector<std::vector<Subrings>> below;
  std::vector<std::size_t> stand_in;  ///< the ring itself, or the first of its class
};

/// Any thread may ask.
class List : public RingCatalogue {
 public:
  explicit List(std::shared_ptr<const Ambient> ambient) : ambient_(std::move(ambient)) {}

  [[nodiscard]] const Ambient& ambient() const { return *ambient_; }
  [[nodiscard]] const std::shared_ptr<const Ambient>& shared_ambient() const { return ambient_; }
  [[nodiscard]] virtual Labels labels(std::size_t ring) const = 0;

  // One ring.

  /// In the user's numbers.
  [[nodiscard]] BasicSets basic_sets(std::size_t ring) const override;
  [[nodiscard]] int rank(std::size_t ring) const override;
  [[nodiscard]] bool is_symmetric(std::size_t ring) const override;
  [[nodiscard]] Construction construction(std::size_t ring) const override;
  [[nodiscard]] FactoredOrder factored(std::size_t ring, const Integer& order) const override;
  [[nodiscard]] BlockProduct unions(std::size_t ring, Family family) const final;
  /// Terms that add up to f_i, or to its connected sets.
  [[nodiscard]] virtual std::vector<SignedUnions> selected_unions(std::size_t ring, Family family,
                                                                  bool connected) const;
  /// Throws an InputError unless the ambient has characters.
  [[nodiscard]] virtual Labels dual(std::size_t ring) const;
  /// Iso, or else Aut, as permutations of the points.
  [[nodiscard]] virtual GeneratedGroup group(std::size_t ring, bool is_iso) const;
  /// How Iso, or else the ambient's automorphisms that keep the ring, permute its basic sets. The
  /// index of that kind is the order of this group.
  [[nodiscard]] GeneratedGroup group_on_sets(std::size_t ring, Equivalence up_to,
                                             std::int64_t index) const;
  [[nodiscard]] virtual Integer algebraic_automorphisms(std::size_t ring) const;
  [[nodiscard]] virtual Integer aut_order(std::size_t ring) const;
  /// The wanted ones among the kinds of decomposition.hpp. The ambient must be a group.
  [[nodiscard]] virtual PropertySet kinds(std::size_t ring, PropertySet wanted) const;

  // A figure for each ring.

  [[nodiscard]] virtual std::vector<Groups> groups(GroupMethod method) const;
  /// How many of the connection sets that generate the ring make one class. Up to isomorphism that
  /// is the index, and else the number of ways in which the ring's stabiliser permutes its sets.
  [[nodiscard]] virtual std::vector<std::int64_t> indices(Equivalence up_to) const;
  /// The position of the first ring of its class.
  [[nodiscard]] virtual std::vector<std::size_t> classes(Equivalence up_to) const;
  /// Its isomorphism class in a register that other lists may share, which spares them work. If the
  /// list has none yet, it takes this one as its own.
  [[nodiscard]] std::vector<RingClass> classes_in(
      const std::shared_ptr<ClassRegister>& known) const;
  /// The wanted ones alone. The true groups may be given, to save finding them.
  [[nodiscard]] virtual std::vector<PropertySet> properties(PropertySet wanted,
                                                            const std::vector<Groups>& known) const;
  /// Found without a look at the later rings. The list must be complete.
  [[nodiscard]] std::optional<std::size_t> first_inseparable() const;
  /// The same, and those that the structure constants decide, and the kinds of construction.
  [[nodiscard]] std::vector<PropertySet> any_properties(PropertySet wanted,
                                                        const std::vector<Groups>& known) const;
  /// The position of the dual, if the list holds it.
  [[nodiscard]] virtual std::vector<std::optional<std::size_t>> duals() const;
  /// Throws an InputError for a property that makes no sense here.
  [[nodiscard]] std::vector<bool> satisfying(const Where& where) const;
  /// How many rings satisfy the condition, or how many classes have such a ring.
  [[nodiscard]] std::int64_t count(const Where& where, std::optional<Equivalence> up_to) const;
  /// The properties for which properties() would start a long search.
  [[nodiscard]] virtual PropertySet undecided() const { return {}; }
  [[nodiscard]] virtual std::vector<TransitiveSets> transitive_sets() const;
  /// Nearly all graphs are neither arc-transitive nor distance-regular. These are the sets that
  /// differ from those graphs in whether they satisfy a condition on the two properties.
  [[nodiscard]] std::vector<TransitiveSets> exceptional_sets(const Where& where) const;
  /// Built when it is first needed.
  [[nodiscard]] const lattice::Inclusion& inclusion() const;

  // A complete list may hold one ring in place of each orbit of the ambient's symmetries.

  [[nodiscard]] virtual std::int64_t orbit_size(std::size_t /*ring*/) const { return 1; }
  [[nodiscard]] virtual RowSet members(std::size_t ring) const;
  /// The position of the ring, or of the one that stands for it.
  [[nodiscard]] virtual std::optional<std::size_t> find(const Labels& ring) const;
  /// It may tell more than is asked for. Null if inclusion() shows all subrings.
  [[nodiscard]] virtual const SubringTable* subrings(WhichSubrings /*which*/) const {
    return nullptr;
  }
  /// The list from which counts are made, and the place there of each ring of this one.
  [[nodiscard]] virtual const List& representatives() const { return *this; }
  [[nodiscard]] virtual std::size_t representative(std::size_t ring) const { return ring; }
  /// Whether the weights of count/structural/solver.hpp may take the place of single shares.
  [[nodiscard]] virtual bool is_summed_by_weights() const { return false; }

 protected:
  /// Whether the isomorphism classes have been found.
  [[nodiscard]] bool is_classified() const { return classified_.if_made() != nullptr; }
  [[nodiscard]] virtual lattice::Inclusion build_inclusion() const;
  /// `ci` and `separable`, which compare a ring with all others. The list must be complete.
  [[nodiscard]] virtual std::vector<PropertySet> compared_properties(PropertySet wanted) const;
  /// The ring with its invariants, and the automorphisms that permute its basic sets.
  [[nodiscard]] virtual Pattern pattern(std::size_t ring) const;
  [[nodiscard]] virtual Integer stabiliser_order(std::size_t ring) const;

 private:
  struct Classified {
    std::shared_ptr<ClassRegister> known;
    std::vector<RingClass> classes;
    std::vector<std::size_t> first;  // ring of each ring's class
  };

  [[nodiscard]] Classified classify(std::shared_ptr<ClassRegister> known) const;
  [[nodiscard]] const Classified& classified() const;

  std::shared_ptr<const Ambient> ambient_;
  Lazy<Classified> classified_;
  Lazy<std::vector<std::int64_t>> induced_indices_;  // those up to automorphisms
  Lazy<RowSet> positions_;
  Lazy<lattice::Inclusion> inclusion_;
};

using ListPointer = std::shared_ptr<const List>;

/// Rings that are held as partitions. Each answer is the general one.
class PlainList : public List {
 public:
  PlainList(std::shared_ptr<const Ambient> ambient, std::vector<Labels> rings)
      : List(std::move(ambient)), rings_(std::move(rings)) {}

  [[nodiscard]] std::size_t size() const final { return rings_.size(); }
  [[nodiscard]] Labels labels(std::size_t ring) const final { return rings_[ring]; }
  [[nodiscard]] int rank(std::size_t ring) const final { return rank_of(rings_[ring]); }

 private:
  std::vector<Labels> rings_;
};

std::vector<std::int64_t> indices_in(const std::vector<Groups>& groups);
/// Throws a LimitError if the number does not fit.
std::int64_t small_count(const Integer& number, std::string_view what);

}  // namespace slattice::ring
