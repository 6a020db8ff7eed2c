// Sets of properties, and the names that users type.
#pragma once

#include <array>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "slattice/types.hpp"

namespace slattice {

inline constexpr std::array all_properties{
    Property::symmetric, Property::rational,  Property::normal,
    Property::ci,        Property::primitive, Property::schurian,
    Property::separable, Property::self_dual, Property::arc_transitive};

class PropertySet {
 public:
  PropertySet() = default;
  PropertySet(std::initializer_list<Property> properties) {
    for (const Property property : properties) set(property);
  }

  /// All but arc-transitivity, which belongs to a circulant.
  static PropertySet of_rings();

  /// Those that a condition asks about.
  static PropertySet asked_by(const Where& where);

  void set(Property property, bool value = true) {
    bits_ = value ? bits_ | bit(property) : bits_ & ~bit(property);
  }
  [[nodiscard]] bool has(Property property) const { return (bits_ & bit(property)) != 0; }
  [[nodiscard]] bool meets(PropertySet other) const { return (bits_ & other.bits_) != 0; }
  [[nodiscard]] bool is_empty() const { return bits_ == 0; }
  [[nodiscard]] PropertySet among(PropertySet other) const { return without(without(other)); }
  [[nodiscard]] PropertySet without(PropertySet other) const {
    other.bits_ = bits_ & ~other.bits_;
    return other;
  }
  [[nodiscard]] bool satisfies(const Where& where) const;
  [[nodiscard]] std::vector<Property> list() const;

  bool operator==(const PropertySet&) const = default;

 private:
  static unsigned bit(Property property) { return 1U << static_cast<unsigned>(property); }

  unsigned bits_ = 0;
};

std::string_view property_name(Property property);
std::vector<std::string> property_names(const std::vector<Property>& properties);

/// From "normal,not-ci". An unknown name is refused with the list of names.
Where where_named(std::string_view text);

/// The other way.
std::vector<std::string> where_names(const Where& where);

/// The same condition, and if `symmetric_only`, that the ring is symmetric.
inline Where with_symmetry(Where where, bool symmetric_only) {
  if (symmetric_only) where.with.push_back(Property::symmetric);
  return where;
}

/// The part of a condition that is about the ring.
Where without_arc_transitivity(Where where);

/// What a condition counts in a ring that satisfies the rest of it: `all` times its circulants,
/// plus `transitive` times the arc-transitive ones.
struct TransitivityFactors {
  int all;
  int transitive;
};

TransitivityFactors transitivity_factors(const Where& where);

/// For a condition on rings.
void refuse_arc_transitivity(const Where& where);

}  // namespace slattice
