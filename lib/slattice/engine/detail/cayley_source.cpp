#include "slattice/engine/detail/cayley_source.hpp"

#include <algorithm>
#include <unordered_map>

#include "slattice/algebra/scheme.hpp"
#include "slattice/automorphisms/groups.hpp"
#include "slattice/cayley/construction.hpp"
#include "slattice/cayley/counts.hpp"
#include "slattice/cayley/measure.hpp"
#include "slattice/cayley/unions.hpp"

namespace slattice::engine {
namespace {

/// The translations, and the stabiliser of the identity.
std::vector<std::vector<int>> generators_of(const cayley::Automorphisms& automorphisms,
                                            const cayley::Partition& ring, bool is_iso) {
  const cayley::Group& group = automorphisms.group();
  std::vector<std::vector<int>> generators;
  for (const cayley::Automorphisms::Level& level : automorphisms.chain()) {
    std::vector<int>& translation = generators.emplace_back();
    for (int x = 0; x < group.order(); ++x) translation.push_back(group.product(level.point, x));
  }
  for (std::vector<int>& generator : cayley::ring_group(group, ring, is_iso).stabiliser)
    generators.push_back(std::move(generator));
  return generators;
}

}  // namespace

bool is_listed_before(const cayley::Partition& a, const cayley::Partition& b) {
  if (cayley::rank_of(a) != cayley::rank_of(b)) return cayley::rank_of(a) < cayley::rank_of(b);
  // The first basic set that differs has the least leader at which they do.
  int leader = 64;
  int element = 0;
  for (int x = 0; x < std::ssize(a); ++x) {
    if (a[x] != b[x] && std::min(a[x], b[x]) < leader)
      std::tie(leader, element) = std::pair(std::min(a[x], b[x]), x);
  }
  if (leader == 64) return false;
  const cayley::Partition& lacking = a[element] == leader ? b : a;
  const bool lacking_goes_on =
      std::find(lacking.begin() + element, lacking.end(), leader) != lacking.end();
  return (&lacking == &b) == lacking_goes_on;
}

BasicSets CayleySource::basic_sets(std::size_t ring) const {
  return cayley::basic_sets_of(data_->group(), rings_[ring].partition);
}

bool CayleySource::is_symmetric(std::size_t ring) const {
  return all_.properties(rings_[ring].orbit, {Property::symmetric}).has(Property::symmetric);
}

Construction CayleySource::construction(std::size_t ring) const {
  return cayley::construction_of(data_->automorphisms(), all_.ring(rings_[ring].orbit));
}

FactoredOrder CayleySource::factored(std::size_t ring, const Integer& order) const {
  if (rank(ring) == 2 && n() > 4 && order == factorial(n())) return {{}, {{n(), 1}}, 1};
  FactoredOrder result{{}, {}, order};
  result.primes = remove_primes(result.rest, n());
  return result;
}

BlockProduct CayleySource::unions(std::size_t ring, Family family) const {
  return cayley::selected_unions(data_->group(),
                                 cayley::parts_of(data_->group(), rings_[ring].partition), family,
                                 false)
      .front()
      .sets;
}

lattice::Inclusion CayleySource::build_inclusion() const {
  return {n(), size(), [&](std::size_t ring) { return rings_[ring].partition.data(); }};
}

std::vector<Groups> CayleySource::groups(GroupMethod /*method*/) const {
  std::vector<Groups> result;
  result.reserve(size());
  for (const PlacedRing& ring : rings_) result.push_back(all_.groups(ring.orbit));
  return result;
}

std::vector<std::int64_t> CayleySource::indices() const {
  return automorphisms::indices_in(groups(GroupMethod::nauty));
}

std::vector<bool> CayleySource::satisfying(const Where& where) const {
  return by_ring(cayley::orbits_with(all_, where));
}

void CayleySource::add_properties(const std::vector<Groups>& /*groups*/,
                                  LatticeReport& report) const {
  report.properties = by_ring(all_.properties_by_orbit(all_.known_properties()));
  std::unordered_map<std::size_t, std::size_t> first_of_orbit;
  std::unordered_map<std::size_t, std::size_t> first_of_class;
  for (std::size_t i = 0; i < size(); ++i) {
    report.classes.push_back(
        {first_of_orbit.try_emplace(rings_[i].orbit, i).first->second,
         first_of_class.try_emplace(all_.class_of(rings_[i].orbit), i).first->second});
  }
  if (!data_->named().table.is_abelian()) return;
  report.duals.resize(size());
  for_each_index(
      size(),
      [&](std::size_t i) {
        const cayley::Partition dual = all_.characters().dual_of(rings_[i].partition);
        const auto found =
            std::ranges::lower_bound(rings_, dual, is_listed_before, &PlacedRing::partition);
        if (found != rings_.end() && found->partition == dual)
          report.duals[i] = found - rings_.begin();
      },
      "duals");
}

FamilyShares CayleySource::shares(const std::vector<Groups>& /*groups*/, Family family,
                                  bool with_polynomials) const {
  const auto by_orbit = std::make_shared<const std::vector<Polynomial>>(
      cayley::shares_of(all_, {.families = {family}, .by_valency = with_polynomials}, family));
  FamilyShares result{family, {}, 0, {}, {}};
  for (const PlacedRing& ring : rings_)
    result.shares.push_back(coefficient_sum((*by_orbit)[ring.orbit]));
  for (const cayley::IsomorphismClass& each : all_.classes())
    add_multiple(result.by_valency, (*by_orbit)[each.orbits.front()], 1);
  result.total = coefficient_sum(result.by_valency);
  if (!with_polynomials) {
    result.by_valency.clear();
    return result;
  }
  result.polynomials = [this, alive = shared_from_this(), by_orbit, family](std::size_t ring) {
    Polynomial f = unions(ring, family).expand(n());
    f.resize(n());
    return RingPolynomials{std::move(f), (*by_orbit)[rings_[ring].orbit]};
  };
  return result;
}

BasicSets CayleySource::dual_of(std::size_t ring) const {
  return cayley::basic_sets_of(data_->group(), all_.characters().dual_of(rings_[ring].partition));
}

Scheme CayleySource::scheme_of(std::size_t ring) const {
  const NamedGroup& named = data_->named();
  Scheme scheme;
  scheme.n = n();
  scheme.group = named.name;
  scheme.elements = named.elements;
  scheme.table = named.table.rows();
  scheme.basic_sets = basic_sets(ring);
  scheme.groups = all_.groups(rings_[ring].orbit);
  scheme.properties = all_.properties(rings_[ring].orbit, all_.known_properties()).list();
  algebra::add_constants(named.table, scheme);
  scheme.algebraic_automorphisms =
      algebra::count_algebraic_automorphisms(rank(ring), scheme.structure_constants)
          .convert_to<std::int64_t>();
  if (named.table.is_abelian()) {
    const cayley::Characters& characters = all_.characters();
    scheme.dual_basic_sets = dual_of(ring);
    algebra::add_eigenmatrices(
        named.table,
        {characters.root_order(), [&](int u, int x) { return characters.value(u, x); }}, scheme);
  }
  scheme.aut_generators = generators_of(data_->automorphisms(), rings_[ring].partition, false);
  scheme.iso_generators = generators_of(data_->automorphisms(), rings_[ring].partition, true);
  algebra::check_generators(named.table, scheme);
  return scheme;
}

}  // namespace slattice::engine
