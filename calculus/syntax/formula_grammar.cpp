#include "calculus/syntax/formula_grammar.hpp"

#include <algorithm>
#include <vector>

#include "calculus/limits.hpp"
#include "calculus/syntax/names.hpp"
#include "calculus/syntax/x3_support.hpp"

namespace paratab {
namespace {

using namespace grammar;
using Form = Connective::Form;

/// Holds the operators that still wait for an operand. Precedence is the logic's data, and
/// nesting is the user's, so both live on this stack and not in the grammar's recursion.
class FormulaReader {
 public:
  FormulaReader(const Source& source, FormulaSink& sink) : source_(&source), sink_(&sink) {}

  std::size_t prefix(std::string_view rest) {
    const auto match = spelled(rest, Form::prefix);
    if (match) waiting_.push_back({match->op, 0, rest, 0});
    return match ? match->length : 0;
  }

  /// An opening bracket, with the name of a function before it or without.
  std::size_t opening(std::string_view rest) {
    const auto function = spelled(rest, Form::function);
    std::size_t length = 0;
    if (function) length = function->length + fillerLength(rest.substr(function->length));
    const std::string_view bracket = rest.substr(length);
    if (!bracket.starts_with('(') && !bracket.starts_with('[')) {
      if (function) throw source_->unexpected(bracket, "'(' and the arguments");
      return 0;
    }
    requireNesting(++depth_, source_->offsetOf(bracket));
    waiting_.push_back(
        {function ? function->op : kAtom, bracket[0] == '(' ? ')' : ']', rest, operands_.size()});
    return length + 1;
  }

  std::size_t leaf(std::string_view rest) {
    if (const auto constant = spelled(rest, Form::constant)) {
      operands_.push_back(at(rest, [&] { return sink_->apply(constant->op, {}); }));
      return constant->length;
    }
    const std::optional<Name> name = readName(rest);
    if (!name) return 0;
    // `v` is "or" between formulas and an atom elsewhere; other connective words are reserved.
    const auto isWord = [&](std::string_view text) {
      const auto word = source_->signature->match(text);
      return word && word->length == text.size();
    };
    if (name->text != "v" && (isWord(rest.substr(0, name->length)) ||
                              (name->length != name->text.size() && isWord(name->text)))) {
      return 0;
    }
    operands_.push_back(at(rest, [&] { return sink_->atom(name->text); }));
    return name->length;
  }

  std::size_t exponent(std::string_view rest) {
    return at(rest, [&] {
      Exponent exponent;
      const std::size_t length = readExponent(rest, *sink_, exponent);
      if (length > 0) {
        operands_.back() = sink_->raise(operands_.back(), exponent.sum, exponent.tower);
      }
      return length;
    });
  }

  std::size_t closing(std::string_view rest) {
    if (depth_ == 0 || (!rest.starts_with(')') && !rest.starts_with(']'))) return 0;
    reduceToBracket();
    const Waiting open = waiting_.back();
    if (open.closer != rest[0]) throw unclosed(rest);
    if (open.op != kAtom && operands_.size() - open.firstOperand != connective(open.op).arity) {
      throw source_->error(open.where, connective(open.op).ascii + " takes " +
                                           std::to_string(connective(open.op).arity) +
                                           " arguments");
    }
    --depth_;
    if (open.op == kAtom) {
      waiting_.pop_back();
    } else {
      reduce();
    }
    return 1;
  }

  std::size_t infix(std::string_view rest) {
    const auto match = spelled(rest, Form::infix);
    if (!match) return 0;
    if (rest.starts_with("||-")) {
      throw source_->error(rest, "'||-' is ambiguous: write '|-' for the turnstile, or '| ~'");
    }
    while (!waiting_.empty() && waiting_.back().closer == 0 && bindsFirst(match->op, rest)) {
      reduce();
    }
    waiting_.push_back({match->op, 0, rest, 0});
    return match->length;
  }

  std::size_t argumentComma(std::string_view rest) {
    if (depth_ == 0 || !rest.starts_with(',')) return 0;
    reduceToBracket();
    return waiting_.back().op == kAtom ? 0 : 1;
  }

  void finish(std::string_view rest) {
    reduceToBracket();
    if (depth_ > 0) throw unclosed(rest);
  }

  [[noreturn]] void missingOperand(std::string_view rest) const {
    throw source_->unexpected(rest, "a formula");
  }

  [[nodiscard]] FormulaId result() const { return operands_.back(); }

 private:
  struct Waiting {
    Op op;        ///< kAtom for a plain bracket.
    char closer;  ///< 0 for an operator.
    std::string_view where;
    std::size_t firstOperand;
  };

