// Rings and lattices for other programs. A dataset has a record for each ring, CSV a row, and GAP a
// list for each field. All three take their fields from here.
#include <algorithm>

#include "slattice/io/read/ring_file.hpp"
#include "slattice/io/write/data.hpp"
#include "slattice/io/write/lattice_report.hpp"
#include "slattice/io/write/setting.hpp"
#include "slattice/io/write/table.hpp"

namespace slattice::io {
namespace {

/// Named figures of the rings of a report. Those that the report lacks are left out.
class RingFields {
 public:
  using Figure = std::function<Value(std::size_t ring)>;

  struct Entry {
    std::string name;
    Figure of;
    bool is_rare;  ///< then a dataset has it only where it is not an empty list
  };

  explicit RingFields(const LatticeReport& report) : report_(report) {}

  void add(std::string_view name, Figure figure, bool is_rare = false) {
    entries_.push_back({std::string(name), std::move(figure), is_rare});
  }

  void add_groups() {
    if (report_.groups.empty()) return;
    add("aut_order", [this](std::size_t i) { return Value(report_.groups[i].aut_order); });
    add("normalizer_order",
        [this](std::size_t i) { return Value(report_.groups[i].normalizer_order); });
    add("index", [this](std::size_t i) { return report_.groups[i].index; });
    add("schurian", [this](std::size_t i) { return report_.groups[i].schurian; });
  }

  void add_shape() {
    add("symmetric", [this](std::size_t i) { return report_.rings->is_symmetric(i); });
    add("construction", [this](std::size_t i) {
      return construction_text(report_.rings->construction(i), Markup::ascii);
    });
  }

  /// What each table of rings starts with.
  void add_row_start() {
    add("id", [](std::size_t i) { return i + 1; });
    add("rank", [this](std::size_t i) { return report_.rings->rank(i); });
    add_shape();
    add("basic_sets", [this](std::size_t i) {
      BasicSets sets = report_.rings->basic_sets(i);
      return report_.names.empty() ? Value(std::move(sets)) : named_sets(sets, report_.names);
    });
  }

  void add_share(const FamilyShares& family) {
    add(name_of(family.family), [&family](std::size_t i) { return Value(family.shares[i]); });
  }

  void add_properties() {
    if (!report_.properties.empty())
      add("properties",
          [this](std::size_t i) { return property_names(report_.properties[i].list()); });
    if (!report_.duals.empty())
      add("dual", [this](std::size_t i) {
        return report_.duals[i] ? Value(*report_.duals[i] + 1) : Value();
      });
    if (!report_.classes.empty()) {
      add("cayley_class", [this](std::size_t i) { return report_.classes[i].cayley + 1; });
      add("isomorphism_class",
          [this](std::size_t i) { return report_.classes[i].isomorphism + 1; });
    }
    if (report_.up_to) add("class_size", [this](std::size_t i) { return report_.class_sizes[i]; });
    if (!report_.parameters) return;
    add(
        "strongly_regular",
        [this](std::size_t i) { return strongly_regular_list(report_.parameters(i)); }, true);
    add(
        "intersection_arrays",
        [this](std::size_t i) { return intersection_array_list(report_.parameters(i)); }, true);
  }

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }

  [[nodiscard]] Record record_of(std::size_t ring) const {
    Record record;
    for (const Entry& entry : entries_) {
      Value value = entry.of(ring);
      if (!entry.is_rare || !std::get<List>(value.content()).items.empty())
        record.add(entry.name, std::move(value));
    }
    return record;
  }

 private:
  const LatticeReport& report_;
  std::vector<Entry> entries_;
};

Rows ring_rows(const LatticeReport& report, RingFields::Figure figure, Spacing spacing) {
  return rows_of(report.shown, std::move(figure), spacing, report.setting.n);
}

/// {"digraphs": value, "graphs": value}
template <class ValueOf>
Record by_family(const LatticeReport& report, const ValueOf& value_of) {
  Record record;
  for (const FamilyShares& family : report.families)
    record.add(name_of(family.family), value_of(family));
  return record;
}

void add_dataset_fields(RingFields& fields, const LatticeReport& report) {
  fields.add("id", [](std::size_t i) { return i + 1; });
  fields.add("basic_sets", [&](std::size_t i) { return report.rings->basic_sets(i); });
  if (!report.names.empty())
    fields.add("named_sets", [&](std::size_t i) {
      return named_sets(report.rings->basic_sets(i), report.names);
    });
  if (report.covers) fields.add("covers", [&](std::size_t i) { return cover_ids(report, i); });
  fields.add_groups();
  fields.add_shape();
  if (!report.families.empty()) {
    fields.add("shares", [&](std::size_t i) {
      return by_family(report, [&](const FamilyShares& family) { return Value(family.shares[i]); });
    });
  }
  if (!report.families.empty() && report.families.front().polynomials) {
    fields.add("polynomials", [&](std::size_t i) {
      return by_family(report, [&](const FamilyShares& family) {
        const RingPolynomials both = family.polynomials(i);
        Record record;
        record.add("f", both.unions).add("g", both.share);
        return record;
      });
    });
  }
  fields.add_properties();
}

void add_totals(Record& record, const LatticeReport& report) {
  if (report.has_all_ranks)
    record.add("counts", by_family(report, std::mem_fn(&FamilyShares::total)));
  if (!report.where.is_empty())
    record.add("counts_shown", by_family(report, [&](const FamilyShares& family) {
                 return shown_total(report, family);
               }));
  if (report.has_all_ranks && report.families.front().polynomials)
    record.add("by_valency", by_family(report, std::mem_fn(&FamilyShares::by_valency)));
}

/// GAP's lists hold the shown rings alone, so covers are positions there, and not ids.
std::vector<int> cover_positions(const LatticeReport& report, std::size_t ring) {
  std::vector<int> positions;
  for (const std::size_t cover : report.covers(ring))
    positions.push_back(
        static_cast<int>(std::ranges::upper_bound(report.shown, cover) - report.shown.begin()));
  return positions;
}

}  // namespace

