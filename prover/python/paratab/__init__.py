"""A tableau prover for paraconsistent logics.

Each command of the program is a function of its name, and each option a keyword:

>>> import paratab
>>> result = paratab.decide("p, ~p |- q", logic="C2")
>>> result.verdict
'invalid'
>>> result.countermodel["q"]
'F'
"""

from ._commands import *  # noqa: F401, F403
from ._service import VERSION
from ._values import Error as Error, Logic as Logic, Result as Result  # noqa: F401

__version__: str = VERSION
