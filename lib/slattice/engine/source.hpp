// What a question is about. The source of its rings is chosen here, once; every other part of the
// engine takes any source.
#pragma once

#include <functional>
#include <memory>

#include "slattice/base/shard.hpp"
#include "slattice/base/values/ring_file.hpp"
#include "slattice/base/values/search.hpp"
#include "slattice/base/values/setting.hpp"

namespace slattice::sources {
class RingSource;
}

namespace slattice::engine {

struct Rings;

/// A copy shares whatever has been found, so the next question about it is quick.
struct Source {
  Setting setting;
  /// For the engine alone. It is null if there are several parts.
  std::shared_ptr<const sources::RingSource> rings = {};
  /// Sources on equally many points whose graphs are counted together. Each is made when its turn
  /// comes, so that only one is held at a time.
  std::vector<std::function<Source()>> parts = {};
  std::shared_ptr<const NamedGroup> group = {};  ///< if it was given as one
  std::shared_ptr<const Rings> file = {};        ///< if the rings come from one
  /// Whether the parts matter only as a whole, so that they are not reported one by one.
  bool is_pooled = false;
  /// Only for several groups: the options of their searches.
  std::shared_ptr<const SearchOptions> search = {};

  /// It was given in one of three ways: as an order, as groups, or as schemes.
  [[nodiscard]] bool is_bare_order() const { return !group && parts.empty() && !setting.is_scheme; }
  [[nodiscard]] bool is_over_groups() const { return !is_bare_order() && !setting.is_scheme; }
};

/// Z_n.
Source source_of(int n);
/// Checks the group. A cyclic one has the fast paths of Z_n.
Source source_of(const GivenGroup& given, const SearchOptions& options = {});
/// The same for one that has been checked.
Source source_of(const std::shared_ptr<const NamedGroup>& group, const SearchOptions& options = {});
/// What a graph or a colouring is over: its group, or without one Z_n.
inline Source source_of(int n, const std::shared_ptr<const NamedGroup>& group) {
  return group ? source_of(group) : source_of(n);
}
/// Several groups of one order.
Source source_of(const std::vector<GivenGroup>& groups, const SearchOptions& options = {});

/// The fusions of a scheme, after its checks.
Source source_of(const GivenScheme& given, const SearchOptions& options = {});
/// The fusions of the orbitals of several transitive groups of degree n, under one name.
Source source_of(int n, const std::string& name, const std::vector<GivenScheme>& groups,
                 const SearchOptions& options = {});
/// The central S-rings over a group.
Source central_source(const Source& group, const SearchOptions& options = {});
/// The fusions of each of some schemes, with one source for each number of points.
std::vector<Source> fusion_sources(const std::vector<GivenScheme>& schemes,
                                   const SearchOptions& options = {});
/// The same for the schemes of some rings.
std::vector<Source> fusion_sources(const Rings& rings, const SearchOptions& options = {});
/// The same for the relation matrices of a file, or for its rings. Those are over `over`, as below.
std::vector<Source> fusion_sources(RingFile file, const std::optional<Source>& over,
                                   const SearchOptions& options = {});

struct FileOptions {
  RingOptions rings = {};
  /// Whether to find out which rings the file lacks. A question about one ring does not need that.
  bool is_compared = true;
};

/// The rings of a file, once they have earned trust: the axioms hold, no ring stands twice, and it
/// is known whether any are missing. With symmetric_only, the others are checked and then left out.
/// They are over `over` if that is given, which must then be the file's own group if it has one. A
/// refusal names the file, the ring and the cause.
Source source_of(RingFile file, const std::optional<Source>& over, const FileOptions& options = {});

/// Throws an InputError, with the reason, unless the source has graphs to count.
void require_graphs(const Source& source);

/// Visits each part, or else the source itself. Progress is reported by parts, each with its stage.
void for_each_part(const Source& source, const std::function<void(const Source&)>& visit);

/// Throws a LimitError if a lower bound puts the rings of one of these sources out of reach.
void check_within_reach(const std::vector<Source>& sources, const RingOptions& options);

/// The same source and parts, with new searches that have these options.
Source searching_with(Source source, const SearchOptions& options);

/// Whether to list its rings takes no long search.
bool has_quick_rings(const Source& source);

SearchShard search_shard(const Source& source, Shard shard);

}  // namespace slattice::engine