Record dataset_record(const LatticeReport& report) {
  Record record;
  record.add("format", dataset_format).add("version", report.setting.version);
  record.add("n", report.setting.n).add("symmetric_only", report.symmetric_only);
  for (const Field& field : report.setting.definition) {
    if (&field != report.setting.definition.data()) record.new_line();
    record.add(field.name, value_of(field));
  }
  if (!report.undecided.is_empty())
    record.add("undecided", property_names(report.undecided.list()));
  if (report.up_to) record.add("up_to", classes_word(report));
  if (!report.families.empty()) add_totals(record, report);
  const auto fields = std::make_shared<RingFields>(report);
  add_dataset_fields(*fields, report);
  const auto ring = [fields](std::size_t i) { return fields->record_of(i); };
  record.new_line().add("rings", ring_rows(report, ring, {"\n  ", "\n  ", "\n "}));
  return record;
}

TableShape ring_table(bool has_parameters) {
  constexpr std::size_t wraps = 100;
  std::vector<Column> columns{{"n", 5},
                              {"group", 20, true},
                              {"id", 6},
                              {"rank"},
                              {"symmetric"},
                              {"construction", 16, true},
                              {"basic_sets", wraps, true}};
  if (has_parameters)
    columns.insert(columns.end(),
                   {{"strongly_regular", wraps, true}, {"intersection_arrays", wraps, true}});
  return {"rings", std::move(columns)};
}

void write_ring_rows(Table& table, const LatticeReport& report) {
  RingFields fields(report);
  fields.add("n", [&](std::size_t /*ring*/) { return report.setting.n; });
  fields.add("group", [&](std::size_t /*ring*/) { return report.setting.name; });
  fields.add_row_start();
  fields.add_properties();
  for (const std::size_t i : report.shown) table.write(fields.record_of(i));
}

void write_lattice_csv(Sink& out, const LatticeReport& report) {
  RingFields fields(report);
  fields.add_row_start();
  fields.add("covers", [&](std::size_t i) { return cover_ids(report, i); });
  fields.add_groups();
  for (const FamilyShares& family : report.families) {
    fields.add_share(family);
    if (!family.polynomials) continue;
    fields.add(fmt::format("{}_f", name_of(family.family)), [&](std::size_t i) {
      return product_text(report.rings->unions(i, family.family), Markup::ascii);
    });
    fields.add(fmt::format("{}_g", name_of(family.family)), [&](std::size_t i) {
      return polynomial_text(family.polynomials(i).share, Markup::ascii);
    });
  }
  fields.add_properties();
  TableShape shape{"rings", {}};
  for (const RingFields::Entry& entry : fields.entries()) shape.columns.push_back({entry.name});
  const Table table(out, {Format::csv}, std::move(shape));
  write_each_ring(out, report, [&](std::size_t i) { return table.row_text(fields.record_of(i)); });
}

void write_lattice_gap(Sink& out, const LatticeReport& report) {
  const auto assign = [&](std::string_view name, const Value& value) {
    write_data(out, Format::gap, name, value);
  };
  write_comment(out, Format::gap,
                fmt::format("{} {}, as lists of basic sets", summary(report),
                            group_text(report, Markup::ascii)));
  // The record takes the name of the first field of the definition, and calls that field "name".
  if (const std::vector<Field>& definition = report.setting.definition; !definition.empty()) {
    Record record({"", "\n  ", ""});
    for (const Field& field : definition)
      record.add(&field == definition.data() ? "name" : field.name, value_of(field));
    assign(definition.front().name, std::move(record));
  }
  constexpr Spacing one_a_line{"\n  ", "\n  ", "\n"};
  const auto sets = [&](std::size_t i) { return report.rings->basic_sets(i); };
  const auto names = [&](std::size_t i) { return named_sets(sets(i), report.names); };
  assign("rings", ring_rows(report, sets, one_a_line));
  if (!report.names.empty()) assign("named_rings", ring_rows(report, names, one_a_line));
  if (!report.covers) return;

  RingFields fields(report);
  fields.add("ids", [](std::size_t i) { return i + 1; });
  fields.add("covers", [&](std::size_t i) { return cover_positions(report, i); });
  fields.add_groups();
  for (const FamilyShares& family : report.families) fields.add_share(family);
  fields.add_properties();
  Record lattice(one_a_line);
  lattice.add("n", report.setting.n);
  for (const RingFields::Entry& entry : fields.entries())
    lattice.add(entry.name, ring_rows(report, entry.of, {}));
  write_comment(out, Format::gap, "One entry for each ring; covers are positions in rings.");
  assign("lattice", std::move(lattice));
}

}  // namespace slattice::io
