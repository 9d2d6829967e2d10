// General restrictions, further formulas, and what rows need and keep.

#include <algorithm>

#include "calculus/loading/sections.hpp"

namespace paratab {
namespace {

/// Builds the formulas of one rule in one graph, called a shape, with an atom for each letter.
class PatternBuilder {
 public:
  PatternBuilder(const Source& source, std::string_view line, const RuleSchema& rule)
      : letters_(Binding::toAtoms(shape_)) {
    if (!rule.indexLetters.empty()) {
      throw source.error(line, message("load.index-in-clause"));
    }
  }

  SignedPattern build(const SignedSchema& line) {
    return {line.label.evaluate({}), line.formula.build(shape_, letters_)};
  }
  [[nodiscard]] const Formulas& shape() const { return shape_; }

 private:
  Formulas shape_;
  Binding letters_;
};

/// Large patterns settle the most letters, so they are matched first.
void putLargestFirst(const Formulas& shape, std::vector<SignedPattern>& patterns) {
  const auto sizeOf = [&](const SignedPattern& pattern) {
    const std::vector<bool> parts = shape.subformulas(std::array{pattern.formula});
    return std::count(parts.begin(), parts.end(), true);
  };
  std::stable_sort(
      patterns.begin(), patterns.end(),
      [&](const SignedPattern& a, const SignedPattern& b) { return sizeOf(a) > sizeOf(b); });
}

}  // namespace

// The rule fails if its premises hold and one line of each alternative does not. Each choice of
// such lines is a clause.
void addClauses(const Source& source, std::string_view line, const RuleSchema& rule, Logic& logic) {
  // The clauses multiply with the alternatives, and matching one can take time that is exponential
  // in its lines. Published restrictions stay far below both limits.
  constexpr std::size_t kMostClauses = 256;
  constexpr std::size_t kMostLines = 16;
  std::size_t count = 1;
  for (const auto& alternative : rule.alternatives) {
    count = std::min(count * alternative.size(), kMostClauses + 1);
  }
  if (count > kMostClauses || rule.premises.size() + rule.alternatives.size() > kMostLines) {
    throw source.error(line, message("load.large-restriction"));
  }
  for (std::size_t choice = 0; choice < count && rule.permits({}); ++choice) {
    PatternBuilder builder(source, line, rule);
    std::vector<SignedPattern> denied;
    for (const SignedSchema& premise : rule.premises) denied.push_back(builder.build(premise));
    std::size_t rest = choice;
    for (const auto& alternative : rule.alternatives) {
      const SignedPattern failing = builder.build(alternative[rest % alternative.size()]);
      denied.push_back({logic.matrix.all - failing.labels, failing.formula});
      rest /= alternative.size();
    }
    putLargestFirst(builder.shape(), denied);
    logic.clauses.push_back({static_cast<const FormulaGraph&>(builder.shape()), std::move(denied)});
  }
  logic.clauseSchemas.push_back(rule);
}

void readAlsoValued(const Source& source, const Section& section, Logic& logic) {
  for (Schema& schema : readFormulasOverOneLetter(source, section.rest, logic)) {
    Formulas shape;
    Binding letter;
    letter.formulas[0] = shape.atom("A");
    schema.build(shape, letter);
    logic.alsoValued.push_back(static_cast<const FormulaGraph&>(shape));
    logic.alsoValuedSchemas.push_back(std::move(schema));
  }
}

void addSupportRule(const Source& source, std::string_view line, const RuleSchema& rule,
                    bool isNeed, Logic& logic) {
  PatternBuilder builder(source, line, rule);
  const SignedPattern own = builder.build(rule.premises[0]);
  std::vector<SignedPattern> targets;
  for (const SignedSchema& target : rule.alternatives[0]) targets.push_back(builder.build(target));
  (isNeed ? logic.needs : logic.keeps)
      .push_back({static_cast<const FormulaGraph&>(builder.shape()), own, std::move(targets)});
  (isNeed ? logic.needSchemas : logic.keepSchemas).push_back(rule);
}

void readSupports(const Source& source, const Section& section, Logic& logic) {
  if (!applies(source, section.rest, logic)) return;
  for (const std::string_view line : section.body) {
    const RuleSchema rule = readRule(source, line, logic, true);
    if (rule.premises.size() != 1 || rule.alternatives.size() != 1) {
      throw source.error(line, message("load.support-form"));
    }
    PatternBuilder builder(source, line, rule);
    const SignedPattern own = builder.build(rule.premises[0]);
    const std::vector<bool> isPart = builder.shape().subformulas(std::array{own.formula});
    for (const SignedSchema& written : rule.alternatives[0]) {
      const SignedPattern target = builder.build(written);
      if (target.formula >= isPart.size() || !isPart[target.formula] || target.labels.empty()) {
        throw source.error(line, message("load.support-parts"));
      }
    }
    if (rule.permits({})) addSupportRule(source, line, rule, section.keyword == "needs", logic);
  }
}

}  // namespace paratab
