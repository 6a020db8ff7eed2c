// The parts of slattice._core. They take and give plain values; apps/python/slattice/ makes classes
// of those.
#pragma once

#include "request.hpp"
#include "worker.hpp"

#include "slattice/base/values/circulant.hpp"
#include "slattice/base/values/reports.hpp"

namespace slattice::python {

/// Defines a function whose arguments go by position. nanobind wants to be told that each of them
/// may be None, although only a std::optional then takes it.
template <class Scope, class Result, class... Arguments>
void define(Scope& scope, const char* name, Result (*function)(Arguments...)) {
  constexpr std::size_t count = sizeof...(Arguments) - (std::is_same_v<Scope, nb::module_> ? 0 : 1);
  [&]<std::size_t... place>(std::index_sequence<place...>) {
    scope.def(name, function, (void(place), nb::arg().none())...);
  }
  (std::make_index_sequence<count>());
}

void add_circulants(nb::module_& module);
void add_graphs(nb::module_& module);
void add_colourings(nb::module_& module);
void add_searches(nb::module_& module);
void add_sources(nb::module_& module);
void add_reports(nb::module_& module);
void add_rings(nb::module_& module);
void add_counts(nb::module_& module);

nb::object scheme_fields(const SchemeReport& report);
/// Throws an InputError if an arc has an end outside 0..n-1.
GivenGraph graph_of_arcs(int n, std::vector<std::pair<int, int>> arcs);

}  // namespace slattice::python
