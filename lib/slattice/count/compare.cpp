#include "slattice/count/compare.hpp"

#include "slattice/base/parallel.hpp"
#include "slattice/count/burnside/burnside.hpp"
#include "slattice/count/exhaustive/exhaustive.hpp"
#include "slattice/count/exhaustive/judge.hpp"
#include "slattice/count/missing_rings.hpp"
#include "slattice/count/multiplier/count.hpp"
#include "slattice/count/structural/counter.hpp"
#include "slattice/ring/unions.hpp"

namespace slattice::comparison {
namespace {

using FamilyReport = Verification::FamilyReport;

/// The exhaustive method joins in up to this many candidate sets.
constexpr int most_candidates = 1 << 16;
/// Past that, it takes the smallest valencies, up to this many sets.
constexpr int most_candidates_of_small_valency = 1 << 13;
/// Up to this many rings each ring's share is checked too, which takes quadratic time.
constexpr std::size_t most_rings_divided = 100'000;

/// Those numbers are for graphs of up to 64 vertices. Larger ones take nauty longer.
int scaled_to_points(int sets, const Ambient& ambient) {
  const int words = (ambient.points() + 63) / 64;
  return sets / words / words / words;
}

bool is_worth_listing(const Ambient& ambient, Family family) {
  if (ambient.algebra().size() > exhaustive::largest_basis) return false;
  const Integer candidates =
      exhaustive::candidate_count(exhaustive::atoms_of(ambient.algebra()), family);
  return !candidates.is_zero() && candidates <= scaled_to_points(most_candidates, ambient);
}

/// The largest valency up to which there are few sets, unless only the empty set is left.
std::optional<int> small_valencies(const Ambient& ambient, Family family) {
  const BasedAlgebra& algebra = ambient.algebra();
  if (has_fixed_valency(family) || algebra.size() > exhaustive::largest_basis) return std::nullopt;
  std::optional<int> largest;
  Integer sets;
  int valency = 0;
  for (const Integer& more :
       ring::selected_unions(algebra, discrete_partition(algebra.size()), family, false)
           .front()
           .sets.expand(ambient.points() - 1)) {
    if ((sets += more) > scaled_to_points(most_candidates_of_small_valency, ambient)) break;
    if (sets > 1) largest = valency;
    ++valency;
  }
  return largest;
}

class Comparer {
 public:
  Comparer(const sources::RingSource& source, const ring::List& rings, const Question& question,
           const std::vector<std::int64_t>& indices)
      : ambient_(rings.ambient()),
        cyclic_order_(source.cyclic_order()),
        question_(question),
        counter_(
            rings, question.up_to, question.where,
            question.up_to == Equivalence::isomorphism ? indices : std::vector<std::int64_t>()) {
    question_.by_valency = true;
    if (!cyclic_order_ && question.where.is_empty() && question.up_to == Equivalence::isomorphism)
      up_to_automorphisms_.emplace(rings, Equivalence::multipliers, Where());
  }

  [[nodiscard]] const structural::Counter& counter() const { return counter_; }

  [[nodiscard]] FamilyReport whole(Family family) const {
    const Selection selection = question_.selection(family);
    FamilyReport report{family, 0, {Method::structural}, std::nullopt};
    const Method reference = cyclic_order_ ? Method::multiplier : Method::structural;
    const Polynomial expected = cyclic_order_
                                    ? multiplier::count_by_valency(*cyclic_order_, selection)
                                    : counter_.count(family, question_).by_valency;
    report.count = coefficient_sum(expected);
    cyclic_order_ ? add_multiplier(report, expected) : add_burnside(report, expected);
    if (is_worth_listing(ambient_, family)) {
      report.methods.push_back(Method::exhaustive);
    } else if (report.has_second_witness() ||
               !(report.listed_to_valency = small_valencies(ambient_, family))) {
      return report;
    }
    note_difference(
        report, Method::exhaustive,
        exhaustive::count_exhaustively(ambient_, selection, {}, report.listed_to_valency),
        reference, expected);
    return report;
  }

  /// With a condition, the one witness is nauty, for the properties that it can judge.
  [[nodiscard]] FamilyReport restricted(Family family) const {
    const PropertySet judged = exhaustive::judged_properties.without(
        cyclic_order_ ? PropertySet() : PropertySet{Property::primitive});
    Question question = question_;
    question.by_valency = ambient_.properties().has(Property::normal) &&
                          !question.where.bounds_rank() && is_worth_listing(ambient_, family) &&
                          PropertySet::asked_by(question.where).without(judged).is_empty();
    const Count count = counter_.count(family, question);
    FamilyReport report{family, count.total, {Method::structural}, std::nullopt};
    if (!question.by_valency) return report;
    report.methods.push_back(Method::exhaustive);
    note_difference(
        report, Method::exhaustive,
        exhaustive::count_exhaustively(ambient_, question.selection(family), question.where),
        Method::structural, count.by_valency);
    return report;
  }

