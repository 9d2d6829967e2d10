// Files for proof assistants. Each is self-contained: it defines the formulas and the calculus,
// proves the deduction theorem if it needs it, and has a theorem for each derivation.
#pragma once

#include <array>

#include "calculus/findings/hilbert_finding.hpp"

namespace paratab {

/// The findings are all in one logic, and there is at least one.
std::string theoremsAsLean(const std::vector<HilbertFinding>& findings);
std::string theoremsAsCoq(const std::vector<HilbertFinding>& findings);
/// Any text as a comment of such a file.
std::string leanComment(std::string_view text);
std::string coqComment(std::string_view text);

/// Walking to each premise of a longer list would take an assistant cubic time.
constexpr std::size_t kMostPremisesWalked = 12;

/// How one assistant writes each piece. %1, %2 and so on are gaps.
struct Assistant {
  std::string_view reserved;  ///< Its keywords, with spaces between them.
  std::string_view quoted;    ///< An identifier with letters beyond ASCII.
  std::string_view comment;
  std::string_view arrow;
  /// For ~, @, &, | and ->: its symbol, and the declaration of that with the constructor's name.
  std::array<std::string_view, 5> symbols;
  std::array<std::string_view, 5> notations;

  std::string_view formulas;  ///< With the constructors, and the notations.
  std::string_view powers;
  std::string_view schema;     ///< With its name, its letters and its formula.
  std::string_view calculus;   ///< Its gap is for the schemas.
  std::string_view lookup;     ///< Proves that the premise at a position is a member.
  std::string_view schemaUse;  ///< With a name and the formulas for its letters.
  std::string_view deduction;  ///< With the uses of Ax1 and Ax2 that its proof needs.

  std::string_view named;    ///< With the theorems that have their problems' names.
  std::string_view theorem;  ///< With its name, atoms, statement, steps and last line.
  std::string_view sharedInStatement;
  std::string_view introduction;  ///< Brings one of those into the proof.
  std::string_view definition;
  std::string_view step;      ///< With its name, context, formula and reason.
  std::string_view clearing;  ///< With the names that are no longer needed.
  std::string_view emptyList;
  std::string_view list;
  std::string_view between;  ///< It parts the formulas of a list.
  std::string_view turnstile;
  std::string_view listType;
};

std::string theoremsFor(const Assistant& assistant, const std::vector<HilbertFinding>& findings);

}  // namespace paratab
