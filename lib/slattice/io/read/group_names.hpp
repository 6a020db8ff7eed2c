// The names of groups: the families of the textbooks, GAP's constructors, and products of those.
#pragma once

#include "slattice/base/values/given_group.hpp"
#include "slattice/io/read/lexer.hpp"

namespace slattice::io {

GivenGroup take_named_group(Lexer& lexer);

}  // namespace slattice::io
