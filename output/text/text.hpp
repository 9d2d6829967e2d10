#pragma once

#include <string>

#include "calculus/findings/finding.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/proof/tableau.hpp"
#include "calculus/rules/books/snapshots.hpp"
#include "output/layout/rule_sheet.hpp"

namespace paratab {

struct TextOptions {
  std::size_t width = 120;  ///< In terminal cells.
  bool ascii = false;
  bool colour = false;
  bool numbers = true;
  bool justifications = true;
  ValueForm values = ValueForm::labels;

  [[nodiscard]] const Style& style() const;
};

/// The problem as it was read, the verdict, the tree and the countermodels. `check` reads this.
std::string resultAsText(const Finding& finding, const TextOptions& options);
/// A tree alone, after the names of its long formulas. It may be anyone's draft, and gives no
/// verdict.
std::string tableauAsText(const Logic& logic, const Problem& problem, const Tableau& tableau,
                          std::optional<RuleSet> rules, const TextOptions& options);
/// Draws a result's lemmas and its main tableau.
std::string proofAsText(const Finding& finding, const TextOptions& options);

std::string rulesAsText(const CalculusOf& calculus, const TextOptions& options);
/// A line on each logic.
std::string logicsAsText(const std::vector<const Logic*>& logics);

// Pieces for other reports.
std::string problemAsText(const Logic& logic, const Problem& problem, const Style& style,
                          Folding folding = Folding::asTyped);
/// The problem as text, or only its size if it is long: a stored problem can be exponentially so as
/// text.
std::string briefProblem(const Logic& logic, const Problem& problem, const Style& style);
std::string headingAsText(const Logic& logic, const Problem& problem, const TextOptions& options);
std::string verdictAsText(const Problem& problem, Verdict verdict, const TextOptions& options);
/// A problem with the `⊬` that it was typed with.
std::string denialAsText(const Logic& logic, const Problem& problem, const Style& style);
/// A line on whether a claim typed with `⊬` holds; empty for a problem that was typed otherwise.
std::string claimAsText(const Logic& logic, const Problem& problem, Verdict verdict,
                        const TextOptions& options);
/// Such as `valid in C1 (closed tableau, 11 lines)`.
std::string outcomeAsText(const Finding& finding);
/// The notes below refuting rows that have this basis.
std::string caveatAsText(const Logic& logic, Basis basis);
std::string legendAsText(const Notation& notation);
std::string modelAsText(const Finding& finding, const TextOptions& options);

}  // namespace paratab
