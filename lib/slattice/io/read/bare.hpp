// Reads numbers that stand alone: a connection set, or the first row of the adjacency matrix.
//
// A set never holds 0, and a row starts with it, so most lines can be only one of the two. Any
// other line that could be a row, of bits or of colours, is refused until --from settles it, unless
// the caller asks for sets first.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "slattice/base/errors.hpp"
#include "slattice/base/values/circulant.hpp"

namespace slattice::io {

/// The input can be read in two ways. This ends the reading of a file, so that it is said once.
class Ambiguous : public InputError {
 public:
  using InputError::InputError;
};

/// The user's options, and what to do with a valid list of elements that has a second meaning.
struct ReadRules : ReadOptions {
  // NOLINTNEXTLINE(google-explicit-constructor)
  ReadRules(const ReadOptions& options = {}) : ReadOptions(options) {}

  /// Read such a list as a set, as release 1.0 did, where it would otherwise be refused. The caller
  /// must then print GivenGraph::doubt. The library cannot, so it leaves this off.
  bool sets_first = false;

  /// If this is set, Cayley graphs are read too, and it gives the group of a name.
  std::function<std::shared_ptr<const NamedGroup>(const std::string& name)> group_named = {};
  /// The group of a set that stands alone.
  std::shared_ptr<const NamedGroup> over = {};
  /// Whether such a set needs its braces, because any other text is a graph.
  bool needs_braces = false;
  /// With 1, a number in a set over a group is a position, as NamedGroup::element_at() takes it.
  std::optional<int> first_element = {};
  /// Whether colourings are read too. Then an irregular graph is kept whole, as one.
  bool takes_colourings = false;

  [[nodiscard]] bool may_be_matrix() const {
    return (from == InputForm::automatic || from == InputForm::matrix) && column.empty();
  }
};

/// The entries of "0 1 1", "[0,1,1]" or "011", if all are 0 or 1.
std::optional<std::string> row_of_bits(std::string_view text);

/// Whether text that row_of_bits() accepts is also a list of elements of Z_n, none of them 0.
bool bits_are_elements(std::string_view text, std::string_view bits, int n);

/// The text is plain and trimmed. `n` is the order, if it is known. A whole first row is read as a
/// row even if its digits also spell an element; outside a cell of a table, that raises a doubt.
void read_bare(std::string_view text, std::optional<int> n, const ReadRules& options,
               GivenGraph& result, bool is_cell = false);

}  // namespace slattice::io
