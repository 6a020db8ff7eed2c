// The values and errors of slattice's public interface. Include <slattice/slattice.hpp>.
#pragma once

#include <boost/multiprecision/gmp.hpp>
#include <cstdint>
#include <stdexcept>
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

enum class Family {
  digraphs,
  graphs,
  oriented,
  tournaments,
  self_complementary_digraphs,
  self_complementary_graphs,
};

enum class Equivalence { isomorphism, multipliers };

enum class Method { multiplier, structural, exhaustive };

/// Which circulants are counted, and when two of them count as one.
struct Selection {
  Family family = Family::digraphs;
  bool connected = false;
  Equivalence up_to = Equivalence::isomorphism;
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

}  // namespace slattice
