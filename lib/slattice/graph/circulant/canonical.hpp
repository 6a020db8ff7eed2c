// The canonical form: of the connection sets isomorphic to a given one, the one whose sorted list
// is lexicographically least. By Muzychuk's theorem those sets are its orbit under G_k.
#pragma once

#include <map>
#include <span>
#include <vector>

#include "slattice/base/values/colour_graph.hpp"
#include "slattice/base/values/partition.hpp"
#include "slattice/graph/circulant/least_image.hpp"
#include "slattice/types.hpp"

namespace slattice::circulant {

/// Remembers a bounded number of groups between calls. Use one for each thread.
/// Sets are sorted and lie in 1..n-1.
class Canonicaliser {
 public:
  /// Valid until the next call.
  const std::vector<int>& canonical_set(int n, std::span<const int> set);

  /// The same for a colour at each element: the least list of colours. The key of a colouring is
  /// the greatest that suits all its colours. Interchangeable ones are numbered as they occur.
  Labels canonical_colours(const Labels& colours, ColourNames names);

  /// The key of the last set.
  [[nodiscard]] const multiplier::Key& key() const { return key_; }

  /// A vertex bijection from the last circulant to its canonical form.
  [[nodiscard]] std::vector<int> vertex_map() const { return group_->inverse_vertex_map(best_); }

 private:
  void mark(int n, std::span<const int> set);
  void find_common_key(const Labels& colours);
  void choose_group(int n);

  std::vector<PrimePower> parts_;
  std::vector<char> member_;
  std::vector<int> marked_, result_;
  multiplier::Key key_;
  std::map<int, std::map<multiplier::Key, multiplier::Group>> groups_;
  std::size_t stored_numbers_ = 0;
  const multiplier::Group* group_ = nullptr;
  int best_ = 0;
  LeastImage search_;
};

/// For a single set.
inline std::vector<int> canonical_set(int n, std::span<const int> set) {
  return Canonicaliser().canonical_set(n, set);
}

}  // namespace slattice::circulant
