// The instances of axioms that may bear on a problem, as rules for chaining forwards.
#pragma once

#include "calculus/proof/problem.hpp"
#include "prover/derivation/proof_terms.hpp"

namespace paratab {

/// One step of forward chaining: the formulas `from` give the formula `to`.
struct DirectInference {
  enum class Ground : std::uint8_t {
    axiom,
    modusPonens,
    tower,  ///< It gives (A & ~A) | A^(k), which `towerCases` derives.
    lemma,
  };

  std::vector<FormulaId> from;
  FormulaId to;  ///< kNoFormula if it gives every formula, as explosion does.
  Ground ground = Ground::axiom;
  std::size_t source = 0;  ///< The axiom, or the lemma's term.
};

/// How far to look for instances. Each reach includes those before it.
enum class AxiomReach : std::uint8_t {
  positive,  ///< The laws of &, | and ->, and axioms whose instances the problem spells out.
  /// Like `subformulas`, but it leaves out the formulas inside a high power, which would have n
  /// squared instances.
  outer,
  /// For each subformula, the axioms that speak of it or of its connective. This is enough in the
  /// built-in logics.
  subformulas,
  combinations,  ///< Any subformulas for an axiom's letters.
  negations,     ///< The negations of subformulas as well.
  doubleNegations,
};

struct Inferences {
  std::vector<DirectInference> all;
  /// For each formula, the inferences that start from it.
  std::vector<std::vector<std::size_t>> citing;
  std::vector<FormulaId> implications;  ///< The implications that may be worth deriving.
  /// The disjunctions to argue by cases on: with those of the towers, or with those along the
  /// powers that make up a tower.
  std::vector<FormulaId> splitsByTowers;
  std::vector<FormulaId> splitsByPowers;
};

/// Whether `AxiomReach::outer` is less than `AxiomReach::subformulas`.
bool hasHighPower(const Formulas& formulas);

/// The inferences within the reach, or nothing if there would be too many.
std::optional<Inferences> inferencesFor(HilbertSetting& setting, const Problem& problem,
                                        AxiomReach reach);

/// Derives (A & ~A) | A^(k) in about 17 lines for each power.
TermId towerCases(ProofTerms& terms, FormulaId disjunction);

}  // namespace paratab
