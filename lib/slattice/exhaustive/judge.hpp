// The properties of one circulant, read off the automorphism group that nauty finds for its graph.
// Nothing here knows of S-rings.
#pragma once

#include "slattice/values/properties.hpp"

namespace slattice::exhaustive {

/// The others are defined by the S-ring.
inline const PropertySet judged_properties{Property::symmetric, Property::rational,
                                           Property::normal,    Property::ci,
                                           Property::primitive, Property::arc_transitive};

/// All of those but ci, which shows in the list of classes.
PropertySet judge(const Circulant& circulant);

}  // namespace slattice::exhaustive
