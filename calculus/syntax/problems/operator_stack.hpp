#pragma once

#include <vector>

#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab {

/// The operators and brackets that still wait for an operand, as in the shunting-yard algorithm.
/// Precedence is the logic's data and nesting is the user's, so both live here, and the grammar
/// needs no recursion. Between two brackets, each operator binds more tightly than the one below
/// it.
///
/// Each `where` is the rest of the text from the symbol on. The functions throw InputError.
class OperatorStack {
 public:
  OperatorStack(const Source& source, FormulaSink& sink) : source_(&source), sink_(&sink) {}

  void pushAtom(const std::string& name, std::string_view where, bool isQuoted);
  /// A constant, a prefix or an infix. The name of a function waits for its bracket.
  void pushConnective(const Spelling& spelling, std::string_view where);
  void raise(const Exponent& exponent, std::string_view where);
  void open(std::string_view where);
  /// These two give false if the symbol cannot belong to the formula, which then ends before it.
  bool close(std::string_view where);
  bool nextArgument(std::string_view where);
  ReadFormula finish(std::string_view where);

  void doubt(std::string_view where, const Message& mend) const {
    source_->at(where, [&] { sink_->doubt(mend); });
  }

 private:
  struct Waiting {
    Op op;        ///< kAtom for a plain bracket.
    char closer;  ///< 0 for an operator.
    std::string_view where;
    std::size_t firstOperand;
    std::size_t length = 0;     ///< The length of an operator's spelling.
    std::optional<Op> under{};  ///< As in Spelling.
  };
  enum class Brackets : std::uint8_t {
    none,
    visible,
    group,  ///< The braces of LaTeX, which it does not print.
  };
  struct Operand {
    ReadFormula formula;
    Op infix = kAtom;  ///< Its main connective, if that is an infix.
    Brackets brackets = Brackets::none;
  };

  [[nodiscard]] const Connective& connective(Op op) const { return (*source_->signature)[op]; }
  /// Whether the operator on top of the stack takes its operands before `next` does.
  [[nodiscard]] bool bindsFirst(Op next, std::string_view spelling) const;
  void reduce();
  /// Raises a doubt if the author may have meant another grouping. `operand` has an infix as its
  /// main connective, and is the argument of `outer` at `position`.
  void checkGrouping(const Waiting& outer, const Operand& operand, std::size_t position) const;
  /// The writing of an operator over the last operands.
  [[nodiscard]] Writing writingOver(Op op, std::size_t arity) const;
  void reduceToBracket();
  [[nodiscard]] InputError unclosed(std::string_view where) const;

  const Source* source_;
  FormulaSink* sink_;
  std::vector<Waiting> waiting_;
  std::vector<Operand> operands_;
  std::size_t depth_ = 0;
};

}  // namespace paratab
