# What the package offers. doc/slattice.xml describes each.
DeclareGlobalFunction("SchurRings");
DeclareGlobalFunction("NrSchurRings");
DeclareGlobalFunction("SchurRingLattice");
DeclareGlobalFunction("GeneratedSchurRing");

DeclareGlobalFunction("SchurRingConstructions");
DeclareGlobalFunction("SchurRingAutomorphismGroup");
DeclareGlobalFunction("ClassifyGroup");
DeclareProperty("IsSchurGroup", IsGroup);
DeclareGlobalFunction("NrCayleyGraphs");
DeclareGlobalFunction("NrCayleyDigraphs");
DeclareGlobalFunction("CayleyGraphRepresentatives");
DeclareGlobalFunction("CayleyDigraphRepresentatives");
DeclareProperty("IsCIGroup", IsGroup);
DeclareProperty("IsDCIGroup", IsGroup);
DeclareGlobalFunction("CIWitness");

DeclareGlobalFunction("CoherentClosure");
DeclareGlobalFunction("SchemeFusions");
DeclareGlobalFunction("SupercharacterTheories");

# At level 1 each command is shown before it runs.
DeclareInfoClass("InfoSlattice");

# The helpers, which are no part of the interface.
BindGlobal("SLATTICE", rec());
