#include "slattice/ring/regular_subgroups.hpp"

#include <algorithm>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/progress.hpp"

namespace slattice::ring {
namespace {

/// On the vertex-transitive graphs of order 24, the two searches take about as long at this order
/// of the stabiliser.
constexpr int small_stabiliser = 1024;
/// The elements of the stabiliser are held in memory, with this many images in all.
constexpr int most_stored_images = 1 << 23;
/// The search by elements runs nauty for many sets of fixed vertices.
constexpr int most_vertices_placed = 1024;

class SubgroupSearch {
 public:
  SubgroupSearch(int n, const GeneratedGroup& aut, const RegularSubgroups::Visit& visit)
      : n_(n), group_(n, aut), visit_(visit) {
    for (const PermutationGroup::Level& level : group_.chain()) base_.push_back(level.point);
    stabiliser_ =
        PermutationGroup(n, {aut.order / n, group_.fixing_first(1)}).elements(most_stored_images);
    std::ranges::transform(stabiliser_, std::back_inserter(inverses_),
                           [](const Permutation& map) { return inverse_of(map); });
    images_.resize(n * base_.size());
  }

  bool run() {
    extend({0}, identity_on(stabiliser_.size()));
    return !budget_.is_spent();
  }

 private:
  /// The orbit of 0, if the generators generate a group without fixed points; and else nothing. An
  /// element is known by its images of the base, so there must be one such list for each vertex
  /// reached.
  std::vector<int> semiregular_orbit() {
    const std::size_t length = base_.size();
    std::vector<int> orbit{0};
    std::vector<bool> is_reached(n_);
    is_reached[0] = true;
    std::ranges::copy(base_, images_.begin());
    for (std::size_t i = 0; i < orbit.size(); ++i) {
      budget_.spend(4 * std::ssize(generators_) * std::ssize(base_));
      for (const Permutation& generator : generators_) {
        const int next = generator[orbit[i]];
        for (std::size_t b = 0; b < length; ++b) {
          const int image = generator[images_[orbit[i] * length + b]];
          if (is_reached[next] && images_[next * length + b] != image) return {};
          images_[next * length + b] = image;
        }
        if (!is_reached[next]) orbit.push_back(next);
        is_reached[next] = true;
      }
    }
    budget_.spend(8 * std::ssize(generators_) * n_);
    return rank_of(orbits_of(n_, generators_)) * std::ssize(orbit) == n_ ? orbit
                                                                         : std::vector<int>();
  }

  /// Those of the given elements of the stabiliser that commute with the last generator. Nothing if
  /// one of them conjugates it to an automorphism that comes earlier.
  std::optional<std::vector<int>> centraliser_if_least(const std::vector<int>& among) {
    const Permutation& last = generators_.back();
    std::vector<int> commuting;
    for (const int c : among) {
      budget_.spend(8);
      const auto conjugate = [&](int x) { return inverses_[c][last[stabiliser_[c][x]]]; };
      const auto differs =
          std::ranges::find_if(base_, [&](int x) { return conjugate(x) != last[x]; });
      if (differs == base_.end()) {
        commuting.push_back(c);
      } else if (conjugate(*differs) < last[*differs]) {
        return std::nullopt;
      }
    }
    return commuting;
  }

  /// `commuting` has the elements of the stabiliser that commute with all generators so far.
  /// Returns whether the search goes on.
  bool extend(std::vector<int> orbit, std::vector<int> commuting) {
    if (std::ssize(orbit) == n_)
      return visit_(labelling_by(generators_, n_)) && budget_.spend_on_visit(n_);
    std::ranges::sort(orbit);
    int vertex = 0;
    while (vertex < std::ssize(orbit) && orbit[vertex] == vertex) ++vertex;
    std::erase_if(commuting, [&](int c) { return stabiliser_[c][vertex] != vertex; });
    const PermutationGroup::Level& top = group_.chain().front();
    for (const Permutation& fixing : stabiliser_) {
      if (!budget_.spend(n_ + 64)) return false;
      generators_.push_back(composed(fixing, top.transversal[top.place[vertex]]));
      std::vector<int> larger = semiregular_orbit();
      std::optional<std::vector<int>> still =
          larger.empty() ? std::nullopt : centraliser_if_least(commuting);
      if (still && !extend(std::move(larger), std::move(*still))) return false;
      generators_.pop_back();
    }
    return true;
  }

