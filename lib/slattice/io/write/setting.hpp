// What a result was computed over, as fields of its record.
#pragma once

#include "slattice/base/values/setting.hpp"
#include "slattice/io/write/format.hpp"
#include "slattice/io/write/record.hpp"

namespace slattice::io {

/// The name of the group or the scheme, beside a count.
inline void add_tags(Record& record, const Setting& setting) {
  for (const auto& [name, text] : setting.tags) record.add(name, text);
}

/// Those of the elements, or none if they are to be written as numbers.
inline std::vector<std::string> names_in(Style style, const Setting& setting) {
  return style.by_name ? setting.elements : std::vector<std::string>();
}

/// One part of what defines the group or the scheme in a dataset.
inline Value value_of(const Field& field) {
  if (const auto* text = std::get_if<std::string>(&field.value)) return *text;
  if (const auto* rows = std::get_if<Field::Rows>(&field.value)) return (*rows)();
  if (const auto* words = std::get_if<Field::Words>(&field.value))
    return list_of((*words)(), std::identity(), no_spaces);
  return std::get<std::vector<std::string>>(field.value);
}

/// [16,3], the id of a group in GAP's library, if it is known.
inline Value small_group_id(int order, std::optional<int> number) {
  return number ? Value(std::vector{order, *number}) : Value();
}

}  // namespace slattice::io