 private:
  void add_multiplier(FamilyReport& report, const Polynomial& expected) const {
    report.methods.push_back(Method::multiplier);
    // Before the division by the weights' denominator, a wrong index shows what it does.
    const structural::Solver* solver = counter_.solver();
    note_difference(report, Method::structural,
                    solver != nullptr ? solver->numerators(report.family, question_.connected)
                                      : counter_.count(report.family, question_).by_valency,
                    Method::multiplier, expected, solver != nullptr ? solver->denominator() : 1);
    // Totals take their own route through the multiplier method.
    if (multiplier::count(ambient_.points(), question_.selection(report.family)) != report.count)
      throw CheckError("the multiplier method's total is not the sum of its valencies");
  }

  void add_burnside(FamilyReport& report, const Polynomial& structural) const {
    const Polynomial expected =
        up_to_automorphisms_ ? up_to_automorphisms_->count(report.family, question_).by_valency
                             : structural;
    note_difference(report, Method::burnside,
                    burnside::count(ambient_.automorphisms(), report.family, question_.connected),
                    Method::structural, expected);
    // Where there are no orbits there are no classes either, so a count of 0 is confirmed.
    if (up_to_automorphisms_ && coefficient_sum(expected) + report.count != 0) {
      report.up_to_automorphisms = {coefficient_sum(expected),
                                    {Method::structural, Method::burnside}};
    } else {
      report.methods.push_back(Method::burnside);
    }
  }

  const Ambient& ambient_;
  std::optional<int> cyclic_order_;
  Question question_;
  structural::Counter counter_;
  std::optional<structural::Counter> up_to_automorphisms_;
};

}  // namespace

void note_difference(Verification::FamilyReport& report, Method method,
                     const Polynomial& numerators, Method reference, const Polynomial& expected,
                     std::int64_t denominator) {
  for (int valency = 0; valency < std::ssize(numerators) && !report.difference; ++valency) {
    if (numerators[valency] == expected[valency] * denominator) continue;
    const boost::multiprecision::mpq_rational found(numerators[valency], Integer(denominator));
    report.difference = {method, valency, found.str(), expected[valency], reference};
  }
}

std::optional<int> listed_valencies(const Ambient& ambient, Family family) {
  const bool has_no_sets =
      exhaustive::candidate_count(exhaustive::atoms_of(ambient.algebra()), family).is_zero();
  return has_no_sets || is_worth_listing(ambient, family) ? ambient.points() - 1
                                                          : small_valencies(ambient, family);
}

Verification compare_methods(const sources::RingSource& source, const ring::List& rings,
                             const Question& question, const std::vector<std::int64_t>& indices) {
  // Ring by ring, so that the recursion can check that isomorphic rings are generated alike.
  if (!question.families.empty()) std::ignore = rings.subrings(ring::WhichSubrings::generated);
  Verification report{
      rings.ambient().points(), static_cast<std::size_t>(rings.count({}, std::nullopt)), {}, {}};
  report.is_cyclic = source.cyclic_order().has_value();
  const auto noting_faults = [&](const auto& step) {
    try {
      step();
    } catch (const CheckError& error) {
      report.faults.emplace_back(error.what());
    }
  };
  if (!report.is_cyclic) look_for_missing_rings(rings, report);
  if (const sources::RingSource* other = source.second_source())
    compare_lists(rings, *other->representatives({}), report);

  if (question.families.empty()) return report;
  Question unrestricted = question;
  unrestricted.where = {};
  std::optional<Comparer> comparer;
  noting_faults([&] {
    comparer.emplace(source, rings, unrestricted, indices);
    const auto compare_family = [&](std::size_t i) {
      return comparer->whole(question.families[i]);
    };
    report.families = collect(question.families.size(), compare_family, "families");
  });
  // In a sum by weights, errors in two indices could cancel. So each ring's division is checked
  // too.
  if (comparer && rings.is_summed_by_weights() && rings.size() <= most_rings_divided) {
    const bool is_symmetric = std::ranges::all_of(question.families, is_undirected);
    noting_faults([&] {
      std::ignore = comparer->counter().shares(is_symmetric ? Family::graphs : Family::digraphs,
                                               false, false);
    });
  }
  if (question.where.is_empty() || !report.agrees()) return report;

  report.is_restricted = true;
  comparer.emplace(source, rings, question, indices);
  for (FamilyReport& family : report.families) family = comparer->restricted(family.family);
  return report;
}

}  // namespace slattice::comparison
