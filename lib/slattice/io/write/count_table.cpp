#include "slattice/io/write/count_table.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <numeric>

#include "slattice/io/write/aut_orders.hpp"
#include "slattice/io/write/json_text.hpp"

namespace slattice::io {
namespace {

/// From the number of connection sets: log10 of 2 is below 0.302, and of 3 below 0.478.
std::size_t most_digits(std::size_t n, Family family) {
  switch (family) {
    case Family::digraphs: return n * 302 / 1000 + 1;
    case Family::oriented: return n * 239 / 1000 + 1;
    case Family::self_complementary_graphs: return n * 76 / 1000 + 1;
    default: return n * 151 / 1000 + 1;
  }
}

}  // namespace

std::vector<CountText> to_text(const std::vector<Count>& counts) {
  std::vector<CountText> result;
  for (const Count& count : counts) {
    CountText& text =
        result.emplace_back(CountText{decimal(count.total), {}, {count.family, 0, {}}});
    if (!count.by_aut_order.empty()) text.exact = count;
    for (const Integer& coefficient : count.by_valency)
      text.by_valency.push_back(decimal(coefficient));
  }
  return result;
}

CountTable::CountTable(Sink& out, Format format, bool fragment, const std::vector<int>& orders,
                       const Question& question, Setting setting)
    : out_(out),
      format_(format),
      question_(question),
      setting_(std::move(setting)),
      is_bare_(format == Format::text && orders.size() == 1 && question.families.size() == 1 &&
               !question.by_valency && !question.by_aut_order) {
  if (format == Format::json) out_.write("[");
  if (format == Format::json || format == Format::bfile || is_bare_) return;
  if (format == Format::latex) frame_.emplace(out, fragment, table_packages);
  if (question.by_aut_order) return;
  std::vector<Column> all = columns(*std::ranges::max_element(orders));

  // Numbers too long to stand side by side get a line each, or a paragraph that runs over pages.
  if (format == Format::latex && !fits_latex_page(all)) return;
  if (format == Format::text && text_width(all) > out.line_width()) return;
  const std::size_t rows = question.by_valency
                               ? std::accumulate(orders.begin(), orders.end(), std::size_t{0})
                               : orders.size();
  table_.emplace(out, format, std::move(all), rows);
}

std::vector<Column> CountTable::columns(int largest) const {
  const std::size_t digits = std::to_string(largest).size();
  std::vector<Column> result{{format_ == Format::latex ? "$n$" : "n", digits}};
  if (question_.needs_valencies()) result.push_back({"valency", digits});
  for (const Family family : question_.families) {
    std::string heading(name_of(family));
    if (format_ == Format::text && is_self_complementary(family))
      heading.replace(0, heading.rfind('-'), "sc");
    std::size_t width =
        setting_.count_digits > 0 ? setting_.count_digits : most_digits(largest, family);
    if (question_.valency) width = std::min(width, digits * *question_.valency + 1);
    result.push_back({heading, width});
  }
  return result;
}

void CountTable::write_order(int n, const std::vector<CountText>& counts) {
  if (format_ == Format::json) {
    write_json(n, counts);
  } else if (question_.by_aut_order) {
    std::vector<Count> all(counts.size());
    std::ranges::transform(counts, all.begin(), &CountText::exact);
    write_aut_orders(out_, format_, !std::exchange(has_rows_, true), n, all);
  } else if (format_ == Format::bfile) {
    out_.print("{} {}\n", n, counts.front().total);
  } else if (is_bare_) {
    out_.print("{}\n", counts.front().total);
  } else {
    for (int valency = 0; question_.by_valency && valency < n; ++valency)
      write_row(n, valency, counts);
    if (!question_.by_valency || format_ != Format::csv) write_row(n, std::nullopt, counts);
  }
  out_.flush();
}

void CountTable::write_row(int n, std::optional<int> valency,
                           const std::vector<CountText>& counts) {
  std::vector<std::string> cells{std::to_string(n)};
  if (question_.by_valency) cells.push_back(valency ? std::to_string(*valency) : "all");
  if (question_.valency) cells.push_back(std::to_string(*question_.valency));
  const std::optional<int> named = valency ? valency : question_.valency;
  for (std::size_t i = 0; i < counts.size(); ++i) {
    const std::string& digits = valency ? counts[i].by_valency[*valency] : counts[i].total;
    if (table_) {
      cells.push_back(digits);
      continue;
    }
    const std::string label = fmt::format("{}{}", name_of(question_.families[i]),
                                          named ? fmt::format(", valency {}", *named) : "");
    if (format_ == Format::latex) {
      write_latex_number(out_, fmt::format("$n = {}$, {}", n, label), digits);
    } else {
      out_.print("n = {}, {}: {}\n", n, label, digits);
    }
  }
  if (table_) table_->write_row(cells);
}

void CountTable::write_json(int n, const std::vector<CountText>& counts) {
  for (std::size_t i = 0; i < counts.size(); ++i) {
    out_.print(R"({}{{"n": {}, "family": "{}", "count": "{}")",
               std::exchange(has_rows_, true) ? ",\n " : "", n, name_of(question_.families[i]),
               counts[i].total);
    if (question_.valency) out_.print(R"(, "valency": {})", *question_.valency);
    if (question_.connected) out_.write(R"(, "connected": true)");
    if (question_.up_to == Equivalence::multipliers)
      out_.print(R"(, "up_to": "{}")", setting_.symmetries);
    out_.write(json_tags(setting_));
    if (!question_.where.is_empty())
      out_.write(R"(, "where": )" + json_strings(where_names(question_.where)));
    if (question_.by_aut_order) {
      std::vector<std::string> entries;
      for (const auto& [order, count] : counts[i].exact.by_aut_order)
        entries.push_back(fmt::format(R"("{}": "{}")", decimal(order), decimal(count)));
      out_.print(R"(, "by_aut_order": {{{}}})", fmt::join(entries, ", "));
    }
    if (question_.by_valency) {
      out_.print(R"(, "by_valency": ["{}"])", fmt::join(counts[i].by_valency, "\",\""));
    }
    out_.write("}");
  }
}

void CountTable::close() {
  if (format_ == Format::json) out_.write("]\n");
  if (table_) table_->close();
  if (frame_) frame_->close();
}

}  // namespace slattice::io
