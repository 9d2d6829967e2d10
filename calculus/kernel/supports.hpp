// Rows that need supporting rows, as in Kearns's semantics for modal logics.
#pragma once

#include "calculus/kernel/shapes.hpp"
#include "calculus/proof/result.hpp"

namespace paratab {

/// A need or a keep as it applies to one formula.
struct Carried {
  SignedFormula source;
  Claims targets;
};

/// Whether the rule applies to the formula. `binding` then has the formulas of its targets.
bool bindRule(const SupportRule& rule, const FormulaGraph& formulas, FormulaId formula,
              ShapeBinding& binding);
/// What these claims about a row ask of other rows, by each of the rules.
std::vector<Carried> carriedBy(std::span<const SupportRule> rules, const FormulaGraph& formulas,
                               const Claims& given);
/// All that a row of which the claims hold keeps.
Claims keptBy(const RNmatrix& semantics, const FormulaGraph& formulas, const Claims& given);

/// The values with which a row is sure to see one that meets the need. On reflexive frames they
/// include those with which it meets the need itself.
ValueSet valuesWithNeed(const RNmatrix& semantics, const SupportRule& need);
/// As `carriedBy`, with those values as the source of each need.
std::vector<Carried> needsOf(const RNmatrix& semantics, const FormulaGraph& formulas,
                             const Claims& given);
/// As `carriedBy`, but also by cases: a claim keeps whatever each of its values does, by any keep.
std::vector<Carried> keepsOf(const RNmatrix& semantics, const FormulaGraph& formulas,
                             const Claims& given);

bool meetsAll(const Valuation& values, const Claims& claims);

/// The rule of necessitation: whether a row of which the premises hold needs a row of which the
/// whole statement holds. If a lemma shows that there is none, the premises cannot hold either.
bool needsRowWith(const RNmatrix& semantics, const FormulaGraph& formulas, Claims premises,
                  const Claims& statement);

/// For each row, the round in which it is struck out for lack of support, from 1; 0 if it never is.
std::vector<std::size_t> levelsOf(const RNmatrix& semantics, const FormulaGraph& formulas,
                                  const std::vector<Valuation>& rows);

}  // namespace paratab
