// The worlds of a typed tableau, put in the form in which the rules judge them.
#pragma once

#include "calculus/rules/books/rule_book.hpp"
#include "prover/answers/lines/dialect.hpp"
#include "prover/answers/tableau/typed_tableau.hpp"

namespace paratab {

/// Where the placing had to guess.
struct WorldGuesses {
  bool hasUnnamedWorld = false;   ///< The tableau names no worlds, but it moves on to a new one.
  bool hasUnopenedWorld = false;  ///< Neither an arrow, a prefix nor a rule opens some world.
};

/// Whether the rule for `need` gives the line at a new world, wherever the line itself is.
bool isWitness(const Logic& logic, const Formulas& formulas, const RuleBook& book,
               const SignedFormula& line, const SignedFormula& need);

/// Puts the arrow that opens each world right above the lines for which the world was opened, and
/// adds that arrow where a prefix or a convention stands for it. If the dialect names no worlds, a
/// line is at the world of the one above, unless a rule gives it at a new world. It also keeps only
/// those citations that are of formulas, since books differ on the rest.
WorldGuesses placeWorlds(const Logic& logic, const Formulas& formulas, const RuleBook& book,
                         const Dialect& dialect, TypedTableau& written);

}  // namespace paratab
