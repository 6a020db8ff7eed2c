# Writes the text of GAP's help, and its index, from doc/slattice.xml. In this folder, run
#
#     gap -q -b makedoc.g </dev/null
LoadPackage("gapdoc", false);
SetInfoLevel(InfoGAPDoc, 0);

CallFuncList(function()
  local tree;
  tree := ParseTreeXMLString(ComposedDocument("GAPDoc", "doc", "slattice.xml", []));
  CheckAndCleanGapDocTree(tree);
  GAPDoc2TextPrintTextFiles(GAPDoc2Text(tree, Directory("doc")), Directory("doc"));
  PrintSixFile("doc/manual.six", tree, "slattice");
end, []);
