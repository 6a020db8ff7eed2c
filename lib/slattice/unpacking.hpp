// Structured bindings for the structs that have gained members since they were released. A binding
// names the members that the struct had then, so `auto [with, without] = where;` keeps compiling.
// Include <slattice/slattice.hpp>.
#pragma once

#include <tuple>
#include <type_traits>

#include "slattice/results.hpp"

namespace slattice {

/// Pointers to the members that a binding names.
template <class Struct>
inline constexpr auto unpacked_members = nullptr;

template <>
inline constexpr auto unpacked_members<RingOptions> = std::tuple(&RingOptions::symmetric_only,
                                                                 &RingOptions::max_rings);
template <>
inline constexpr auto unpacked_members<Where> = std::tuple(&Where::with, &Where::without);
template <>
inline constexpr auto unpacked_members<ReadOptions> = std::tuple(&ReadOptions::n,
                                                                 &ReadOptions::undirected,
                                                                 &ReadOptions::directed,
                                                                 &ReadOptions::from,
                                                                 &ReadOptions::column);
template <>
inline constexpr auto unpacked_members<OptimalOptions> = std::tuple(&OptimalOptions::by,
                                                                    &OptimalOptions::first,
                                                                    &OptimalOptions::shard,
                                                                    &OptimalOptions::shards);
template <>
inline constexpr auto unpacked_members<LatticeRing> = std::tuple(&LatticeRing::basic_sets,
                                                                 &LatticeRing::covers,
                                                                 &LatticeRing::groups);
template <>
inline constexpr auto unpacked_members<Verification::Difference> =
    std::tuple(&Verification::Difference::method, &Verification::Difference::valency,
               &Verification::Difference::found, &Verification::Difference::expected);
template <>
inline constexpr auto unpacked_members<Verification::FamilyReport> =
    std::tuple(&Verification::FamilyReport::family, &Verification::FamilyReport::count,
               &Verification::FamilyReport::methods, &Verification::FamilyReport::difference);
template <>
inline constexpr auto unpacked_members<Verification> = std::tuple(
    &Verification::n, &Verification::rings, &Verification::families, &Verification::faults,
    &Verification::is_restricted, &Verification::group, &Verification::is_cyclic);
template <>
inline constexpr auto unpacked_members<Scheme> = std::tuple(
    &Scheme::n, &Scheme::group, &Scheme::elements, &Scheme::table, &Scheme::basic_sets,
    &Scheme::valencies, &Scheme::relation_matrix, &Scheme::structure_constants,
    &Scheme::dual_basic_sets, &Scheme::multiplicities, &Scheme::p, &Scheme::q,
    &Scheme::krein_parameters, &Scheme::groups, &Scheme::aut_generators, &Scheme::iso_generators,
    &Scheme::algebraic_automorphisms, &Scheme::properties, &Scheme::spectrum);

template <class Struct>
concept GrownStruct = !std::is_null_pointer_v<decltype(unpacked_members<Struct>)>;

template <std::size_t Place, class Struct>
requires GrownStruct<std::remove_cvref_t<Struct>>
constexpr auto&& get(Struct&& value) {
  return std::forward<Struct>(value).*
         std::get<Place>(unpacked_members<std::remove_cvref_t<Struct>>);
}

}  // namespace slattice

template <slattice::GrownStruct Struct>
struct std::tuple_size<Struct> : std::tuple_size<decltype(slattice::unpacked_members<Struct>)> {};

template <std::size_t Place, slattice::GrownStruct Struct>
struct std::tuple_element<Place, Struct> {
  using type = std::remove_reference_t<decltype(slattice::get<Place>(std::declval<Struct&>()))>;
};
