// The sources whose rings are the fusions of a scheme. They all use the one search.
#include <fmt/format.h>

#include <map>
#include <set>

#include "slattice/base/arith/integer.hpp"
#include "slattice/base/values/quoting.hpp"
#include "slattice/engine/rings.hpp"
#include "slattice/sources/scheme/build.hpp"
#include "slattice/sources/search/source.hpp"

namespace slattice::engine {
namespace {

Setting setting_of_schemes(int n, const std::string& name) {
  return {
      .n = n,
      .name = name,
      .aside = n > 0 ? fmt::format(", on {} points", n) : "",
      .totals = "Unions of relations up to isomorphism, from one ring of each class",
      .symmetries = "algebraic automorphisms",
      .tags = {{"scheme", name}},
      .count_digits = static_cast<std::size_t>(std::min(n, limits::largest_rank)) * 302 / 1000 + 2,
      .automorphisms = "the algebraic automorphisms",
      .noun = "fusion",
      .preposition = "of",
      .is_scheme = true,
      .version = 3};
}

/// The matrix in the user's numbers, or without points the constants.
Field defining_field(const std::shared_ptr<const Ambient>& ambient) {
  const auto matrix = [ambient] {
    return ambient->in_users_numbers(
        ambient->colour_graph(discrete_partition(ambient->algebra().size())).rows());
  };
  const auto constants = [ambient] {
    std::vector<std::vector<std::string>> rows;
    for (int k = 0; k < ambient->algebra().size(); ++k) {
      ambient->algebra().for_each_term(k, [&](int i, int j, Constant value) {
        rows.push_back(
            {std::to_string(i), std::to_string(j), std::to_string(k), fmt::format("{}", value)});
      });
    }
    return rows;
  };
  return ambient->points() > 0 ? Field{"matrix", Field::Rows(matrix)}
                               : Field{"constants", Field::Words(constants)};
}

Source source_of_scheme(const scheme::NamedScheme& built, const std::string& given_name,
                        const SearchOptions& options) {
  const std::string name = given_name.empty() ? "scheme" : printable(given_name);
  const Ambient& ambient = *built.ambient;
  const int fibres = ambient.algebra().identities();
  Setting setting = setting_of_schemes(ambient.points(), name);
  setting.count_digits = static_cast<std::size_t>(ambient.algebra().size()) * 302 / 1000 + 2;
  setting.elements = built.relations;
  setting.remark = fmt::format("{} has rank {}{}{}", name, ambient.algebra().size(), setting.aside,
                               fibres > 1 ? fmt::format(" in {} fibres", fibres) : "");
  if (ambient.points() == 0) {
    setting.remark += fmt::format(", and the group has order {}", ambient.algebra().order());
    setting.why_uncounted = name + " is a class algebra without points, so it has no graphs";
  } else if (fibres > 1) {
    setting.why_uncounted = fmt::format(
        "{} has {} fibres, and graphs are counted only in a scheme, which has one", name, fibres);
  }
  setting.definition = {{"fusions", name}};
  if (ambient.is_central()) setting.definition.push_back({"basis", "classes"});
  if (!setting.elements.empty()) setting.definition.push_back({"elements", setting.elements});
  setting.definition.push_back(defining_field(built.ambient));
  return {setting, fusion::search_source(built.ambient, name, options)};
}

using PartsByOrder = std::map<int, std::vector<std::function<Source()>>>;

std::vector<Source> pooled(PartsByOrder parts) {
  if (parts.size() == 1 && parts.begin()->second.size() == 1)
    return {parts.begin()->second.front()()};
  std::vector<Source> sources;
  for (auto& [n, own] : parts) {
    Source& source =
        sources.emplace_back(Source{setting_of_schemes(n, "all"), nullptr, std::move(own)});
    source.setting.remark =
        fmt::format("the schemes on {} points are {} in all", n, source.parts.size());
    if (n == 0) source.setting.why_uncounted = "class algebras without points have no graphs";
  }
  return sources;
}

}  // namespace

Source source_of(const GivenScheme& given, const SearchOptions& options) {
  Source source = source_of_scheme(scheme::build_scheme(given), given.name, options);
  if (!given.doubt.empty()) source.setting.remark += "; " + given.doubt;
  return source;
}

Source source_of(int n, const std::string& name, const std::vector<GivenScheme>& groups,
                 const SearchOptions& options) {
  Source source{.setting = setting_of_schemes(n, name), .is_pooled = true};
  source.setting.remark = fmt::format("the groups of degree {} are {} in all", n, groups.size());
  for (const GivenScheme& group : groups)
    source.parts.emplace_back([group, options] { return source_of(group, options); });
  return source;
}

Source central_source(const Source& group, const SearchOptions& options) {
  const Labels classes = scheme::conjugacy_classes(group.group->table);
  Source source = source_of_scheme(
      scheme::scheme_of_ring(*group.rings->ambient(), classes, group.setting.elements, true),
      "classes(" + group.setting.name + ')', options);
  source.setting.remark = group.setting.remark + "; " + source.setting.remark;
  return source;
}

std::vector<Source> fusion_sources(const std::vector<GivenScheme>& schemes,
                                   const SearchOptions& options) {
  if (schemes.size() == 1) return {source_of(schemes.front(), options)};
  PartsByOrder parts;
  for (const GivenScheme& given : schemes) {
    // All are checked before any is searched.
    const int n =
        with_context(given.name, [&] { return scheme::build_scheme(given).ambient->points(); });
    parts[n].emplace_back([given, options] { return source_of(given, options); });
  }
  return pooled(std::move(parts));
}

std::vector<Source> fusion_sources(RingFile file, const std::optional<Source>& over,
                                   const SearchOptions& options) {
  if (file.rings.empty())
    return with_context(file.name,
                        [&] { return fusion_sources(std::vector{file.scheme}, options); });
  if (!over && file.version != 3 && file.rings.front().sets.is_matrix()) {
    std::vector<GivenScheme> schemes;
    for (std::size_t i = 0; i < file.rings.size(); ++i) {
      if (!file.rings[i].sets.is_square())
        throw InputError(
            fmt::format("{}: the matrix on line {} is not square", file.name, file.rings[i].line));
      const BasicSets rows = std::exchange(file.rings[i].sets, {}).unfold();
      schemes.push_back(
          {.name = file.rings.size() == 1 ? "" : fmt::format("scheme{}", file.id_of(i)),
           .matrix = ColourGraph::of(static_cast<int>(rows.size()),
                                     [&](int x, int y) { return rows[x][y]; })});
    }
    return with_context(file.name, [&] { return fusion_sources(schemes, options); });
  }
  return fusion_sources(*source_of(std::move(file), over, {.is_compared = false}).file, options);
}

std::vector<Source> fusion_sources(const Rings& rings, const SearchOptions& options) {
  PartsByOrder parts;
  for (std::size_t i = 0; i < rings.size; ++i) {
    check_rank(rings.list->rank(i));
    parts[rings.source.setting.n].emplace_back([rings, i, options] {
      const Setting& over = rings.source.setting;
      const std::string id = rings.stored ? std::to_string(rings.stored->ids[i]) : "";
      return source_of_scheme(
          scheme::scheme_of_ring(rings.list->ambient(), rings.list->labels(i), over.elements),
          fmt::format("ring{}({})", id, over.name), options);
    });
  }
  return pooled(std::move(parts));
}

}  // namespace slattice::engine
