// Faults, verdicts and limits in words.
#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {

/// Words remarks on one tableau, with its formulas in a given style.
class Remarks {
 public:
  Remarks(const Logic& logic, const Formulas& formulas, const Tableau& tableau,
          const Style& style = asciiStyle())
      : logic_(&logic), tableau_(&tableau), style_(&style), notation_(logic, formulas, style) {}

  [[nodiscard]] std::string word(const Remark& remark) const;

 private:
  [[nodiscard]] static std::string word(NumberTerm number);
  [[nodiscard]] std::string word(FormulaTerm formula) const;
  [[nodiscard]] std::string word(const ValueSet& values) const;
  [[nodiscard]] std::string word(const Claims& claims) const;
  [[nodiscard]] std::string word(const std::vector<Claims>& branches) const;
  [[nodiscard]] std::string word(const std::vector<LineId>& lines) const;
  [[nodiscard]] std::string word(const RuleName& name) const;

  const Logic* logic_;
  const Tableau* tableau_;
  const Style* style_;
  Notation notation_;
};

std::string sayVerdict(const Problem& problem, Verdict verdict);
/// For a problem that was typed with `⊬`: whether that claim holds, given the problem's verdict.
std::string sayClaim(const std::string& claim, Verdict verdict);
/// "Countermodel", or "Model" where the problem asks for one.
std::string sayModel(const Problem& problem);
/// The same, but "Candidate row" for one that is not known to extend.
std::string sayModel(const Finding& finding);
/// What a reader must know about refuting rows that have this basis; empty if nothing.
std::string sayCaveat(Basis basis);
/// What the file of a logic could add, if some of its rows are not known to extend.
std::string sayAdvice(const Logic& logic);
std::string sayRules(RuleSet rules);
/// Such as `the limit on time was reached`.
std::string sayLimit(Limit limit);
/// What that is a limit on, such as `time`.
std::string sayLimited(Limit limit);

}  // namespace paratab
