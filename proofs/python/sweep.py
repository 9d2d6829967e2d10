"""Counts the three-valued LFIs in which each of four laws holds.

The family is that of Carnielli, Coniglio and Marcos. Its connectives are classical on T and F. The
third value t is designated, and an entry that involves it may be either T or t wherever the
classical connective is true. That leaves 13 free entries, and so 8,192 logics.
"""

import itertools
from collections.abc import Iterator

import paratab

LOGIC = """\
logic Mine
values T t F
designated T t
table ~A
  T | F
  t | {}
  F | T
table @A
  T | T
  t | F
  F | T
table A & B
      T  t  F
  T | T  {} F
  t | {} {} F
  F | F  F  F
table A | B
      T  t  F
  T | T  {} T
  t | {} {} {}
  F | T  {} F
table A -> B
      T  t  F
  T | T  {} F
  t | {} {} F
  F | T  {} T
"""
LAWS = ["~(p & ~p)", "p |- ~~p", "~p | ~q |- ~(p & q)", "p & ~q |- ~(p -> q)"]


def sweep() -> Iterator[tuple[tuple[str, ...], list[bool]]]:
    """The free entries of each logic, with whether each law holds in it."""
    for entries in itertools.product("Tt", repeat=13):
        logic = paratab.Logic(text=LOGIC.format(*entries))
        yield entries, [paratab.decide(law, logic=logic).verdict == "valid" for law in LAWS]


if __name__ == "__main__":
    for law, holds in zip(LAWS, zip(*(verdicts for _, verdicts in sweep()))):
        print(f"{sum(holds):5}  {law}")
