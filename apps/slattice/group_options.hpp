// The options that name a group: --over and --table.
#pragma once

#include "command.hpp"
#include "slattice/engine/source.hpp"

namespace slattice::app {

class GroupOptions {
 public:
  explicit GroupOptions(CLI::App& parser);

  [[nodiscard]] bool is_given() const { return over_->count() + table_->count() > 0; }
  [[nodiscard]] bool is_all() const { return text_ == "all"; }
  /// That of --over, or else empty.
  [[nodiscard]] const std::string& text() const { return text_; }
  /// The one group that was given.
  [[nodiscard]] GivenGroup read() const;

 private:
  std::string text_, path_;
  CLI::Option* over_;
  CLI::Option* table_;
};

/// Says which group or scheme was taken, and how to write another meaning of its name.
void remark_on_group(Console& console, const engine::Source& source);

}  // namespace slattice::app
