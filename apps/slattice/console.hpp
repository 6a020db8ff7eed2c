// Standard error: remarks, refusals and, on a terminal, a line that shows how far long work is.
#pragma once

#include <chrono>
#include <condition_variable>
#include <mutex>
#include <string>
#include <string_view>
#include <thread>

#include "slattice/types.hpp"

namespace slattice::app {

class Console {
 public:
  /// `quiet` silences remarks and progress, but never an error.
  explicit Console(bool quiet);
  Console(const Console&) = delete;
  Console& operator=(const Console&) = delete;
  ~Console();

  void error(std::string_view message);
  void remark(std::string_view message);

  /// Shows the progress of this thread's work while the result lives. The subject, which may name
  /// an order, goes before each stage.
  [[nodiscard]] Watch watch(const std::string& subject = "");

  /// To be called before results go to the same terminal.
  void make_way(std::string_view results);

 private:
  using Clock = std::chrono::steady_clock;

  void tick();
  void erase_line();

  bool quiet_;
  std::mutex mutex_;
  std::condition_variable wake_;
  bool stopping_ = false;
  bool line_shown_ = false;
  bool mid_line_ = false;  // of results
  std::string stage_ = "working";
  std::size_t done_ = 0;
  std::size_t total_ = 0;
  Clock::time_point start_ = Clock::now();
  Clock::time_point last_output_ = start_;
  Clock::time_point stage_start_ = start_;
  std::thread ticker_;
};

/// "slattice: " and the message.
void print_message(std::string_view message);

}  // namespace slattice::app
