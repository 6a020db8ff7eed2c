// The options that say what a command is about: orders, a group, a scheme, or a file of rings. They
// are read here, and the engine chooses the source.
#pragma once

#include "command.hpp"
#include "scheme_options.hpp"
#include "slattice/base/limits.hpp"
#include "slattice/engine/rings.hpp"

namespace slattice::app {

class SourceOptions {
 public:
  /// A command may have a --shard of its own, and then cannot divide the search.
  SourceOptions(CLI::App& parser, const std::string& order_help, bool divides_search = true);

  [[nodiscard]] bool loads() const { return load_->count() > 0; }
  /// Whether there is anything but --n and --load.
  [[nodiscard]] bool names_ambient() const { return group_.is_given() || scheme_.is_given(); }
  [[nodiscard]] bool is_given() const { return loads() || n_->count() > 0 || names_ambient(); }
  [[nodiscard]] std::int64_t max_rings() const { return max_rings_; }
  [[nodiscard]] const GroupOptions& group() const { return group_; }
  /// The text of --n.
  [[nodiscard]] const std::string& orders() const { return orders_; }
  /// The options that decide which ring has which id, as they were given.
  [[nodiscard]] std::vector<std::string> words() const;

  /// One source for each order. The limit is that of --n.
  [[nodiscard]] std::vector<engine::Source> sources(Console& console, const OrderLimit& limit,
                                                    engine::FileOptions file = {}) const;
  /// For a command that takes one source, without parts.
  [[nodiscard]] engine::Source single(Console& console, const OrderLimit& limit = limits::rings,
                                      engine::FileOptions file = {}) const;

  /// With --shard, writes that part of the search in place of the command's answer, and returns
  /// true.
  [[nodiscard]] bool write_shard(const Context& context) const;

 private:
  [[nodiscard]] std::vector<engine::Source> ambients(Console& console) const;
  [[nodiscard]] std::vector<engine::Source> named_sources(const SearchOptions& search) const;
  [[nodiscard]] engine::Source loaded(Console& console, engine::FileOptions file) const;
  [[nodiscard]] SearchOptions search_options(Console& console) const;
  /// A --n beside another option must agree with it.
  void check_order(const engine::Source& source, const std::string& what) const;

  const CLI::App& parser_;
  std::string orders_, path_, shard_, resumed_;
  std::vector<std::string> merged_;
  std::int64_t max_rings_ = limits::default_max_rings;
  CLI::Option* n_;
  CLI::Option* load_;
  GroupOptions group_;
  SchemeOptions scheme_;
  std::size_t part_ = 0;
};

/// Visits each part of each source that is not pooled, with its name in the progress.
void for_each_part(Console& console, const std::vector<engine::Source>& sources,
                   const std::function<void(const engine::Source&)>& visit);

std::vector<int> orders_of(const std::vector<engine::Source>& sources);

/// --names.
void add_names(CLI::App& parser, bool& by_name);

/// "0 = (0,0), 1 = (0,1), ...", as a remark for output that has no room for it.
void remark_on_elements(Console& console, const Setting& setting);

/// Says which properties are left out, and how to get them.
void remark_on_undecided(Console& console, const std::vector<Property>& undecided);

}  // namespace slattice::app
