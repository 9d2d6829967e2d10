#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "calculus/semantics/logic.hpp"
#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab {

/// Thrown for an abbreviation that is used before its definition has been read.
struct UndefinedAbbreviation : std::exception {
  explicit UndefinedAbbreviation(Op which) : op(which) {}
  Op op;
};

/// Reads the schemas, labels and rules of one line of a logic file. Capital letters stand for
/// formulas and small ones for indices, each with one meaning along the line.
class SchemaReader : public FormulaSink {
 public:
  SchemaReader(const Source& source, const Logic& logic) : source_(&source), logic_(&logic) {}

  // Each of these reads from the start of `rest`, moves past what it read, and throws InputError.
  /// A connective over distinct letters, such as `A & B`.
  Op head(std::string_view& rest);
  Schema schema(std::string_view& rest);
  /// `T`, `t[i]`, `t[0..j-2]` or several of them in braces.
  LabelSchema label(std::string_view& rest);
  /// A label without index letters, or `{}`.
  ValueSet values(std::string_view& rest);
  IndexSum sum(std::string_view& rest);
  /// Premises, then perhaps `=>` and alternatives or `close`, then perhaps `where` and conditions.
  RuleSchema rule(std::string_view line, bool hasArrow);

  /// A rule with the signs `+` and `-`, and perhaps `each` or `new` after its arrow. It keeps its
  /// abbreviations.
  RuleSchema textbookRule(std::string_view line, Reach& reach);
  /// The rule in primitive connectives.
  RuleSchema expanded(RuleSchema rule);

  [[nodiscard]] bool mentionsParameter() const { return mentionsParameter_; }
  [[nodiscard]] const std::vector<std::string>& formulaLetters() const { return formulaLetters_; }
  [[nodiscard]] const Source& source() const { return *source_; }
  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const Labels& labels() const { return logic_->labels; }

  FormulaId atom(const std::string& name) override;
  FormulaId apply(Op op, std::span<const FormulaId> arguments) override;
  FormulaId raise(FormulaId base, const IndexSum& exponent, bool tower) override;
  [[nodiscard]] bool isIndex(char letter) const override { return letter >= 'a' && letter <= 'z'; }
  IndexSum index(char letter) override;

 private:
  FormulaId keep(Schema schema);
  Schema expanded(const Schema& schema);

  const Source* source_;
  const Logic* logic_;
  std::vector<Schema> built_;  ///< The grammar uses each one once, so it is then moved out.
  std::vector<std::string> formulaLetters_;
  std::string indexLetters_;
  bool keepsAbbreviations_ = false;
  bool mentionsParameter_ = false;
};

/// Reads comparisons such as `1 <= j <= n, k >= 2` up to the end of `text`, as sums that must not
/// be negative.
std::vector<IndexSum> readConditions(SchemaReader& reader, std::string_view text);

}  // namespace paratab
