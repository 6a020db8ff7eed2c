// The public interface to the fusions of a scheme.
#include "slattice/engine/released/forwarding.hpp"
#include "slattice/engine/requests/subject.hpp"
#include "slattice/engine/scheme.hpp"

namespace slattice {
namespace {

using engine::Request;

Group::Data data_of(engine::Subject subject) {
  return {engine::single_source({std::move(subject)})};
}

}  // namespace

Fusions::Fusions(Group::Data&& data)
    : data_(std::make_shared<const Group::Data>(std::move(data))) {}

Fusions::Fusions(const Group& group) : Fusions(Group::Data{group.data().source}) {}

Fusions Fusions::of_orbitals(std::string_view group) {
  return Fusions(data_of({.orbitals = std::string(group)}));
}

Fusions Fusions::of_schemes(std::string_view text) {
  return Fusions(data_of({.fusions = engine::Input{"the text", io::memory_source(text)}}));
}

Fusions Fusions::of_matrix(const std::vector<std::vector<int>>& relations) {
  return Fusions(data_of({.fusions = relations}));
}

Fusions Fusions::of_ring(const Group& group, const BasicSets& ring) {
  return Fusions(data_of({.held = group.data().source, .fusions = ring}));
}

Fusions Fusions::central(std::string_view group) {
  return Fusions(data_of({.over = std::string(group), .central = true}));
}

Fusions Fusions::central(const Group& group) {
  return Fusions(data_of({.held = group.data().source, .central = true}));
}

Fusions Fusions::vertex_transitive(int n) {
  return Fusions(data_of({.orders = std::to_string(n), .vertex_transitive = true}));
}

Fusions Fusions::all_groups(int n) {
  // The question is not known yet, so this takes the limit of the one that reaches furthest.
  const Request request{.subject = {.orders = std::to_string(n), .over = "all"}, .valency = 0};
  return Fusions(Group::Data{engine::single_source(request)});
}

Fusions Fusions::resuming(const std::string& folder) const {
  return Fusions(data_of({.held = data_->source, .resume = folder}));
}

const std::string& Fusions::name() const {
  return data_->source.setting.name;
}

int Fusions::points() const {
  return data_->source.setting.n;
}

const std::vector<std::string>& Fusions::relations() const {
  return data_->source.setting.elements;
}

std::size_t Fusions::parts() const {
  return data_->source.parts.size();
}

Fusions Fusions::part(std::size_t position) const {
  return Fusions(Group::Data{engine::part_of(data_->source, position)});
}

std::vector<BasicSets> Fusions::rings(const Where& where, std::optional<Equivalence> up_to,
                                      const RingOptions& options) const {
  return shown_rings(engine::choose_rings({about(data_->source), options, where, up_to}).selection);
}

std::int64_t Fusions::count_rings(const Where& where, std::optional<Equivalence> up_to) const {
  const Request request{about(data_->source), {}, where, up_to};
  return engine::ring_count(request, engine::plan_ring_counts(request).front());
}

std::vector<LatticeRing> Fusions::lattice(std::optional<Equivalence> up_to,
                                          const RingOptions& options) const {
  return lattice_rings(plain_lattice(about(data_->source), options, up_to));
}

Scheme Fusions::scheme(const BasicSets& ring) const {
  return engine::scheme_of(engine::single_ring(ring, data_->source), 0).scheme;
}

Integer Fusions::count(const Selection& selection, const Where& where) const {
  return engine::count(request_of(about(data_->source), selection, where)).total;
}

std::vector<Integer> Fusions::count_by_valency(const Selection& selection,
                                               const Where& where) const {
  return engine::count(
             with(request_of(about(data_->source), selection, where), &Request::by_valency, true))
      .by_valency;
}

Integer Fusions::count_of_valency(int valency, const Selection& selection) const {
  return engine::count(
             with(request_of(about(data_->source), selection), &Request::valency, valency))
      .total;
}

void Fusions::generate(const GenerateOptions& options,
                       const std::function<bool(const GeneratedGraph&)>& visit, const Where& where,
                       Equivalence up_to) const {
  visit_sets(request_of(about(data_->source), options, where, up_to),
             [&](const engine::Source& /*part*/, const Basis& basis, std::span<const int> set) {
               GeneratedGraph graph{basis.setting.n, basis.setting.name, {}, [&](int from, int to) {
                                      return std::ranges::binary_search(set,
                                                                        basis.relation(from, to));
                                    }};
               for (const int x : set)
                 graph.connection_set.push_back(basis.numbers.empty() ? x : basis.numbers[x]);
               return visit(graph);
             });
}

void Fusions::tabulate(const TableOptions& options,
                       const std::function<bool(const GraphRow&)>& visit, Equivalence up_to) const {
  visit_rows(with(request_of(about(data_->source), options.graphs, options.where, up_to),
                  &Request::spectrum, options.with_spectrum),
             visit);
}

Verification Fusions::verify(const VerifyOptions& options) const {
  return engine::verify(request_of(about(data_->source), options));
}

}  // namespace slattice
