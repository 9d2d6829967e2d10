#pragma once

#include <functional>
#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "calculus/problem.hpp"
#include "calculus/syntax/formula_grammar.hpp"

namespace paratab {

/// Reads a problem in any spelling. Throws InputError with an offset into `text`.
Problem parseProblem(const Logic& logic, std::string_view text);

/// Reads a line of a problem file, with its name and comment. An empty line gives nothing.
std::optional<Problem> parseProblemLine(const Logic& logic, std::string_view line);

/// Builds the formulas that the grammar reads, with abbreviations expanded.
class FormulaBuilder : public FormulaSink {
 public:
  FormulaBuilder(const Logic& logic, Problem& problem) : logic_(&logic), problem_(&problem) {}

  FormulaId atom(const std::string& name) override;
  FormulaId apply(Op op, std::span<const FormulaId> arguments) override;
  FormulaId raise(FormulaId base, const IndexSum& exponent, bool tower) override;
  [[nodiscard]] bool isIndex(char letter) const override { return letter == 'n'; }
  IndexSum index(char letter) override;

  /// Lets `name` stand for a formula, as the legend of a printed proof does.
  void define(const std::string& name, FormulaId formula) { defined_[name] = formula; }

 private:
  void refuseTwoUsesOfN() const;

  const Logic* logic_;
  Problem* problem_;
  std::map<std::string, FormulaId, std::less<>> defined_;
  bool readExponentN_ = false;
};

/// Reads a label such as `t1`, `D` or `{T,t2..t7}`. Gives the bytes taken, or 0 if there is none.
std::size_t readLabel(const Source& source, std::string_view rest, const Labels& labels,
                      ValueSet& values);

/// Reads a whole problem from `rest` into `problem`, through `builder`.
void readProblem(const Source& source, std::string_view rest, const Logic& logic,
                 FormulaBuilder& builder, Problem& problem);

}  // namespace paratab
