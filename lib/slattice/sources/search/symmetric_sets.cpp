#include "slattice/sources/search/symmetric_sets.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <array>
#include <memory>
#include <mutex>
#include <optional>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/base/wide.hpp"
#include "slattice/ring/ambient/generated_symmetries.hpp"
#include "slattice/ring/closure.hpp"
#include "slattice/sources/search/first_atoms.hpp"
#include "slattice/sources/search/inner_parts.hpp"
#include "slattice/sources/search/set_pattern.hpp"

namespace slattice::fusion {
namespace {

/// A choice of atoms is one machine word, of which the highest bit is spare.
constexpr std::size_t most_atoms = 63;

/// The share of the atoms that is scanned, and not walked. The walk can use symmetries, but a scan
/// takes under a nanosecond for a set. Groups of orders 32 to 62 were quickest near two fifths.
constexpr std::size_t scanned_fifths = 2;
/// Fewer scanned atoms would leave lanes of the scan empty.
constexpr std::size_t least_scanned = 6;
/// A task walks at least this many atoms, so that its start-up is small beside its work.
constexpr std::size_t least_in_a_task = 8;
/// The list of tasks is held in memory, so at most this many atoms tell them apart.
constexpr std::size_t most_choosing_a_task = 24;

/// A small or periodic choice gives few equations, and so many solutions for these atoms. To test
/// one takes as long as to scan some hundred sets, so past this number it is quicker to walk on.
std::size_t most_solutions(std::size_t atoms) {
  return std::size_t{1} << std::clamp<std::size_t>(atoms, 10, 25) >> 9U;
}

/// Each step of the walk costs one operation for each symmetry of the sample. A large sample pays
/// only where there are many sets to save.
std::int64_t sample_size(std::size_t atoms) {
  return atoms < 24 ? 256 : 4096;
}

/// Those of large orbits come first, as fixing them leaves the fewest symmetries.
std::vector<SetChoice> atoms_of(const Symmetries& symmetries) {
  const BasedAlgebra& algebra = symmetries.algebra();
  std::vector<Set> orbits = parts_of(orbits_of(algebra.size(), symmetries.whole().generators));
  for (Set& orbit : orbits) orbit |= inverse_of(algebra, orbit);
  const auto atom_count = [&](Set orbit) {
    return size_of(orbit) / (algebra.star(least_of(orbit)) == least_of(orbit) ? 1 : 2);
  };
  std::ranges::stable_sort(orbits, std::greater<>(), atom_count);
  std::vector<Set> spans;
  for (const std::vector<int>& level : symmetries.levels()) {
    Set& span = spans.emplace_back(0);
    for (const int x : level) span |= just(x);
  }
  spans.push_back(~Set{0});
  std::vector<SetChoice> atoms;
  Set taken = parts_of(algebra.coarsest_fusion()).front();
  for (const Set orbit : orbits) {
    for (const Set span : spans) {
      for (Set rest = orbit & span & ~taken; rest != 0; rest &= ~taken) {
        atoms.push_back({0, just(least_of(rest)) | just(algebra.star(least_of(rest)))});
        taken |= atoms.back()[1];
      }
    }
  }
  if (atoms.size() > most_atoms) {
    throw LimitError(
        fmt::format("there are {} relations when each counts as one with its reverse, so the "
                    "search for their fusions is past the limit of 2^{} sets",
                    atoms.size(), most_atoms));
  }
  return atoms;
}

/// Whether no image of a choice is greater. Each is the union of an earlier image and an added one,
/// and they are all written if the answer is yes.
SLATTICE_EACH_WIDTH bool is_greatest(std::uint64_t choice, const std::uint64_t* __restrict earlier,
                                     const std::uint64_t* __restrict added, std::size_t count,
                                     std::uint64_t* __restrict images) {
  constexpr std::size_t block = 64;
  std::uint64_t borrow = 0;  // its highest bit says that some image is greater
  for (std::size_t first = 0; first < count && borrow >> 63U == 0; first += block) {
    for (std::size_t g = first; g < std::min(count, first + block); ++g) {
      images[g] = earlier[g] | added[g];
      borrow |= choice - images[g];
    }
  }
  return borrow >> 63U == 0;
}

/// Walks through the choices of atoms that no symmetry of a sample makes greater. A choice is a
/// number, in which atom i is bit 62 - i.
class OrderlyWalk {
 public:
  OrderlyWalk(const std::vector<SetChoice>& atoms, const std::vector<Permutation>& sample)
      : width_(sample.size()) {
    std::array<std::uint64_t, largest_basis> bit_of{};
    for (std::size_t i = 0; i < atoms.size(); ++i)
      for_each_in(atoms[i][1], [&](int x) { bit_of[x] = bit(i); });
    for (const SetChoice& atom : atoms) {
      for (const Permutation& map : sample) atom_images_.push_back(bit_of[map[least_of(atom[1])]]);
    }
  }

