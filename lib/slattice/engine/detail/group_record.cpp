#include "slattice/engine/detail/group_record.hpp"

#include "slattice/base/values/packing.hpp"
#include "slattice/count/burnside/burnside.hpp"
#include "slattice/count/structural/counter.hpp"
#include "slattice/sources/source.hpp"

namespace slattice {

// What is packed of each structure.

auto members_of(GroupFigures& group) {
  return std::tie(group.order, group.automorphisms, group.rings, group.symmetric,
                  group.non_schurian, group.cayley_classes, group.isomorphism_classes,
                  group.digraphs, group.graphs, group.digraphs_up_to_automorphisms,
                  group.graphs_up_to_automorphisms);
}

auto members_of(OrderFigures& order) {
  return std::tie(order.order, order.groups, order.isomorphism_classes, order.digraphs,
                  order.graphs);
}

auto members_of(Classification::Separability& among) {
  return std::tie(among.itself, among.abelian, among.all);
}

auto members_of(Presentation& group) {
  return std::tie(group.letters, group.generators, group.relations, group.words);
}

auto members_of(Classification::NonSchurianRing& ring) {
  return std::tie(ring.basic_sets, ring.orbits);
}

auto members_of(Classification::UnrelatedPair& pair) {
  return std::tie(pair.first, pair.second, pair.map);
}

auto members_of(Classification::InseparableRing& ring) {
  return std::tie(ring.basic_sets, ring.other_group, ring.other_table, ring.other_presentation,
                  ring.other_basic_sets);
}

auto members_of(Classification::Index& index) {
  return std::tie(index.value, index.set);
}

auto members_of(Classification& group) {
  return std::tie(group.presentation, group.schur, group.dci, group.ci, group.ci2,
                  group.separable_among.itself, group.digraph_index, group.cayley_index,
                  group.remark, group.schur_witness, group.dci_witness, group.ci_witness,
                  group.ci2_witness, group.separable_witness);
}

namespace engine {

auto members_of(ClassShares& each) {
  return std::tie(each.ring, each.digraphs, each.graphs);
}

auto members_of(GroupRecord& record) {
  return std::tie(record.figures, record.verdicts, record.classes);
}

auto members_of(OrderRecord& record) {
  return std::tie(record.figures, record.verdicts, record.separability);
}

// The figures up to Aut(G) come from the lattice and from Burnside's lemma, and must agree.
void add_figures(const Source& group, const ring::List& rings, GroupRecord& record) {
  GroupFigures figures;
  figures.order = group.setting.n;
  figures.automorphisms = ring::small_count(rings.ambient().symmetries().whole().order, "|Aut(G)|");
  figures.rings = rings.count({}, std::nullopt);
  figures.symmetric = rings.count({{Property::symmetric}}, std::nullopt);
  figures.non_schurian = rings.count({{}, {Property::schurian}}, std::nullopt);
  figures.cayley_classes = rings.count({}, Equivalence::multipliers);
  figures.isomorphism_classes = rings.count({}, Equivalence::isomorphism);

  const structural::Counter classes(rings, Equivalence::isomorphism, {});
  const auto total = [&](Family family, Integer ClassShares::*share) {
    if (!record.classes) return classes.count(family, {}).total;
    Integer sum;
    auto next = record.classes->begin();
    for (const Polynomial& each : classes.shares(family, false, false)) {
      if (!each.empty()) sum += (*next++).*share = each[0];
    }
    return sum;
  };
  figures.digraphs = total(Family::digraphs, &ClassShares::digraphs);
  figures.graphs = total(Family::graphs, &ClassShares::graphs);

  const structural::Counter orbits(rings, Equivalence::multipliers, {});
  const auto checked_orbits = [&](Family family) {
    Integer sum = orbits.count(family, {}).total;
    if (sum != coefficient_sum(burnside::count(rings.ambient().symmetries(), family, false)))
      throw CheckError("the lattice and Burnside's lemma disagree for " + group.setting.name);
    return sum;
  };
  figures.digraphs_up_to_automorphisms = checked_orbits(Family::digraphs);
  figures.graphs_up_to_automorphisms = checked_orbits(Family::graphs);
  record.figures = std::move(figures);
}

template <class Record>
std::vector<std::uint64_t> packed(Record& record) {
  Packer packer;
  packer.add(record);
  return std::move(packer.words);
}

template <class Record>
Record unpacked(const std::vector<std::uint64_t>& words) {
  return Unpacker(words).next<Record>();
}

template std::vector<std::uint64_t> packed(GroupRecord& record);
template std::vector<std::uint64_t> packed(OrderRecord& record);
template GroupRecord unpacked(const std::vector<std::uint64_t>& words);
template OrderRecord unpacked(const std::vector<std::uint64_t>& words);

void describe(const Source& source, GroupFigures& group) {
  group.name = source.setting.name;
  group.structure = source.group->structure;
}

void describe(const Source& source, Classification& group) {
  group.group = source.setting.name;
  group.structure = source.group ? source.group->structure : "";
  group.order = source.setting.n;
  group.elements = source.setting.elements;
  group.table = source.rings->ambient()->algebra().group()->rows();
}

}  // namespace engine
}  // namespace slattice
