#include "slattice/sources/cyclic/similarities.hpp"

#include <algorithm>
#include <numeric>

#include "slattice/types.hpp"

namespace slattice::cyclic {
namespace {

/// The subgroup of order `top` modulo that of order `bottom`, and the stabiliser of its stratum.
struct Section {
  int top;
  int bottom;
  SubgroupId stabiliser;

  [[nodiscard]] int order() const { return top / bottom; }
};

int order_in_common(const Section& a, const Section& b) {
  const int top = std::gcd(a.top, b.top);
  return top / std::gcd(top, std::lcm(a.bottom, b.bottom));
}

/// A section that lies within another follows from it.
std::vector<Section> maximal_sections(const SRing& ring) {
  std::vector<Section> sections;
  for (int slot = 0; slot < ring.space.slots(); ++slot) {
    const SubgroupId id = ring.code[slot];
    if (id == absent || id == UnitSubgroups::whole) continue;
    const int top = ring.space.divisor(slot);
    const Section section{top, top / ring.space.subgroups().conductor(id), id};
    if (std::ranges::any_of(sections, [&](const Section& other) {
          return order_in_common(section, other) == section.order();
        }))
      continue;
    std::erase_if(sections, [&](const Section& other) {
      return order_in_common(section, other) == other.order();
    });
    sections.push_back(section);
  }
  return sections;
}

/// Counts the choices of cosets by a chain of stabilisers, as they form a group.
class CosetChoices {
 public:
  CosetChoices(const UnitSubgroups& subgroups, const std::vector<Section>& sections)
      : overlaps_(sections.size()), units_(sections.size()) {
    for (std::size_t i = 0; i < sections.size(); ++i) {
      const std::vector<std::uint16_t>& cosets = subgroups.cosets(sections[i].stabiliser);
      units_[i].resize(subgroups.index(sections[i].stabiliser));
      for (int unit = static_cast<int>(cosets.size()); unit-- > 1;) {
        if (cosets[unit] != absent) units_[i][cosets[unit]] = unit;
      }
      for (std::size_t j = 0; j < i; ++j) {
        const int order = order_in_common(sections[i], sections[j]);
        if (order <= 2) continue;
        Overlap& overlap = overlaps_[i].emplace_back(Overlap{j, std::vector<int>(order)});
        for (int unit = 1; unit < order; ++unit) {
          if (overlap.coset[unit] != 0 || std::gcd(unit, order) != 1) continue;
          for (const int k : subgroups.elements(sections[i].stabiliser))
            overlap.coset[unit * k % order] = unit;
        }
      }
    }
  }

  std::int64_t count() {
    std::int64_t result = std::ssize(units_[0]);  // the multipliers themselves
    for (std::size_t i = 1; i < units_.size(); ++i) {
      result *= std::ranges::count_if(units_[i], [&](int unit) {
        chosen_.assign(i, 1);
        return can_finish_with(unit);
      });
    }
    return result;
  }

 private:
  struct Overlap {
    std::size_t earlier;
    std::vector<int> coset;  // of each unit modulo the order of the common section
  };

  bool can_finish_with(int unit) {
    const bool agrees = std::ranges::all_of(overlaps_[chosen_.size()], [&](const Overlap& overlap) {
      return overlap.coset[unit % overlap.coset.size()] ==
             overlap.coset[chosen_[overlap.earlier] % overlap.coset.size()];
    });
    if (!agrees) return false;
    chosen_.push_back(unit);
    const bool finishes = chosen_.size() == units_.size() ||
                          std::ranges::any_of(units_[chosen_.size()],
                                              [&](int next) { return can_finish_with(next); });
    chosen_.pop_back();
    return finishes;
  }

  std::vector<std::vector<Overlap>> overlaps_;
  std::vector<std::vector<int>> units_;  // one of each coset
  std::vector<int> chosen_;
};

}  // namespace

std::int64_t algebraic_automorphisms(const SRing& ring, std::int64_t index) {
  if (ring.space.primes().size() == 1) return index;
  const std::vector<Section> sections = maximal_sections(ring);
  if (sections.size() <= 2) return index;
  const std::int64_t count = CosetChoices(ring.space.subgroups(), sections).count();
  if (count % index != 0)
    throw CheckError("the index does not divide the number of algebraic automorphisms");
  return count;
}

}  // namespace slattice::cyclic
