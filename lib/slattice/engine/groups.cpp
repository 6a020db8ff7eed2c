#include "slattice/engine/groups.hpp"

#include "slattice/sources/source.hpp"

namespace slattice::engine {

GroupSummary summary_of(const Source& source, const GroupIdentifier& identify) {
  const NamedGroup& group = *source.group;
  const std::shared_ptr<const Ambient> ambient = source.rings->ambient();
  return {group.name,
          group.table.order(),
          group.table.is_abelian(),
          ambient->symmetries().whole().order,
          group.elements,
          identify({ambient->translations()}).front(),
          group.doubt};
}

}  // namespace slattice::engine
