#include "worker.hpp"

#include <nanobind/nanobind.h>
#include <pthread.h>
#include <unistd.h>

#include <condition_variable>
#include <utility>

namespace slattice::python {
namespace {

/// The workers of this process. One that a daemon thread waits for outlives the interpreter, and
/// must end before the libraries under it are torn down.
class Workforce {
 public:
  /// It is never destroyed, and a child process gets a new one, as it has none of the threads.
  static Workforce*& current() {
    static auto* one = new Workforce;
    return one;
  }

  /// A token that asks for a stop when the process ends.
  std::stop_token enter() {
    const std::lock_guard lock(in_use_);
    ++working_;
    return ending_.get_token();
  }

  void leave() {
    const std::lock_guard lock(in_use_);
    if (--working_ == 0) is_idle_.notify_all();
  }

  void stop_all() {
    ending_.request_stop();
    std::unique_lock lock(in_use_);
    is_idle_.wait(lock, [&] { return working_ == 0; });
  }

 private:
  std::mutex in_use_;
  std::condition_variable is_idle_;
  std::stop_source ending_;
  int working_ = 0;
};

/// An interpreter that is ending unwinds the stack of any other thread that wants the GIL, and that
/// would abort the process. Such a thread sleeps here instead. Python's C functions throw nothing
/// else.
template <class Call>
void call_python(const Call& call) {
  try {
    call();
  } catch (...) {
    while (true) pause();
  }
}

}  // namespace

void Worker::watch_the_process() {
  Py_AtExit([] { Workforce::current()->stop_all(); });
  pthread_atfork(nullptr, nullptr, [] { Workforce::current() = new Workforce; });
}

Worker::Worker(std::function<void(const std::stop_token&)> work) {
  const auto note = [this](std::string_view stage, std::size_t done, std::size_t total) {
    const std::lock_guard lock(reporting_);
    unshown_ = {std::string(stage), done, total};
  };
  Workforce* const workforce = Workforce::current();
  const auto run = [note, workforce, ending = workforce->enter(),
                    work = std::move(work)](const std::stop_token& own) {
    {
      std::stop_source either;
      const std::stop_callback on_own(own, [&] { either.request_stop(); });
      const std::stop_callback on_ending(ending, [&] { either.request_stop(); });
      const Watch watch(note, either.get_token());
      work(either.get_token());
    }
    workforce->leave();
  };
  try {
    thread_ = std::jthread(run);
  } catch (...) {
    workforce->leave();
    throw;
  }
}

void Worker::wait_until(const std::function<bool(std::chrono::milliseconds)>& is_done) {
  constexpr std::chrono::milliseconds glance(40);
  constexpr int glances_between_reports = 5;
  for (int glances = 1;; ++glances) {
    PyThreadState* const state = PyEval_SaveThread();
    const bool has_ended = is_done(glance);
    call_python([&] { PyEval_RestoreThread(state); });
    if (has_ended) return;
    if (PyErr_CheckSignals() != 0) throw nanobind::python_error();
    if (glances % glances_between_reports == 0) show_progress();
  }
}

void Worker::show_progress() {
  std::unique_lock lock(reporting_);
  const std::optional<Progress> progress = std::exchange(unshown_, std::nullopt);
  lock.unlock();
  if (!progress) return;
  PyObject* result = nullptr;
  call_python([&] {
    PyObject* const module = PyImport_ImportModule("slattice._progress");
    if (module == nullptr) return;
    result = PyObject_CallMethod(module, "report", "snn", progress->stage.c_str(),
                                 static_cast<Py_ssize_t>(progress->done),
                                 static_cast<Py_ssize_t>(progress->total));
    Py_DecRef(module);
  });
  if (result == nullptr) throw nanobind::python_error();
  Py_DecRef(result);
}

}  // namespace slattice::python
