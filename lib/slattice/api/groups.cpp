// The public interface to any small group.
#include "slattice/api/lattice_rings.hpp"
#include "slattice/engine/cayley.hpp"
#include "slattice/engine/scheme.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/slattice.hpp"

namespace slattice {

struct Group::Data {
  engine::Cayley cayley;
};

Group::Group(std::string_view text)
    : data_(std::make_shared<const Data>(Data{engine::checked_group(io::parse_group(text))})) {}

Group::Group(const std::vector<std::vector<int>>& table)
    : data_(std::make_shared<const Data>(Data{engine::checked_group({.table = table})})) {}

const std::string& Group::name() const {
  return data_->cayley.group->name;
}

const std::vector<std::string>& Group::elements() const {
  return data_->cayley.group->elements;
}

std::vector<std::vector<int>> Group::table() const {
  return data_->cayley.group->table.rows();
}

std::vector<BasicSets> Group::rings(const Where& where, std::optional<Equivalence> up_to,
                                    const RingOptions& options) const {
  return shown_rings(engine::select(data_->cayley, options, where, up_to));
}

std::vector<LatticeRing> Group::lattice(const RingOptions& options) const {
  return lattice_rings(engine::rings_over(data_->cayley, options));
}

Scheme Group::scheme(const BasicSets& ring) const {
  return engine::scheme_of(engine::single_ring(data_->cayley, ring), 0);
}

Integer Group::count(const Selection& selection, const Where& where) const {
  return coefficient_sum(count_by_valency(selection, where));
}

std::vector<Integer> Group::count_by_valency(const Selection& selection, const Where& where) const {
  const Question question{{selection.family}, selection.connected, selection.up_to, true, where};
  return engine::count(data_->cayley, question, engine::quickest_method(question))
      .front()
      .by_valency;
}

GroupFigures Group::figures() const {
  return engine::figures_of(data_->cayley);
}

Verification Group::verify(bool connected) const {
  return engine::verify(data_->cayley,
                        {{cayley_families.begin(), cayley_families.end()}, connected});
}

std::vector<Integer> count_cayley_graphs(int n, const Selection& selection) {
  const Question question{{selection.family}, selection.connected, selection.up_to, true};
  return engine::count_together(io::small_groups({n}).front(), question, false, {})
      .counts.front()
      .by_valency;
}

}  // namespace slattice
