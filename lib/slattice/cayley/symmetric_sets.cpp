#include "slattice/cayley/symmetric_sets.hpp"

#include <algorithm>
#include <chrono>
#include <mutex>

#include "slattice/base/parallel.hpp"
#include "slattice/cayley/set_scan.hpp"

namespace slattice::cayley {
namespace {

/// Those of large orbits first, as they leave the fewest automorphisms.
std::vector<SetChoice> atoms_of(const Automorphisms& automorphisms) {
  const Group& group = automorphisms.group();
  std::vector<Set> orbits = parts_of(group, orbits_of(group, automorphisms.whole().generators));
  for (Set& orbit : orbits) orbit |= group.inverses(orbit);
  const auto atom_count = [&](Set orbit) {
    return size_of(orbit) / (group.order_of(least_of(orbit)) == 2 ? 1 : 2);
  };
  std::ranges::stable_sort(orbits, std::greater<>(), atom_count);
  std::vector<SetChoice> atoms;
  Set taken = just(0);
  for (const Set orbit : orbits) {
    for (const Automorphisms::Level& level : automorphisms.chain()) {
      for (Set rest = orbit & level.span & ~taken; rest != 0; rest &= ~taken) {
        atoms.push_back({0, just(least_of(rest)) | just(group.inverse(least_of(rest)))});
        taken |= atoms.back().with;
      }
    }
  }
  return atoms;
}

/// Walks through the choices of atoms that no automorphism of a sample makes greater. A choice is a
/// number, in which atom i is bit 62 - i.
class OrderlyWalk {
 public:
  OrderlyWalk(const std::vector<SetChoice>& atoms, const std::vector<Map>& sample)
      : width_(sample.size()) {
    std::array<std::uint64_t, 64> bit_of{};
    for (std::size_t i = 0; i < atoms.size(); ++i)
      for_each_in(atoms[i].with, [&](int x) { bit_of[x] = bit(i); });
    for (const SetChoice& atom : atoms) {
      for (const Map& map : sample) atom_images_.push_back(bit_of[map[least_of(atom.with)]]);
    }
  }

  static std::uint64_t bit(std::size_t atom) { return std::uint64_t{1} << (62 - atom); }

  /// Visits `start`, and each way to add to it from the atoms begin..end-1.
  template <class Visit>
  void walk(std::uint64_t start, std::size_t begin, std::size_t end, const Visit& visit) const {
    std::vector<std::uint64_t> images((end - begin + 1) * width_);
    for (std::size_t atom = 0; atom < begin; ++atom) {
      for (std::size_t g = 0; (start & bit(atom)) != 0 && g < width_; ++g)
        images[g] |= atom_images_[atom * width_ + g];
    }
    extend(start, images.data(), begin, end, visit);
  }

 private:
  template <class Visit>
  void extend(std::uint64_t choice, std::uint64_t* images, std::size_t begin, std::size_t end,
              const Visit& visit) const {
    constexpr std::size_t block = 32;
    visit(choice);
    for (std::size_t atom = begin; atom < end; ++atom) {
      const std::uint64_t larger = choice | bit(atom);
      std::uint64_t borrow = 0;  // its highest bit says that some image is greater
      for (std::size_t first = 0; first < width_ && borrow >> 63U == 0; first += block) {
        for (std::size_t g = first; g < std::min(width_, first + block); ++g) {
          images[width_ + g] = images[g] | atom_images_[atom * width_ + g];
          borrow |= larger - images[width_ + g];
        }
      }
      if (borrow >> 63U == 0) extend(larger, images + width_, atom + 1, end, visit);
    }
  }

  std::size_t width_;
  std::vector<std::uint64_t> atom_images_;  // by atom and automorphism
};

class SymmetricSearch {
 public:
  explicit SymmetricSearch(const Automorphisms& automorphisms)
      : group_(automorphisms.group()),
        atoms_(atoms_of(automorphisms)),
        walked_(atoms_.size() - std::clamp<std::size_t>(atoms_.size() * 2 / 5,
                                                        std::min<std::size_t>(atoms_.size(), 6),
                                                        14)),
        in_task_(std::min<std::size_t>(walked_ - std::min<std::size_t>(walked_, 8), 24)),
        walk_(atoms_, automorphisms.sample(atoms_.size() < 24 ? 256 : 4096)),
        scan_(group_, std::span(atoms_).subspan(walked_), points_of(~std::uint64_t{0})) {}

  /// The choices of the first atoms, in an order that looks random, so that any few are typical.
  [[nodiscard]] std::vector<std::uint64_t> tasks() const {
    std::vector<std::uint64_t> all;
    walk_.walk(0, 0, in_task_, [&](std::uint64_t choice) {
      checkpoint();
      all.push_back(choice);
    });
    std::ranges::sort(all, {}, mix);
    return all;
  }

  [[nodiscard]] std::vector<Set> search(std::uint64_t task) const {
    std::vector<Set> found;
    std::vector<Set> passed;
    walk_.walk(task, in_task_, walked_, [&](std::uint64_t choice) {
      checkpoint();
      const Set points = points_of(choice);
      passed.clear();
      scan_.scan(points | group_.inverses(points), points, passed);
      for (const Set set : passed) {
        if (set == 0 || !has_constant_coefficient(group_, set, set)) continue;
        if (refined(group_, split_by(group_, coarsest_ring(group_), set), {set, 1, true}))
          found.push_back(set);
      }
    });
    return found;
  }

 private:
  /// One element of each chosen atom.
  [[nodiscard]] Set points_of(std::uint64_t choice) const {
    Set points = 0;
    for (std::size_t i = 0; i < walked_; ++i)
      points |= (choice & OrderlyWalk::bit(i)) != 0 ? just(least_of(atoms_[i].with)) : 0;
    return points;
  }

  const Group& group_;
  std::vector<SetChoice> atoms_;
  std::size_t walked_;   // the atoms that are taken one by one; the others are scanned
  std::size_t in_task_;  // the first of those, whose choice makes a task
  OrderlyWalk walk_;
  SetScan scan_;
};

}  // namespace

std::vector<Set> symmetric_candidates(const Automorphisms& automorphisms, const SearchPart& part) {
  using Clock = std::chrono::steady_clock;
  const SymmetricSearch search(automorphisms);
  const std::vector<std::uint64_t> tasks = search.tasks();
  const std::size_t count = (tasks.size() + part.shards - 1 - part.shard) / part.shards;
  std::vector<Set> found;
  std::mutex found_in_use;
  std::size_t done = 0;
  bool has_estimated = !part.announce;
  const Clock::time_point start = Clock::now();
  const auto run_task = [&](std::size_t i) {
    const std::vector<Set> sets = search.search(tasks[i * part.shards + part.shard]);
    const std::lock_guard lock(found_in_use);
    found.insert(found.end(), sets.begin(), sets.end());
    const std::int64_t milliseconds = (Clock::now() - start) / std::chrono::milliseconds(1);
    if (++done < 8 || milliseconds < 1000 || std::exchange(has_estimated, true)) return;
    const auto seconds = static_cast<std::int64_t>(milliseconds * count / done / 1000);
    if (seconds > 60) part.announce(seconds);
  };
  for_each_index(count, run_task, "symmetric sets");
  std::ranges::sort(found);
  return found;
}

}  // namespace slattice::cayley
