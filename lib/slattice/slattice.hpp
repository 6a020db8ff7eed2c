// slattice: S-rings over cyclic groups, and the circulants that they classify.
//
// Every function may be called from several threads at once. Errors are thrown as the types of
// types.hpp; nothing is printed. A Watch shows progress and cancels. Work is spread over the
// calling thread's oneTBB arena.
#pragma once

#include <cstddef>
#include <cstdint>
#include <functional>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "slattice/classification.hpp"
#include "slattice/colourings.hpp"
#include "slattice/results.hpp"
#include "slattice/types.hpp"
#include "slattice/unpacking.hpp"

namespace slattice {

/// Such as "1.0.0".
SLATTICE_EXPORT std::string version();

/// The S-rings over Z_n, ordered by rank and then lexicographically.
SLATTICE_EXPORT std::vector<BasicSets> all_rings(int n, const RingOptions& options = {});

/// The rings of all_rings(), in the same order, with their covers and groups.
SLATTICE_EXPORT std::vector<LatticeRing> ring_lattice(int n, const RingOptions& options = {});

/// The groups of the S-ring with these basic sets, which must partition 0..n-1.
SLATTICE_EXPORT Groups ring_groups(const BasicSets& ring);

/// The circulants of a family whose S-ring is one given ring, up to isomorphism.
struct RingShare {
  Integer count;
  std::vector<Integer> by_valency;  ///< g_i(t), with n coefficients; empty unless asked for
  std::vector<Integer> unions;      ///< f_i(t): the connection sets that are unions of basic sets
};

/// For each ring of all_rings(). The family is not a self-complementary one.
SLATTICE_EXPORT std::vector<RingShare> ring_shares(int n, Family family,
                                                   bool with_polynomials = false,
                                                   const RingOptions& options = {});

struct Dataset {
  int n;
  bool symmetric_only;
  std::vector<LatticeRing> rings;         ///< ordered like those of all_rings()
  std::optional<std::string> incomplete;  ///< which rings are missing, if any
  std::vector<int> not_circulant;         ///< relation matrices that were left out, counted from 1
  std::vector<std::vector<int>> table;    ///< of the group; empty for Z_n
};

/// Reads and checks the contents of a file, in any form and encoding that `--load` takes. Stored
/// group orders are used as they are; a wrong stored index throws an Error.
SLATTICE_EXPORT Dataset read_dataset(std::string_view contents, const RingOptions& options = {});

struct VerifyOptions {
  std::vector<Family> families = {};  ///< empty: all that the rings can count
  bool connected = false;
  Equivalence up_to = Equivalence::isomorphism;
  Where where = {};              ///< then the second witness is nauty, where that is cheap
  bool groups_by_nauty = false;  ///< also check the formula for the groups, ring by ring
  std::int64_t max_rings = RingOptions().max_rings;
};

/// Runs the methods side by side.
SLATTICE_EXPORT Verification verify_order(int n, const VerifyOptions& options = {});

/// The same on the rings of a complete dataset, whose stored figures are checked too.
SLATTICE_EXPORT Verification verify_dataset(std::string_view contents,
                                            const VerifyOptions& options = {});

/// The number of circulants of order n.
SLATTICE_EXPORT Integer count_circulants(int n, const Selection& selection = {},
                                         Method method = Method::multiplier);

/// The same for each valency 0..n-1.
SLATTICE_EXPORT std::vector<Integer> count_by_valency(int n, const Selection& selection = {},
                                                      Method method = Method::multiplier);

/// One of those counts, for n up to 1,000,000. The cost follows the valency.
SLATTICE_EXPORT Integer count_of_valency(int n, int valency, const Selection& selection = {});

/// From any notation that the program reads, such as "C16(1,2,7)" or a line of graph6.
SLATTICE_EXPORT Circulant parse_circulant(std::string_view text, const ReadOptions& options = {});

/// Every circulant in the contents of a file: a list, a table, matrices, edges or DIMACS.
SLATTICE_EXPORT std::vector<Circulant> read_circulants(std::string_view contents,
                                                       const ReadOptions& options = {});

/// "C16(1,2,7)" for a symmetric set, and "Cay(8,{1,2,5})" for any other.
SLATTICE_EXPORT std::string format_circulant(const Circulant& circulant);

/// With `with_sets`, it also lists the isomorphic connection sets.
SLATTICE_EXPORT Inspection inspect_circulant(const Circulant& circulant, bool with_sets = false);

/// The isomorphic circulant whose sorted connection set is lexicographically least. Here and in
/// find_isomorphism(), elements are taken modulo n and may come in any order.
SLATTICE_EXPORT Circulant canonical_form(const Circulant& circulant);

/// For each vertex of `a` the vertex of `b` that it goes to, or nothing if there is no isomorphism.
SLATTICE_EXPORT std::optional<std::vector<int>> find_isomorphism(const Circulant& a,
                                                                 const Circulant& b);

struct GenerateOptions {
  Family family = Family::digraphs;
  bool connected = false;
  std::optional<int> valency = std::nullopt;
  int shard = 0;  ///< from 0 to shards - 1
  int shards = 1;
};

/// Calls `visit` with the canonical form of each isomorphism class until it returns false. The
/// calls come one at a time and in a fixed order, but not always on the calling thread.
SLATTICE_EXPORT void generate_circulants(int n, const GenerateOptions& options,
                                         const std::function<bool(const Circulant&)>& visit);

struct TableOptions {
  GenerateOptions graphs = {};
  Where where = {};
  bool with_spectrum = false;  ///< the characteristic polynomial, for up to 1,024 vertices
};

/// The same circulants in the same order, each with its figures.
SLATTICE_EXPORT void tabulate_circulants(int n, const TableOptions& options,
                                         const std::function<bool(const GraphRow&)>& visit);

/// Those of one circulant, for n up to 10,000.
SLATTICE_EXPORT GraphFigures circulant_figures(const Circulant& circulant,
                                               bool with_spectrum = false);

/// By a search of all classes. Only a shard can have no result.
SLATTICE_EXPORT std::optional<Optimum> optimal_circulants(int n, int valency,
                                                          const OptimalOptions& options = {});

/// The same at the largest order that has a graph within this diameter.
SLATTICE_EXPORT std::optional<Optimum> largest_circulants(int valency, int diameter,
                                                          const OptimalOptions& options = {});

/// From "normal,not-ci" or "strongly-regular" or "commutative,rank=3..5".
SLATTICE_EXPORT Where parse_where(std::string_view text);

/// all_rings(), the counts and generate_circulants(), for given properties. They list the S-rings
/// of order n, and have those limits.
SLATTICE_EXPORT std::vector<BasicSets> rings_where(int n, const Where& where,
                                                   const RingOptions& options = {});
SLATTICE_EXPORT Integer count_where(int n, const Where& where, const Selection& selection = {});
SLATTICE_EXPORT std::vector<Integer> count_where_by_valency(int n, const Where& where,
                                                            const Selection& selection = {});
SLATTICE_EXPORT void generate_where(int n, const Where& where, const GenerateOptions& options,
                                    const std::function<bool(const Circulant&)>& visit);

/// For each |Aut| that occurs, the number of circulants.
SLATTICE_EXPORT std::map<Integer, Integer> count_by_aut_order(int n,
                                                              const Selection& selection = {},
                                                              const Where& where = {});

/// Each of these three first checks the axioms.
SLATTICE_EXPORT std::vector<Property> ring_properties(const BasicSets& ring);
SLATTICE_EXPORT BasicSets dual_ring(const BasicSets& ring);
SLATTICE_EXPORT Scheme ring_scheme(const BasicSets& ring);

/// One for each kind that applies, and the whole tree of factors. Both first check the axioms.
SLATTICE_EXPORT std::vector<RingConstruction> ring_constructions(const BasicSets& ring);
SLATTICE_EXPORT ConstructionTree ring_construction_tree(const BasicSets& ring);

/// Of the ring that the circulant generates, with the circulant's spectrum.
SLATTICE_EXPORT Scheme circulant_scheme(Circulant circulant);

/// "E(9)^2+E(9)^7", as GAP reads it.
SLATTICE_EXPORT std::string format_cyclotomic(const Cyclotomic& number);

/// A group of order at most 4,096, whose elements are numbered from 0, the identity. Unless it is
/// cyclic, a list or a count of its S-rings needs a search, which has a limit of order 128. That
/// runs when it is first needed, and the group's copies share its result. Equivalence::multipliers
/// means up to Aut(G).
class SLATTICE_EXPORT Group {
 public:
  /// "Z4xZ4", "D8" or "(1,2,3),(1,2)". Names such as "GL(2,3)", "C3:C4" and "SmallGroup(16,3)" run
  /// GAP.
  explicit Group(std::string_view text);

