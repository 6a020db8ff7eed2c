#include "slattice/engine/requests/subject.hpp"

#include "slattice/base/progress.hpp"
#include "slattice/base/values/quoting.hpp"
#include "slattice/engine/requests/schemes.hpp"
#include "slattice/engine/survey.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/io/read/orders.hpp"
#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/search_shards.hpp"

namespace slattice::engine {
namespace {

void check_options(const Request& request) {
  const Subject& subject = request.subject;
  const Request::Option over{"--over", subject.over || subject.held};
  const Request::Option table{"--table", subject.table.has_value()};
  const Request::Option orbitals{"--orbitals", subject.orbitals.has_value()};
  const Request::Option fusions{"--fusions", subject.fusions.has_value()};
  const Request::Option central{"--central", subject.central};
  request.keep_apart(over, {table, orbitals});
  request.keep_apart(orbitals, {table, fusions, central});
  request.keep_apart(fusions, {central});
  request.keep_apart({"--vertex-transitive", subject.vertex_transitive},
                     {over, table, orbitals, fusions, central});
  request.keep_apart({"--merge", !subject.merge.empty()},
                     {{"--resume", subject.resume.has_value()}});
  if (subject.first_element && subject.first_element != 0 && subject.first_element != 1)
    request.refuse("--first-element is 0 or 1");
  if (subject.resume == "") request.refuse("--resume needs the name of a folder");
  if (subject.names_ambient()) return;
  if (subject.part > 0)
    request.refuse("--part chooses among several groups or schemes, and none are given");
  if (!subject.merge.empty() || subject.resume)
    request.refuse(
        "--merge and --resume are for the search over a group or a scheme, so they need --over or "
        "--table, or a scheme");
}

/// An order beside another option must agree with it.
void check_order(const Request& request, const Source& source, const std::string& what) {
  if (!request.subject.orders) return;
  const int n = io::parse_order(*request.subject.orders, limits::totals);
  if (n != source.setting.n) request.refuse("--n is {}, but {}", n, what);
}

/// Says which group or scheme was taken, and how to write another meaning of its name.
void remark_on_source(const Request& request, const Source& source) {
  if (!source.setting.remark.empty()) request.remark("{}", source.setting.remark);
}

SearchOptions search_options(const Request& request) {
  SearchOptions options;
  if (request.on_remark) {
    options.announce = [request](const std::string& name, std::int64_t seconds) {
      const std::int64_t shards = std::clamp<std::int64_t>(seconds / 600, 4, 100'000);
      request.remark(
          "the search over {} will take about {}; --shard I/{} divides it into parts of about {}, "
          "and --resume FOLDER keeps what is finished",
          name, duration_text(seconds), shards, duration_text(seconds / shards));
    };
  }
  if (request.subject.resume)
    options.store = io::store_in(*request.subject.resume,
                                 [on_remark = request.on_remark](const std::string& text) {
                                   if (on_remark) on_remark(text);
                                 });
  std::vector<SearchShard> shards;
  for (const Input& file : request.subject.merge)
    std::ranges::move(with_context(file.name, [&] { return io::read_shards(file.bytes); }),
                      std::back_inserter(shards));
  if (!shards.empty())
    options.shards = std::make_shared<const std::vector<SearchShard>>(std::move(shards));
  return options;
}

Source group_source(const Request& request, const SearchOptions& search) {
  const Subject& subject = request.subject;
  if (subject.held) return search.store ? searching_with(*subject.held, search) : *subject.held;
  if (subject.over == "all")
    request.refuse(
        "--over all is for `count`, `verify`, `generate`, `rings` and `classify`; choose one "
        "group, such as "
        "'SmallGroup(16,3)'");
  if (subject.table)
    return source_of(with_context(subject.table->name,
                                  [&] { return io::read_group_table(subject.table->bytes); }),
                     search);
  return source_of(
      with_context(request.words("--over"), [&] { return io::parse_group(subject.over.value()); }),
      search);
}

/// The graphs of one valency are listed without a search for the rings, so they reach further.
std::vector<Source> all_groups(const Request& request, const SearchOptions& search) {
  if (!request.subject.orders) request.refuse("--over all needs the order: give --n");
  const std::vector<int> orders = io::parse_orders(
      *request.subject.orders, request.valency ? limits::groups : limits::searched_groups);
  std::optional<std::size_t> described;
  if (request.by_group || request.subject.part > 0) described = request.subject.part;
  std::vector<Source> sources;
  for (const std::vector<GivenGroup>& groups : io::small_groups(orders, 0, described))
    sources.push_back(source_of(groups, search));
  return sources;
}

Source chosen_part(const Request& request, const std::vector<Source>& sources) {
  std::vector<std::function<Source()>> parts;
  for (const Source& source : sources)
    parts.insert(parts.end(), source.parts.begin(), source.parts.end());
  if (parts.empty()) parts.emplace_back([&] { return sources.front(); });
  if (request.subject.part > parts.size())
    request.refuse("--part {}: the parts run from 1 to {}", request.subject.part, parts.size());
  return parts[request.subject.part - 1]();
}

/// The groups or the schemes.
std::vector<Source> ambients(const Request& request) {
  const Subject& subject = request.subject;
  const SearchOptions search = search_options(request);
  std::vector<Source> sources = subject.names_scheme() ? scheme_sources(request, search)
                                : subject.over == "all"
                                    ? all_groups(request, search)
                                    : std::vector{group_source(request, search)};
  for (const Source& each : sources) {
    if (!subject.vertex_transitive && subject.over != "all")
      check_order(request, each, fmt::format("{} has order {}", each.setting.name, each.setting.n));
  }
  if (subject.part > 0) sources = {chosen_part(request, sources)};
  if (sources.size() == 1) remark_on_source(request, sources.front());
  return sources;
}

Source loaded(const Request& request, FileOptions options) {
  const Subject& subject = request.subject;
  options.rings.max_rings = request.scope.max_rings;
  if (subject.orders) std::ignore = io::parse_order(*subject.orders, limits::rings);

  std::optional<Source> over;
  if (subject.names_ambient()) over = ambients(request).front();
  if (over && !over->parts.empty())
    request.refuse("the rings of --load are over one group; choose one group");
  Source source = source_of(io::read_ring_file(subject.load->bytes, subject.load->name,
                                               options.rings.max_rings, names_of(subject, over)),
                            over, options);
  if (!over) remark_on_source(request, source);
  if (over && are_other_numbers(over->setting.elements))
    request.remark(
        "the labels are numbers in another order; --load reads them only in quotes between ⟨ and "
        "⟩, and takes any other number for a place from 0");
  check_order(request, source,
              request.words("the rings from --load are over {}", source.setting.name));
  if (const std::vector<int>& left_out = source.file->not_circulant; !left_out.empty()) {
    request.remark("{}: left out the schemes that are not {}, {} in all: {}", source.file->file,
                   source.group ? "Cayley schemes of " + source.setting.name : "circulant",
                   left_out.size(), quote_set(left_out));
  }
  return source;
}

}  // namespace

std::vector<Source> sources_of(const Request& request, const OrderLimit& limit, FileOptions file) {
  const Subject& subject = request.subject;
  check_options(request);
  if (subject.first_element && !subject.load && !subject.fusions)
    request.refuse(
        "--first-element is for elements that are read: those of a connection set, or of --load");
  if (subject.held && subject.held->is_bare_order()) limit.check(subject.held->setting.n);
  if (subject.load) return {loaded(request, file)};
  if (subject.names_ambient()) return ambients(request);
  if (!subject.orders)
    request.refuse("give the order with --n, a group with --over, or a list of rings with --load");
  std::vector<Source> sources;
  for (const int n : io::parse_orders(*subject.orders, limit)) sources.push_back(source_of(n));
  return sources;
}

Source single_source(const Request& request, const OrderLimit& limit, FileOptions file) {
  const Subject& subject = request.subject;
  if (subject.orders && !subject.names_scheme())
    std::ignore = io::parse_order(*subject.orders, limit);
  const std::vector<Source> sources = sources_of(request, limit, file);
  if (sources.size() > 1)
    throw PastLimit(Limit::parts, "this takes one scheme, and there are schemes of several orders");
  if (!sources.front().setting.is_scheme) limit.check(sources.front().setting.n);
  return sources.front();
}

Source single_group(const Request& request) {
  check_options(request);
  Source source = group_source(request, {});
  if (!request.subject.names_scheme()) remark_on_source(request, source);
  return source;
}

void search_shards(const Request& request, bool is_survey,
                   const std::function<void(const SearchShard&)>& visit) {
  const Subject& subject = request.subject;
  check_options(request);
  request.keep_apart({"--shard", true}, {{"--merge", !subject.merge.empty()},
                                         {"--resume", subject.resume.has_value()}});
  if (!subject.names_ambient())
    request.refuse(
        "--shard is for the search over a group or a scheme, so it would need --over or --table, "
        "or a scheme");
  const Shard shard = request.shard.value_or(Shard());
  for (const Source& source : ambients(request)) {
    if (is_survey && source.search) {
      survey_shards(source, shard, request.scope.max_rings, visit);
    } else {
      for_each_part(source, [&](const Source& part) { visit(search_shard(part, shard)); });
    }
  }
}

Source part_of(const Source& source, std::size_t position) {
  if (position >= source.parts.size())
    throw InputError("there are " + std::to_string(source.parts.size()) + " parts");
  return source.parts[position]();
}

}  // namespace slattice::engine
