#include "options.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

namespace slattice::app {
namespace {

std::vector<std::string> family_names() {
  std::vector<std::string> names(all_families.size());
  std::ranges::transform(all_families, names.begin(),
                         [](Family f) { return std::string(name_of(f)); });
  return names;
}

[[noreturn]] void refuse_choice(const std::string& option, const std::string& text,
                                const std::vector<std::string>& choices) {
  throw InputError(
      fmt::format("{}: {} is not one of {}", option, quote(text), fmt::join(choices, ", ")));
}

}  // namespace

CLI::Option* add_choice(CLI::App& parser, const std::string& name, std::string& value,
                        const std::vector<std::string>& choices, const std::string& help) {
  const auto read = [&value, name, choices](const std::string& text) {
    if (std::ranges::find(choices, text) == choices.end()) refuse_choice(name, text, choices);
    value = text;
  };
  return parser.add_option_function<std::string>(name, read, help)
      ->type_name(fmt::format("{{{}}}", fmt::join(choices, ",")));
}

void add_where(CLI::App& parser, Where& where) {
  // Each of the two options adds to what the other has asked for.
  const auto add = [&where](const std::string& option, const std::vector<std::string>& texts) {
    std::vector<std::string> names = where_names(where);
    names.insert(names.end(), texts.begin(), texts.end());
    where =
        with_context(option, [&] { return where_named(fmt::format("{}", fmt::join(names, ","))); });
  };
  const auto read = [add](const std::vector<std::string>& texts) { add("--where", texts); };
  const auto read_rank = [add](const std::string& text) {
    if (text.find(',') != std::string::npos)
      throw InputError("--rank takes one rank or one range, such as 3..5");
    add("--rank", {"rank=" + text});
  };
  parser
      .add_option_function<std::string>("--rank", read_rank,
                                        "Only with this rank, such as 3 or 3..5")
      ->type_name("R");
  parser
      .add_option_function<std::vector<std::string>>(
          "--where", read, "Only with these properties, such as normal,not-ci")
      ->type_name(fmt::format(
          "{{{}}}", fmt::join(property_names({all_properties.begin(), all_properties.end()}), ",")))
      ->allow_extra_args(false);
}

Shard parse_shard(const std::string& text) {
  const std::size_t slash = text.find('/');
  if (slash == std::string::npos)
    throw InputError("--shard needs I/M, such as 0/4, not " + quote(text));
  const int shard = parse_number("--shard", text.substr(0, slash), 0);
  const int shards = parse_number("--shard", text.substr(slash + 1), 1);
  return {shard, shards};
}

std::string duration_text(std::int64_t seconds) {
  if (seconds < 120) return fmt::format("{} seconds", seconds);
  if (seconds < 7200) return fmt::format("{} minutes", seconds / 60);
  return seconds < 172'800 ? fmt::format("{} hours", seconds / 3600)
                           : fmt::format("{} days", seconds / 86'400);
}

// nauty's time grows with the square of the order for each ring, and with its cube for a large
// tensor factor of rank 2.
void remark_on_nauty(Console& console, GroupMethod method, std::size_t rings, std::size_t n) {
  constexpr std::size_t long_work = 20'000'000'000;

  if (method != GroupMethod::nauty || (rings * n * n < long_work && n <= 2000)) return;
  console.remark(
      fmt::format("nauty may need minutes or hours for the {} rings of order {}", rings, n));
}

GroupMethod group_method(const std::string& word) {
  if (word == "none") return GroupMethod::none;
  return word == "nauty" ? GroupMethod::nauty : GroupMethod::automatic;
}

FamilyOptions::FamilyOptions(CLI::App& parser, const std::string& help) {
  CLI::Option* family = parser.add_option("--family", list_, help)
                            ->type_name(fmt::format("{{{}}}", fmt::join(family_names(), ",")));
  family->each([](const std::string& text) {
    if (text.empty()) refuse_choice("--family", text, family_names());
  });
  CLI::Option* directed =
      parser.add_flag("--directed", directed_, "Short for --family digraphs")->excludes(family);
  parser.add_flag("--undirected", undirected_, "Short for --family graphs")
      ->excludes(family, directed);
}

std::vector<Family> FamilyOptions::named() const {
  if (directed_ || undirected_) return {directed_ ? Family::digraphs : Family::graphs};
  if (list_ == "all") return {all_families.begin(), all_families.end()};
  if (list_.empty()) return {};
  std::vector<Family> families;
  for (const std::string& name : CLI::detail::split(list_, ',')) {
    const Family family = with_context("--family", [&] { return family_named(name); });
    if (std::ranges::find(families, family) == families.end()) families.push_back(family);
  }
  return families;
}

Family FamilyOptions::single() const {
  const std::vector<Family> families = named();
  if (families.size() > 1) throw InputError("--family: this command takes one family");
  return families.empty() ? Family::digraphs : families.front();
}

std::vector<Family> countable_families(const std::vector<Family>& named,
                                       std::vector<Family> defaults,
                                       const std::string& why_symmetric) {
  if (why_symmetric.empty()) return named.empty() ? defaults : named;
  for (const Family family : named) {
    if (is_undirected(family)) continue;
    throw InputError(
        fmt::format("{}, and symmetric rings count the undirected families only, not {}",
                    why_symmetric, name_of(family)));
  }
  std::erase_if(defaults, std::not_fn(is_undirected));
  return named.empty() ? defaults : named;
}

QuestionOptions::QuestionOptions(CLI::App& parser, const std::string& family_help)
    : families_(parser, family_help) {
  parser.add_flag("--connected", connected_, "Connected circulants only");
  add_where(parser, where_);
  add_choice(parser, "--up-to", up_to_, {"isomorphism", "multipliers", "automorphisms"},
             "When two circulants count as one (default: isomorphism)");
}

Question QuestionOptions::question(const std::vector<Family>& defaults,
                                   const engine::Rings* dataset, Console& console) const {
  if (dataset != nullptr) engine::require_complete(*dataset);
  const std::string why =
      dataset && dataset->symmetric_only ? dataset->file + " lists the symmetric rings" : "";
  if (!why.empty() && families_.named().empty())
    console.remark(why + ", so only undirected circulants are counted");
  std::vector<Family> families = countable_families(families_.named(), defaults, why);
  const bool is_all = families_.named().empty() || families_.named().size() == all_families.size();
  if (is_all && !where_.is_empty() && std::erase_if(families, is_self_complementary) > 0) {
    console.remark("the self-complementary families are not counted by property");
  }
  return {families, connected_, equivalence_named(up_to_), false, where_};
}

}  // namespace slattice::app
