# Running the program, with no shell, and reading what it prints.

# The one that $SLATTICE names; or the one installed or built beside this package; or the one on the PATH.
SLATTICE.Program := function()
  local home, places, path;
  home := GAPInfo.PackagesLoaded.slattice[1];
  if IsBound(GAPInfo.SystemEnvironment.SLATTICE) then
    places := [GAPInfo.SystemEnvironment.SLATTICE];
  else
    places := [Concatenation(home, "/../../../../bin/slattice"), Concatenation(home, "/../../build/slattice"),
               Filename(DirectoriesSystemPrograms(), "slattice")];
  fi;
  for path in places do
    if path <> fail and IsExecutableFile(path) = true and IsDirectoryPath(path) <> true then
      return path;
    fi;
  od;
  ErrorNoReturn("slattice: the program was not found; put it on the PATH, or set SLATTICE to its path");
end;

# What the program prints when it is given these arguments and this input.
SLATTICE.Run := function(arguments, input)
  local printed, stream, status, message;
  Info(InfoSlattice, 1, "slattice ", JoinStringsWithSeparator(arguments, " "));
  printed := "";
  stream := OutputTextString(printed, true);
  # GAP cannot read a program's standard error.
  status := Process(DirectoryCurrent(), SLATTICE.Program(), InputTextString(input), stream,
                    Concatenation(["--messages-to-stdout", "--quiet"], arguments));
  CloseStream(stream);
  if status = 0 and printed <> "" then
    return printed;
  fi;
  message := PositionSublist(printed, "slattice: ");
  if message = fail then
    ErrorNoReturn("slattice: the program ended without an answer");
  fi;
  ErrorNoReturn(Chomp(printed{[message .. Length(printed)]}));
end;

# The assignments of `--format gap` as a record. They are read inside a function, so no global variable changes.
SLATTICE.Assignments := function(arguments, input)
  return ReadAsFunction(InputTextString(Concatenation(
    "local group, fusions, rings, lattice, graphs;\n",
    "group := fail; fusions := fail; rings := fail; lattice := fail; graphs := fail;\n",
    SLATTICE.Run(Concatenation(arguments, ["--format=gap"]), input),
    "return rec(fusions := fusions, rings := rings, lattice := lattice, graphs := graphs);")))();
end;

SLATTICE.Number := function(arguments, input)
  local number;
  number := Int(Chomp(SLATTICE.Run(arguments, input)));
  if number = fail then
    ErrorNoReturn("slattice: the program's answer is no number");
  fi;
  return number;
end;

# A field of the program's JSON that holds a truth value or lists of numbers, which GAP writes alike. It is fail
# if it is null or missing.
SLATTICE.Field := function(json, name)
  local key, first, last, text;
  key := Concatenation("\"", name, "\": ");
  first := PositionSublist(json, key);
  if first = fail then
    return fail;
  fi;
  first := first + Length(key);
  last := PositionProperty(json, c -> c in "\"}", first - 1) - 1;
  text := NormalizedWhitespace(json{[first .. last]});
  if Last(text) = ',' then
    Remove(text);
  fi;
  if text = "null" then
    return fail;
  fi;
  return EvalString(text);
end;
