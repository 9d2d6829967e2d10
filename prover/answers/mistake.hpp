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

/// A fault in what a person typed, with its place as that person knows it.
struct Mistake {
  using Kind = Fault::Kind;

  Kind kind;
  std::size_t line = 0;   ///< The tableau's number for the line, or 0.
  std::size_t row = 0;    ///< The line of the file, or 0.
  Message why;            ///< Its subjects have been spelled, so it needs only a language.
  bool isSlip = false;    ///< One small mend puts it right, and the work is judged as if it had.
  LemmaNumber lemma = 0;  ///< The lemma that has the line; 0 for the main tableau.

  /// The mistake with its place, such as `line 4: ...`, in this thread's language.
  [[nodiscard]] std::string text() const;
};

std::vector<Mistake> unreadable(const std::vector<InputError>& errors);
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
  std::shared_ptr<const Checked<Derivation>>
      derivation{};  ///< What they rest on, if the work is a derivation.

  [[nodiscard]] bool hasOnlySlips() const {
    return std::all_of(mistakes.begin(), mistakes.end(), std::mem_fn(&Mistake::isSlip));
  }

  /// One mistake, on no line, that leaves the answer without credit.
  static Assessment worthless(Mistake::Kind kind, Message why) {
    return {{{kind, 0, 0, std::move(why)}}};
  }
};

}  // namespace paratab
