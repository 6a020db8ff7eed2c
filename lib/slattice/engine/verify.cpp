// Verification: the methods against each other, nauty against the formula, and a file against both.
#include "slattice/count/compare.hpp"
#include "slattice/count/compare_colourings.hpp"
#include "slattice/count/pooled.hpp"
#include "slattice/engine/counts.hpp"
#include "slattice/engine/detail/stored_figures.hpp"

#include "slattice/base/values/quoting.hpp"

namespace slattice::engine {
namespace {

/// The stored indices where they can be indices at all, and else the true ones.
std::vector<std::int64_t> stored_indices(const Rings& file, const std::vector<Groups>& groups) {
  std::vector<std::int64_t> indices = ring::indices_in(groups);
  for (std::size_t i = 0; i < indices.size(); ++i) {
    const std::int64_t stored = file.stored->figures[i].index.value_or(0);
    if (stored >= 1 && stored <= file.source.setting.n) indices[i] = stored;
  }
  return indices;
}

Verification verify_pooled(const Source& source, const Question& question, std::int64_t max_rings) {
  comparison::PoolComparer comparer(question);
  for_each_part(source, [&](const Source& part) {
    comparer.add(*countable_rings(part, question.families, {false, max_rings}), part.setting.name);
  });
  return comparer.report();
}

Verification verify_colourings(const Source& source, const Question& question,
                               std::int64_t max_rings) {
  comparison::ColouringComparer comparer(question, !source.parts.empty());
  for_each_part(source, [&](const Source& part) {
    const ring::ListPointer rings = countable_rings(part, question.families, {false, max_rings});
    comparer.add(rings->representatives(), part.rings->cyclic_order());
  });
  return comparer.report();
}

Verification verify_one(const Source& source, const Question& question, GroupMethod method,
                        std::int64_t max_rings, const std::function<void(std::size_t)>& on_listed) {
  if (source.file) require_complete(*source.file);
  if (source.file && !question.families.empty()) require_countable(*source.file, question.families);
  // A second source has all rings, so the first must have them too.
  const bool needs_all = source.rings->second_source() != nullptr;
  const bool is_symmetric =
      !needs_all && !question.families.empty() && question.scope(max_rings).symmetric_only;
  const ring::ListPointer listed = source.file && !needs_all
                                       ? source.file->list
                                       : source.rings->representatives({is_symmetric, max_rings});
  const ring::List& rings = listed->representatives();
  if (on_listed) on_listed(rings.size());

  std::vector<std::string> faults;
  std::vector<std::int64_t> indices;
  const bool has_groups = source.setting.n > 0;
  if (source.file && has_groups) {
    const std::vector<Groups> groups = source.file->list->groups(method);
    faults = wrong_figures(*source.file, groups);
    if (&rings == source.file->list.get()) indices = stored_indices(*source.file, groups);
  } else if (method == GroupMethod::nauty && has_groups) {
    const std::vector<Groups> measured = rings.groups(method);
    const std::vector<Groups> usual = rings.groups(GroupMethod::automatic);
    for (std::size_t i = 0; i < rings.size(); ++i) {
      if (measured[i] != usual[i])
        faults.push_back("nauty and the formula differ on the groups of " +
                         quote_ring(rings.basic_sets(i)));
    }
    indices = ring::indices_in(measured);
  }
  Verification report = comparison::compare_methods(*source.rings, rings, question, indices);
  report.faults.insert(report.faults.begin(), faults.begin(), faults.end());
  return report;
}

}  // namespace

Verification verify(const Source& source, const Question& asked, GroupMethod method,
                    std::int64_t max_rings, const std::function<void(std::size_t)>& on_listed) {
  Question question = or_all_families(asked, source.file && source.file->symmetric_only);
  // Where there are no graphs, the list of rings is still checked.
  if (!source.setting.why_uncounted.empty()) question.families.clear();
  Verification report = !is_plain(question.palette) ? verify_colourings(source, question, max_rings)
                        : source.parts.empty()
                            ? verify_one(source, question, method, max_rings, on_listed)
                            : verify_pooled(source, question, max_rings);
  if (!source.setting.tags.empty()) report.group = source.setting.name;
  report.is_scheme = source.setting.is_scheme;
  return report;
}

}  // namespace slattice::engine
