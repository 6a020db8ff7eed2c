// The public interface to any small group.
#include "slattice/engine/groups.hpp"
#include "slattice/engine/released/forwarding.hpp"
#include "slattice/engine/requests/counts.hpp"
#include "slattice/io/read/element.hpp"
#include "slattice/io/read/group.hpp"

namespace slattice {

Group::Group(std::string_view text)
    : data_(std::make_shared<const Data>(Data{engine::source_of(io::parse_group(text))})) {}

Group::Group(const std::vector<std::vector<int>>& table)
    : data_(std::make_shared<const Data>(Data{engine::source_of(GivenGroup{.table = table})})) {}

Group::Group(Data&& data) : data_(std::make_shared<const Data>(std::move(data))) {}

const std::string& Group::name() const {
  return data_->source.group->name;
}

const std::vector<std::string>& Group::elements() const {
  return data_->source.group->elements;
}

std::vector<std::vector<int>> Group::table() const {
  return data_->source.group->table.rows();
}

GroupSummary Group::summary() const {
  return engine::summary_of(data_->source, io::small_group_numbers);
}

int Group::number_of(std::string_view element) const {
  return io::ElementReader(*data_->source.group).number_of(element);
}

int Group::element_at(int position) const {
  return data_->source.group->element_at(position);
}

std::vector<std::vector<std::string>> Group::named_sets(const BasicSets& sets) const {
  return sets_by_name(sets, elements());
}

std::vector<BasicSets> Group::rings(const Where& where, std::optional<Equivalence> up_to,
                                    const RingOptions& options) const {
  return Fusions(*this).rings(where, up_to, options);
}

std::vector<LatticeRing> Group::lattice(const RingOptions& options) const {
  return Fusions(*this).lattice(std::nullopt, options);
}

Scheme Group::scheme(const BasicSets& ring) const {
  return Fusions(*this).scheme(ring);
}

Integer Group::count(const Selection& selection, const Where& where) const {
  return Fusions(*this).count(selection, where);
}

std::vector<Integer> Group::count_by_valency(const Selection& selection, const Where& where) const {
  return Fusions(*this).count_by_valency(selection, where);
}

GroupFigures Group::figures() const {
  return engine::figures_of(data_->source).groups.front();
}

Verification Group::verify(bool connected) const {
  return Fusions(*this).verify({.connected = connected});
}

Verification Group::verify_thoroughly() const {
  return engine::verify({.subject = about(data_->source), .thorough = true});
}

std::string Group::certificate() const {
  return engine::certificate_text({about(data_->source)}, "slattice::Group::certificate()");
}

Group Group::resuming(const std::string& folder) const {
  return Group(Data(Fusions(*this).resuming(folder).data()));
}

std::vector<Integer> count_cayley_graphs(int n, const Selection& selection) {
  return Fusions::all_groups(n).count_by_valency(selection);
}

}  // namespace slattice
