#pragma once

#include <string>

#include "calculus/notation.hpp"
#include "calculus/tableau.hpp"

namespace paratab {

struct TextOptions {
  std::size_t width = 120;  ///< In terminal cells.
  bool ascii = false;
  bool colour = false;
  bool numbers = true;
  bool justifications = true;

  [[nodiscard]] const Style& style() const;
};

/// The problem as it was read, the verdict, the tree and the countermodels. `check` reads this.
std::string resultAsText(const Logic& logic, const Problem& problem, const Result& result,
                         const TextOptions& options);
/// The tree alone, after the names of its long formulas.
std::string tableauAsText(const Logic& logic, const Problem& problem, const Tableau& tableau,
                          const TextOptions& options);

// Pieces for other reports.
std::string problemAsText(const Logic& logic, const Problem& problem, const Style& style);
/// The same, or only its size if it is long: a stored problem can be exponentially so as text.
std::string briefProblem(const Logic& logic, const Problem& problem, const Style& style);
std::string headingAsText(const Logic& logic, const Problem& problem, const TextOptions& options);
std::string verdictAsText(const Problem& problem, Verdict verdict, const TextOptions& options);
/// Such as `valid in C1 (closed tableau, 11 lines)`.
std::string outcomeAsText(const Logic& logic, const Problem& problem, const Result& result);
std::string legendAsText(const Notation& notation);
std::string modelAsText(const Logic& logic, const Problem& problem, const Valuation& model,
                        const TextOptions& options);
std::string membersAsText(const Logic& logic, const ValueSet& values);

}  // namespace paratab
