// The options that name a group in place of Z_n, and that divide the search for its rings.
#pragma once

#include <CLI/CLI.hpp>
#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "slattice/engine/cayley.hpp"

namespace slattice::app {

class GroupOptions {
 public:
  /// `order` is the command's --n.
  GroupOptions(CLI::App& parser, const CLI::Option* order);

  [[nodiscard]] bool is_given() const { return over_->count() + table_->count() > 0; }
  [[nodiscard]] bool is_all() const { return group_ == "all"; }

  /// For each order its groups: those of --over all, or else the one that was given.
  [[nodiscard]] std::vector<std::vector<GivenGroup>> groups() const;

  /// Each of those in turn, with its name in the progress.
  void for_each_group(Console& console,
                      const std::function<void(const engine::Cayley&)>& visit) const;

  /// For a command that takes one group.
  [[nodiscard]] engine::Cayley single(Console& console) const;

  [[nodiscard]] engine::SearchOptions search_options(Console& console) const;

  /// With --shard, writes that part of the search in place of the command's answer, and returns
  /// true.
  [[nodiscard]] bool write_shard(const Context& context) const;

 private:
  std::string group_, table_path_, shard_;
  std::vector<std::string> merged_;
  const CLI::Option* order_;
  CLI::Option* over_;
  CLI::Option* table_;
};

/// "0 = (0,0), 1 = (0,1), ...", as a remark for output that has no room for it.
void remark_on_elements(Console& console, const NamedGroup& group);

}  // namespace slattice::app