  [[nodiscard]] const Connective& connective(Op op) const { return (*source_->signature)[op]; }

  [[nodiscard]] std::optional<Signature::Match> spelled(std::string_view rest, Form form) const {
    const auto match = source_->signature->match(rest);
    if (!match || match->op == Signature::kTurnstile) return std::nullopt;
    return connective(match->op).form == form ? match : std::nullopt;
  }

  /// Calls the sink, and places its complaint at `where`.
  template <typename Call>
  [[nodiscard]] std::invoke_result_t<Call> at(std::string_view where, const Call& call) const {
    try {
      return call();
    } catch (InputError& error) {
      error.offset = source_->offsetOf(where);
      throw;
    }
  }

  /// Whether the operator on top of the stack takes its operands before `next` does.
  [[nodiscard]] bool bindsFirst(Op next, std::string_view where) const {
    const Connective& left = connective(waiting_.back().op);
    const Connective& right = connective(next);
    if (left.form == Form::prefix) return true;
    if (left.precedence != right.precedence) return left.precedence > right.precedence;
    if (left.grouping != right.grouping || left.grouping == Connective::Grouping::none) {
      throw source_->error(where, "'A " + left.ascii + " B " + right.ascii +
                                      " C' is ambiguous: add brackets to say how it groups");
    }
    return left.grouping == Connective::Grouping::left;
  }

  void reduce() {
    const Waiting top = waiting_.back();
    waiting_.pop_back();
    const std::size_t arity = connective(top.op).arity;
    const FormulaId formula =
        at(top.where, [&] { return sink_->apply(top.op, std::span(operands_).last(arity)); });
    operands_.resize(operands_.size() - arity);
    operands_.push_back(formula);
  }

  void reduceToBracket() {
    while (!waiting_.empty() && waiting_.back().closer == 0) reduce();
  }

  [[nodiscard]] InputError unclosed(std::string_view rest) const {
    return source_->unexpected(rest,
                               std::string("a connective or '") + waiting_.back().closer + "'");
  }

  const Source* source_;
  FormulaSink* sink_;
  std::vector<Waiting> waiting_;
  std::vector<FormulaId> operands_;
  std::size_t depth_ = 0;
};

constexpr Terminal<&FormulaReader::prefix> kPrefix;
constexpr Terminal<&FormulaReader::opening> kOpening;
constexpr Terminal<&FormulaReader::leaf> kLeaf;
constexpr Terminal<&FormulaReader::exponent> kExponent;
constexpr Terminal<&FormulaReader::closing> kClosing;
constexpr Terminal<&FormulaReader::infix> kInfix;
constexpr Terminal<&FormulaReader::argumentComma> kComma;
constexpr Action<&FormulaReader::missingOperand> kNoOperand;
constexpr Action<&FormulaReader::finish> kFinish;

// An operand either parses or throws, so the grammar commits after each operator.
constexpr auto kOperand = *(kPrefix | kOpening) >> (kLeaf | kNoOperand) >> *(kClosing | kExponent);
constexpr auto kFormula = (kOperand % (kInfix | kComma)) >> kFinish;

}  // namespace

std::size_t fillerLength(std::string_view text) {
  constexpr auto kCommands = std::to_array<std::string_view>(
      {"\\,",    "\\;",     "\\:",     "\\!",     "\\ ",    "\\(",     "\\)",    "\\[",   "\\]",
       "\\quad", "\\qquad", "\\left",  "\\right", "\\big",  "\\bigl",  "\\bigr", "\\Big", "\\Bigl",
       "\\Bigr", "\\bigg",  "\\biggl", "\\biggr", "\\Bigg", "\\Biggl", "\\Biggr"});
  std::size_t length = 0;
  while (length < text.size()) {
    const char c = text[length];
    if (c == ' ' || c == '\t' || c == '\n' || c == '\r' || c == '$') {
      ++length;
      continue;
    }
    if (c != '\\') break;
    const auto* const command = std::find_if(kCommands.begin(), kCommands.end(), [&](auto word) {
      return startsWithWord(text.substr(length), word);
    });
    if (command == kCommands.end()) break;
    length += command->size();
  }
  return length;
}

std::size_t readFormula(const Source& source, std::string_view rest, FormulaSink& sink,
                        FormulaId& formula) {
  FormulaReader reader(source, sink);
  const std::size_t length = parsePrefix(rest, kFormula, reader);
  formula = reader.result();
  return length;
}

}  // namespace paratab
