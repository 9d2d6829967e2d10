#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "calculus/rules/books/rule_book.hpp"
#include "calculus/rules/steps/branch.hpp"
#include "calculus/rules/steps/conformance.hpp"

namespace paratab {

/// One rule application as it is written below the last line of a branch.
struct Step {
  Justification from;
  std::vector<std::vector<LineId>> branches;
};

/// What a rule set accepts.
class Calculus {
 public:
  Calculus() = default;
  Calculus(const Calculus&) = delete;
  Calculus(Calculus&&) = delete;
  Calculus& operator=(const Calculus&) = delete;
  Calculus& operator=(Calculus&&) = delete;
  virtual ~Calculus() = default;

  // The cited lines are known to be on the branch. An empty rule name agrees with any rule.
  // These two give the tables behind a step or a closure that is one of the rules.
  [[nodiscard]] virtual std::optional<Tables> accepts(const Step& step) const = 0;
  [[nodiscard]] virtual std::optional<Tables> closes(const Justification& closure) const = 0;
  /// Why a step is not accepted, which can cost far more to find.
  [[nodiscard]] virtual Fault explain(const Step& step) const = 0;
  /// Lines of the branch that close it, if it has any.
  [[nodiscard]] virtual std::optional<Justification> findClosure() const = 0;
  /// A line that still calls for a rule, or kNoLine if the branch is complete.
  [[nodiscard]] virtual LineId findUnused() const = 0;
};

/// A rule can repeat a branch, as T(p & p) does, but never this often.
constexpr std::uint64_t kMostRepeats = 16;

/// Whether abridged lines below the branch may stand for one branch of a rule.
bool standsFor(const Branch& branch, const std::vector<LineId>& written, const Claims& wanted);

/// Puts the branches of a step, and the lines of each, in one order.
void sortFully(std::vector<Claims>& branches);

/// The textbook rules of the one formula that a step cites, taken towards the world of its lines.
std::vector<RuleInstance> textbookRulesCited(const Branch& branch, const RuleBook& book,
                                             const Step& step);
/// Whether the rule of one frame condition gives the arrow below the branch, from these arrows.
bool frameRuleGives(const Branch& branch, FrameCondition condition, const Claims& cited,
                    const SignedFormula& arrow);

/// The lines of the branch that a textbook tableau can still use: all but the compounds whose one
/// rule has been carried out.
Claims linesStillOfUse(const Branch& branch, const RuleBook& book);

std::unique_ptr<Calculus> textbookCalculus(const Branch& branch, const RuleBook& book);
std::unique_ptr<Calculus> tableCalculus(const Branch& branch, const RuleBook& book, Steps steps);
std::unique_ptr<Calculus> compactCalculus(const Branch& branch);

}  // namespace paratab
