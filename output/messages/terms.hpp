// Faults, verdicts and limits in words.
#pragma once

#include "calculus/findings/finding.hpp"
#include "calculus/notation/notation.hpp"
#include "calculus/proof/fault.hpp"
#include "calculus/proof/result.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {

/// Spells the subjects of messages about one tableau, with its formulas in a given style.
class Speller {
 public:
  Speller(const Logic& logic, const Formulas& formulas, const Tableau& tableau,
          const Style& style = asciiStyle(), LineForm form = LineForm::labels)
      : logic_(&logic),
        tableau_(&tableau),
        style_(&style),
        notation_(Notation(logic, formulas, style).forLines(form)) {}

  /// The message with text for each subject. It is still in no language, and can outlive the
  /// problem and the tableau.
  [[nodiscard]] Message spelled(Message message) const;
  [[nodiscard]] std::string word(const Message& message) const { return wordsOf(spelled(message)); }

 private:
  [[nodiscard]] std::string spell(FormulaTerm formula) const;
  [[nodiscard]] std::string spell(WorldTerm world) const;
  [[nodiscard]] std::string spell(const ValueSet& values) const;
  [[nodiscard]] std::string spell(const Claims& claims) const;
  [[nodiscard]] std::string spell(const std::vector<Claims>& branches) const;
  [[nodiscard]] Message spell(const std::vector<LineId>& lines) const;
  [[nodiscard]] std::string spell(const RuleName& name) const;

  const Logic* logic_;
  const Tableau* tableau_;
  const Style* style_;
  Notation notation_;
};

Message verdictMessage(const Problem& problem, Verdict verdict);
inline std::string sayVerdict(const Problem& problem, Verdict verdict) {
  return wordsOf(verdictMessage(problem, verdict));
}
/// For a problem that was typed with `⊬`: whether that claim holds, given the problem's verdict.
std::string sayClaim(const std::string& claim, Verdict verdict);
/// "Countermodel", or "Model" where the problem asks for one.
std::string sayModel(const Problem& problem);
/// As above, but "Candidate row" for a row that is not known to extend.
std::string sayModel(const Finding& finding);
/// What a reader must know about refuting rows that have this basis; empty if nothing.
std::string sayCaveat(Basis basis);
/// What the file of a logic could add, if some of its rows are not known to extend.
std::string sayAdvice(const Logic& logic);
Message rulesMessage(RuleSet rules);
inline std::string sayRules(RuleSet rules) {
  return wordsOf(rulesMessage(rules));
}
/// Such as `the limit on time was reached`.
std::string sayLimit(Limit limit);
/// The thing that is limited, such as `time`.
std::string sayLimited(Limit limit);

}  // namespace paratab
