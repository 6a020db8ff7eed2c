// Generation as a stream of batches, and optimal circulants.
#include <unistd.h>

#include <condition_variable>
#include <deque>
#include <mutex>

#include "module.hpp"
#include "slattice/engine/circulants.hpp"
#include "slattice/engine/graphs.hpp"
#include "slattice/engine/optimal.hpp"
#include "slattice/io/write/graphs.hpp"

namespace slattice::python {
namespace {

/// The engine runs on a thread of its own, a few batches ahead of the reader. That thread never
/// needs the GIL, and it stops when the stream goes.
class Stream {
 public:
  /// Without a source, it gives circulants.
  Stream(const GenerationRequest& request, const std::optional<engine::Source>& source)
      : is_directed_(!is_undirected(request.family)),
        producer_([this, request, source](const std::stop_token& stop) {
          produce(request, source, stop);
        }) {}

  /// The group of the last batch, if it was over one.
  [[nodiscard]] std::optional<engine::Source> group() const {
    return frame_ && frame_->group ? std::optional(engine::source_of(frame_->group)) : std::nullopt;
  }
  [[nodiscard]] std::string name() const { return frame_ ? frame_->setting.name : ""; }

  /// Connection sets, or for a scheme lines of graph6. None at the end. The first batch is empty,
  /// and says that the request was accepted.
  nb::object next_batch() {
    std::optional<SetList> batch;
    producer_.wait_until([&](auto time) {
      std::unique_lock lock(mutex_);
      if (!changed_.wait_for(lock, time, [&] { return is_over_ || !batches_.empty(); }))
        return false;
      if (batches_.empty()) return true;
      std::tie(frame_, batch) = std::move(batches_.front());
      batches_.pop_front();
      changed_.notify_all();
      return true;
    });
    if (!batch && error_) std::rethrow_exception(error_);
    if (!batch) return nb::none();
    nb::list sets;
    for (std::size_t i = 0; i < batch->size(); ++i) {
      std::string line;
      if (frame_ && !frame_->group)
        io::append_graph_line(line, io::Format::graph6, *frame_, (*batch)[i], is_directed_);
      sets.append(line.empty() ? tuple_of((*batch)[i], [](int x) { return to_python(x); })
                               : to_python(line.substr(0, line.size() - 1)));
    }
    return sets;
  }

  void close() { producer_.stop(); }

 private:
  void produce(const GenerationRequest& request, const std::optional<engine::Source>& source,
               const std::stop_token& stop) {
    constexpr std::size_t most_waiting = 4;
    const auto offer = [&](const std::shared_ptr<const Frame>& frame, const SetList& sets) {
      std::unique_lock lock(mutex_);
      if (!changed_.wait(lock, stop, [&] { return batches_.size() < most_waiting; }))
        throw Cancelled("the stream was closed");
      batches_.emplace_back(frame, sets);
      changed_.notify_all();
    };
    try {
      const auto handler = [&](const std::shared_ptr<const Frame>& frame, SetList&& sets) {
        return [&offer, frame, kept = std::move(sets)] { offer(frame, kept); };
      };
      const auto accept = [&](const Integer& /*classes*/) { offer(nullptr, {}); };
      if (source) {
        accept(0);  // the search may be long, and an error then comes with the first step
        engine::generate(*source, request, handler);
      } else {
        engine::generate(
            request, [&](SetList&& sets) { return handler(nullptr, std::move(sets)); }, accept);
      }
    } catch (...) {
      error_ = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    is_over_ = true;
    changed_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::deque<std::pair<std::shared_ptr<const Frame>, SetList>> batches_;
  std::shared_ptr<const Frame> frame_;  // of the last batch that was taken
  bool is_directed_;
  bool is_over_ = false;
  std::exception_ptr error_;
  Worker producer_;  // last, so that it starts last and ends first
};

/// After a fork, the child has a copy of a stream but not its thread. It can neither use that copy
/// nor destroy it, as both would wait for the thread.
class StreamOfProcess {
 public:
  StreamOfProcess(const GenerationRequest& request, const std::optional<engine::Source>& source)
      : stream_(std::make_unique<Stream>(request, source)) {}
  StreamOfProcess(const StreamOfProcess&) = delete;
  StreamOfProcess& operator=(const StreamOfProcess&) = delete;
  ~StreamOfProcess() {
    if (getpid() != owner_) std::ignore = stream_.release();
  }

  /// Throws an InputError in another process.
  [[nodiscard]] Stream& own() const {
    if (getpid() != owner_)
      throw InputError(
          "this iterator was started before a fork; call generate again in this process");
    return *stream_;
  }

  void close() const {
    if (getpid() == owner_) stream_->close();
  }

 private:
  pid_t owner_ = getpid();
  std::unique_ptr<Stream> stream_;
};

void open_stream(StreamOfProcess* place, int n, const std::string& family, bool connected,
                 std::optional<int> valency, std::pair<int, int> shard, const std::string& where,
                 std::int64_t max_rings, const std::optional<engine::Source>& source,
                 const std::string& up_to) {
  new (place)
      StreamOfProcess({n, family_named(family), connected, valency, shard.first, shard.second,
                       condition_named(where), max_rings, equivalence_named(up_to)},
                      source);
}

/// `size` is the order, or else the diameter.
nb::object optimal(int size, bool is_diameter, int valency, const std::string& by,
                   std::optional<std::int64_t> first, std::pair<int, int> shard,
                   std::optional<int> with_jump) {
  if (by != "diameter" && by != "mean-distance")
    throw InputError("by is diameter or mean-distance, not " + quote(by));
  const OptimalOptions options{by == "diameter" ? Objective::diameter : Objective::mean_distance,
                               first, shard.first, shard.second, with_jump};
  const std::optional<Optimum> found = patiently([&] {
    return is_diameter ? engine::largest_order(valency, size, options)
                       : engine::optimum_of(size, valency, options);
  });
  if (!found) return nb::none();
  Fields fields;
  fields("n", found->n)("valency", found->valency)("diameter", found->diameter);
  fields("distance_sum", found->distance_sum)("classes", found->classes);
  fields("circulants", tuple_of(found->circulants, [](const Circulant& each) {
           return to_python(each.connection_set);
         }));
  return fields.dict;
}

}  // namespace

void add_searches(nb::module_& module) {
  nb::class_<StreamOfProcess> stream(module, "Stream");
  define(stream, "__init__", open_stream);
  stream.def("next_batch", [](const StreamOfProcess& self) { return self.own().next_batch(); })
      .def("check_process", [](const StreamOfProcess& self) { std::ignore = self.own(); })
      .def("close", &StreamOfProcess::close)
      .def("group", [](const StreamOfProcess& self) { return self.own().group(); })
      .def("name", [](const StreamOfProcess& self) { return self.own().name(); });
  define(module, "optimal", optimal);
}

}  // namespace slattice::python
