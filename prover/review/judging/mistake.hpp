#pragma once

#include <string>
#include <string_view>
#include <vector>

#include <algorithm>
#include <functional>
#include "calculus/findings/finding.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/syntax/proofs/text_tableau.hpp"
#include "output/messages/terms.hpp"

namespace paratab {

struct Mistake {
  std::string kind;
  std::size_t line = 0;  ///< The tableau's number for the line, or 0.
  std::size_t row = 0;   ///< The line of the file, or 0.
  std::string message;
  bool isSlip = false;    ///< One small mend puts it right, and the work is judged as if it had.
  LemmaNumber lemma = 0;  ///< 0 in the main tableau.

  /// Such as `line 4: ...`.
  [[nodiscard]] std::string text() const;
};

/// `written` is empty unless the tableau was typed.
Mistake mistakeOf(const Fault& fault, const Remarks& remarks, const Tableau& tableau,
                  const TextTableau& written);

constexpr const char* kUnreadable = "unreadable";
Mistake unreadable(const InputError& error);
Mistake aboutAnotherProblem();
Mistake rowMayNotExtend(const Problem& problem);
/// A stated verdict that is not the one which the work has `shown`.
Mistake otherVerdict(const Problem& problem, Verdict shown, std::size_t row = 0);

/// How many of an answer's faults can be slips.
constexpr std::size_t mostSlipsIn(std::size_t lines) {
  return std::max<std::size_t>(lines / 4, 1);
}

/// What is wrong with an answer of any kind, and how far it gets.
struct Assessment {
  std::vector<Mistake> mistakes;
  double progress = 0;  ///< From 0 to 1; docs/instructors.md defines it for each kind.
  std::vector<std::string> doubts{};  ///< Why the instructor must look at it, if they must.
  /// What the marks rest on, if all mistakes are slips. Where that is only the solver's word, there
  /// is a doubt.
  std::shared_ptr<const Finding> evidence{};

  [[nodiscard]] bool hasOnlySlips() const {
    return std::all_of(mistakes.begin(), mistakes.end(), std::mem_fn(&Mistake::isSlip));
  }

  /// One mistake, on no line, that leaves the answer without credit.
  static Assessment worthless(std::string kind, std::string message) {
    return {{{std::move(kind), 0, 0, std::move(message)}}};
  }
};

}  // namespace paratab
