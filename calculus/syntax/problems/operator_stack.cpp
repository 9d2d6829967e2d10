#include "calculus/syntax/problems/operator_stack.hpp"

#include "calculus/support/limits.hpp"
#include "calculus/support/words.hpp"

namespace paratab {

void OperatorStack::pushAtom(const std::string& name, std::string_view where, bool isQuoted) {
  const FormulaId id =
      source_->at(where, [&] { return isQuoted ? sink_->quotedAtom(name) : sink_->atom(name); });
  operands_.push_back({{id, id}});
}

void OperatorStack::pushConnective(const Spelling& spelling, std::string_view where) {
  const Op op = spelling.op;
  const std::size_t length = spelling.length;
  const Connective::Form form = connective(op).form;
  while (form == Connective::Form::infix && !waiting_.empty() && waiting_.back().closer == 0 &&
         bindsFirst(op, where.substr(0, length))) {
    reduce();
  }
  waiting_.push_back({op, 0, where, operands_.size(), length, spelling.under});
  if (form == Connective::Form::constant) reduce();
}

void OperatorStack::raise(const Exponent& exponent, std::string_view where) {
  const FormulaId id = source_->at(where, [&] {
    return sink_->raise(operands_.back().formula.id, exponent.sum, exponent.tower);
  });
  Writing writing = writingOver(exponent.tower ? kAnd : kNot, 1);
  writing.tower = exponent.tower;
  writing.exponent = exponent.sum.constant;
  operands_.back() = {{id, sink_->written(id, writing)}};
}

void OperatorStack::open(std::string_view where) {
  requireNesting(++depth_, source_->offsetOf(where));
  const bool followsFunction = !waiting_.empty() && waiting_.back().closer == 0 &&
                               connective(waiting_.back().op).form == Connective::Form::function;
  if (!followsFunction) waiting_.push_back({kAtom, 0, where, operands_.size()});
  constexpr std::string_view kPairs = "()[]{}\\\\";
  waiting_.back().closer = kPairs[kPairs.find(where[0]) + 1];
}

bool OperatorStack::close(std::string_view where) {
  if (depth_ == 0) return false;
  reduceToBracket();
  const Waiting bracket = waiting_.back();
  if (bracket.closer != where[0]) throw unclosed(where);
  --depth_;
  if (bracket.op == kAtom) {
    waiting_.pop_back();
    Operand& inner = operands_.back();
    inner.formula.infix = {};
    if (bracket.closer != '}') inner.brackets = Brackets::visible;
    if (inner.brackets == Brackets::none) inner.brackets = Brackets::group;
    return true;
  }
  const Connective& function = connective(bracket.op);
  if (operands_.size() - bracket.firstOperand != function.arity) {
    throw source_->error(bracket.where, message("syntax.arity", function.ascii, function.arity));
  }
  reduce();
  return true;
}

bool OperatorStack::nextArgument(std::string_view /*where*/) {
  if (depth_ == 0) return false;
  reduceToBracket();
  return waiting_.back().op != kAtom;
}

ReadFormula OperatorStack::finish(std::string_view where) {
  reduceToBracket();
  if (depth_ > 0) throw unclosed(where);
  return operands_.back().formula;
}

bool OperatorStack::bindsFirst(Op next, std::string_view spelling) const {
  const Connective& left = connective(waiting_.back().op);
  const Connective& right = connective(next);
  if (left.form == Connective::Form::prefix) return true;
  if (left.precedence != right.precedence) return left.precedence > right.precedence;
  const std::string_view earlier = waiting_.back().where.substr(0, waiting_.back().length);
  if (next == kIff && waiting_.back().op == kIff && earlier != spelling) {
    // In `p ↔ q ≡ q ↔ p`, the second arrow stands between the two others.
    return isStatementArrow(spelling) || !isStatementArrow(earlier);
  }
  if (left.grouping != right.grouping || left.grouping == Connective::Grouping::none) {
    throw source_->error(spelling, message("syntax.ambiguous-chain", left.ascii, right.ascii));
  }
  return left.grouping == Connective::Grouping::left;
}

Writing OperatorStack::writingOver(Op op, std::size_t arity) const {
  Writing writing{op, static_cast<std::uint8_t>(arity)};
  for (std::size_t i = 0; i < arity; ++i) {
    const Operand& operand = operands_[operands_.size() - arity + i];
    writing.operands[i] = operand.formula.writing;
    if (operand.brackets == Brackets::visible ||
        (operand.brackets == Brackets::group && operand.infix != kAtom)) {
      writing.bracketed |= static_cast<std::uint8_t>(1U << i);
    }
  }
  return writing;
}

void OperatorStack::checkGrouping(const Waiting& outer, const Operand& operand,
                                  std::size_t position) const {
  const Connective& over = connective(outer.op);
  const std::string_view inner = operand.formula.infix;
  const std::string_view spelling = outer.where.substr(0, outer.length);
  // In `p \to {q \to r}`, the braces group as the connective would without them.
  const bool groupsAlike =
      outer.op == operand.infix &&
      over.grouping == (position == 0 ? Connective::Grouping::left : Connective::Grouping::right);
  // A bar is drawn over all that is in its braces.
  if (operand.brackets == Brackets::group && source_->isLatex && !groupsAlike &&
      !isOneOf(spelling, R"(\overline \bar)") &&
      (over.form == Connective::Form::prefix ||
       (over.form == Connective::Form::infix &&
        over.precedence >= connective(operand.infix).precedence))) {
    doubt(outer.where, message("doubt.braces"));
  }
  // A full stop may also end a sentence, or group as it does in Principia Mathematica.
  const bool followsInfix = position > 0 || (!waiting_.empty() && waiting_.back().closer == 0);
  if (inner == "." && followsInfix && outer.op != kAnd) doubt(inner, message("doubt.dot"));
  const auto isArrow = [](Op op) { return op == kImp || op == kIff; };
  if (inner.empty() || inner == spelling || !isArrow(outer.op) || !isArrow(operand.infix)) return;
  // Of two arrows, an author means the heavier one to be outermost.
  const bool isOuterHeavy = isStatementArrow(spelling);
  if (isOuterHeavy == isStatementArrow(inner) ? outer.op == operand.infix : !isOuterHeavy) {
    doubt(inner, message("doubt.arrows", inner, spelling));
  }
}

void OperatorStack::reduce() {
  const Waiting top = waiting_.back();
  waiting_.pop_back();
  const std::size_t arity = connective(top.op).arity;
  Arguments arguments{};
  for (std::size_t i = 0; i < arity; ++i) {
    const Operand& operand = operands_[operands_.size() - arity + i];
    arguments[i] = operand.formula.id;
    if (operand.infix != kAtom) checkGrouping(top, operand, i);
  }
  const FormulaId id = source_->at(
      top.where, [&] { return sink_->apply(top.op, std::span(arguments).first(arity)); });
  Operand whole{{id, sink_->written(id, writingOver(top.op, arity))}};
  if (connective(top.op).form == Connective::Form::infix) {
    whole.infix = top.op;
    whole.formula.infix = top.where.substr(0, top.length);
  }
  operands_.resize(operands_.size() - arity);
  operands_.push_back(whole);
  if (!top.under) return;
  const FormulaId boxed =
      source_->at(top.where, [&] { return sink_->apply(*top.under, std::array{id}); });
  const WritingId writing = sink_->written(boxed, writingOver(*top.under, 1));
  operands_.back().formula = {boxed, writing, whole.formula.infix};
}

void OperatorStack::reduceToBracket() {
  while (!waiting_.empty() && waiting_.back().closer == 0) reduce();
}

InputError OperatorStack::unclosed(std::string_view where) const {
  const char closer = waiting_.back().closer;
  return source_->unexpected(
      where, message("expected.closer", closer == '\\' ? "\\}" : std::string(1, closer)));
}

}  // namespace paratab
