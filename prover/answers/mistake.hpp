#pragma once

#include <algorithm>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/findings/finding.hpp"
#include "calculus/proof/derivation.hpp"
#include "calculus/support/errors.hpp"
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

constexpr const char* kUnreadable = "unreadable";
Mistake unreadable(const InputError& error);
Mistake aboutAnotherProblem();
Mistake rowMayNotExtend(const Problem& problem);
/// A stated verdict that is not the one which the work has `shown`.
Mistake otherVerdict(const Problem& problem, Verdict shown, std::size_t row = 0);

/// Puts the first wrong line first, and what is on no line last.
void sortByPlace(std::vector<Mistake>& mistakes);

/// What is wrong with an answer of any kind, and how far it gets.
struct Assessment {
  std::vector<Mistake> mistakes;
  double progress = 0;            ///< From 0 to 1; docs/instructors.md defines it for each kind.
  std::vector<Message> doubts{};  ///< Why the instructor must look at it, if they must.
  /// What the marks rest on, if all mistakes are slips. Where that is only the solver's word, there
  /// is a doubt.
  std::shared_ptr<const Finding> evidence{};
  std::shared_ptr<const Checked<Derivation>> derivation{};  ///< The same, if the work is one.

  [[nodiscard]] bool hasOnlySlips() const {
    return std::all_of(mistakes.begin(), mistakes.end(), std::mem_fn(&Mistake::isSlip));
  }

  /// One mistake, on no line, that leaves the answer without credit.
  static Assessment worthless(std::string kind, std::string message) {
    return {{{std::move(kind), 0, 0, std::move(message)}}};
  }
};

}  // namespace paratab
