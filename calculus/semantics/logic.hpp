#pragma once

#include <optional>
#include <string>
#include <vector>

#include "calculus/formula/signature.hpp"
#include "calculus/semantics/axiom.hpp"
#include "calculus/semantics/labels.hpp"
#include "calculus/semantics/rnmatrix.hpp"

namespace paratab {

/// A set of values that may depend on indices, such as `{T, t[0..j-2]}`.
struct LabelSchema {
  struct Range {
    Labels::Family family;
    IndexSum first;
    IndexSum last;
  };
  ValueSet fixed;
  std::vector<Range> ranges;

  /// Indices outside a family name no value.
  [[nodiscard]] ValueSet evaluate(const Binding& binding) const;
  /// Whether the label covers `value`; a label `t[i]` binds its index.
  bool match(Value value, Binding& binding) const;
};

struct SignedSchema {
  LabelSchema label;
  Schema formula;
};

/// One line of a logic file's rules or closure conditions.
struct RuleSchema {
  std::vector<SignedSchema> premises;
  /// The alternatives, none if the rule closes the branch. A set stands for a branch per value.
  std::vector<std::vector<SignedSchema>> alternatives;
  std::vector<IndexSum> conditions;  ///< Each must be zero or more.
  bool derived = false;
  bool isBuiltIn = false;    ///< The tests verify such a rule, so loading need not.
  std::string indexLetters;  ///< What the file calls each index.
  std::string conditionText;
  std::size_t offset = 0;  ///< Where its line starts in the file.

  [[nodiscard]] bool permits(const Binding& binding) const;
};

/// Where a textbook rule writes its lines.
enum class Reach : std::uint8_t {
  here,   ///< At the world of its premise.
  each,   ///< At any world that this one sees.
  fresh,  ///< At a new world, which this one then sees.
};

/// A rule with the two signs, designated and not. One with two premises closes a branch.
struct TextbookRule {
  RuleSchema rule;
  RuleSchema written;  ///< With its abbreviations.
  Reach reach = Reach::here;
  bool isForAtoms = false;  ///< Its letters stand for atoms only.
};

/// A restriction as the file writes it, which is how the searches and the rule sheets read it.
struct RestrictionSchema {
  Schema source;
  Schema target;
  RuleSchema written;
};

/// What the matrix and the restrictions together say about the consistency patterns of A.
struct Patterns {
  ValueRelation negation;       ///< ~A
  ValueRelation contradiction;  ///< A & ~A
  ValueRelation consistency;    ///< A^1
};

/// Everything that a logic file says. It is never changed after loading.
struct Logic : RNmatrix {
  std::string name;
  std::string about;                  ///< A line that says what it is.
  std::vector<std::string> aliases;   ///< Other names under which a built-in one is found.
  std::vector<std::string> extended;  ///< The paths of the files that its own file builds on.
  std::optional<int> parameter;       ///< The n of C_n.
  int largestParameter = 0;
  bool isBuiltIn = false;  ///< Its name alone identifies it.
  Signature signature;
  Labels labels;
  std::vector<RestrictionSchema> restrictionSchemas;  ///< One for each restriction.
  std::vector<RuleSchema> rules;                      ///< Basic and derived, each with one premise.
  std::vector<RuleSchema> closures;  ///< Beside the clash of two labels on one formula.
  std::vector<TextbookRule> textbook;
  std::vector<Axiom> axioms;

  // The further conditions as the file writes them.
  std::vector<RuleSchema> clauseSchemas;
  std::vector<Schema> alsoValuedSchemas;
  std::vector<RuleSchema> needSchemas;
  std::vector<RuleSchema> keepSchemas;
  /// Formulas over one letter. A value is the tuple that says which of them hold when the letter
  /// has it. Empty if the file does not say.
  std::vector<Schema> snapshot;
  std::map<Value, std::string> meanings;  ///< In the file's own words.

  /// The file has restrictions but no closure conditions. Two lines that break a restriction then
  /// close a branch, and a branch may split on all the values of a subformula.
  bool closesOnRestrictions = false;
  /// The file gives rules. Otherwise they are all generated, and are no one's calculus.
  bool hasOwnRules = false;
  /// A file says `valuations extend`, and no later one changes what a valuation is.
  bool promisesExtension = false;
  /// A row that meets the patterns of one of these has no value for the last formula of its shape.
  std::vector<Clause> deadEnds;
  /// Where only some rows are known to extend: connectives with which a line `valued` would have
  /// them all extend. Empty if none were found.
  std::vector<Op> worthValuing;
  /// For each safeguard, this logic with its clauses. They are for searches, and have no rules.
  std::vector<Logic> guardedLogics;
  /// F(A -> B) says just that A is designated and B is not, so one line can start a tableau.
  bool hasDeductionTheorem = false;
  /// The values under which a formula and its negation are both designated.
  ValueSet inconsistent;
  /// Present where the logic has both negation and conjunction.
  std::optional<Patterns> patterns;
  /// Each restriction is about A and one of A & ~A and A^1, so the patterns say all that they do.
  bool patternsCoverRestrictions = false;

  [[nodiscard]] bool isSign(const ValueSet& values) const {
    return values == matrix.designated || values == undesignated();
  }

  /// The member of a set that needs the least explaining: a consistent one, if there is any.
  [[nodiscard]] Value plainestOf(const ValueSet& values) const {
    return values.within(inconsistent) ? values.first() : (values - inconsistent).first();
  }
};

/// Follows the name of a user's logic in text, since a built-in one may have the same name.
constexpr std::string_view kFromFile = " (from a file)";

/// A restriction as it applies to one formula of a problem.
struct RestrictionInstance {
  const Restriction* restriction;
  FormulaId source;
};
std::vector<RestrictionInstance> restrictionsOn(const Logic& logic, const Formulas& formulas,
                                                FormulaId target);

/// The values that a valuation may give to `id`, given its `values` on the parts of `id`.
ValueSet allowedValues(const Logic& logic, const Formulas& formulas, FormulaId id,
                       std::span<const RestrictionInstance> restrictions,
                       std::span<const Value> values);

}  // namespace paratab
