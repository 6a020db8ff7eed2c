// The verdicts on the groups of one order that need its other groups: whether each is separable
// among the abelian ones, and among all.
#pragma once

#include "slattice/classify/separability.hpp"
#include "slattice/engine/recognise.hpp"
#include "slattice/engine/source.hpp"

namespace slattice::engine {

class OtherGroups {
 public:
  /// All classes come from this register.
  explicit OtherGroups(std::shared_ptr<ring::ClassRegister> known) : register_(std::move(known)) {}

  /// A group with the verdicts that its own rings decide, and with their classes if it has any.
  void add(const Source& source, Classification group,
           std::optional<std::vector<classify::ClassMember>> classes);

  /// After a single group: the abelian groups, and then the rest, as long as a verdict is open.
  void add_rest_of_order(const Source& own, const GroupLibrary& library);

  std::vector<Classification> finish() &&;

 private:
  struct Place {
    std::optional<std::size_t> in_pool;
    bool is_abelian;
  };

  void lacks(bool abelian_group, std::string why);
  /// `among_fewer` is the verdict for a narrower class.
  std::optional<bool> separable_among(std::size_t i, std::optional<bool> among_fewer, bool abelian);

  std::shared_ptr<ring::ClassRegister> register_;
  classify::RingPool pool_;
  std::vector<Classification> groups_;
  std::vector<Place> places_;
  bool has_abelian_ = true;
  bool has_all_ = true;
  std::string why_lacking_;
};

}  // namespace slattice::engine