  static std::uint64_t bit(std::size_t atom) { return std::uint64_t{1} << (62 - atom); }

  /// Visits `start`, and each way to add to it from the atoms begin..end-1.
  template <class Visit>
  void walk(std::uint64_t start, std::size_t begin, std::size_t end, const Visit& visit) const {
    std::vector<std::uint64_t> images = images_of(start, begin);
    images.resize((end - begin + 1) * width_);
    extend(start, images.data(), begin, end, visit);
  }

  /// Knuth's estimate (1975) of how many choices walk() visits. It follows one path at random, and
  /// doubles at each atom that may be either taken or left.
  [[nodiscard]] std::uint64_t probe(std::uint64_t choice, std::size_t begin, std::size_t end,
                                    std::uint64_t random_bits) const {
    std::uint64_t estimate = 1;
    for (std::size_t atom = begin; atom < end; ++atom) {
      const std::uint64_t larger = choice | bit(atom);
      if (std::ranges::any_of(images_of(larger, atom + 1),
                              [&](std::uint64_t image) { return image > larger; }))
        continue;
      estimate *= 2;
      choice |= random_bits & bit(atom);
    }
    return estimate;
  }

 private:
  /// The choice has no atoms from `end` on.
  [[nodiscard]] std::vector<std::uint64_t> images_of(std::uint64_t choice, std::size_t end) const {
    std::vector<std::uint64_t> images(width_);
    for (std::size_t atom = 0; atom < end; ++atom) {
      for (std::size_t g = 0; (choice & bit(atom)) != 0 && g < width_; ++g)
        images[g] |= atom_images_[atom * width_ + g];
    }
    return images;
  }

  template <class Visit>
  void extend(std::uint64_t choice, std::uint64_t* images, std::size_t begin, std::size_t end,
              const Visit& visit) const {
    visit(choice);
    for (std::size_t atom = begin; atom < end; ++atom) {
      const std::uint64_t larger = choice | bit(atom);
      if (is_greatest(larger, images, &atom_images_[atom * width_], width_, images + width_))
        extend(larger, images + width_, atom + 1, end, visit);
    }
  }

  std::size_t width_;
  std::vector<std::uint64_t> atom_images_;  // by atom and symmetry
};

/// The atoms in the order of the search. From each cut on they are those of a closed subset.
struct AtomOrder {
  std::vector<SetChoice> atoms;
  std::vector<std::size_t> cuts;
};

AtomOrder order_of_atoms(const Symmetries& symmetries, std::size_t least_solved) {
  AtomOrder order{atoms_of(symmetries), {}};
  for (const Set subset : chain_to_solve_in(symmetries, order.atoms, least_solved)) {
    const auto inside =
        std::stable_partition(order.atoms.begin(), order.atoms.end(),
                              [&](const SetChoice& atom) { return !is_within(atom[1], subset); });
    order.cuts.push_back(inside - order.atoms.begin());
  }
  return order;
}

/// How the atoms are divided. The first ones tell the tasks apart, and a task walks through the
/// next. At each stop but the last it tries to solve for the rest, and at the last it scans them.
struct Plan {
  std::size_t in_task;
  std::vector<std::size_t> stops;
  FirstAtoms exact;  ///< if there are any, they are those of a task
};

/// A walk can skip the images of a set under a symmetry, but pays for each step. A scan skips
/// nothing, but is far quicker for each set. Exact orbits of the first atoms skip the most, and are
/// worth their start-up only if the sets are very many.
Plan plan_for(const Symmetries& symmetries, const AtomOrder& order,
              const Integer& least_exact_gain) {
  const std::span atoms(order.atoms);
  const std::size_t scanned =
      std::clamp(atoms.size() * scanned_fifths / 5, std::min(atoms.size(), least_scanned),
                 SetScan::most_choices(2));
  std::vector<std::size_t> stops = order.cuts;
  std::erase_if(stops, [&](std::size_t cut) { return cut > atoms.size() - scanned; });
  stops.push_back(atoms.size() - scanned);
  const std::size_t walked = stops.front();
  const bool has_many_sets = (Integer(1) << atoms.size()) >= power(least_exact_gain, 3);
  const FirstAtoms exact(symmetries, atoms.first(has_many_sets ? walked : 0), least_exact_gain);
  const std::size_t in_sampled_task =
      std::min(walked - std::min(walked, least_in_a_task), most_choosing_a_task);
  return {exact.size() > 0 ? exact.size() : in_sampled_task, std::move(stops), exact};
}

class SymmetricSearch {
 public:
  SymmetricSearch(const Symmetries& symmetries, const Shortcuts& shortcuts)
      : algebra_(symmetries.algebra()),
        products_(algebra_),
        order_(order_of_atoms(symmetries, shortcuts.least_solved)),
        plan_(plan_for(symmetries, order_, shortcuts.least_exact_gain)),
        walk_(atoms_, symmetries.chain().elements(sample_size(atoms_.size()))),
        scan_(products_, std::span(atoms_).subspan(plan_.stops.back()),
              points_of(~std::uint64_t{0})) {}

