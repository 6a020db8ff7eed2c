#include "slattice/io/write/verdict.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <nlohmann/json.hpp>

namespace slattice::io {
namespace {

/// The method that the others are compared with.
std::string_view reference_method(const Verification& report) {
  return method_name(report.is_restricted || !report.group.empty() ? Method::structural
                                                                   : Method::multiplier);
}

std::string restricted_line(const Verification& report) {
  std::vector<std::string> listed;
  std::vector<std::string> alone;
  for (const Verification::FamilyReport& family : report.families) {
    (family.methods.size() > 1 ? listed : alone)
        .push_back(fmt::format("{} {}", decimal(family.count), name_of(family.family)));
  }
  return (listed.empty()
              ? ""
              : fmt::format("; structural = exhaustive for {}", fmt::join(listed, ", "))) +
         (alone.empty() ? "" : fmt::format("; structural alone for {}", fmt::join(alone, ", "))) +
         '\n';
}

std::string order_line(const Verification& report) {
  std::vector<std::string_view> listed;
  std::vector<std::string> faults;
  for (const Verification::FamilyReport& family : report.families) {
    if (family.methods.back() == Method::exhaustive) listed.push_back(name_of(family.family));
    if (!family.difference) continue;
    const Verification::Difference& difference = *family.difference;
    faults.push_back(fmt::format("{}: first difference at t^{}: {} {}, {} {}",
                                 name_of(family.family), difference.valency,
                                 method_name(difference.method), difference.found,
                                 reference_method(report), decimal(difference.expected)));
  }
  faults.insert(faults.begin(), report.faults.begin(), report.faults.end());
  const std::string head =
      fmt::format("{}n = {}: {} ring{}", report.group.empty() ? "" : report.group + ", ", report.n,
                  report.rings, report.rings == 1 ? "" : "s");
  if (!faults.empty()) return fmt::format("{}; FAILED\n  {}\n", head, fmt::join(faults, "\n  "));
  if (report.is_restricted) return head + restricted_line(report);
  if (!report.group.empty()) {
    return fmt::format(
        "{}; structural = Burnside{}{}\n", head, report.is_cyclic ? " = Z_n" : "",
        listed.empty() ? "" : fmt::format("; exhaustive too for {}", fmt::join(listed, ", ")));
  }
  if (listed.size() == report.families.size())
    return head + "; structural = multiplier = exhaustive\n";
  if (listed.empty()) return head + "; structural = multiplier\n";
  return fmt::format("{}; structural = multiplier; exhaustive too for {}\n", head,
                     fmt::join(listed, ", "));
}

std::string order_json(const Verification& report) {
  using Json = nlohmann::ordered_json;
  Json families = Json::array();
  for (const Verification::FamilyReport& family : report.families) {
    Json entry{{"family", name_of(family.family)},
               {"count", decimal(family.count)},
               {"agree", !family.difference}};
    for (const Method method : family.methods) entry["methods"].push_back(method_name(method));
    if (const auto& difference = family.difference) {
      entry["difference"] = {{"valency", difference->valency},
                             {"method", method_name(difference->method)},
                             {"found", difference->found},
                             {reference_method(report), decimal(difference->expected)}};
    }
    families.push_back(entry);
  }
  Json order{{"n", report.n},
             {"rings", report.rings},
             {"agree", report.agrees()},
             {"faults", report.faults},
             {"families", families}};
  if (!report.group.empty()) order["group"] = report.group;
  return order.dump(-1, ' ', false, Json::error_handler_t::replace);  // a fault names a user's file
}

}  // namespace

Verdict::Verdict(Sink& out, Format format) : out_(out), format_(format) {
  if (format == Format::json) out_.write(R"({"orders": [)");
}

void Verdict::write_order(const Verification& report) {
  out_.write(format_ == Format::json ? (orders_ > 0 ? ",\n " : "\n ") + order_json(report)
                                     : order_line(report));
  out_.flush();
  ++orders_;
  if (!report.group.empty()) unit_ = "group";
  for (const Verification::FamilyReport& family : report.families)
    (family.methods.size() > 1 ? compared_ : alone_) += 1;
  if (!report.agrees()) failed_.push_back(report.n);
}

bool Verdict::close() {
  if (format_ == Format::json) {
    out_.print("\n], \"agree\": {}}}\n", failed_.empty());
  } else if (failed_.empty() && alone_ > 0) {
    out_.print(
        "PASSED: the totals agree at {} {}{}; {} of the {} counts by property had a second "
        "witness\n",
        orders_, unit_, orders_ == 1 ? "" : "s", compared_, compared_ + alone_);
  } else if (failed_.empty()) {
    out_.print("PASSED: the methods agree on every coefficient, at {} {}{}\n", orders_, unit_,
               orders_ == 1 ? "" : "s");
  } else {
    out_.print("FAILED at n = {}\n", fmt::join(failed_, ", "));
  }
  return failed_.empty();
}

}  // namespace slattice::io
