#include "slattice/engine/detail/other_groups.hpp"

#include <fmt/format.h>

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/engine/detail/group_record.hpp"
#include "slattice/ring/ambient/group_automorphisms.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {
namespace {

/// Each by its invariant factors, which divide `multiple`.
std::vector<GivenGroup> abelian_groups(int order, int multiple) {
  if (order == 1) return {GivenGroup()};
  std::vector<GivenGroup> all;
  for (const int factor : divisors(std::gcd(order, multiple))) {
    for (GivenGroup& rest :
         factor > 1 ? abelian_groups(order / factor, factor) : std::vector<GivenGroup>()) {
      rest.name = fmt::format("Z{}{}{}", factor, rest.name.empty() ? "" : "x", rest.name);
      rest.factors.insert(rest.factors.begin(), {NamedFactor::Kind::cyclic, factor});
      all.push_back(std::move(rest));
    }
  }
  return all;
}

/// Dickson (1905): no cube divides n, and no prime of n divides q^k - 1 for a prime power q^k in n.
bool has_only_abelian_groups(int n) {
  return std::ranges::all_of(factorise(n), [&](const PrimePower& part) {
    return part.exponent <= 2 && std::gcd(n, part.value - 1) == 1;
  });
}

void add_remark(Classification& group, const std::string& text) {
  group.remark += (group.remark.empty() ? "" : "; ") + text;
}

}  // namespace

void OtherGroups::add(const Source& source, Classification group,
                      std::optional<std::vector<classify::ClassMember>> classes) {
  const std::shared_ptr<const Ambient> ambient = source.rings->ambient();
  const GroupTable& table = *ambient->algebra().group();
  describe(source, group);
  Place& place = places_.emplace_back(Place{std::nullopt, table.is_abelian()});
  if (classes) {
    place.in_pool = pool_.add(group.group, ambient, std::move(*classes));
    if (group.separable_among.itself == false) pool_.forget(*place.in_pool);
  } else if (!group.remark.empty()) {
    lacks(table.is_abelian(), "the rings over " + group.group + " are past a limit");
  }
  groups_.push_back(std::move(group));
}

void OtherGroups::add_rest_of_order(const Source& own, const GroupLibrary& library) {
  const int n = own.setting.n;
  const MarkedGroup type(own.rings->ambient()->algebra().shared_group());
  const auto pool = [&](const std::vector<GivenGroup>& groups, bool are_abelian) {
    for (const GivenGroup& given : groups) {
      const Source other = source_of(given);
      if (other.group->table.is_abelian() == are_abelian &&
          !type.isomorphism_to(MarkedGroup({other.group, &other.group->table})))
        pool_.add(other.setting.name, other.rings->ambient(),
                  classify::first_of_each_class(*other.rings->representatives({}), register_));
    }
  };
  if (n == 1 || groups_[0].separable_among.itself != true) return;
  const std::vector<GivenGroup> abelian = abelian_groups(n, n);
  if (n > limits::compared_groups) {
    const std::string why = fmt::format("other groups are searched for comparison up to order {}",
                                        limits::compared_groups);
    if (abelian.size() > 1 || !has_only_abelian_groups(n)) lacks(abelian.size() > 1, why);
    return;
  }
  pool(abelian, true);
  if (has_only_abelian_groups(n) || (places_[0].is_abelian && pool_.rival_of(0, true))) return;
  const std::vector<GivenGroup> all =
      library.of_order ? library.of_order(n) : std::vector<GivenGroup>();
  if (all.empty())
    lacks(false, "the groups that are not abelian come from GAP, which could not be run");
  pool(all, false);
}

std::vector<Classification> OtherGroups::finish() && {
  for (std::size_t i = 0; i < groups_.size(); ++i) {
    Classification::Separability& among = groups_[i].separable_among;
    if (places_[i].is_abelian) among.abelian = separable_among(i, among.itself, true);
    among.all = separable_among(i, among.abelian == false ? among.abelian : among.itself, false);
    if (among.itself && (!among.all || (places_[i].is_abelian && !among.abelian)))
      add_remark(groups_[i], "separability among other groups is not decided, as " + why_lacking_);
  }
  return std::move(groups_);
}

void OtherGroups::lacks(bool abelian_group, std::string why) {
  has_all_ = false;
  has_abelian_ = has_abelian_ && !abelian_group;
  why_lacking_ = std::move(why);
}

std::optional<bool> OtherGroups::separable_among(std::size_t i, std::optional<bool> among_fewer,
                                                 bool abelian) {
  if (among_fewer != true) return among_fewer;
  if (places_[i].in_pool)
    groups_[i].separable_witness = pool_.rival_of(*places_[i].in_pool, abelian);
  if (groups_[i].separable_witness) return false;
  return (abelian ? has_abelian_ : has_all_) ? std::optional(true) : std::nullopt;
}

}  // namespace slattice::engine
