// The public interface to one Cayley graph, and to the recognition of any graph.
#include "slattice/engine/cayley.hpp"

#include "slattice/engine/inspect.hpp"
#include "slattice/engine/released/forwarding.hpp"
#include "slattice/engine/requests/named_groups.hpp"
#include "slattice/io/write/graphs.hpp"

namespace slattice {
namespace {

CayleyGraph plain_graph(const Cayley& graph) {
  return {graph.group().data().source.group, graph.connection_set()};
}

Cayley cayley_in_text(std::string_view text) {
  const GivenGraph given = engine::cayley_graph_in_text(text);
  return {given.group ? Group(Group::Data{engine::source_of(given.group)})
                      : Group("Z" + std::to_string(given.circulant.n)),
          given.circulant.connection_set};
}

Recognition recognition_of(const std::optional<Digraph>& graph, const RecogniseOptions& options) {
  engine::Recogniser recogniser(engine::gap_library(options.with_ids),
                                options.over ? options.over->data().source.group : nullptr);
  return recogniser.recognise(graph)();
}

}  // namespace

Cayley::Cayley(Group group, std::vector<int> connection_set, bool undirected)
    : group_(std::move(group)), set_(std::move(connection_set)) {
  CayleyGraph graph = plain_graph(*this);
  normalise(graph, undirected);
  set_ = std::move(graph.set);
}

Cayley::Cayley(std::string_view text) : Cayley(cayley_in_text(text)) {}

std::string Cayley::text() const {
  return io::cayley_text(group_.data().source.setting, set_);
}

std::vector<std::vector<int>> Cayley::neighbours() const {
  return cayley_digraph(group_.data().source.group->table, set_);
}

CayleyInspection Cayley::inspect() const {
  return engine::inspect(plain_graph(*this)).facts;
}

GraphFigures Cayley::figures(bool with_spectrum) const {
  return engine::figures_of(plain_graph(*this), with_spectrum);
}

Scheme Cayley::scheme() const {
  return engine::scheme_of(plain_graph(*this)).scheme;
}

std::optional<std::vector<int>> Cayley::isomorphism(const Cayley& other) const {
  return engine::isomorphism_between(plain_graph(*this), plain_graph(other));
}

Recognition recognise_graph(std::vector<std::vector<int>> neighbours,
                            const RecogniseOptions& options) {
  normalise(neighbours);
  return recognition_of(neighbours, options);
}

Recognition recognise_text(std::string_view graph, const RecogniseOptions& options) {
  return recognition_of(digraph_of(engine::graph_in_text(graph)), options);
}

}  // namespace slattice
