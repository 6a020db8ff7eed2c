#include "slattice/engine/counts.hpp"

#include <fmt/format.h>

#include "slattice/base/limits.hpp"
#include "slattice/count/burnside/burnside.hpp"
#include "slattice/count/exhaustive/colourings.hpp"
#include "slattice/count/multiplier/cases.hpp"
#include "slattice/count/multiplier/count.hpp"
#include "slattice/count/structural/counter.hpp"
#include "slattice/engine/detail/stored_figures.hpp"
#include "slattice/engine/graphs.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {
namespace {

exhaustive::Atoms atoms_of(const sources::RingSource& source) {
  const std::optional<int> n = source.cyclic_order();
  return n ? exhaustive::atoms_of_cyclic(*n) : exhaustive::atoms_of(source.ambient()->algebra());
}

std::vector<Count> count_by_rings(const Source& source, const Question& question,
                                  std::int64_t max_rings) {
  if (source.search && source.search->keeps_parts() && is_in_figures(question)) {
    const OrderFigures order = figures_of(source, max_rings);
    std::vector<Count> counts;
    for (const Family family : question.families)
      counts.push_back({family, family == Family::graphs ? order.graphs : order.digraphs, {}});
    return counts;
  }
  if (!source.parts.empty()) {
    structural::Pool pool(question);
    for_each_part(source, [&](const Source& part) {
      pool.add(*countable_rings(part, question.families, question.scope(max_rings)));
    });
    return pool.counts();
  }
  const ring::ListPointer listed =
      countable_rings(source, question.families, question.scope(max_rings));
  const ring::List& rings = listed->representatives();
  // A file's indices are checked in any case, and need not be found twice.
  std::vector<std::int64_t> indices =
      source.file ? checked_indices(*source.file) : std::vector<std::int64_t>();
  if (&rings != listed.get() || question.up_to != Equivalence::isomorphism) indices.clear();
  const structural::Counter counter(rings, question.up_to, question.where, std::move(indices));
  std::vector<Count> counts;
  for (const Family family : question.families) counts.push_back(counter.count(family, question));
  return counts;
}

std::vector<Count> count_by_listing(const Source& source, const Question& question) {
  std::vector<Count> counts;
  for (const Family family : question.families) {
    const GenerationRequest request{.family = family,
                                    .connected = question.connected,
                                    .valency = question.valency,
                                    .up_to = question.up_to};
    counts.push_back({family, generate(source, request, {}), {}});
  }
  return counts;
}

/// By one of the methods that need no rings.
Polynomial coefficients(const Source& source, const Selection& selection, Method method) {
  if (method == Method::multiplier)
    return multiplier::count_by_valency(source.setting.n, selection);
  if (method == Method::burnside)
    return burnside::count(source.rings->ambient()->automorphisms(), selection.family,
                           selection.connected);
  if (exhaustive::candidate_count(atoms_of(*source.rings), selection.family) == 0)
    return Polynomial(source.setting.n);
  return exhaustive::count_exhaustively(*source.rings->ambient(), selection);
}

Integer count_colourings(const Source& source, const Selection& selection, Palette palette,
                         Method method) {
  if (method == Method::multiplier)
    return multiplier::count(source.setting.n, selection, palette.colours);
  const std::shared_ptr<const Ambient> ambient = source.rings->ambient();
  if (method == Method::burnside)
    return burnside::count_colourings(ambient->automorphisms(), selection.family, palette);
  return exhaustive::list_colourings(*ambient, selection, palette).size();
}

Count count_without_rings(const Source& source, const Question& question, Family family,
                          Method method) {
  const Selection selection = question.selection(family);
  if (!is_plain(question.palette))
    return {family, count_colourings(source, selection, question.palette, method), {}};
  if (method == Method::multiplier && !question.by_valency) {
    const int n = source.setting.n;
    return {family,
            question.valency ? multiplier::count_of_valency(n, selection, *question.valency)
                             : multiplier::count(n, selection),
            {}};
  }
  Count count{family, 0, coefficients(source, selection, method)};
  count.total = coefficient_sum(count.by_valency);
  if (!question.needs_valencies()) count.by_valency.clear();
  return at_valency({count}, question).front();
}

}  // namespace

bool is_in_figures(const Question& question) {
  return question.up_to == Equivalence::isomorphism && !question.connected &&
         !question.needs_valencies() && !question.needs_rings() && is_plain(question.palette) &&
         std::ranges::all_of(question.families, [](Family family) {
           return family == Family::digraphs || family == Family::graphs;
         });
}

Method method_for(const Source& source, const Question& question, std::optional<Method> asked) {
  if (asked == Method::structural) return Method::structural;
  if (question.needs_rings() || source.file || !source.parts.empty()) {
    if (!asked) return Method::structural;
    throw InputError(fmt::format("only the structural method counts {}",
                                 source.file              ? "from a list of rings"
                                 : question.needs_rings() ? "by property or by group order"
                                                          : "over several groups or schemes"));
  }
  if (asked == Method::exhaustive) return Method::exhaustive;
  if (asked == Method::thorough) throw InputError("the thorough method only verifies");
  if (asked == Method::multiplier && question.palette.interchangeable)
    throw InputError("the multiplier method needs colours that have names");
  if (asked != Method::burnside && source.rings->cyclic_order() &&
      !question.palette.interchangeable)
    return Method::multiplier;
  if (question.up_to == Equivalence::multipliers) return Method::burnside;
  if (!asked) return Method::structural;
  throw InputError(
      asked == Method::burnside
          ? "Burnside's lemma counts up to automorphisms only"
          : "except over a cyclic group, the multiplier method counts up to automorphisms only");
}

void check_limits(const std::vector<Source>& sources, const Question& question,
                  const CountOptions& options) {
  check_valency(question);
  for (const Source& source : sources) require_graphs(source);
  if (method_for(sources.front(), question, options.method) == Method::structural)
    check_within_reach(sources, question.scope(options.max_rings));
  for (const Source& source : sources) {
    const int n = source.setting.n;
    const Method method = method_for(source, question, options.method);
    (question.by_valency ? limits::by_valency : limits::totals).check(n);
    for (const Family family : question.families) {
      if (question.valency) multiplier::check_valency_limit(n, family, *question.valency);
      if (method == Method::exhaustive && is_plain(question.palette))
        exhaustive::check_exhaustive_limit(n, atoms_of(*source.rings), family);
    }
  }
}

std::vector<Count> count(const Source& source, const Question& question,
                         const CountOptions& options) {
  check_valency(question);
  require_graphs(source);
  const Method method = method_for(source, question, options.method);
  if (!options.method && method != Method::multiplier && needs_no_lattice(source, question))
    return count_by_listing(source, question);
  if (method == Method::structural)
    return at_valency(count_by_rings(source, question, options.max_rings), question);
  std::vector<Count> counts;
  for (const Family family : question.families)
    counts.push_back(count_without_rings(source, question, family, method));
  return counts;
}

Explanation explain(int n, Family family, bool by_valency) {
  return multiplier::explain(n, family, by_valency);
}

}  // namespace slattice::engine
