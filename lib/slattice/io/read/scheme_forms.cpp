#include "slattice/io/read/scheme_forms.hpp"

#include <algorithm>
#include <array>
#include <numeric>
#include <set>

#include "slattice/io/read/lexer.hpp"

namespace slattice::io {
namespace {

[[noreturn]] void refuse_parameters(const std::string& what) {
  throw InputError(what +
                   " of a scheme, which do not tell its points; give its relation matrix, its "
                   "adjacency matrices, or a group for --orbitals");
}

bool is_identity(const BasicSets& rows) {
  for (std::size_t x = 0; x < rows.size(); ++x) {
    if (rows[x][x] != 1 || std::ranges::count(rows[x], 0) + 1 != std::ssize(rows)) return false;
  }
  return true;
}

/// That of a distance-regular graph has three diagonals, and its rows or its columns have one sum.
/// No relation matrix has 0 both on its diagonal and off it.
bool is_tridiagonal_with_one_sum(const BasicSets& rows) {
  const std::size_t n = rows.size();
  std::set<int> row_sums;
  std::vector<int> column_sums(n);
  for (std::size_t x = 0; x < n; ++x) {
    row_sums.insert(std::reduce(rows[x].begin(), rows[x].end()));
    for (std::size_t y = 0; y < n; ++y) {
      if (rows[x][y] != 0 && (x > y + 1 || y > x + 1)) return false;
      column_sums[y] += rows[x][y];
    }
  }
  return n > 2 && rows[0][0] == 0 && rows[0][1] > 0 &&
         (row_sums.size() == 1 ||
          std::ranges::count(column_sums, column_sums[0]) == std::ssize(rows));
}

/// The relations have their places in the list as numbers, from 1 if the identity is left out.
std::optional<BasicSets> relation_matrix_of(const std::vector<ListedRing>& matrices) {
  const std::size_t n = matrices[0].sets.unfold().size();
  BasicSets relations(n, std::vector<int>(n));
  int number = 0;
  for (const ListedRing& matrix : matrices) {
    const BasicSets rows = matrix.sets.unfold();
    if (rows.size() != n) return std::nullopt;
    ++number;
    for (std::size_t pair = 0; pair < n * n; ++pair) {
      if (rows[pair / n][pair % n] == 1 &&
          std::exchange(relations[pair / n][pair % n], number) != 0)
        return std::nullopt;
    }
  }
  const bool has_identity = relations[0][0] > 0;
  for (std::size_t pair = 0; pair < n * n; ++pair) {
    int& relation = relations[pair / n][pair % n];
    if ((relation > 0) != (has_identity || pair / n != pair % n)) return std::nullopt;
    relation -= has_identity ? 1 : 0;
  }
  return relations;
}

}  // namespace

void join_adjacency_matrices(RingFile& file) {
  std::vector<ListedRing>& all = file.rings;
  if (file.version || all.empty() ||
      !std::ranges::all_of(all, [](const ListedRing& each) { return each.sets.is_square(); }))
    return;
  const bool has_bits =
      std::ranges::all_of(all, [](const ListedRing& each) { return each.sets.largest() <= 1; });
  if (const auto relations = has_bits && all.size() > 1 ? relation_matrix_of(all) : std::nullopt) {
    all = {{all[0].line, std::nullopt, ListedSets(*relations), {}}};
    return;
  }
  const BasicSets first = all[0].sets.unfold();
  if ((!has_bits && first.size() == all.size() && is_identity(first)) ||
      is_tridiagonal_with_one_sum(first))
    refuse_parameters("these are intersection numbers");
}

void refuse_intersection_array(std::string_view text) {
  Lexer lexer(trimmed(text));
  const char closing = lexer.take_opening();
  if (closing == '\0' || closing == '>') return;
  std::array<std::vector<std::string>, 2> halves;
  for (std::vector<std::string>& half : halves) {
    for (; is_digit(lexer.next()); lexer.take(',')) half.push_back(lexer.take_identifier());
    lexer.take(';');
  }
  const auto& [b, c] = halves;
  // [2,1;1,2] is also a matrix, as MATLAB writes it.
  const bool may_be_matrix = closing == ']' && b.size() == 2 && c.size() == 2 && b[0] == c[1];
  if (lexer.take(closing) && lexer.rest().empty() && !c.empty() && b.size() == c.size() &&
      b[0] != "0" && c[0] == "1" && !may_be_matrix)
    refuse_parameters("this intersection array has the parameters");
}

}  // namespace slattice::io
