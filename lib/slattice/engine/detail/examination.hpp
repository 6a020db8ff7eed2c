// The examination of one graph. It keeps what several questions need.
//
// The general answers come from the ring that the graph generates. Over a group, nauty does better
// on the graph itself, which is far smaller than an encoding of its ring. Over Z_n the multipliers
// need neither, and so reach n = 1,000,000.
#pragma once

#include "slattice/base/lazy.hpp"
#include "slattice/engine/inspect.hpp"
#include "slattice/ring/babai.hpp"
#include "slattice/ring/list.hpp"

namespace slattice::engine {

class Examination {
 public:
  /// The graph must outlive it.
  explicit Examination(const Graph& graph) : graph_(graph) {}
  virtual ~Examination() = default;

  [[nodiscard]] const Rings& rings() const {
    return rings_.get([&] { return generated_ring(graph_); });
  }
  [[nodiscard]] const ring::List& ring() const { return *rings().list; }
  [[nodiscard]] const Groups& groups() const {
    return groups_.get([&] { return ring().groups(GroupMethod::automatic).front(); });
  }

  [[nodiscard]] virtual Integer aut_order() const { return groups().aut_order; }

  /// Those of the ring, and the two that belong to the graph. One that is not known counts as
  /// false.
  [[nodiscard]] virtual PropertySet properties(PropertySet wanted) const;

 protected:
  const Graph& graph_;

 private:
  Lazy<Rings> rings_;
  Lazy<Groups> groups_;
};

/// What can be asked beside that of a graph on the elements of a group.
class CayleyExamination : public Examination {
 public:
  using Examination::Examination;

  [[nodiscard]] virtual int inverse(int element) const = 0;
  [[nodiscard]] virtual Distances distances() const = 0;
  [[nodiscard]] virtual bool is_self_complementary() const = 0;

  /// Those that `inspect` gives.
  [[nodiscard]] virtual PropertySet listed_properties() const = 0;

  /// Whether properties() can be trusted with `ci`.
  [[nodiscard]] virtual bool knows_ci() const { return true; }

  /// How many sets give an isomorphic graph, how many of them Aut(G) reaches, and so whether it is
  /// CI.
  virtual void add_isomorphic_sets(GraphReport& report, bool are_listed) const = 0;
};

/// The size of the first orbit of Aut(G) on these colourings, and that of all the orbits together
/// if they are known.
std::pair<Integer, std::optional<Integer>> orbit_sizes(const ring::IsomorphicColourings& found,
                                                       const Integer& automorphisms);

std::unique_ptr<CayleyExamination> examine_by_nauty(const Graph& graph);
std::unique_ptr<CayleyExamination> examine_by_multipliers(const Graph& graph);

}  // namespace slattice::engine
