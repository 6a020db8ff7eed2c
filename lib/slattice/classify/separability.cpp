#include "slattice/classify/separability.hpp"

#include <algorithm>

namespace slattice::classify {

bool RingPool::is_abelian(const Member& member) const {
  return groups_[member.group].ambient->algebra().group()->is_abelian();
}

std::vector<ClassMember> first_of_each_class(const ring::List& rings,
                                             const std::shared_ptr<ring::ClassRegister>& known) {
  std::vector<ring::RingClass> classes = rings.classes_in(known);
  const std::vector<std::size_t> first = rings.classes(Equivalence::isomorphism);
  std::vector<ClassMember> members;
  for (std::size_t i = 0; i < rings.size(); ++i) {
    if (first[i] == i) members.push_back({std::move(classes[i]), rings.labels(i)});
  }
  return members;
}

std::size_t RingPool::add(const std::string& name, std::shared_ptr<const Ambient> ambient,
                          std::vector<ClassMember> classes) {
  groups_.push_back({name, std::move(ambient)});
  for (ClassMember& each : classes) {
    const Member& member =
        groups_.back().classes.emplace_back(Member{std::move(each), groups_.size() - 1});
    std::vector<Member>& alike = by_invariant_[member.its_class.invariant()];
    if (std::ranges::none_of(alike, [&](const Member& other) {
          return other.its_class == member.its_class && is_abelian(other) == is_abelian(member);
        }))
      alike.push_back(member);
  }
  return groups_.size() - 1;
}

std::optional<Classification::InseparableRing> RingPool::rival_of(std::size_t group,
                                                                  bool among_abelian) const {
  const auto over = [&](const Member& member) {
    return RingOver{groups_[member.group].name, groups_[member.group].ambient, member.ring};
  };
  for (const Member& own : groups_[group].classes) {
    for (const Member& other : by_invariant_.at(own.its_class.invariant())) {
      if (other.its_class == own.its_class || (among_abelian && !is_abelian(other)) ||
          !other.its_class.has_constants_of(own.its_class))
        continue;
      if (auto pair = inseparable_pair(over(own), over(other))) return pair;
      throw CheckError("a ring that is not separable has no witness");
    }
  }
  return std::nullopt;
}

}  // namespace slattice::classify
