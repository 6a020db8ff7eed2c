#include "slattice/io/write/page.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "slattice/base/limits.hpp"
#include "slattice/base/parallel.hpp"
#include "slattice/io/write/construction.hpp"
#include "slattice/io/write/data.hpp"
#include "slattice/io/write/page_template.hpp"

namespace slattice::io {
namespace {

/// For JSON within a script element, which no string in it must be able to end.
class ScriptSink final : public Sink {
 public:
  explicit ScriptSink(Sink& out) : out_(out) {}

  void write(std::string_view text) override {
    for (std::size_t at = 0; (at = text.find('<')) != std::string_view::npos;
         text.remove_prefix(at + 1)) {
      out_.write(text.substr(0, at));
      out_.write("\\u003c");
    }
    out_.write(text);
  }

 private:
  Sink& out_;
};

std::string report_command(const LatticeReport& report, const std::vector<std::string>& source) {
  if (source.empty()) return "";
  const bool has_scheme = report.setting.n <= limits::scheme.largest || report.setting.is_scheme;
  std::string command = has_scheme ? "slattice scheme" : "slattice lattice";
  for (const std::string& word : source) command.append(" ").append(shell_word(word));
  return command + (has_scheme ? " --id ID" : " --above ID --below ID");
}

/// The construction, and both group orders in factors.
List labels_of_ring(const LatticeReport& report, std::size_t i) {
  List labels{{construction_text(report.rings->construction(i), Markup::unicode)}, no_spaces};
  if (report.groups.empty()) return labels;
  for (const Integer* order : {&report.groups[i].aut_order, &report.groups[i].normalizer_order})
    labels.items.emplace_back(factored_text(report.rings->factored(i, *order), Markup::unicode));
  return labels;
}

/// The trees of all rings share their nodes. A node is the number of its text, and then those of
/// its factors.
class TreeNodes {
 public:
  explicit TreeNodes(const LatticeReport& report) : names_(report.setting.elements) {
    constexpr std::size_t batch = 64;
    const std::size_t rings = report.shown.size();
    const auto roots_of_batch = [&](std::size_t index) {
      std::vector<std::pair<std::string, std::vector<Branch>>> roots;
      for (std::size_t i = index * batch; i < std::min(rings, (index + 1) * batch); ++i) {
        ConstructionTree tree = report.construction_tree(report.shown[i]);
        roots.emplace_back(node_text(tree, names_), std::move(tree.factors));
      }
      return roots;
    };
    map_in_order((rings + batch - 1) / batch, roots_of_batch, [&](const auto& roots) {
      for (const auto& [text, factors] : roots) roots_.push_back(add(text, factors));
    });
  }

  [[nodiscard]] Record record() const {
    return Record().add("texts", texts_).add("nodes", nodes_).add("roots", roots_);
  }

 private:
  using Branch = std::shared_ptr<const ConstructionTree>;

  int add(const std::string& text, const std::vector<Branch>& factors) {
    const auto [place, is_new] = number_of_text_.try_emplace(text, texts_.size());
    if (is_new) texts_.push_back(text);
    std::vector<int> node{place->second};
    for (const Branch& factor : factors) {
      if (!number_of_.contains(factor))
        number_of_.emplace(factor, add(node_text(*factor, names_), factor->factors));
      node.push_back(number_of_[factor]);
    }
    nodes_.push_back(std::move(node));
    return static_cast<int>(nodes_.size()) - 1;
  }

  const std::vector<std::string>& names_;
  std::vector<std::string> texts_;
  BasicSets nodes_;
  std::vector<int> roots_;
  std::unordered_map<std::string, int> number_of_text_;
  std::unordered_map<Branch, int> number_of_;
};

/// With too many orbits, the key would outweigh the page. It then has none, and the page says so.
Record record_of(const ClassKey& key) {
  constexpr std::size_t most_numbers = 20'000'000;
  const auto orbit_of = [](const auto& orbit) {
    return List{{Value(orbit.first), orbit.second ? Value(*orbit.second + 1) : Value()}, no_spaces};
  };
  Record record;
  record.add("numbers", key.numbers).add("symmetries", key.symmetries);
  if (key.orbits.size() * key.orbits.front().first.size() <= most_numbers)
    record.add("orbits", list_of(key.orbits, orbit_of, no_spaces));
  return record;
}

}  // namespace

// Browsers hold no string of more than 512 MB. A ring takes about 5 bytes for each element.
void check_page_fits(const LatticeReport& selection, std::size_t polynomials) {
  constexpr std::size_t most_rings = 100'000;
  constexpr std::size_t most_megabytes = 300;
  const std::size_t rings = selection.shown.size();
  const std::size_t n = selection.setting.n;
  const std::size_t megabytes =
      rings * (400 + 6 * n + polynomials * (10 * n + n * n / 50)) / 1'000'000;
  if (rings <= most_rings && megabytes <= most_megabytes) return;
  throw PastLimit(
      Limit::page,
      fmt::format("a page of {} rings and about {} MB is past the limit of {} rings and {} MB",
                  rings, megabytes, most_rings, most_megabytes));
}

void write_page(Sink& out, const LatticeReport& report, const std::vector<std::string>& source) {
  const auto labels = [&](std::size_t i) { return labels_of_ring(report, i); };
  Record record;
  record.add("title", summary(report) + ' ' + group_text(report, Markup::unicode));
  record.add("command", report_command(report, source))
      .add("holds_subrings", report.holds_subrings);
  record.add("labels", rows_of(report.shown, labels, no_spaces, report.setting.n));
  if (report.construction_tree) record.new_line().add("trees", TreeNodes(report).record());
  if (report.class_key) record.new_line().add("class_key", record_of(report.class_key()));
  record.new_line().add("dataset", dataset_record(report));
  out.write(page_before_data);
  ScriptSink data(out);
  write_data(data, Format::json, "page", std::move(record));
  out.write(page_after_data);
}

}  // namespace slattice::io
