#include "command.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>

#include "options.hpp"
#include "slattice/base/errors.hpp"
#include "slattice/engine/requests/subject.hpp"
#include "slattice/io/search_shards.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::app {
namespace {

std::vector<std::string> names_of(const std::vector<Format>& formats) {
  std::vector<std::string> names(formats.size());
  std::ranges::transform(formats, names.begin(),
                         [](Format f) { return std::string(io::name_of(f)); });
  return names;
}

}  // namespace

Command::Command(CLI::App& program, const Description& description)
    : parser_(*program.add_subcommand(description.name, description.summary)),
      description_(description) {
  const std::string group = "Output and threads";
  parser_.footer(fmt::format("Examples:\n  {}", fmt::join(description.examples, "\n  ")));
  CLI::Option* format =
      add_choice(parser_, "--format", format_, names_of(description.formats), "The output format")
          ->group(group);
  for (const Format shorthand : {Format::json, Format::dot}) {
    if (!writes(shorthand)) continue;
    const std::string name(io::name_of(shorthand));
    parser_
        .add_flag_callback(
            "--" + name, [this, name] { format_ = name; }, "Short for --format " + name)
        ->excludes(format)
        ->group(group);
  }
  if (writes(Format::dot)) parser_.get_option("--dot")->excludes("--json");
  if (writes(Format::latex) || writes(Format::tikz)) {
    parser_.add_flag("--fragment", style_.is_fragment, "LaTeX without a preamble, for \\input")
        ->group(group);
  }
  parser_
      .add_option("-o,--output", output_,
                  "Write a file, all or nothing; its extension picks the format")
      ->type_name("FILE")
      ->group(group);
  add_number(parser_, "--threads", threads_, 1, "Use at most N threads (default: all cores)")
      ->group(group);
  parser_.add_flag("-q,--quiet", quiet_, "No remarks and no progress")->group(group);
  parser_.add_flag(std::string(messages_to_stdout))
      ->description("For callers that cannot read standard error")
      ->group(group);
  parser_.set_version_flag("--version", program.version(), "Print the version and exit");
}

bool Command::writes(Format format) const {
  return std::ranges::find(description_.formats, format) != description_.formats.end();
}

Format Command::chosen_format() const {
  const bool is_by_name = format_.empty() && !description_.copies_input;
  const Format format =
      (is_by_name ? io::format_of_path(output_) : io::format_named(format_)).value_or(Format::text);
  if (!writes(format)) {
    throw InputError(
        fmt::format("{} asks for the format {}, but `{}` writes {}; choose one with --format",
                    quote_path(output_), io::name_of(format), description_.name,
                    fmt::join(names_of(description_.formats), ", ")));
  }
  if (style_.is_fragment && format != Format::latex && format != Format::tikz) {
    throw InputError(
        fmt::format("--fragment is for LaTeX output, not for the format {}", io::name_of(format)));
  }
  return format;
}

void Command::add_names() {
  parser_.add_flag("--names", style_.by_name,
                   "Write the elements by their own names, and not as numbers");
}

bool Command::writes_shard(const Context& context, bool is_survey) const {
  if (request_.shard)
    engine::search_shards(request_, is_survey,
                          [&](const SearchShard& shard) { io::write_shard(context.out, shard); });
  return request_.shard.has_value();
}

void Command::remark_on_elements(const Setting& setting) const {
  if (!style_.by_name && !setting.elements.empty())
    request_.remark("the numbers stand for {}", io::elements_text(setting.elements));
}

void Command::remark_on_undecided(const std::vector<Property>& undecided) const {
  if (undecided.empty()) return;
  request_.remark("not decided, as that needs a search for all rings: {}; `rings --where` runs it",
                  fmt::format("{}", fmt::join(property_names(undecided), ", ")));
}

std::vector<int> orders_of(const std::vector<engine::Source>& sources) {
  std::vector<int> orders(sources.size());
  std::ranges::transform(sources, orders.begin(),
                         [](const engine::Source& each) { return each.setting.n; });
  return orders;
}

int Command::execute() {
  const Format format = chosen_format();
  if (given("--output") && output_.empty()) throw InputError("-o needs a file name");
  std::optional<tbb::global_control> thread_limit;
  if (threads_ > 0) {
    thread_limit.emplace(tbb::global_control::max_allowed_parallelism,
                         std::min(threads_, tbb::this_task_arena::max_concurrency()));
  }
  Console console(quiet_);
  const Watch watch = console.watch();
  io::Output out(output_);
  out.observe_terminal([&](std::string_view results) { console.make_way(results); });
  request_.door = engine::Door::program;
  request_.on_remark = [&console](std::string_view message) { console.remark(message); };
  style_.format = format;
  const int code = run({out, console, format, style_});
  if (keep_old_file_ && out.replaces_file()) {
    console.error(quote_path(output_) + " is left as it was; a new file would take the good lines");
  } else {
    out.commit();
  }
  return code;
}

}  // namespace slattice::app
