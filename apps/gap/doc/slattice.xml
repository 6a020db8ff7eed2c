<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE Book SYSTEM "gapdoc.dtd">
<!-- After a change, run makedoc.g in the folder above. The examples are tests. -->
<Book Name="slattice">
<TitlePage><Title>slattice</Title>
<Subtitle>Schur rings, Cayley graphs and fusions of schemes</Subtitle>
<Author>The slattice contributors</Author></TitlePage>
<TableOfContents/>
<Body>
<Chapter Label="functions"><Heading>The functions</Heading>

The package runs the program slattice, and answers in your group's own elements. The group may be of
permutations or matrices, pc or finitely presented, and of order up to 4096. Unless it is cyclic, a
question about all its S-rings is for orders up to 64, and for some up to 128. The program's errors
become GAP's errors.

<Section Label="rings"><Heading>S-rings</Heading>

<ManSection>
<Func Name="SchurRings" Arg="G[, options]"/>
<Func Name="NrSchurRings" Arg="G[, options]"/>
<Func Name="GeneratedSchurRing" Arg="G, set"/>
<Func Name="SchurRingLattice" Arg="G[, options]"/>
<Description>
These give the S-rings over <A>G</A>, their number, the ring that a set generates, and their lattice.
A ring is a list of its basic sets. For <A>options</A>, see <Ref Sect="options"/>.
<P/>
The lattice is a record of lists, with an entry for each of its <C>rings</C>: <C>aut_order</C>,
<C>normalizer_order</C>, <C>index</C>, <C>schurian</C> and <C>properties</C>. The <C>covers</C> of a
ring are the positions of its maximal subrings among those listed. The <C>dual</C>,
<C>cayley_class</C> and <C>isomorphism_class</C> are positions too, or <K>fail</K> for a ring that is
not listed. With <C>upTo</C>, a ring stands for its class.
<Example><![CDATA[
gap> G := SymmetricGroup(3);;
gap> NrSchurRings(G);
10
gap> SchurRings(G, rec(upTo := "isomorphism", rank := 4))[1];
[ [ () ], [ (2,3) ], [ (1,2), (1,3) ], [ (1,2,3), (1,3,2) ] ]
gap> GeneratedSchurRing(G, [(1,2)]);
[ [ () ], [ (2,3), (1,2,3), (1,3,2), (1,3) ], [ (1,2) ] ]
gap> L := SchurRingLattice(G);;
gap> L.rings[4]; L.aut_order[4]; L.covers[4];
[ [ () ], [ (2,3), (1,2), (1,3) ], [ (1,2,3), (1,3,2) ] ]
72
[ 1 ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SchurRingConstructions" Arg="G, ring"/>
<Func Name="SchurRingAutomorphismGroup" Arg="G, ring"/>
<Description>
The first gives a record for each way in which a ring is built, with subgroups and automorphisms of
<A>G</A>. The second gives a group on the positions in <C>AsSSortedList(<A>G</A>)</C>.
<Example><![CDATA[
gap> built := SchurRingConstructions(G, L.rings[4]);;
gap> List(built, each -> each.kind); built[1].subgroups = [AlternatingGroup(3)];
[ "wreath", "wedge", "cyclotomic" ]
true
gap> Size(Group(built[3].automorphisms)); StructureDescription(SchurRingAutomorphismGroup(G, L.rings[4]));
6
"(S3 x S3) : C2"
]]></Example>
</Description>
</ManSection>

</Section>

<Section Label="verdicts"><Heading>Verdicts on a group</Heading>

<ManSection>
<Func Name="ClassifyGroup" Arg="G[, options]"/>
<Prop Name="IsSchurGroup" Arg="G"/>
<Description>
The first gives the record of <C>slattice classify</C>, with its witnesses in the elements of <A>G</A>.
The witness for separability is over <C>other_group</C>, and a verdict past a limit is <K>fail</K>.
In a Schur group every S-ring is Schurian.
<Example><![CDATA[
gap> IsSchurGroup(G); IsSchurGroup(AbelianGroup([4, 4]));
true
false
gap> found := ClassifyGroup(Group((1,2,3,4), (5,6)));;
gap> found.ci; List(found.witnesses.ci.sets, Length);
false
[ 1, 1 ]
gap> Set(found.witnesses.ci.sets[1], g -> g ^ found.witnesses.ci.map) = found.witnesses.ci.sets[2];
true
]]></Example>
</Description>
</ManSection>

<ManSection>
<Prop Name="IsCIGroup" Arg="G"/>
<Prop Name="IsDCIGroup" Arg="G"/>
<Func Name="CIWitness" Arg="G, set"/>
<Description>
A set is <E>CI</E> if automorphisms of <A>G</A> take it to every set with an isomorphic graph. The
first property asks this of all inverse-closed sets, and the second of all sets. The witness is a set
that the automorphisms miss, or <K>fail</K> if there is none.
<Example><![CDATA[
gap> H := Group((1,2,3,4), (5,6));;
gap> IsCIGroup(H); IsDCIGroup(G);
false
true
gap> CIWitness(H, [(1,3)(2,4)]); CIWitness(H, [(1,2,3,4)]);
[ (5,6) ]
fail
]]></Example>
</Description>
</ManSection>

</Section>

<Section Label="graphs"><Heading>Cayley graphs</Heading>

<ManSection>
<Func Name="NrCayleyGraphs" Arg="G[, options]"/>
<Func Name="NrCayleyDigraphs" Arg="G[, options]"/>
<Func Name="CayleyGraphRepresentatives" Arg="G[, valency][, options]"/>
<Func Name="CayleyDigraphRepresentatives" Arg="G[, valency][, options]"/>
<Description>
These count and list the graphs up to isomorphism. A graph comes as its connection set S, and has an
arc from x to xs for each s in S. With <C>grape := true</C> it is a graph of
<Package>GRAPE</Package>, whose vertices are named by the elements. With <C>colours</C>, the numbers
are those of the colourings of the edges or arcs.
<Example><![CDATA[
gap> NrCayleyGraphs(SymmetricGroup(4)); NrCayleyDigraphs(G, rec(valency := 2));
3248
3
gap> Length(CayleyDigraphRepresentatives(G));
12
gap> CayleyGraphRepresentatives(G, 2, rec(connected := true));
[ [ (1,2), (1,3) ] ]
]]></Example>
<Example><![CDATA[
gap> NrCayleyGraphs(CyclicGroup(13), rec(colours := 4, interchangeable := true));
39
gap> NrCayleyDigraphs(AlternatingGroup(4), rec(colours := 3));
7935
]]></Example>
<Example><![CDATA[
gap> LoadPackage("grape", false);;
gap> List(CayleyGraphRepresentatives(G, 3, rec(grape := true)), Girth);
[ 4, 3 ]
]]></Example>
</Description>
</ManSection>

</Section>

<Section Label="fusions"><Heading>Fusions</Heading>

<ManSection>
<Func Name="SchemeFusions" Arg="scheme[, options]"/>
<Description>
For a relation matrix, this gives partitions of its entries. For a permutation group on its moved
points, it gives partitions of the orbitals, each named by its least pair. Only the fusions that are
association schemes are listed.
<Example><![CDATA[
gap> SchemeFusions([[0,1,2,1], [1,0,1,2], [2,1,0,1], [1,2,1,0]]);
[ [ [ 0 ], [ 1, 2 ] ], [ [ 0 ], [ 1 ], [ 2 ] ] ]
gap> SchemeFusions(DihedralGroup(IsPermGroup, 10), rec(where := "strongly-regular"));
[ [ [ [ 1, 1 ] ], [ [ 1, 2 ] ], [ [ 1, 3 ] ] ] ]
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="CoherentClosure" Arg="graph"/>
<Description>
This takes a graph of <Package>GRAPE</Package> or a square matrix of colours, and gives <C>rank</C>,
<C>fibres</C> and <C>relation_matrix</C>.
<Example><![CDATA[
gap> CoherentClosure([[0,1,0], [1,0,1], [0,1,0]]).rank;
5
gap> closure := CoherentClosure(JohnsonGraph(6, 3));; closure.fibres = [[1 .. 20]];
true
gap> Length(SchemeFusions(closure.relation_matrix));
3
]]></Example>
</Description>
</ManSection>

<ManSection>
<Func Name="SupercharacterTheories" Arg="G[, options]"/>
<Description>
This gives partitions of a group's conjugacy classes, or of the class positions in a character table.
There may be 128 classes. For a table, or a group past order 4096, GAP first computes the class
multiplication coefficients, which takes about a minute for 100 classes. Isomorphism and
<C>schurian</C> then have no meaning.
<Example><![CDATA[
gap> SupercharacterTheories(CharacterTable("A5"))[2];
[ [ 1 ], [ 2 ], [ 3 ], [ 4, 5 ] ]
gap> List(SupercharacterTheories(G), theory -> List(theory, set -> Sum(set, Size)));
[ [ 1, 5 ], [ 1, 3, 2 ] ]
]]></Example>
</Description>
</ManSection>

</Section>

<Section Label="options"><Heading>Options</Heading>

The record of options comes last. Each means what the program's option does.
<List>
<Mark><C>upTo</C></Mark><Item><C>"isomorphism"</C> or <C>"automorphisms"</C></Item>
<Mark><C>where</C></Mark><Item>such as <C>"primitive"</C> or <C>["symmetric", "not-schurian"]</C></Item>
<Mark><C>rank</C></Mark><Item>such as <C>3</C> or <C>[3 .. 5]</C></Item>
<Mark><C>symmetric</C></Mark><Item>for rings and fusions</Item>
<Mark><C>connected</C></Mark><Item>for graphs</Item>
<Mark><C>valency</C>, <C>colours</C>, <C>interchangeable</C></Mark><Item>for numbers of graphs</Item>
<Mark><C>maxRings</C>, <C>threads</C></Mark>
<Item>the limit of 500000 listed rings, and the number of cores</Item>
</List>

<ManSection>
<InfoClass Name="InfoSlattice"/>
<Description>
At level 1 each command is shown. The program is the one that the environment variable
<C>SLATTICE</C> names, or else the one installed with this package, or else the one on the
<C>PATH</C>. <C>TestPackage("slattice")</C> needs <Package>GRAPE</Package> and the character tables.
</Description>
</ManSection>

</Section>

</Chapter>
</Body>
</Book>