  /// A multiplication table from 0. It is checked, and its identity changes places with 0.
  explicit Group(const std::vector<std::vector<int>>& table);

  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] const std::vector<std::string>& elements() const;
  [[nodiscard]] std::vector<std::vector<int>> table() const;

  [[nodiscard]] GroupSummary summary() const;
  /// The number of an element, from its name or from a word such as "r^-1*s".
  [[nodiscard]] int number_of(std::string_view element) const;
  /// The number of an element, from its position from 1 in GAP's Elements(G) or among the rows of
  /// the table. Other groups have the order of elements().
  [[nodiscard]] int element_at(int position) const;
  /// The same sets, with each element by its name.
  [[nodiscard]] std::vector<std::vector<std::string>> named_sets(const BasicSets& sets) const;

  /// With `up_to`, the first ring of each class; past two billion rings, some ring of it.
  [[nodiscard]] std::vector<BasicSets> rings(const Where& where = {},
                                             std::optional<Equivalence> up_to = std::nullopt,
                                             const RingOptions& options = {}) const;
  [[nodiscard]] std::vector<LatticeRing> lattice(const RingOptions& options = {}) const;
  [[nodiscard]] Scheme scheme(const BasicSets& ring) const;

  [[nodiscard]] std::vector<RingConstruction> constructions(const BasicSets& ring) const;
  [[nodiscard]] ConstructionTree construction_tree(const BasicSets& ring) const;
  /// Separability among all groups takes the other groups of the order from GAP.
  [[nodiscard]] Classification classify() const;