  /// The choices of the first atoms, in an order that looks random, so that any few are typical.
  [[nodiscard]] std::vector<std::uint64_t> tasks() const {
    std::vector<std::uint64_t> all;
    if (plan_.exact.size() > 0) {
      for (const Set set : plan_.exact.unions()) all.push_back(choice_of(set));
    } else {
      walk_.walk(0, 0, plan_.in_task, [&](std::uint64_t choice) {
        checkpoint();
        all.push_back(choice);
      });
    }
    std::ranges::sort(all, {}, mix);
    return all;
  }

  [[nodiscard]] std::uint64_t hash_of(const std::vector<std::uint64_t>& tasks) const {
    std::uint64_t hash = mix(mix(plan_.in_task) + plan_.exact.size());
    for (const SetChoice& atom : atoms_)
      hash = mix(mix(hash + low_word(atom[1])) + high_word(atom[1]));
    for (const std::uint64_t task : tasks) hash = mix(hash + task);
    return hash;
  }

  /// It counts the steps without any saving by symmetry.
  [[nodiscard]] bool is_short() const {
    const std::size_t rest = atoms_.size() - plan_.stops.front();
    return plan_.stops.front() + (plan_.stops.size() > 1 ? rest / 2 + 2 : rest) <= 33;
  }

  /// About how many choices these tasks visit, from probes of the first ones. A task that has a
  /// walk of its own is slow to set up, so fewer of those are probed, and each more often.
  [[nodiscard]] Integer estimated_choices(std::span<const std::uint64_t> tasks) const {
    constexpr std::size_t probes = 2048;
    const std::size_t probed =
        std::min(tasks.size(), plan_.exact.size() > 0 ? probes / 32 : probes);
    Integer sum;
    for (const std::uint64_t task : tasks.first(probed)) {
      const std::optional<OrderlyWalk> own_walk = walk_under_stabiliser(task);
      for (std::size_t i = 1; i <= probes / probed; ++i)
        sum += (own_walk ? *own_walk : walk_)
                   .probe(task, plan_.in_task, plan_.stops.front(), mix(mix(task) + i));
    }
    return sum * tasks.size() / (probes / probed * probed);
  }

  /// Calls tick() for each choice.
  [[nodiscard]] std::vector<Set> search(std::uint64_t task,
                                        const std::function<void()>& tick) const {
    std::vector<Set> found;
    const std::optional<OrderlyWalk> own_walk = walk_under_stabiliser(task);
    const OrderlyWalk& walk = own_walk ? *own_walk : walk_;
    walk.walk(task, plan_.in_task, plan_.stops.front(), [&](std::uint64_t choice) {
      tick();
      complete(walk, choice, 0, found);
    });
    return found;
  }

 private:
  /// Adds the candidates that agree with the choice up to this stop.
  void complete(const OrderlyWalk& walk, std::uint64_t choice, std::size_t stop,
                std::vector<Set>& found) const {
    checkpoint();
    const Set points = points_of(choice);
    const Set outer = points | inverse_of(algebra_, points);
    const std::span rest = std::span(atoms_).subspan(plan_.stops[stop]);
    std::optional<std::vector<Set>> passed;
    if (stop + 1 == plan_.stops.size()) {
      scan_.scan(outer, points, passed.emplace());
    } else {
      passed = with_inner_parts(products_, outer, points, rest, most_solutions(rest.size()));
    }
    if (passed) {
      std::ranges::copy_if(*passed, std::back_inserter(found),
                           [&](Set set) { return is_candidate(set); });
      return;
    }
    walk.walk(choice, plan_.stops[stop], plan_.stops[stop + 1],
              [&](std::uint64_t longer) { complete(walk, longer, stop + 1, found); });
  }

