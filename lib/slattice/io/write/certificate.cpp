#include "slattice/io/write/certificate.hpp"

#include "slattice/io/write/data.hpp"

namespace slattice::io {

void write_certificate(Sink& out, const Certificate& certificate, std::string_view command) {
  constexpr int version = 1;
  constexpr Spacing one_a_line{"\n  ", "\n  ", "\n "};
  const auto class_record = [](const Certificate::Class& each) {
    Record record;
    record.add("basic_sets", each.basic_sets).add("size", each.size);
    record.add("aut_order", each.aut_order).add("index", each.index);
    record.add("isomorphism_class", each.isomorphism_class);
    return record;
  };
  Record record;
  record.add("version", version).add("program", "slattice " SLATTICE_VERSION);
  record.new_line().add("command", command).add("group", certificate.group);
  record.new_line().add("rings", certificate.rings);
  record.add("isomorphism_classes", certificate.isomorphism_classes);
  record.add("digraphs", certificate.digraphs).add("graphs", certificate.graphs);
  record.new_line().add("table", list_of(certificate.table, std::identity(), one_a_line));
  record.new_line().add(
      "classes", rows_of(certificate.classes, class_record, one_a_line, certificate.table.size()));
  write_comment(out, Format::gap, "To check: Read(\"check.g\"); CheckCertificate(certificate);");
  write_data(out, Format::gap, "certificate", record);
}

}  // namespace slattice::io