  /// Its Cayley digraphs of any family.
  [[nodiscard]] Integer count(const Selection& selection = {}, const Where& where = {}) const;
  [[nodiscard]] std::vector<Integer> count_by_valency(const Selection& selection = {},
                                                      const Where& where = {}) const;

  [[nodiscard]] GroupFigures figures() const;
  [[nodiscard]] Verification verify(bool connected = false) const;
  /// Also by a plain search that shares no code with the usual one. It takes a second at order 24,
  /// a minute at order 46, and is refused past order 64.
  [[nodiscard]] Verification verify_thoroughly() const;
  /// GAP data for the independent checker, share/slattice/check.g.
  [[nodiscard]] std::string certificate() const;

  /// The same group. Its search keeps each finished part in this folder, so that
  /// after an interruption only the rest is done. The program's --resume shares such a folder.
  [[nodiscard]] Group resuming(const std::string& folder) const;

  struct Data;  ///< the library's own
  explicit Group(Data&& data);
  [[nodiscard]] const Data& data() const { return *data_; }

 private:
  std::shared_ptr<const Data> data_;
};

/// The digraph on a group with an arc from x to xs for each s in the connection set. Nothing here
/// searches for all rings.
class SLATTICE_EXPORT Cayley {
 public:
  /// The elements are given by number. With `undirected`, their inverses are added.
  Cayley(Group group, std::vector<int> connection_set, bool undirected = false);
  /// From "Cay(D8,{r,r^-1,s})".
  explicit Cayley(std::string_view text);

  [[nodiscard]] const Group& group() const { return group_; }
  /// Sorted.
  [[nodiscard]] const std::vector<int>& connection_set() const { return set_; }
  [[nodiscard]] std::string text() const;
  /// The out-neighbours of each vertex.
  [[nodiscard]] std::vector<std::vector<int>> neighbours() const;

  [[nodiscard]] CayleyInspection inspect() const;
  [[nodiscard]] GraphFigures figures(bool with_spectrum = false) const;
  /// Of the ring that it generates.
  [[nodiscard]] Scheme scheme() const;
  /// The image of each vertex, checked, or nothing. The groups may differ.
  [[nodiscard]] std::optional<std::vector<int>> isomorphism(const Cayley& other) const;