  int n_;
  PermutationGroup group_;
  const RegularSubgroups::Visit& visit_;
  std::vector<int> base_;
  std::vector<Permutation> stabiliser_, inverses_, generators_;
  std::vector<int> images_;  // of the base, by the image of 0
  Budget budget_;
};

}  // namespace

Labelling labelling_by(const std::vector<Permutation>& generators, int n) {
  std::vector<std::uint16_t> products(static_cast<std::size_t>(n) * n);
  const auto row = [&](int x) {
    return std::span(products).subspan(static_cast<std::size_t>(x) * n, n);
  };
  std::ranges::copy(identity_on(n), products.begin());
  std::vector<int> reached{0};
  for (std::size_t i = 0; i < reached.size(); ++i) {
    for (const Permutation& generator : generators) {
      const int next = generator[reached[i]];
      if (row(next)[0] == next) continue;
      std::ranges::transform(row(reached[i]), row(next).begin(),
                             [&](int y) { return generator[y]; });
      reached.push_back(next);
    }
  }
  return {std::make_shared<const GroupTable>(n, std::move(products)), identity_on(n)};
}

bool RegularSubgroups::has_small_stabiliser() const {
  return aut_.order / n_ <= small_stabiliser;
}

std::string RegularSubgroups::obstacle(bool is_type_given) const {
  if (aut_.order <= most_stored_images || (is_type_given && n_ <= most_vertices_placed)) return "";
  return "the graph has more than " + std::to_string(most_stored_images) + " automorphisms, and " +
         (n_ > most_vertices_placed
              ? "more than " + std::to_string(most_vertices_placed) + " vertices"
              : "no list of the groups of order " + std::to_string(n_) + " is at hand");
}

bool RegularSubgroups::of_any_type(const Visit& visit) const {
  return aut_.order <= most_stored_images && SubgroupSearch(n_, aut_, visit).run();
}

bool RegularSubgroups::of_type(const std::shared_ptr<const GroupTable>& group, const Visit& visit) {
  if (group->order() != n_) return true;
  // In the symmetric group, all regular subgroups of one type are conjugate.
  if (aut_.order == factorial(n_)) {
    std::ignore = visit({group, identity_on(n_)});
    return true;
  }
  const auto by_generators = [&] {
    const MarkedGroup wanted(group);
    return of_any_type([&](const Labelling& found) {
      const std::optional<Permutation> map = MarkedGroup(found.group).isomorphism_to(wanted);
      return !map || visit({group, *map});
    });
  };
  const auto by_elements = [&] {
    if (n_ > most_vertices_placed) return false;
    if (!stabilisers_) stabilisers_.emplace(n_, aut_, make_encoding_());
    return place_group(group, *stabilisers_, visit);
  };
  return has_small_stabiliser() ? by_generators() || by_elements()
                                : by_elements() || by_generators();
}

std::optional<Permutation> cayley_labelling(const std::shared_ptr<const GroupTable>& group,
                                            const std::function<nauty::ColouredGraph()>& encoding) {
  const int n = group->order();
  GeneratedGroup aut = nauty::automorphism_group(encoding(), n);
  if (!has_one_orbit(n, aut.generators)) return std::nullopt;
  std::optional<Permutation> found;
  const bool has_ended =
      RegularSubgroups(n, std::move(aut), encoding).of_type(group, [&](const Labelling& each) {
        found = each.elements;
        return false;
      });
  if (!found && !has_ended)
    throw LimitError(
        "whether it is a Cayley scheme is not known, as the search for regular subgroups is past "
        "its limit");
  return found;
}

}  // namespace slattice::ring
