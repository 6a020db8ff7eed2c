// A vector for work that is done millions of times on small things, and should not touch the heap.
#pragma once

#include <boost/container/small_vector.hpp>

namespace slattice {

template <class Value>
using Scratch = boost::container::small_vector<Value, 128>;

}  // namespace slattice