 private:
  Group group_;
  std::vector<int> set_;
};

struct RecogniseOptions {
  std::optional<Group> over = std::nullopt;  ///< look for this group alone
  bool with_ids = true;                      ///< ask GAP for them, if it is there
};

/// Of a digraph on at most 4,096 vertices, by the out-neighbours of each.
SLATTICE_EXPORT Recognition recognise_graph(std::vector<std::vector<int>> neighbours,
                                            const RecogniseOptions& options = {});
/// The same for any notation that the program reads, such as graph6.
SLATTICE_EXPORT Recognition recognise_text(std::string_view graph,
                                           const RecogniseOptions& options = {});

/// A colouring of the arcs of a complete graph. Each set is a colour, and what is left is one more,
/// so a graph is the case of one set.
class SLATTICE_EXPORT Colouring {
 public:
  /// Over Z_n or a group, of order at most 10,000. With `undirected`, each set gets its inverses.
  Colouring(int n, const BasicSets& sets, bool undirected = false);
  Colouring(const Group& group, const BasicSets& sets, bool undirected = false);
  /// On at most 4,096 vertices. A diagonal that is not constant colours the vertices.
  static Colouring of_matrix(const std::vector<std::vector<int>>& colours);
  /// From "C13({1,5},{2,3})", "Cay(D8,{r},{s})", a matrix, or any graph that the program reads.
  static Colouring parse(std::string_view text, const ReadOptions& options = {});

  [[nodiscard]] int order() const;
  /// None for a matrix that is not circulant as it stands.
  [[nodiscard]] BasicSets sets() const;
  /// The colour of each arc, from 1.
  [[nodiscard]] std::vector<std::vector<int>> matrix() const;
  [[nodiscard]] std::string text() const;

  /// A matrix must be circulant in some labelling, and for canonical() so must any colouring.
  [[nodiscard]] ColouringInspection inspect() const;
  [[nodiscard]] Colouring canonical(bool interchangeable = false) const;
  /// The image of each vertex, checked, or nothing.
  [[nodiscard]] std::optional<std::vector<int>> isomorphism(const Colouring& other,
                                                            bool interchangeable = false) const;
  /// Of the ring that it generates; for a matrix that is not circulant, of its closure.
  [[nodiscard]] Scheme scheme() const;
  [[nodiscard]] Closure closure() const;

  struct Data;  ///< the library's own
  explicit Colouring(Data&& data);

 private:
  std::shared_ptr<const Data> data_;
};

/// Over Z_n, of the arcs (Family::digraphs) or the edges (Family::graphs). Fusions has the same for
/// any other source.
SLATTICE_EXPORT Integer count_colourings(int n, Palette palette, const Selection& selection = {},
                                         const Where& where = {});
SLATTICE_EXPORT void generate_colourings(int n, Palette palette, const GenerateOptions& options,
                                         const std::function<bool(const Colouring&)>& visit);
SLATTICE_EXPORT Verification verify_colourings(int n, Palette palette,
                                               const VerifyOptions& options = {});

/// "5/3*E(5)+5/3*E(5)^4", as GAP reads it.
SLATTICE_EXPORT std::string format_rational_cyclotomic(const RationalCyclotomic& number);

/// One of the graphs that Fusions::generate() gives. It is valid during that call.
struct GeneratedGraph {
  int n;
  std::string_view source;          ///< the name of its group or scheme
  std::vector<int> connection_set;  ///< elements, or relations
  std::function<bool(int from, int to)> has_arc;
};

/// The fusions of a scheme of rank at most 128 on at most 4,096 points, or of several schemes
/// together. A basic set is a list of the numbers of relations. The search runs when it is first
/// needed, and copies share its result. Equivalence::multipliers means up to the algebraic
/// automorphisms.
class SLATTICE_EXPORT Fusions {
 public:
  /// The S-rings over a group, which are the fusions of its elements.
  explicit Fusions(const Group& group);
  /// Of a permutation group, by its generators or by one of GAP's constructors.
  static Fusions of_orbitals(std::string_view group);
  /// "J(8,4)" or "H(6,2)", or else the contents of a file of schemes on equally many points. A
  /// graph stands for its coherent closure.
  static Fusions of_schemes(std::string_view text);
  static Fusions of_matrix(const std::vector<std::vector<int>>& relations);
  /// The subrings of one S-ring.
  static Fusions of_ring(const Group& group, const BasicSets& ring);
  /// The supercharacter theories. Past order 4,096 this runs GAP, and there are no points.
  static Fusions central(std::string_view group);
  static Fusions central(const Group& group);
  /// These two have several parts, and take their groups from GAP.
  static Fusions vertex_transitive(int n);
  static Fusions all_groups(int n);

