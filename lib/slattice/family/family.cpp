#include "slattice/family/family.hpp"

namespace slattice {

std::string_view name_of(Family family) {
  switch (family) {
    case Family::digraphs: return "digraphs";
    case Family::graphs: return "graphs";
    case Family::oriented: return "oriented";
    case Family::tournaments: return "tournaments";
    case Family::self_complementary_digraphs: return "self-complementary-digraphs";
    case Family::self_complementary_graphs: return "self-complementary-graphs";
  }
  throw InputError("unknown family");
}

Polynomial at_middle_valency(int n, const Integer& total) {
  Polynomial result(n);
  result[(n - 1) / 2] = total;
  return result;
}

}  // namespace slattice
