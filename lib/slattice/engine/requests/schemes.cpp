#include "slattice/engine/requests/schemes.hpp"

#include "slattice/engine/closure.hpp"
#include "slattice/engine/colourings.hpp"
#include "slattice/engine/requests/named_groups.hpp"
#include "slattice/engine/requests/subject.hpp"
#include "slattice/io/read/any_graphs.hpp"
#include "slattice/io/read/circulant_file.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/read/scheme.hpp"

namespace slattice::engine {
namespace {

/// The group may have any order.
Source classes_of_group(std::string_view group, const SearchOptions& options) {
  const GivenGroup given = io::read_group_text(group);
  // A group that GAP has to build is most often a large one, so GAP is asked for its classes first.
  const bool is_from_gap =
      given.structure.empty() && !given.name.starts_with("SmallGroup") &&
      std::ranges::count(given.factors, NamedFactor::Kind::from_gap, &NamedFactor::kind) > 0;
  if (const auto large = is_from_gap ? io::large_class_algebra(given) : std::nullopt)
    return source_of(*large, options);
  std::optional<Source> small;
  try {
    small = source_of(io::parse_group(group));
  } catch (const LimitError&) {
    const auto large =
        is_from_gap || !given.structure.empty() ? std::nullopt : io::large_class_algebra(given);
    if (!large) throw;
    return source_of(*large, options);
  }
  return central_source(*small, options);
}

Source matrix_source(const std::vector<std::vector<int>>& relations) {
  const int n = static_cast<int>(relations.size());
  limits::points.check(n);
  for (const std::vector<int>& row : relations) {
    if (std::ssize(row) != n) throw InputError("a matrix of relations must be square");
    if (std::ranges::min(row) < 0 || std::ranges::max(row) > limits::rings.largest)
      throw InputError("relations are numbered from 0 to " + std::to_string(limits::rings.largest));
  }
  return source_of(
      GivenScheme{.matrix = ColourGraph::of(n, [&](int x, int y) { return relations[x][y]; })});
}

std::vector<Source> sources_of_graphs(const Request& request, const io::ByteSource& bytes,
                                      const std::string& name, const SearchOptions& search) {
  io::CirculantFile file(bytes, rules_for_any_graph());
  std::vector<GivenScheme> closures;
  while (const std::optional<GivenGraph> graph = file.next_graph()) {
    const std::string place = fmt::format("graph{}", closures.size() + 1);
    closures.push_back(
        with_context(place, [&] { return scheme_of_closure(as_colouring(*graph, true), place); }));
  }
  if (closures.size() == 1) {
    closures[0].name = "closure";
    request.remark("{}: this is a graph, so its coherent closure is fused; that has rank {}", name,
                   std::ranges::max(closures[0].matrix.colours) + 1);
  } else {
    request.remark("{}: these are {} graphs, so their coherent closures are fused", name,
                   closures.size());
  }
  return fusion_sources(closures, search);
}

std::vector<Source> sources_of_groups(const Request& request, const io::ByteSource& bytes,
                                      const std::string& name, const SearchOptions& search) {
  io::TextInput input(bytes);
  const std::vector<GivenScheme> groups = io::read_group_lines(input);
  const auto has_one_generator = [](const GivenScheme& group) {
    return group.permutations.size() == 1;
  };
  if (groups.size() > 1 && std::ranges::all_of(groups, has_one_generator))
    request.remark(
        "{}: each line is read as a group of its own; commas part the generators of one group",
        name);
  return fusion_sources(groups, search);
}

/// The file may hold graphs, permutation groups, or else rings and relation matrices.
std::vector<Source> sources_in_file(const Request& request, const Input& file,
                                    const std::optional<Source>& over,
                                    const SearchOptions& search) {
  io::ByteSource bytes = file.bytes;
  const auto start = with_context(file.name, [&] { return io::look_at_start(bytes); });
  const auto read_by = [&](const auto& sources_in) {
    return with_context(file.name, [&] { return sources_in(request, bytes, file.name, search); });
  };
  if (!over && io::starts_with_graph(start->bytes)) return read_by(sources_of_graphs);
  io::TextInput glance(io::memory_source(start->bytes));
  if (!over && with_context(file.name, [&] { return io::starts_with_group_line(glance); }))
    return read_by(sources_of_groups);
  RingFile rings;
  try {
    rings = io::read_ring_file(bytes, file.name, limits::default_max_rings,
                               names_of(request.subject, over), true);
  } catch (const InputError&) {
    if (over || !start->is_whole) throw;
    if (io::lists_groups(start->bytes)) return read_by(sources_of_groups);
    if (io::lists_graphs(start->bytes, rules_for_any_graph())) return read_by(sources_of_graphs);
    throw;
  }
  if (!over && !rings.version && rings.rings.size() == 1 && rings.rings[0].sets.is_square() &&
      !rings.rings[0].sets.is_matrix())
    request.remark(
        "{}: the rows are read as the basic sets of a ring over Z_{}; a relation matrix needs 0 "
        "among its entries, or one entry twice",
        file.name, rings.rings[0].sets.largest() + 1);
  return fusion_sources(std::move(rings), over, search);
}

std::vector<Source> fusions_named(const Request& request, const SearchOptions& search) {
  const Subject& subject = request.subject;
  const std::optional<Source> over =
      subject.names_group() ? std::optional(single_group(request)) : std::nullopt;
  if (const auto* rows = std::get_if<BasicSets>(&*subject.fusions))
    return over ? fusion_sources(single_ring(*rows, over), search)
                : std::vector{matrix_source(*rows)};
  const auto& file = std::get<Input>(*subject.fusions);
  const std::optional<GivenScheme> classical =
      with_context(request.words("--fusions"), [&] { return io::classical_scheme(file.name); });
  if (!classical) return sources_in_file(request, file, over, search);
  if (over) request.refuse("{} is a scheme of its own, and takes no group", classical->name);
  return {source_of(*classical, search)};
}

}  // namespace

std::vector<Source> scheme_sources(const Request& request, const SearchOptions& search) {
  const Subject& subject = request.subject;
  if (subject.fusions) return fusions_named(request, search);
  if (subject.orbitals)
    return {with_context(request.words("--orbitals"),
                         [&] { return source_of(io::parse_orbitals(*subject.orbitals), search); })};
  if (subject.central) {
    if (!subject.names_group()) request.refuse("--central needs a group: give --over or --table");
    if (!subject.over || subject.over == "all")
      return {central_source(single_group(request), search)};
    return {with_context(request.words("--over"),
                         [&] { return classes_of_group(*subject.over, search); })};
  }
  if (!subject.orders) request.refuse("--vertex-transitive needs the order: give --n");
  const std::vector<int> orders = io::parse_orders(*subject.orders, limits::vertex_transitive);
  std::vector<Source> sources;
  for (const std::vector<GivenScheme>& groups : io::minimal_transitive_groups(orders))
    sources.push_back(source_of(orders[sources.size()], "vertex-transitive", groups, search));
  return sources;
}

}  // namespace slattice::engine
