"""S-rings, fusions of schemes, and the circulant and Cayley graphs that they classify.

>>> count(27, family="graphs")
928
>>> Circulant.parse("C16(2,3,5)").canonical()
Circulant(16, (1, 2, 7, 9, 14, 15))
"""

from . import _core
from ._cayley import Cayley, CayleyForm, CayleyInspection, Recognition, recognise
from ._circulant import Circulant, Inspection, read_circulants
from ._classify import Classification, classify
from ._colouring import Closure, Colouring, ColouringInspection, closure
from ._construction import Construction, ConstructionTree
from ._counts import FamilyCheck, Verification, certificate, count, explain, verify
from ._fusions import Fusions
from ._graphs import GraphFigures
from ._group import Group, GroupFigures, groups
from ._lattice import Lattice, lattice, load
from ._progress import progress
from ._ring import Ring, RingList, count_rings, rings
from ._scheme import Cyclotomic, Scheme
from ._search import Optimum, generate, graph_table, largest, optimal
from .errors import CheckError, Error, HelperError, InputError, LimitError, NotCirculantError

__version__: str = _core.version

__all__ = [
    "Cayley",
    "CayleyForm",
    "CayleyInspection",
    "CheckError",
    "Circulant",
    "Classification",
    "Closure",
    "Colouring",
    "ColouringInspection",
    "Construction",
    "ConstructionTree",
    "Cyclotomic",
    "Error",
    "FamilyCheck",
    "Fusions",
    "GraphFigures",
    "Group",
    "GroupFigures",
    "HelperError",
    "InputError",
    "Inspection",
    "Lattice",
    "LimitError",
    "NotCirculantError",
    "Optimum",
    "Recognition",
    "Ring",
    "RingList",
    "Scheme",
    "Verification",
    "certificate",
    "classify",
    "closure",
    "count",
    "count_rings",
    "explain",
    "generate",
    "graph_table",
    "groups",
    "largest",
    "lattice",
    "load",
    "optimal",
    "progress",
    "read_circulants",
    "recognise",
    "rings",
    "verify",
]
