# Runs the test files and the examples of the manual, and ends GAP with the verdict.
LoadPackage("slattice", false);

CallFuncList(function()
  local settings, chapters, examples, passes;
  settings := rec(compareFunction := "uptowhitespace", width := 1000);
  chapters := ExtractExamples(DirectoriesPackageLibrary("slattice", "doc")[1], "slattice.xml", [], "Chapter");
  examples := Concatenation(List(Concatenation(chapters), example -> example[1]));
  passes := examples <> "" and Test(InputTextString(examples), settings);
  passes := TestDirectory(DirectoriesPackageLibrary("slattice", "tst"), rec(testOptions := settings)) and passes;
  ForceQuitGap(passes);
end, []);
