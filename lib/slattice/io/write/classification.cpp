#include "slattice/io/write/classification.hpp"

#include "slattice/base/values/quoting.hpp"
#include "slattice/io/write/labelled.hpp"
#include "slattice/io/write/setting.hpp"
#include "slattice/io/write/table.hpp"

namespace slattice::io {
namespace {

Value presentation_value(const Presentation& presentation) {
  return Record()
      .add("letters", presentation.letters)
      .add("generators", presentation.generators)
      .add("relations", presentation.relations)
      .add("words", presentation.words);
}

Record witness_record(const Classification& group) {
  Record all({"\n   ", "\n   ", ""});
  if (const auto& ring = group.schur_witness)
    all.add("schur", Record().add("basic_sets", ring->basic_sets).add("orbits", ring->orbits));
  for (const auto& [name, pair] :
       {std::pair("dci", &group.dci_witness), std::pair("ci", &group.ci_witness)}) {
    if (*pair)
      all.add(name, Record()
                        .add("sets", BasicSets{(*pair)->first[0], (*pair)->second[0]})
                        .add("map", (*pair)->map));
  }
  if (const auto& pair = group.ci2_witness)
    all.add("ci2",
            Record().add("colourings", List{{pair->first, pair->second}}).add("map", pair->map));
  if (const auto& ring = group.separable_witness) {
    Record record;
    record.add("basic_sets", ring->basic_sets).add("other_basic_sets", ring->other_basic_sets);
    record.add("other_group", ring->other_group).add("other_table", ring->other_table);
    all.add("separable",
            record.add("other_presentation", presentation_value(ring->other_presentation)));
  }
  if (group.digraph_index) all.add("digraph_index", Record().add("set", group.digraph_index->set));
  if (group.cayley_index) all.add("cayley_index", Record().add("set", group.cayley_index->set));
  return all;
}

/// A table of cells has a column for each class of groups in place of `separable_among`.
Record verdict_record(const Classification& group, bool in_cells) {
  const auto index = [](const std::optional<Classification::Index>& each) {
    return each ? Value(each->value) : Value();
  };
  const Classification::Separability& among = group.separable_among;
  Record record;
  record.add("n", group.order).add("group", group.group);
  record.add("small_group", small_group_id(group.order, group.small_group))
      .add("structure", group.structure);
  record.add("schur", group.schur).add("dci", group.dci).add("ci", group.ci).add("ci2", group.ci2);
  if (in_cells) {
    record.add("separable_among_itself", among.itself)
        .add("separable_among_abelian", among.abelian);
    record.add("separable_among_all", among.all);
  } else {
    record.add(
        "separable_among",
        Record().add("itself", among.itself).add("abelian", among.abelian).add("all", among.all));
  }
  record.add("digraph_index", index(group.digraph_index))
      .add("cayley_index", index(group.cayley_index));
  record.add("drr", group.drr()).add("grr", group.grr());
  return record.add("remark", group.remark.empty() ? Value() : Value(group.remark));
}

/// Every field, except on a terminal, which has room for the chief ones only.
std::vector<Column> verdict_columns(Format format) {
  if (format == Format::text) {
    return {{"group", 0, true},
            {"structure", 0, true},
            {"schur", 0, false, "Schur"},
            {"dci", 0, false, "DCI"},
            {"ci", 0, false, "CI"},
            {"ci2", 0, false, "CI2"},
            {"separable_among_itself", 0, false, "sep:itself"},
            {"separable_among_abelian", 0, false, "abelian"},
            {"separable_among_all", 0, false, "all"},
            {"digraph_index", 0, false, "index:digraph"},
            {"cayley_index", 0, false, "graph"}};
  }
  std::vector<Column> columns;
  for (const Record any = verdict_record({}, true); const Record::Field& field : any.fields())
    columns.push_back(
        {field.name, 0,
         field.name == "group" || field.name == "structure" || field.name == "remark"});
  return columns;
}

void write_one_group(Sink& out, const Classification& group, bool by_name) {
  const auto index = [](const std::optional<Classification::Index>& each,
                        std::string_view regular) {
    return !each ? "not known"
                 : fmt::format("{}, so it has {} {}", each->value, each->value == 1 ? "a" : "no",
                               regular);
  };
  const Classification::Separability& among = group.separable_among;
  out.print("{}, of order {}{}\n", printable(group.group), group.order,
            group.small_group && !group.group.starts_with("SmallGroup")
                ? fmt::format(", is SmallGroup({},{})", group.order, *group.small_group)
                : "");
  LabelledText lines{.width = 23};
  lines.add("Schur group", group.schur, "not known");
  lines.add("DCI-group", group.dci, "not known");
  lines.add("CI-group", group.ci, "not known");
  lines.add("CI^(2)-group", group.ci2, "not known");
  lines.add("separable among itself", among.itself, "not known");
  if (among.abelian) lines.add("  abelian groups", among.abelian);
  lines.add("  all groups", among.all, "not known");
  lines.add("digraph index", index(group.digraph_index, "DRR"));
  lines.add("Cayley index", index(group.cayley_index, "GRR"));
  out.write(lines.text + witnesses_text(group, Markup::ascii, by_name));
}

}  // namespace

Record classification_record(const Classification& group) {
  Record record = verdict_record(group, false);
  record.new_line().add("witnesses", witness_record(group));
  record.new_line().add("presentation",
                        group.presentation ? presentation_value(*group.presentation) : Value());
  if (!group.elements.empty()) record.new_line().add("elements", group.elements);
  return record.new_line().add("table", group.table);
}

void write_classifications(Sink& out, Style style, const std::vector<Classification>& groups) {
  if (groups.size() == 1 && style.format == Format::text)
    return write_one_group(out, groups[0], style.by_name);
  TableShape shape{"classification", verdict_columns(style.format)};
  if (groups.size() == 1 && style.format == Format::latex)
    shape.afterword = witnesses_text(groups[0], Markup::latex, style.by_name);
  std::vector<Record> rows;
  rows.reserve(groups.size());
  for (const Classification& group : groups)
    rows.push_back(is_data(style.format) ? classification_record(group)
                                         : verdict_record(group, true));
  write_table(out, style, std::move(shape), rows);
}

}  // namespace slattice::io
