// Loops over oneTBB whose results do not depend on the number of threads.
#pragma once

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/parallel_invoke.h>
#include <oneapi/tbb/parallel_pipeline.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <exception>
#include <functional>
#include <memory>
#include <optional>
#include <string_view>
#include <type_traits>
#include <utility>

#include <vector>

#include "slattice/base/progress.hpp"

namespace slattice {

/// Whether a loop of this process has needed oneTBB's threads yet.
inline std::atomic<bool> threads_have_started = false;

/// Calls body(i) for each i below `count`, in any order. A loop with a `stage` reports its progress
/// under that name, in place of whatever the body reports.
template <class Body>
void for_each_index(std::size_t count, const Body& body, std::string_view stage = {}) {
  const Watcher watcher = Watcher::current();
  std::atomic<std::size_t> done = 0;
  const auto step = [&](std::size_t i) {
    const WorkingFor loop(watcher);
    checkpoint();
    if (stage.empty() || watcher.state == nullptr) return void(body(i));
    {
      const WorkingFor quietly({watcher.state, true});
      body(i);
    }
    report_progress(stage, ++done, count);
  };
  // Starting oneTBB takes longer than a small lattice does, so a loop begins without it.
  const auto patience = std::chrono::steady_clock::now() +
                        std::chrono::microseconds(threads_have_started ? 50 : 1000);
  std::size_t first = 0;
  while (first < count && (first + 1 == count || std::chrono::steady_clock::now() < patience)) {
    step(first++);
  }
  if (first == count) return;
  threads_have_started = true;
  // The context of its own keeps an error elsewhere from cutting this loop short unnoticed.
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::this_task_arena::isolate([&] { tbb::parallel_for(first, count, step, context); });
}

/// The list of value_of(i) for each i below `count`.
template <class ValueOf>
auto collect(std::size_t count, const ValueOf& value_of, std::string_view stage = {}) {
  std::vector<std::decay_t<std::invoke_result_t<ValueOf, std::size_t>>> values(count);
  for_each_index(
      count, [&](std::size_t i) { values[i] = value_of(i); }, stage);
  return values;
}

/// The lists list_of(i) for each i below `count`, end to end.
template <class ListOf>
auto collect_all(std::size_t count, const ListOf& list_of, std::string_view stage = {}) {
  std::invoke_result_t<ListOf, std::size_t> all;
  for (auto& some : collect(count, list_of, stage))
    std::ranges::move(some, std::back_inserter(all));
  return all;
}

/// Runs the two halves of a recursion, on two threads if one is free.
template <class First, class Second>
void side_by_side(const First& first, const Second& second) {
  const auto watched = [watcher = Watcher::current()](const auto& half) {
    return [watcher, &half] {
      const WorkingFor loop(watcher);
      half();
    };
  };
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_invoke(watched(first), watched(second), context);
}

/// Reads items with next() until it returns nothing, transforms them in parallel, and consumes the
/// results in the order of reading. At most `window` items for each thread are held at once. An
/// exception takes its turn too: all earlier results are consumed before it leaves.
template <class Next, class Transform, class Consume>
void transform_in_order(const Next& next, const Transform& transform, const Consume& consume,
                        std::size_t window = 4) {
  using Item = typename std::invoke_result_t<Next>::value_type;
  struct Slot {
    std::optional<Item> item;
    std::optional<std::invoke_result_t<Transform, Item&>> result;
    std::exception_ptr error;
  };
  using Handle = std::shared_ptr<Slot>;
  std::atomic<bool> failed = false;
  std::exception_ptr first_error;
  const Watcher watcher = Watcher::current();
  const auto attempt = [&](Slot& slot, const auto& step) {
    const WorkingFor loop(watcher);
    try {
      checkpoint();
      if (!slot.error) step();
    } catch (...) {
      slot.error = std::current_exception();
      failed = true;
    }
  };
  const auto read = [&](tbb::flow_control& flow) {
    auto slot = std::make_shared<Slot>();
    if (!failed) attempt(*slot, [&] { slot->item = next(); });
    if (!slot->item && !slot->error) flow.stop();
    return slot;
  };
  const auto work = [&](Handle slot) {
    attempt(*slot, [&] { slot->result = transform(*slot->item); });
    return slot;
  };
  const auto write = [&](const Handle& slot) {
    if (first_error) return;
    attempt(*slot, [&] { consume(*slot->result); });
    first_error = slot->error;
  };
  tbb::task_group_context context(tbb::task_group_context::isolated);
  tbb::parallel_pipeline(
      window * tbb::this_task_arena::max_concurrency(),
      tbb::make_filter<void, Handle>(tbb::filter_mode::serial_in_order, read) &
          tbb::make_filter<Handle, Handle>(tbb::filter_mode::parallel, work) &
          tbb::make_filter<Handle, void>(tbb::filter_mode::serial_in_order, write),
      context);
  if (first_error) std::rethrow_exception(first_error);
}

/// consume(transform(i)) for each i below `count`, consumed in order.
template <class Transform, class Consume>
void map_in_order(std::size_t count, const Transform& transform, const Consume& consume,
                  std::size_t window = 4) {
  if (count == 1) {
    auto result = transform(std::size_t{0});
    consume(result);
    return;
  }
  std::size_t index = 0;
  const auto next = [&] { return index < count ? std::optional(index++) : std::nullopt; };
  transform_in_order(next, transform, consume, window);
}

}  // namespace slattice
