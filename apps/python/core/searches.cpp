// Generation as a stream of batches, and optimal circulants.
#include <unistd.h>

#include <condition_variable>
#include <deque>
#include <mutex>

#include "module.hpp"
#include "slattice/engine/colourings.hpp"
#include "slattice/engine/optimal.hpp"
#include "slattice/engine/requests/graphs.hpp"
#include "slattice/io/write/graph_table.hpp"
#include "slattice/io/write/graphs.hpp"

namespace slattice::python {
namespace {

/// The engine runs on a thread of its own, a few batches ahead of the reader. That thread never
/// needs the GIL, and it stops when the stream goes.
class Stream {
 public:
  explicit Stream(const engine::Request& request)
      : is_directed_(!is_undirected(request.single_family())),
        palette_(request.palette()),
        producer_([this, request](const std::stop_token& stop) { produce(request, stop); }) {}

  /// What the last batch was over.
  [[nodiscard]] engine::Source source() const { return part_->source; }

  /// Connection sets or colourings, or for a scheme lines of graph6. None at the end. The first
  /// batch is empty, and says that the request was accepted.
  nb::object next_batch() {
    std::optional<SetList> batch;
    producer_.wait_until([&](auto time) {
      std::unique_lock lock(mutex_);
      if (!changed_.wait_for(lock, time, [&] { return is_over_ || !batches_.empty(); }))
        return false;
      if (batches_.empty()) return true;
      std::tie(part_, batch) = std::move(batches_.front());
      batches_.pop_front();
      changed_.notify_all();
      return true;
    });
    if (!batch && error_) std::rethrow_exception(error_);
    if (!batch) return nb::none();
    nb::list sets;
    for (std::size_t i = 0; i < batch->size(); ++i) {
      sets.append(!is_plain(palette_) ? nb::cast(engine::generated_colouring(
                                            part_->source, part_->basis, (*batch)[i], palette_))
                  : part_->source.setting.is_scheme
                      ? to_python(io::graph_text(io::Format::graph6, part_->basis, (*batch)[i],
                                                 is_directed_))
                      : tuple_of((*batch)[i], [](int x) { return to_python(x); }));
    }
    return sets;
  }

  void close() { producer_.stop(); }

 private:
  struct Part {
    engine::Source source;
    Basis basis;
  };

  void produce(const engine::Request& request, const std::stop_token& stop) {
    constexpr std::size_t most_waiting = 4;
    const auto offer = [&](const std::shared_ptr<const Part>& part, const SetList& sets) {
      std::unique_lock lock(mutex_);
      if (!changed_.wait(lock, stop, [&] { return batches_.size() < most_waiting; }))
        throw Cancelled("the stream was closed");
      batches_.emplace_back(part, sets);
      changed_.notify_all();
    };
    try {
      const auto handler = [&](const engine::Source& source) {
        return [&offer, part = std::make_shared<const Part>(
                            Part{source, engine::basis_of(source)})](SetList&& sets) {
          return [&offer, part, kept = std::move(sets)] { offer(part, kept); };
        };
      };
      const engine::GenerationPlan plan = engine::plan_generation(request);
      const engine::Announce accept = [&](const Integer& /*classes*/) { offer(nullptr, {}); };
      // A search may be long, so an error in it comes with the first step.
      const bool has_search = !plan.sources.front().is_bare_order();
      if (has_search) accept(0);
      engine::generate(plan, handler, has_search ? nullptr : accept);
    } catch (...) {
      error_ = std::current_exception();
    }
    const std::lock_guard lock(mutex_);
    is_over_ = true;
    changed_.notify_all();
  }

  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::deque<std::pair<std::shared_ptr<const Part>, SetList>> batches_;
  std::shared_ptr<const Part> part_;  // of the last batch that was taken
  bool is_directed_;
  Palette palette_;
  bool is_over_ = false;
  std::exception_ptr error_;
  Worker producer_;  // last, so that it starts last and ends first
};

/// After a fork, the child has a copy of a stream but not its thread. It can neither use that copy
/// nor destroy it, as both would wait for the thread.
class StreamOfProcess {
 public:
  explicit StreamOfProcess(const nb::dict& keywords)
      : stream_(std::make_unique<Stream>(request_from(keywords))) {}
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

nb::object graph_table(const nb::dict& keywords) {
  const std::vector<GraphRow> rows = patiently([request = request_from(keywords)] {
    std::vector<GraphRow> all;
    engine::tabulate(engine::plan_generation(request),
                     [&](const GraphRow& row) { all.push_back(row); });
    return all;
  });
  return tuple_of(rows, [](const GraphRow& row) { return from_record(io::graph_record(row)); });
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
  nb::class_<StreamOfProcess>(module, "Stream")
      .def(nb::init<const nb::dict&>())
      .def("next_batch", [](const StreamOfProcess& self) { return self.own().next_batch(); })
      .def("check_process", [](const StreamOfProcess& self) { std::ignore = self.own(); })
      .def("close", &StreamOfProcess::close)
      .def("source", [](const StreamOfProcess& self) { return self.own().source(); });
  module.def("graph_table", graph_table);
  define(module, "optimal", optimal);
}

}  // namespace slattice::python
