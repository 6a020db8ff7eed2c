#include "slattice/engine/graphs.hpp"

#include "slattice/count/structural/generator.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/rings.hpp"
#include "slattice/graph/by_valency.hpp"
#include "slattice/sources/source.hpp"

namespace slattice::engine {

Basis basis_of(const Source& source) {
  if (source.is_bare_order() && !source.file) return {source.setting, true};
  const std::shared_ptr<const Ambient> ambient = source.rings->ambient();
  return {source.setting,
          false,
          source.group != nullptr,
          ambient->algebra().size(),
          [ambient](int x, int y) { return ambient->relation(x, y); },
          {ambient->numbers().begin(), ambient->numbers().end()}};
}

bool needs_no_lattice(const Source& source, const Question& question) {
  // Up to order 31 a lattice takes moments, and up to 63 it is still quicker than a list of large
  // sets.
  constexpr int quick_lattice = 31;
  constexpr int largest_lattice = 63;
  const int n = source.setting.n;
  const int small_valency = std::ranges::all_of(question.families, is_undirected) ? 6 : 4;
  return source.is_over_groups() && !source.file && question.valency && !question.needs_rings() &&
         std::ranges::none_of(question.families, is_self_complementary) &&
         (n > largest_lattice || (n > quick_lattice && *question.valency <= small_valency));
}

std::uint64_t generate(const Source& source, const GenerationRequest& request,
                       const PartHandler& handler,
                       const std::function<void(const Integer&)>& announce) {
  const auto handler_of = [&](const Source& part) { return handler ? handler(part) : nullptr; };
  if (source.is_bare_order() && !source.file && is_plain(request.palette))
    return generate(request, handler_of(source), announce);
  request.shard.check();
  const Question question{
      {request.family}, request.connected, request.up_to, false, request.where, false,
      request.valency,  request.palette};
  check_valency(question);
  require_graphs(source);
  if (!source.parts.empty())
    std::ignore = structural::Pool(question);  // which refuses what cannot be pooled
  if (needs_no_lattice(source, question)) {
    graph::ValencyLister lister(request);
    for_each_part(
        source, [&](const Source& part) { lister.add(*part.rings->ambient(), handler_of(part)); });
    return lister.count();
  }
  structural::UnionLister generator(request);
  for_each_part(source, [&](const Source& part) {
    const ring::ListPointer rings =
        countable_rings(part, question.families, question.scope(request.max_rings));
    generator.add(rings->representatives(), !source.parts.empty(), handler_of(part), announce);
  });
  return generator.finish();
}

}  // namespace slattice::engine
