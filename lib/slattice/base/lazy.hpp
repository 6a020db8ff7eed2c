// A value that is computed when it is first needed, by one of the threads that need it.
#pragma once

#include <atomic>
#include <mutex>
#include <optional>

namespace slattice {

template <class Value>
class Lazy {
 public:
  /// If make() throws, as when it is cancelled, the next call tries again.
  template <class Make>
  const Value& get(const Make& make) const {
    if (is_made_) return *value_;
    const std::lock_guard lock(making_);
    if (!value_) value_.emplace(make());
    is_made_ = true;
    return *value_;
  }

  /// Null unless it has been computed.
  [[nodiscard]] const Value* if_made() const { return is_made_ ? &*value_ : nullptr; }

 private:
  mutable std::mutex making_;
  mutable std::atomic<bool> is_made_ = false;
  mutable std::optional<Value> value_;
};

}  // namespace slattice
