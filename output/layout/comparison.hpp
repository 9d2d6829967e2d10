// What a comparison of logics shows, in any format.
#pragma once

#include "calculus/findings/surveys.hpp"
#include "calculus/notation/notation.hpp"

namespace paratab {

/// The problem as some of the logics read it. `p^(n)` differs from one to the next.
struct ProblemReading {
  const Finding* first;
  std::string text;
  std::vector<const Logic*> logics;
};

std::vector<ProblemReading> readingsOf(const Comparison& comparison, const Style& style,
                                       Folding folding = Folding::asTyped);

/// A countermodel in one line.
struct BriefModel {
  std::vector<std::string> parts;
  std::string separator = ",";

  [[nodiscard]] std::string text() const;
  bool operator==(const BriefModel&) const = default;
};

/// The values that matter in a row's countermodel, as `A = t`, or as `v(A) = t` if the `valuation`
/// has a name. A model with worlds has a part such as `w0 {p} -> w0, w1` for each of them instead.
/// The parts stop before the first that is wider than `line` or passes `total`, and then end in
/// `more`.
BriefModel briefModel(const Comparison::Entry& row, const Style& style, std::size_t line,
                      std::size_t total, const std::string& more,
                      const std::string& valuation = "");

std::string verdictOf(const Comparison::Entry& row);

}  // namespace paratab
