#include "slattice/engine/requests/rings.hpp"

#include "slattice/engine/requests/subject.hpp"
#include "slattice/engine/scheme.hpp"

namespace slattice::engine {
namespace {

Source source_of_rings(const Request& request, const OrderLimit& limit, bool is_compared = true) {
  if (request.subject.over == "all" && request.subject.part == 0)
    std::ignore = single_group(request);  // which refuses that
  return single_source(request, limit, {request.scope, is_compared});
}

void remark_on_missing(const Request& request, const Source& source) {
  if (source.file && source.file->incomplete)
    request.remark("{}: {}", source.file->file, *source.file->incomplete);
}

/// A list says of how many rings it shows some, unless that would take a long search. A lattice
/// needs them all for its totals.
ChosenRings chosen_from(const Request& request, const Source& source, bool is_lattice = false) {
  const bool wants_all = is_lattice || has_quick_rings(source);
  Where sought = wants_all ? request.where : with_implied_rank(request.where);
  if (request.below + request.above > 0) sought.most_rank = INT_MAX;  // a bound may have any rank
  Rings rings = rings_of(source, request.scope, request.up_to, sought);
  const auto position = [&](const std::string& option, std::size_t id) {
    if (id > rings.size) request.refuse(option + " {}: the ids run from 1 to {}", id, rings.size);
    return id == 0 ? std::nullopt : std::optional(id - 1);
  };
  LatticeReport selection = select(rings, {position("--below", request.below),
                                           position("--above", request.above), request.where});
  if (request.door == Door::program && request.above > 0 && selection.shown.empty() &&
      request.where.is_empty())
    request.refuse("--above {0} --below {1} is empty: ring {0} is no subring of ring {1}",
                   request.above, request.below);
  return {std::move(rings), std::move(selection)};
}

/// The option, if any, that insists on counts.
std::string counting_option(const Request& request) {
  if (request.polynomials && request.door == Door::program) return request.words("--polynomials");
  return request.families.empty() ? "" : request.words("--family");
}

std::vector<Family> counted_families(const Request& request, const Rings& rings) {
  const std::string option = counting_option(request);
  if (rings.incomplete) {
    if (!option.empty())
      request.refuse("{}: {}; {} needs them all", rings.file, *rings.incomplete, option);
    request.remark("{}: {}; nothing is counted, and covers are those within the list", rings.file,
                   *rings.incomplete);
    return {};
  }
  if (request.groups == GroupMethod::none || !request.with_counts) return {};
  if (!rings.source.setting.why_uncounted.empty() && option.empty()) return {};
  const std::string why_symmetric = request.scope.symmetric_only
                                        ? request.words("--symmetric is given")
                                        : rings.file + " lists the symmetric rings";
  return request.families_or({Family::digraphs, Family::graphs},
                             rings.symmetric_only ? why_symmetric : "");
}

}  // namespace

ChosenRings choose_rings(const Request& request) {
  const Source source = source_of_rings(request, limits::rings);
  remark_on_missing(request, source);
  return chosen_from(request, source);
}

void for_each_list(const Request& request, const std::function<void(LatticeReport)>& visit) {
  if (request.subject.over != "all") return visit(choose_rings(request).selection);
  for (const Source& source : sources_of(request))
    for_each_part(source, [&](const Source& part) { visit(chosen_from(request, part).selection); });
}

ChosenRings plan_lattice(const Request& request) {
  if (request.groups == GroupMethod::none && !counting_option(request).empty())
    request.refuse("{} needs the groups, which --groups none leaves out", counting_option(request));
  if (std::ranges::any_of(request.families, is_self_complementary))
    request.refuse(
        "--family: the self-complementary counts have no share for each ring; use `count`");
  ChosenRings chosen = chosen_from(request, source_of_rings(request, request.ring_limit()), true);
  chosen.parts = {request.groups, counted_families(request, chosen.rings), request.polynomials,
                  request.with_properties};
  request.remark_on_nauty(chosen.rings.size, chosen.selection.setting.n);
  return chosen;
}

LatticeReport lattice_of(ChosenRings chosen) {
  return lattice_of(chosen.rings, std::move(chosen.selection), chosen.parts);
}

std::vector<Source> plan_ring_counts(const Request& request) {
  std::vector<Source> sources = sources_of(request, limits::rings, {request.scope});
  remark_on_missing(request, sources.front());
  check_within_reach(sources, within_rank(request.scope, request.where));
  return sources;
}

std::int64_t ring_count(const Request& request, const Source& source) {
  return ring_count(source, request.scope, request.where, request.up_to);
}

SchemeReport scheme_of_ring(const Request& request) {
  const Rings rings = rings_of(source_of_rings(request, limits::scheme, request.up_to.has_value()),
                               request.scope, request.up_to);
  if (request.id > rings.size || (request.id == 0 && rings.size > 1))
    request.refuse("choose a ring with --id: the ids run from 1 to {}", rings.size);
  return scheme_of(rings, request.id == 0 ? 0 : request.id - 1);
}

}  // namespace slattice::engine
