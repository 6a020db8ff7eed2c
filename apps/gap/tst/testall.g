# Runs the test files and the examples of the manual, and ends GAP with the verdict.
LoadPackage("slattice", false);

CallFuncList(function()
  local settings, examples, isInside, line, passes;
  settings := rec(compareFunction := "uptowhitespace", width := 1000);
  examples := "";
  isInside := false;
  for line in SplitString(StringFile(Filename(DirectoriesPackageLibrary("slattice", "doc"), "manual.md")), "\n") do
    if StartsWith(line, "```") then
      isInside := line = "```gap-session";
    elif isInside then
      Append(examples, Concatenation(line, "\n"));
    fi;
  od;
  passes := examples <> "" and Test(InputTextString(examples), settings);
  passes := TestDirectory(DirectoriesPackageLibrary("slattice", "tst"), rec(testOptions := settings)) and passes;
  ForceQuitGap(passes);
end, []);
