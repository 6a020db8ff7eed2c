#include "slattice/values/properties.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <cctype>

#include "slattice/base/errors.hpp"

namespace slattice {
namespace {

void add_requirement(std::string_view word, Where& where) {
  std::string name;
  for (const unsigned char c : word) {
    if (c != ' ') name += c == '_' ? '-' : static_cast<char>(std::tolower(c));
  }
  const bool is_denied = name.starts_with("not-") || name.starts_with("non-");
  if (is_denied) name.erase(0, 4);
  if (name == "integral") name = "rational";
  const auto* const found = std::ranges::find(all_properties, name, property_name);
  if (found == all_properties.end()) {
    throw InputError(fmt::format(
        "{} is no property; the names are {} and integral, each also with not- in front",
        quote(word),
        fmt::join(property_names({all_properties.begin(), all_properties.end()}), ", ")));
  }
  (is_denied ? where.without : where.with).push_back(*found);
}

}  // namespace

PropertySet PropertySet::of_rings() {
  PropertySet result;
  for (const Property property : all_properties)
    result.set(property, property != Property::arc_transitive);
  return result;
}

PropertySet PropertySet::asked_by(const Where& where) {
  PropertySet result;
  for (const Property property : where.with) result.set(property);
  for (const Property property : where.without) result.set(property);
  return result;
}

bool PropertySet::satisfies(const Where& where) const {
  const auto holds = [&](Property property) { return has(property); };
  return std::ranges::all_of(where.with, holds) && std::ranges::none_of(where.without, holds);
}

std::vector<Property> PropertySet::list() const {
  std::vector<Property> result;
  for (const Property property : all_properties) {
    if (has(property)) result.push_back(property);
  }
  return result;
}

std::string_view property_name(Property property) {
  switch (property) {
    case Property::symmetric: return "symmetric";
    case Property::rational: return "rational";
    case Property::normal: return "normal";
    case Property::ci: return "ci";
    case Property::primitive: return "primitive";
    case Property::schurian: return "schurian";
    case Property::separable: return "separable";
    case Property::self_dual: return "self-dual";
    case Property::arc_transitive: return "arc-transitive";
  }
  throw InputError("unknown property");
}

std::vector<std::string> property_names(const std::vector<Property>& properties) {
  std::vector<std::string> names;
  names.reserve(properties.size());
  for (const Property property : properties) names.emplace_back(property_name(property));
  return names;
}

Where where_named(std::string_view text) {
  Where where;
  for (std::size_t start = 0; start <= text.size();) {
    const std::size_t end = std::min(text.find(',', start), text.size());
    add_requirement(text.substr(start, end - start), where);
    start = end + 1;
  }
  return where;
}

std::vector<std::string> where_names(const Where& where) {
  std::vector<std::string> names = property_names(where.with);
  for (const std::string& name : property_names(where.without)) names.push_back("not-" + name);
  return names;
}

Where without_arc_transitivity(Where where) {
  std::erase(where.with, Property::arc_transitive);
  std::erase(where.without, Property::arc_transitive);
  return where;
}

TransitivityFactors transitivity_factors(const Where& where) {
  const int required = std::ranges::count(where.with, Property::arc_transitive) > 0 ? 1 : 0;
  const int denied = std::ranges::count(where.without, Property::arc_transitive) > 0 ? 1 : 0;
  return {1 - required, required - denied};
}

void refuse_arc_transitivity(const Where& where) {
  if (PropertySet::asked_by(where).has(Property::arc_transitive)) {
    throw InputError("arc-transitive is a property of a circulant, not of its ring");
  }
}

}  // namespace slattice
