// Figures with a row for each group.
#pragma once

#include <vector>

#include "slattice/io/write/format.hpp"
#include "slattice/io/write/sink.hpp"
#include "slattice/results.hpp"

namespace slattice::io {

/// The groups of one order, and the counts of all of them together .
struct OrderFigures {
  int order;
  std::vector<GroupFigures> groups;
  std::size_t isomorphism_classes;  ///< of rings, over all the groups
  Integer digraphs, graphs;
  std::vector<Family> families;  ///< which of those two JSON has
};

/// For text, json, csv and latex. In a table, the row `all` follows the groups of an order.
void write_group_figures(Sink& out, Format format, bool fragment,
                         const std::vector<OrderFigures>& orders, bool with_totals);

struct GroupRingCount {
  std::string group;
  int order;
  std::int64_t rings;
};

/// For text, json, csv and gap.
void write_group_ring_counts(Sink& out, Format format, const std::vector<GroupRingCount>& counts);

}  // namespace slattice::io
