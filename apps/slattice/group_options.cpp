#include "group_options.hpp"

#include <fmt/format.h>

#include "slattice/io/read/group.hpp"

namespace slattice::app {

GroupOptions::GroupOptions(CLI::App& parser)
    : over_(
          parser
              .add_option(
                  "--over", text_,
                  "A group such as Z4xZ4, D8, 'GL(2,3)', '(1,2,3),(1,2)' or 16.3; or all, with --n")
              ->type_name("GROUP")),
      table_(parser.add_option("--table", path_, "The group with this multiplication table")
                 ->type_name("FILE")
                 ->excludes(over_)) {}

GivenGroup GroupOptions::read() const {
  if (is_all())
    throw InputError(
        "--over all is for `count`, `verify`, `generate` and `rings --count`; choose one group, "
        "such as "
        "'SmallGroup(16,3)'");
  if (table_->count() == 0) return with_context("--over", [&] { return io::parse_group(text_); });
  return with_context(io::source_name(path_),
                      [&] { return io::read_group_table(io::file_source(path_)); });
}

void remark_on_group(Console& console, const engine::Source& source) {
  if (!source.setting.remark.empty()) console.remark(source.setting.remark);
}

}  // namespace slattice::app
