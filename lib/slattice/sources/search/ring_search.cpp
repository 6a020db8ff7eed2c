#include "slattice/sources/search/ring_search.hpp"

#include <fmt/format.h>

#include "slattice/base/parallel.hpp"
#include "slattice/ring/ambient/orbit_index.hpp"
#include "slattice/ring/ambient/wide_products.hpp"
#include "slattice/ring/axioms.hpp"
#include "slattice/ring/closure.hpp"

namespace slattice::fusion {
namespace {

/// Over a group, a basic set of a finer ring carries a regular digraph in each relation of this
/// one. That is quicker to test than anything else, and most sets fail. Each element of the group
/// has the random number of its relation.
bool is_regular(const BasedAlgebra& algebra, const Labels& numbers, Set set) {
  if (algebra.group() == nullptr) return true;
  const GroupTable& group = *algebra.group();
  if (has_wide_products(algebra)) return is_regular_widely(group, numbers, low_word(set));
  std::array<std::uint8_t, largest_basis> members;
  std::size_t count = 0;
  for_each_in(set, [&](int x) { members[count++] = static_cast<std::uint8_t>(x); });
  const auto seen_from = [&](int x) {
    const std::span<const std::uint16_t> steps = group.row(group.inverse(x));
    std::uint32_t sum = 0;
    for (std::size_t i = 0; i < count; ++i) sum += numbers[steps[members[i]]];
    return sum;
  };
  const std::uint32_t first = seen_from(members[0]);
  for (std::size_t i = count; i-- > 1;) {
    if (seen_from(members[i]) != first) return false;
  }
  return true;
}

class RingSearch {
 public:
  RingSearch(const CosetRepresentatives& cosets, int most_rank, std::optional<Journal> journal)
      : cosets_(cosets), most_rank_(most_rank), known_(symmetries_), journal_(std::move(journal)) {
    add({symmetries_.pattern_of(symmetries_.algebra().coarsest_fusion())});
    while (std::optional<Instalment> kept = journal_ ? journal_->read() : std::nullopt) {
      const auto pattern = [&](std::size_t i) { return symmetries_.pattern_of(kept->rings[i]); };
      add(collect(kept->rings.size(), pattern, "kept rings"));
      place_ = kept->place;
      journalled_ = known_.size();
    }
  }

  /// Size by size, refines every ring by the good sets, and likewise each ring that this gives.
  void refine_all(const GoodSets& good) {
    constexpr std::size_t round = 256;  // rings whose refinements are found side by side
    for (; place_.size < std::ssize(good); place_ = {place_.size + 1, 0}) {
      const std::vector<GoodSetList>& sets = good[place_.size];
      if (std::ranges::all_of(sets, &GoodSetList::is_empty)) continue;
      while (place_.refined < known_.size()) {
        const std::size_t count = std::min(round, known_.size() - place_.refined);
        add(collect_all(count, [&](std::size_t i) {
          return new_refinements(place_.refined + i, sets, place_.size);
        }));
        place_.refined += count;
        if (journal_ && journal_->is_due()) write_journal();
        report_progress(fmt::format("rings, by sets of size {}", place_.size), place_.refined,
                        known_.size());
      }
    }
  }

  std::vector<RingOrbit> release() {
    std::vector<RingOrbit> orbits;
    std::vector<std::pair<int, std::size_t>> by_rank;
    for (std::size_t i = 0; i < known_.size(); ++i) {
      if (largest_parts_[i] > 0) by_rank.emplace_back(rank_of(known_[i].labels), i);
    }
    std::ranges::sort(by_rank);
    orbits.reserve(by_rank.size());
    for (const auto& [rank, i] : by_rank) orbits.push_back({known_[i], std::move(stabilisers_[i])});
    return orbits;
  }

 private:
  /// A representative from which a ring is looked at. A large stabiliser has orbits too long to
  /// spell out, and then those of its symmetries that keep the representative take its place.
  struct View {
    std::size_t coset;
    std::optional<GeneratedGroup> part_of_stabiliser;
  };

  void write_journal() {
    Instalment next{place_, {}};
    for (; journalled_ < known_.size(); ++journalled_)
      next.rings.push_back(known_[journalled_].labels);
    journal_->write(std::move(next));
  }

  [[nodiscard]] std::vector<View> views_of(std::size_t orbit) const {
    const bool is_large = cosets_.size() > 1 && stabilisers_[orbit].order > cosets_.size();
    std::vector<View> views;
    for (const std::size_t coset : cosets_.up_to(stabilisers_[orbit])) {
      views.push_back({coset, std::nullopt});
      if (is_large) views.back().part_of_stabiliser = cosets_.keeping(coset, known_[orbit]);
    }
    return views;
  }

