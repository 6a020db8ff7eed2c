#include "slattice/io/write/lattice_report.hpp"

#include <algorithm>

namespace slattice::io {

LatticeReport::LatticeReport(sring::RingList list, bool symmetric)
    : rings(std::move(list)), symmetric_only(symmetric), shown(rings.size(), true) {}

std::vector<std::size_t> LatticeReport::shown_rings() const {
  std::vector<std::size_t> result;
  for (std::size_t i = 0; i < shown.size(); ++i) {
    if (shown[i]) result.push_back(i);
  }
  return result;
}

std::vector<int> LatticeReport::cover_ids(std::size_t ring) const {
  std::vector<int> ids;
  for (const std::size_t cover : lattice::covers_of(*diagram, ring)) {
    if (shown[cover]) ids.push_back(static_cast<int>(cover) + 1);
  }
  return ids;
}

std::string LatticeReport::summary() const {
  const std::size_t count = shown_rings().size();
  return fmt::format("{}{} {}S-ring{}",
                     count < rings.size() ? fmt::format("{} of the ", count) : "", rings.size(),
                     symmetric_only ? "symmetric " : "", rings.size() == 1 ? "" : "s");
}

void write_each_ring(Output& out, const LatticeReport& report, std::string_view separator,
                     const std::function<std::string(std::size_t)>& text_of) {
  const std::vector<std::size_t> shown = report.shown_rings();
  const std::size_t batch = 1 + 4096 / report.rings.n();
  const auto text_of_batch = [&](std::size_t index) {
    std::string text;
    for (std::size_t i = index * batch; i < std::min(shown.size(), (index + 1) * batch); ++i) {
      text.append(i > 0 ? separator : "").append(text_of(shown[i]));
    }
    return text;
  };
  std::size_t done = 0;
  map_in_order((shown.size() + batch - 1) / batch, text_of_batch, [&](const std::string& text) {
    out.write(text);
    done = std::min(shown.size(), done + batch);
    report_progress("writing", done, shown.size());
  });
}

}  // namespace slattice::io
