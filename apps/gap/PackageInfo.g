SetPackageInfo(rec(
  PackageName := "slattice",
  Subtitle := "Schur rings, Cayley graphs and fusions of schemes, by the program slattice",
  Version := "1.3.0",
  Date := "01/01/2027",
  License := "MIT",
  Status := "other",
  AbstractHTML := "Runs the program slattice, and answers in the elements of your own group.",
  # GAP demands these addresses. The package has no site, and a name in .invalid can never be one.
  PackageWWWHome := "https://slattice.invalid/",
  README_URL := "https://slattice.invalid/README.md",
  PackageInfoURL := "https://slattice.invalid/PackageInfo.g",
  ArchiveURL := "https://slattice.invalid/slattice",
  ArchiveFormats := ".tar.gz",
  PackageDoc := rec(
    BookName := "slattice",
    LongTitle := "Schur rings, Cayley graphs and fusions of schemes",
    ArchiveURLSubset := ["doc"],
    SixFile := "doc/manual.six",
    # GAP demands these two names as well, but the manual comes as text alone.
    HTMLStart := "doc/chap0.txt",
    PDFFile := "doc/chap1.txt"),
  Dependencies := rec(
    GAP := ">= 4.12",
    NeededOtherPackages := [],
    SuggestedOtherPackages := [],
    ExternalConditions := ["the program slattice, of the same version"]),
  AvailabilityTest := ReturnTrue,
  TestFile := "tst/testall.g",
  Keywords := ["Schur ring", "Cayley graph", "association scheme", "supercharacter theory"]));
