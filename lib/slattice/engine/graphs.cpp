#include "slattice/engine/graphs.hpp"

#include "slattice/base/limits.hpp"
#include "slattice/engine/rings.hpp"
#include "slattice/sources/source.hpp"
#include "slattice/structural/generator.hpp"

namespace slattice::engine {
namespace {

BatchHandler in_frame_of(const Source& source, const FrameHandler& handler) {
  if (!handler) return {};
  const std::shared_ptr<const Ambient> ambient = source.rings->ambient();
  const auto frame = std::make_shared<const Frame>(
      Frame{source.setting,
            source.group != nullptr,
            [ambient](int x, int y) { return ambient->relation(x, y); },
            ambient->algebra().size(),
            source.group,
            {ambient->numbers().begin(), ambient->numbers().end()}});
  return [frame, &handler](SetList&& sets) { return handler(frame, std::move(sets)); };
}

}  // namespace

std::uint64_t generate(const Source& source, const GenerationRequest& request,
                       const FrameHandler& handler,
                       const std::function<void(const Integer&)>& announce) {
  check_shard(request.shard, request.shards);
  const Question question{
      {request.family}, request.connected, request.up_to, false, request.where, false,
      request.valency};
  check_valency(question);
  if (!source.parts.empty())
    std::ignore = structural::Pool(question);  // which refuses what cannot be pooled
  structural::Generator generator(request);
  for_each_part(source, [&](const Source& part) {
    require_graphs(part);
    if (part.file) require_countable(*part.file, question.families);
    const ring::ListPointer rings =
        part.file ? part.file->list
                  : part.rings->representatives(question.scope(request.max_rings));
    generator.add(rings->representatives(), !source.parts.empty(), in_frame_of(part, handler),
                  announce);
  });
  return generator.finish();
}

}  // namespace slattice::engine
