// The values and errors of slattice's public interface. Include <slattice/slattice.hpp>.
#pragma once

#include <boost/multiprecision/gmp.hpp>
#include <climits>
#include <cstddef>
#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <stdexcept>
#include <stop_token>
#include <string>
#include <string_view>
#include <vector>

#define SLATTICE_EXPORT __attribute__((visibility("default")))

namespace slattice {

using Integer = boost::multiprecision::mpz_int;

/// A partition of Z_n. In results each set is sorted and the sets are ordered by least element.
using BasicSets = std::vector<std::vector<int>>;

/// The digraph on Z_n with an arc from x to x + s for each s in the connection set.
/// In results the set is sorted and lies in 1..n-1.
struct Circulant {
  int n = 1;
  std::vector<int> connection_set;

  bool operator==(const Circulant&) const = default;
};

/// How to read numbers that could mean several things; `automatic` never guesses.
enum class InputForm { automatic, set, row, matrix, edges, dimacs, colours };

/// Each field is the program's option of the same name, which messages mention.
struct ReadOptions {
  std::optional<int> n = std::nullopt;  ///< the order of bare numbers
  bool undirected = false;              ///< bare numbers and edges go both ways
  bool directed = false;                ///< C7(1,2) and the like mean exactly this set
  InputForm from = InputForm::automatic;
  std::string column = {};  ///< of a table: its name, or its number from 1

  /// One more jump for each circulant, as if it were written among the others.
  std::optional<int> with_jump = std::nullopt;
};

enum class Family {
  digraphs,
  graphs,
  oriented,
  tournaments,
  self_complementary_digraphs,
  self_complementary_graphs,
};

enum class Equivalence { isomorphism, multipliers };

/// Burnside's lemma counts up to automorphisms only. Where the multiplier method is asked for over
/// a group that is not cyclic, it stands in for that. `thorough` is the plain search of
/// Group::verify_thoroughly(), which only its reports name.
enum class Method { multiplier, structural, exhaustive, burnside, thorough };

/// Which circulants are counted, and when two of them count as one.
struct Selection {
  Family family = Family::digraphs;
  bool connected = false;
  Equivalence up_to = Equivalence::isomorphism;
};

/// Colourings of the arcs, or of the edges, of a complete graph. A colour may stay unused.
struct Palette {
  int colours = 2;
  /// Whether colourings that differ by a permutation of the colours count as one.
  bool interchangeable = false;
};

struct RingOptions {
  bool symmetric_only = false;
  std::int64_t max_rings = 500'000;
  int most_rank = INT_MAX;  ///< rings of a higher rank are not looked for
};

/// A graph has the properties of the ring that it generates, but is arc-transitive or
/// distance-regular on its own account. A ring is distance-regular if it is such a graph's scheme.
enum class Property {
  symmetric,
  rational,
  normal,
  ci,
  primitive,
  schurian,
  separable,
  self_dual,
  arc_transitive,
  commutative,
  strongly_regular,
  distance_regular,
  // How a ring over a group is built. These select rings, and are in no list of properties.
  wreath,
  wedge,
  tensor,
  cyclotomic,
  exceptional,
  p_ring
};

/// Properties that must all hold, properties of which none may, and bounds on the ring's rank.
struct Where {
  std::vector<Property> with = {};
  std::vector<Property> without = {};

  int least_rank = 1;
  int most_rank = INT_MAX;

  [[nodiscard]] bool bounds_rank() const { return least_rank > 1 || most_rank < INT_MAX; }
  [[nodiscard]] bool is_empty() const { return with.empty() && without.empty() && !bounds_rank(); }
};

/// The groups of one S-ring.
struct Groups {
  Integer aut_order;         ///< |Aut|
  Integer normalizer_order;  ///< |N(Aut)|, in the symmetric group
  std::int64_t index = 1;    ///< [Iso : Aut]; this is [N(Aut) : Aut] for a Schurian ring
  bool schurian = true;

  bool operator==(const Groups&) const = default;
};

/// The base of every error that slattice throws, apart from std::bad_alloc.
class SLATTICE_EXPORT Error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// An argument is not valid.
class SLATTICE_EXPORT InputError : public Error {
 public:
  using Error::Error;
};

/// The request is valid but past a documented limit.
class SLATTICE_EXPORT LimitError : public Error {
 public:
  using Error::Error;
};

/// A self-check failed, such as a division that must be exact. No result is returned.
class SLATTICE_EXPORT CheckError : public Error {
 public:
  using Error::Error;
};

/// The stop that a Watch looks out for was requested.
class SLATTICE_EXPORT Cancelled : public Error {
 public:
  using Error::Error;
};

/// Told how far a stage of long work has come. A total of 0 is unknown.
using ProgressHandler =
    std::function<void(std::string_view stage, std::size_t done, std::size_t total)>;

/// While it lives, the calls that this thread makes report their progress, and throw Cancelled soon
/// after a stop is requested. Reports come one at a time, but from any thread; the handler may be
/// empty. Within another Watch it takes over the reports, and the stop too if it has one of its
/// own.
class SLATTICE_EXPORT Watch {
 public:
  explicit Watch(ProgressHandler progress, const std::stop_token& stop = {});
  Watch(const Watch&) = delete;
  Watch& operator=(const Watch&) = delete;
  ~Watch();

  struct State;

 private:
  std::unique_ptr<State> state_;
};

}  // namespace slattice
