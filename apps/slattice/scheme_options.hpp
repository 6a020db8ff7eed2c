// The options that name what is fused: --orbitals, --fusions, --central and --vertex-transitive.
#pragma once

#include "group_options.hpp"

namespace slattice::app {

class SchemeOptions {
 public:
  explicit SchemeOptions(CLI::App& parser);

  [[nodiscard]] bool is_given() const;
  [[nodiscard]] bool needs_orders() const { return vertex_transitive_; }
  /// One source for each number of points.
  [[nodiscard]] std::vector<engine::Source> sources(const GroupOptions& group,
                                                    const std::vector<int>& orders,
                                                    const SearchOptions& search) const;

 private:
  const CLI::App& parser_;
  std::string orbitals_, fusions_;
  bool central_ = false;
  bool vertex_transitive_ = false;
};

}  // namespace slattice::app
