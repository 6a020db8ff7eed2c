#include "slattice/engine/requests/named_groups.hpp"

#include <map>
#include <mutex>

#include "slattice/io/read/any_graphs.hpp"
#include "slattice/io/read/circulant_file.hpp"
#include "slattice/io/read/group.hpp"
#include "slattice/io/write/colourings.hpp"
#include "slattice/io/write/math_text.hpp"

namespace slattice::engine {

GroupFinder group_finder(std::function<void(const Source&)> on_built) {
  constexpr std::size_t most_kept_products = std::size_t{1} << 26U;
  struct Kept {
    std::mutex in_use;
    std::map<std::string, std::shared_ptr<const NamedGroup>> groups;
    std::size_t products = 0;
  };
  return
      [kept = std::make_shared<Kept>(), on_built = std::move(on_built)](const std::string& name) {
        const std::lock_guard lock(kept->in_use);
        if (const auto known = kept->groups.find(name); known != kept->groups.end())
          return known->second;
        const Source source = source_of(io::parse_group(name));
        if (on_built) on_built(source);
        if (kept->products > most_kept_products) {
          kept->groups.clear();
          kept->products = 0;
        }
        kept->products += static_cast<std::size_t>(source.setting.n) * source.setting.n;
        return kept->groups[name] = source.group;
      };
}

GivenGraph graph_in_text(std::string_view text) {
  io::ReadRules rules;
  rules.group_named = group_finder();
  return io::read_one_circulant(text, rules);
}

GivenGraph cayley_graph_in_text(std::string_view text) {
  GivenGraph given = graph_in_text(text);
  if (!given.group && !given.is_circulant())
    throw InputError("write a Cayley graph like Cay(D8,{r,s})");
  return given;
}

io::ReadRules rules_for_any_graph(const ReadOptions& options) {
  io::ReadRules rules(options);
  rules.group_named = group_finder();
  rules.takes_colourings = true;
  return rules;
}

GivenGraph any_graph_in_text(std::string_view text, const ReadOptions& options) {
  return io::only_graph(io::memory_source(text), rules_for_any_graph(options));
}

std::string text_of(const GivenColouring& given) {
  if (given.colours.empty()) return io::nested_list(matrix_of_colours(given));
  return io::colouring_text(source_of(given.n(), given.group).setting,
                            sets_of(given.colours, given.sets));
}

GroupLibrary gap_library(bool with_numbers) {
  const auto of_order = [](int n) {
    try {
      return io::small_groups({n}, 0, std::nullopt).front();
    } catch (const SystemError&) {
      return std::vector<GivenGroup>();
    }
  };
  return {of_order, with_numbers ? GroupIdentifier(io::small_group_numbers) : nullptr};
}

}  // namespace slattice::engine