  /// Visits the good sets that one representative shows within a part of a ring, if their smaller
  /// sets lie within `small`.
  template <class Visit>
  void for_each_seen(const std::vector<GoodSetList>& sets, std::size_t coset, Set part, Set small,
                     const Visit& visit) const {
    const Set part_seen = coset == 0 ? part : image_of(part, cosets_.inverse(coset));
    const Set small_seen = coset == 0 ? small : image_of(small, cosets_.inverse(coset));
    // The greatest ones rule out the most, as each list has no element below its own.
    constexpr std::size_t enough = 32;
    std::array<std::uint8_t, largest_basis> outside;
    std::size_t count = 0;
    for (int x = static_cast<int>(sets.size()); x-- > 0 && count < enough;) {
      outside[count] = static_cast<std::uint8_t>(x);
      count += has(part_seen, x) ? 0 : 1;
    }
    for_each_in(part_seen, [&](int least) {
      sets[least].for_each_within(part_seen, small_seen, {outside.data(), count}, [&](Set set) {
        visit(coset == 0 ? set : image_of(set, cosets_[coset]));
      });
    });
  }

  [[nodiscard]] std::vector<Pattern> new_refinements(std::size_t orbit,
                                                     const std::vector<GoodSetList>& sets,
                                                     int size) const {
    if (largest_parts_[orbit] < 2 * size) return {};
    const BasedAlgebra& algebra = symmetries_.algebra();
    const std::vector<Set> parts = parts_of(known_[orbit].labels);
    std::vector<Pattern> found;
    if (std::ssize(parts) >= most_rank_) return found;
    SetOfSets settled;
    RowSet reached(algebra.size());
    Labels labels;
    Labels numbers(algebra.size());
    std::ranges::transform(known_[orbit].labels, numbers.begin(), mix);
    const auto try_set = [&](Set set, const GeneratedGroup& group) {
      if ((size > 2 && !is_regular(algebra, numbers, set)) || settled.contains(set)) return;
      add_orbit(set, group.generators, settled);
      checkpoint();
      labels = known_[orbit].labels;
      relabel(labels, set, static_cast<int>(parts.size()));
      if (!ring::refine(algebra, labels, {least_of(set), size})) return;
      if (rank_of(labels) > most_rank_ || !reached.insert(labels).second) return;
      Pattern pattern = symmetries_.pattern_of(labels);
      if (!known_.find(pattern)) found.push_back(std::move(pattern));
    };
    const Set small = in_parts_smaller_than(size, parts);
    for (const Set part : std::span(parts).subspan(1)) {
      if (size_of(part) < 2 * size) continue;
      for (const View& view : views_[orbit]) {
        const GeneratedGroup& group =
            view.part_of_stabiliser ? *view.part_of_stabiliser : stabilisers_[orbit];
        for_each_seen(sets, view.coset, part, small, [&](Set set) { try_set(set, group); });
      }
    }
    return found;
  }

  /// A refinement rests on hashing, which may miss a split once in many billions. So each new ring
  /// has its axioms checked exactly. One that fails is set aside, and its closure is added.
  void add(const std::vector<Pattern>& rings) {
    constexpr std::size_t most_orbits = 5'000'000;
    const std::size_t old = known_.size();
    for (const Pattern& ring : rings) {
      if (rank_of(ring.labels) <= std::max(most_rank_, 2)) known_.add(ring);
    }
    if (known_.size() > most_orbits)
      throw LimitError(
          fmt::format("the search is past the limit of {} classes of rings", most_orbits));
    stabilisers_.resize(known_.size());
    views_.resize(known_.size());
    largest_parts_.resize(known_.size());
    for_each_index(known_.size() - old, [&](std::size_t i) {
      if (ring::axiom_fault(symmetries_.algebra(), known_[old + i].labels)) return;
      largest_parts_[old + i] =
          size_of(std::ranges::max(parts_of(known_[old + i].labels), {}, size_of));
      stabilisers_[old + i] = symmetries_.stabiliser(known_[old + i]);
      views_[old + i] = views_of(old + i);
    });
    std::vector<Pattern> closures;
    for (std::size_t i = old; i < known_.size(); ++i) {
      if (largest_parts_[i] == 0)
        closures.push_back(
            symmetries_.pattern_of(ring::closure(symmetries_.algebra(), known_[i].labels).value()));
    }
    if (!closures.empty()) add(closures);
  }

  const CosetRepresentatives& cosets_;
  const Symmetries& symmetries_ = cosets_.symmetries();
  int most_rank_;
  OrbitIndex known_;
  std::vector<GeneratedGroup> stabilisers_;
  std::vector<std::vector<View>> views_;
  std::vector<int> largest_parts_;  // 0 for a partition that is set aside
  Place place_;
  std::optional<Journal> journal_;
  std::size_t journalled_ = 0;  // rings
};

}  // namespace

std::vector<RingOrbit> search_rings(const CosetRepresentatives& cosets, const GoodSets& good,
                                    int most_rank, std::optional<Journal> journal) {
  RingSearch search(cosets, most_rank, std::move(journal));
  search.refine_all(good);
  return search.release();
}

}  // namespace slattice::fusion
