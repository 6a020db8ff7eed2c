# What a call from GAP costs beyond the program's own time, for groups of order 64 in four forms. The program's
# time is that of a run on the same table, from a file.
LoadPackage("slattice", false);
SetPrintFormattingStatus("*stdout*", false);

medianMilliseconds := function(action)
  local times;
  times := List([1 .. 11], function(i)
    local start;
    start := NanosecondsSinceEpoch();
    action();
    return QuoInt(NanosecondsSinceEpoch() - start, 10^6);
  end);
  return SortedList(times)[6];
end;

free := FreeGroup(2);
forms := [
  ["Permutations", {} -> DihedralGroup(IsPermGroup, 64)],
  ["Matrices", {} -> Group([[Z(97)^3, 0 * Z(97)], [0 * Z(97), Z(97)^-3]], [[0, 1], [1, 0]] * Z(97)^0)],
  ["Pc", {} -> DihedralGroup(64)],
  ["Finitely presented", {} -> free / [free.1^32, free.2^2, (free.1 * free.2)^2]]];

Print("\n| `NrCayleyGraphs` at valency 2, for a new D64 | The call | The program alone |\n|---|---|---|\n");
for form in forms do
  FileString("table", SLATTICE.Numbered(form[2]()).table);
  Print("| ", form[1], " | ", medianMilliseconds({} -> NrCayleyGraphs(form[2](), rec(valency := 2))), " ms | ",
        medianMilliseconds({} -> Process(DirectoryCurrent(), SLATTICE.Program(), InputTextNone(), OutputTextNone(),
                                         ["count", "--quiet", "--table=table", "--undirected", "--valency=2"])), " ms |\n");
od;
QuitGap();
