// What only circulants have. Each is given as its order and its connection set.
#include "slattice/engine/circulants.hpp"

#include "module.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/io/read/circulant_file.hpp"
#include "slattice/slattice.hpp"

namespace slattice::python {
namespace {

using Set = std::vector<int>;

/// Up to this order, a canonical form or a comparison takes a few milliseconds at most.
constexpr int largest_quick_order = 2000;

Circulant checked(int n, Set set) {
  Circulant circulant{n, std::move(set)};
  normalise(circulant);
  return circulant;
}

nb::tuple order_and_set(const Circulant& circulant) {
  return nb::make_tuple(circulant.n, to_python(circulant.connection_set));
}

nb::object read(const nb::bytes& contents, bool is_one, std::optional<int> n, bool undirected,
                bool directed, const std::string& form, const std::string& column,
                std::optional<int> with_jump) {
  const std::string_view text(contents.c_str(), contents.size());
  const ReadOptions options{n, undirected, directed, io::form_named(form), column, with_jump};
  const auto work = [&] {
    return is_one ? std::vector{parse_circulant(text, options)} : read_circulants(text, options);
  };
  return tuple_of(patiently_unless(text.size() < 100, work), order_and_set);
}

nb::tuple recognise(int n, std::vector<std::pair<int, int>> arcs) {
  limits::connection_sets.check(n);
  const LabelledCirculant found =
      patiently([&] { return engine::recognise(graph_of_arcs(n, std::move(arcs))); });
  return nb::make_tuple(to_python(found.circulant.connection_set), to_python(found.vertices));
}

nb::object canonical(int n, Set set) {
  const Circulant circulant = checked(n, std::move(set));
  return to_python(
      patiently_unless(n <= largest_quick_order, [&] { return engine::canonical_set(circulant); }));
}

std::optional<Set> isomorphism(int n, const Set& set, int other_n, const Set& other_set) {
  return patiently_unless(std::max(n, other_n) <= largest_quick_order, [&] {
    return find_isomorphism({n, set}, {other_n, other_set});
  });
}

}  // namespace

GivenGraph graph_of_arcs(int n, std::vector<std::pair<int, int>> arcs) {
  for (const auto& [from, to] : arcs) {
    if (std::min(from, to) < 0 || std::max(from, to) >= n)
      throw InputError("an arc leaves the vertices");
  }
  GivenGraph graph;
  graph_from_arcs(n, std::move(arcs), graph);
  return graph;
}

void add_circulants(nb::module_& module) {
  module.def("normalised",
             [](int n, Set set) { return to_python(checked(n, std::move(set)).connection_set); });
  define(module, "read_circulants", read);
  module.def("recognise", recognise);
  module.def("canonical", canonical);
  module.def("isomorphism", isomorphism);
}

}  // namespace slattice::python
