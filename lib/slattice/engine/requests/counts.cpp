#include "slattice/engine/requests/counts.hpp"

#include "slattice/base/arith/divisors.hpp"
#include "slattice/base/progress.hpp"
#include "slattice/engine/evidence.hpp"
#include "slattice/engine/requests/subject.hpp"
#include "slattice/io/write/certificate.hpp"

namespace slattice::engine {
namespace {

Question question_for(const Request& request, const Source& source,
                      const std::vector<Family>& usual) {
  if (source.file) require_complete(*source.file);
  const bool is_symmetric = source.file && source.file->symmetric_only;
  const std::string why = is_symmetric ? source.file->file + " lists the symmetric rings" : "";
  if (is_symmetric && request.families.empty())
    request.remark("{}, so only undirected circulants are counted", why);
  std::vector<Family> families = request.families_or(usual, why);
  const bool is_all = request.families.empty() || request.families.size() == all_families.size();
  if (is_all && !request.where.is_empty() && std::erase_if(families, is_self_complementary) > 0)
    request.remark("the self-complementary families are not counted by property");
  return {families,           request.connected, request.up_to.value_or(Equivalence::isomorphism),
          request.by_valency, request.where,     request.by_aut_order,
          request.valency,    request.palette()};
}

void check_count_options(const Request& request) {
  const Request::Option by_valency{"--by-valency", request.by_valency};
  const Request::Option by_aut_order{"--by-aut-order", request.by_aut_order};
  const Request::Option valency{"--valency", request.valency.has_value()};
  const Request::Option where{"--where or --rank", !request.where.is_empty()};
  request.keep_apart(by_valency, {by_aut_order, valency});
  request.keep_apart(by_aut_order, {valency});
  request.keep_apart({"--by-group", request.by_group}, {by_valency,
                                                        by_aut_order,
                                                        valency,
                                                        where,
                                                        {"--connected", request.connected},
                                                        {"--up-to", request.up_to.has_value()},
                                                        {"--method", request.method.has_value()}});
  if (request.method.value_or(Method::structural) == Method::structural) return;
  if (request.subject.load)
    request.refuse("--load gives rings to the structural method, so it excludes --method {}",
                   method_name(*request.method));
  if (where.is_given || request.by_aut_order)
    request.refuse(
        "only the structural method counts with --where or --by-aut-order, so they exclude "
        "--method {}",
        method_name(*request.method));
}

void check_by_group(const Request& request, const Question& question) {
  if (!request.subject.names_ambient() || request.subject.load)
    request.refuse("--by-group needs --over or --table, and no --load");
  for (const Family family : question.families) {
    if (family != Family::digraphs && family != Family::graphs)
      request.refuse("--by-group has the digraphs and the graphs, and no other --family");
  }
}

/// Both kinds of evidence are about all Cayley graphs of a group, up to isomorphism.
void check_evidence_options(const Request& request) {
  const Subject& subject = request.subject;
  for (const Request::Option evidence :
       {Request::Option{"--thorough", request.thorough}, {"--certificate", request.certificate}}) {
    request.keep_apart(evidence, {{"--where or --rank", !request.where.is_empty()},
                                  {"--connected", request.connected},
                                  {"--up-to", request.up_to == Equivalence::multipliers},
                                  {"--colours", request.has_colours()},
                                  {"--load", subject.load.has_value()}});
    if (evidence.is_given &&
        (subject.names_scheme() || (subject.held && subject.held->setting.is_scheme)))
      request.refuse("{} is for the S-rings over a group, and not for the fusions of a scheme",
                     request.words(evidence.name));
  }
  if (request.certificate && (!subject.is_given() || (subject.over == "all" && subject.part == 0)))
    request.refuse("a certificate is for one group: name it with --over, --table or --n");
}

void check_evidence_limits(const Request& request, const std::vector<Source>& sources) {
  if (request.certificate && sources.size() > 1)
    request.refuse("a certificate is for one group, so --n must be one order");
  for (const Source& source : sources) {
    if (request.thorough) limits::thorough.check(source.setting.n);
    if (request.certificate) limits::certificate.check(source.setting.n);
  }
}

void remark_on_plain_scan(const Request& request, const Source& group) {
  const Integer seconds = seconds_of_plain_scan(group);
  if (seconds > 60)
    request.remark("the plain scan over {} will take about {} of processor time",
                   group.setting.name, duration_text(seconds.convert_to<std::int64_t>()));
}

// The multiplier method makes thousands of passes at such an order, each with K big coefficients.
void remark_on_valency(const Request& request, const std::vector<Source>& sources, int valency) {
  for (const Source& source : sources) {
    const int n = source.setting.n;
    if (n > limits::by_valency.largest && std::min(valency, n - 1 - valency) > 100 &&
        divisors(n).size() >= 40)
      return request.remark(
          "valency {} may need minutes or hours at n = {}, which has many divisors", valency, n);
  }
}

}  // namespace

CountPlan plan_count(const Request& request) {
  const Palette palette = request.palette();
  check_count_options(request);
  const bool needs_rings = request.method == Method::structural || palette.interchangeable ||
                           request.by_aut_order || !request.where.is_empty();
  CountPlan plan{sources_of(request, needs_rings          ? limits::rings
                                     : request.by_valency ? limits::by_valency
                                                          : limits::totals),
                 {},
                 {request.method, request.scope.max_rings}};
  plan.question = question_for(request, plan.sources.front(), {Family::digraphs, Family::graphs});
  if (request.by_group) {
    check_by_group(request, plan.question);
    return plan;
  }
  check_limits(plan.sources, plan.question, plan.options);
  if (request.door == Door::program && request.scope.max_rings != limits::default_max_rings &&
      method_for(plan.sources.front(), plan.question, request.method) != Method::structural)
    request.refuse("--max-rings is for --method structural");
  if (request.valency) remark_on_valency(request, plan.sources, *request.valency);
  return plan;
}

bool is_survey(const Request& request) {
  return request.by_group ||
         is_in_figures(question_for(request, {}, {Family::digraphs, Family::graphs}));
}

Count count(const Request& request) {
  const CountPlan plan = plan_count(request);
  return count(plan.sources.front(), plan.question, plan.options).front();
}

CountPlan plan_verification(const Request& request) {
  std::ignore = request.palette();  // before any group is built
  check_evidence_options(request);
  CountPlan plan{sources_of(request, request.ring_limit()), {}, {}};
  check_evidence_limits(request, plan.sources);
  if (request.groups == GroupMethod::nauty && plan.sources.front().setting.n > 0)
    request.ring_limit().check(plan.sources.front().setting.n);
  plan.question = question_for(request, plan.sources.front(),
                               request.has_colours()
                                   ? std::vector{Family::digraphs, Family::graphs}
                                   : std::vector<Family>(all_families.begin(), all_families.end()));
  check_within_reach(plan.sources,
                     {plan.question.scope(0).symmetric_only, request.scope.max_rings});
  return plan;
}

Verification verify(const Request& request, const CountPlan& plan, const Source& source) {
  if (request.thorough && !source.parts.empty())
    request.refuse("--thorough takes the groups of an order one at a time");
  if (request.thorough) remark_on_plain_scan(request, source);
  Verification report =
      verify(source, plan.question, request.groups, request.scope.max_rings,
             [&](std::size_t rings) { request.remark_on_nauty(rings, source.setting.n); });
  if (request.thorough) verify_thoroughly(source, request.scope.max_rings, report);
  return report;
}

Verification verify(const Request& request) {
  const CountPlan plan = plan_verification(request);
  return verify(request, plan, plan.sources.front());
}

Certificate certificate(const Request& request, const CountPlan& plan) {
  return certificate_of(plan.sources.front(), request.scope.max_rings);
}

std::string certificate_text(Request request, std::string_view command) {
  request.certificate = true;
  io::StringSink out;
  io::write_certificate(out, certificate(request, plan_verification(request)), command);
  return out.text();
}

}  // namespace slattice::engine