  [[nodiscard]] bool is_candidate(Set set) const {
    if (set == 0 || !products_.is_constant_on(set, set)) return false;
    Labels labels = partition_around(algebra_, set);
    return ring::refine(algebra_, labels, {.whole = least_of(set), .squares_only = true});
  }
  /// A task that stands for its orbit need not be the greatest there, so only its stabiliser may be
  /// used after it.
  [[nodiscard]] std::optional<OrderlyWalk> walk_under_stabiliser(std::uint64_t task) const {
    if (plan_.exact.size() == 0) return std::nullopt;
    const Set points = points_of(task);
    const PermutationGroup group(algebra_.size(),
                                 plan_.exact.stabiliser(points | inverse_of(algebra_, points)));
    return OrderlyWalk(atoms_, group.elements(sample_size(atoms_.size() - plan_.in_task)));
  }

  [[nodiscard]] std::uint64_t choice_of(Set set) const {
    std::uint64_t choice = 0;
    for (std::size_t i = 0; i < plan_.stops.back(); ++i)
      choice |= is_within(atoms_[i][1], set) ? OrderlyWalk::bit(i) : 0;
    return choice;
  }

  /// One element of each chosen atom.
  [[nodiscard]] Set points_of(std::uint64_t choice) const {
    Set points = 0;
    for (std::size_t i = 0; i < plan_.stops.back(); ++i)
      points |= (choice & OrderlyWalk::bit(i)) != 0 ? just(least_of(atoms_[i][1])) : 0;
    return points;
  }

  const BasedAlgebra& algebra_;
  SetProducts products_;
  AtomOrder order_;
  const std::vector<SetChoice>& atoms_ = order_.atoms;
  Plan plan_;
  OrderlyWalk walk_;
  SetScan scan_;
};

/// How the symmetries permute the orbits of the multipliers.
GeneratedGroup induced_on(const Labels& orbits, const Symmetries& symmetries) {
  GeneratedGroup induced{
      symmetries.whole().order / symmetries.kernel(symmetries.pattern_of(orbits)).order, {}};
  for (const Permutation& map : symmetries.whole().generators) {
    Permutation& on_orbits = induced.generators.emplace_back(rank_of(orbits));
    for (std::size_t x = 0; x < map.size(); ++x) on_orbits[orbits[x]] = orbits[map[x]];
  }
  return induced;
}

/// The algebra whose basis is the orbits of the multipliers.
struct Rational {
  Rational(const Symmetries& whole, const Labels& orbits)
      : members(parts_of(orbits)),
        algebra(whole.algebra().fused(orbits)),
        symmetries(algebra, induced_on(orbits, whole)) {}

  std::vector<Set> members;
  BasedAlgebra algebra;
  GeneratedSymmetries symmetries;
};

std::vector<Set> sets_in(const SearchPart& part, const SymmetricSearch& search,
                         const std::vector<std::uint64_t>& tasks) {
  std::vector<std::uint64_t> own;
  for (std::size_t i = 0; i < tasks.size(); ++i) {
    if (part.shard.owns(i)) own.push_back(tasks[i]);
  }
  std::vector<Set> found;
  std::mutex found_in_use;
  const std::function<std::uint64_t()> estimate = [&] {
    return Integer(search.estimated_choices(own) * part.shards_ahead).convert_to<std::uint64_t>();
  };
  const auto run_task = [&](std::size_t i) {
    const std::vector<Set> sets = search.search(own[i], [&] {
      if (part.forecast != nullptr) part.forecast->count_choice(estimate);
    });
    const std::lock_guard lock(found_in_use);
    found.insert(found.end(), sets.begin(), sets.end());
  };
  for_each_index(own.size(), run_task);
  return found;
}

}  // namespace

CandidateSearch::CandidateSearch(const Symmetries& symmetries, const Multipliers& multipliers,
                                 const Shortcuts& shortcuts) {
  std::shared_ptr<const Rational> rational;  // if the search runs there
  if (multipliers.maps().size() > 2)
    rational = std::make_shared<const Rational>(
        symmetries, orbits_of(symmetries.algebra().size(), multipliers.maps()));
  const auto search = std::make_shared<const SymmetricSearch>(
      rational ? rational->symmetries : symmetries, shortcuts);
  std::vector<std::uint64_t> all_tasks = search->tasks();
  division_ = search->hash_of(all_tasks);
  is_short_ = search->is_short();
  sets_ = [rational, search, tasks = std::move(all_tasks)](const SearchPart& part) {
    std::vector<Set> found = sets_in(part, *search, tasks);
    for (Set& set : found) {
      if (rational)
        for_each_in(std::exchange(set, 0), [&](int orbit) { set |= rational->members[orbit]; });
    }
    std::ranges::sort(found);
    return found;
  };
}

}  // namespace slattice::fusion
