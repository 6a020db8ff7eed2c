// Whether the rings over a group are separable among other groups of its order.
//
// A ring is separable among some groups if every algebraic isomorphism to a ring over one of them
// comes from a bijection. Suppose that this holds among the ring's own group. Then it fails just
// when a ring over another has the same structure constants and is not isomorphic to it. So the
// isomorphism classes of all the groups are pooled by their constants.
#pragma once

#include <unordered_map>

#include "slattice/classify/witnesses.hpp"

namespace slattice::classify {

struct ClassMember {
  ring::RingClass its_class;
  Labels ring;
};

/// The first ring of each isomorphism class of a list. Call this before anything else is asked of
/// the list, so that it can use what others have measured.
std::vector<ClassMember> first_of_each_class(const ring::List& rings,
                                             const std::shared_ptr<ring::ClassRegister>& known);

class RingPool {
 public:
  /// The classes of the rings over a group, by rank, all from one register. Returns the group's
  /// number.
  std::size_t add(const std::string& name, std::shared_ptr<const Ambient> ambient,
                  std::vector<ClassMember> classes);

  /// Spares the memory for a group that will not be asked about.
  void forget(std::size_t group) { groups_[group].classes = {}; }

  /// The group's first ring that has such a rival among the groups so far, or the abelian ones.
  [[nodiscard]] std::optional<Classification::InseparableRing> rival_of(std::size_t group,
                                                                        bool among_abelian) const;

 private:
  struct Member : ClassMember {
    std::size_t group;
  };

  struct Entry {
    std::string name;
    std::shared_ptr<const Ambient> ambient;
    std::vector<Member> classes = {};
  };

  [[nodiscard]] bool is_abelian(const Member& member) const;

  std::vector<Entry> groups_;
  /// Each class stands here once over an abelian group, and once over another, at most.
  std::unordered_map<std::uint64_t, std::vector<Member>> by_invariant_;
};

}  // namespace slattice::classify