  [[nodiscard]] const std::string& name() const;
  [[nodiscard]] int points() const;
  /// What each number in a basic set stands for; empty if they are the user's own, or distances.
  [[nodiscard]] const std::vector<std::string>& relations() const;
  /// 0 for one scheme. With several, rings are listed for one part at a time, counted from 0.
  [[nodiscard]] std::size_t parts() const;
  [[nodiscard]] Fusions part(std::size_t position) const;
  /// As for a Group.
  [[nodiscard]] Fusions resuming(const std::string& folder) const;

  /// With `up_to`, these three take the first ring of each class.
  [[nodiscard]] std::vector<BasicSets> rings(const Where& where = {},
                                             std::optional<Equivalence> up_to = std::nullopt,
                                             const RingOptions& options = {}) const;
  [[nodiscard]] std::int64_t count_rings(const Where& where = {},
                                         std::optional<Equivalence> up_to = std::nullopt) const;
  [[nodiscard]] std::vector<LatticeRing> lattice(std::optional<Equivalence> up_to = std::nullopt,
                                                 const RingOptions& options = {}) const;
  [[nodiscard]] Scheme scheme(const BasicSets& ring) const;

  /// Q and the Krein parameters, if scheme() has a `p` and no `q`.
  [[nodiscard]] std::optional<DualParameters> dual_parameters(const BasicSets& ring) const;

  /// The graphs that are unions of relations, in at least one of the schemes.
  [[nodiscard]] Integer count(const Selection& selection = {}, const Where& where = {}) const;
  [[nodiscard]] std::vector<Integer> count_by_valency(const Selection& selection = {},
                                                      const Where& where = {}) const;
  [[nodiscard]] Integer count_of_valency(int valency, const Selection& selection = {}) const;
  /// One of each class, as generate_circulants() gives them.
  void generate(const GenerateOptions& options,
                const std::function<bool(const GeneratedGraph&)>& visit, const Where& where = {},
                Equivalence up_to = Equivalence::isomorphism) const;
  /// The same graphs, each with its figures.
  void tabulate(const TableOptions& options, const std::function<bool(const GraphRow&)>& visit,
                Equivalence up_to = Equivalence::isomorphism) const;
  [[nodiscard]] Verification verify(const VerifyOptions& options = {}) const;

  /// The same for colourings, in which each colour is a union of relations.
  [[nodiscard]] Integer count_colourings(Palette palette, const Selection& selection = {},
                                         const Where& where = {}) const;
  void generate_colourings(Palette palette, const GenerateOptions& options,
                           const std::function<bool(const Colouring&)>& visit,
                           const Where& where = {},
                           Equivalence up_to = Equivalence::isomorphism) const;
  [[nodiscard]] Verification verify_colourings(Palette palette,
                                               const VerifyOptions& options = {}) const;

  [[nodiscard]] const Group::Data& data() const { return *data_; }

 private:
  explicit Fusions(Group::Data&& data);

  std::shared_ptr<const Group::Data> data_;
};

/// Of Z_n, and of each group of order n in GAP's library.
SLATTICE_EXPORT Classification classify_cyclic_group(int n);
SLATTICE_EXPORT std::vector<Classification> classify_all_groups(int n);
/// The same, keeping finished parts in a folder as Group::resuming() does.
SLATTICE_EXPORT std::vector<Classification> classify_all_groups_resuming(int n,
                                                                         const std::string& folder);

/// For each valency, the Cayley graphs on n vertices over any group. It takes the groups from GAP.
SLATTICE_EXPORT std::vector<Integer> count_cayley_graphs(int n, const Selection& selection = {});

}  // namespace slattice
