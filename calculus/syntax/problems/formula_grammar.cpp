#include "calculus/syntax/problems/formula_grammar.hpp"

#include <utility>

#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/operator_stack.hpp"
#include "calculus/syntax/problems/x3_support.hpp"

namespace paratab {
namespace {

using namespace grammar;
using Form = Connective::Form;

/// The terminals whose spellings the logic gives. Each hands what it reads to the stack.
struct FormulaReader {
  Source source;
  FormulaSink* sink;
  OperatorStack stack;
  ReadFormula formula{};
  // Several rules are tried at one place, and share one look at the table of spellings.
  const char* lookedAt = nullptr;
  std::optional<Spelling> found{};

  [[nodiscard]] std::size_t markLength(std::string_view rest) const {
    return source.marksFormulas && rest.starts_with('!') ? 1 : 0;
  }

  std::size_t push(const Spelling& spelling, std::string_view rest) {
    const std::string_view typed = rest.substr(0, spelling.length);
    if (spelling.note != nullptr) {
      sink->note(message(spelling.note, typed, (*source.signature)[spelling.op].ascii));
    }
    stack.pushConnective(spelling, rest);
    if (isNumber(typed) && spelling.note != nullptr &&
        rest.substr(typed.size()).starts_with(". ")) {
      stack.doubt(rest, message("doubt.number", typed));
    }
    const std::string_view after = rest.substr(spelling.length);
    const std::size_t script = source.isProblem && after.starts_with('_') ? scriptLength(after) : 0;
    if (script > 0 && !sink->isLogicName(after.substr(0, script))) {
      stack.doubt(rest, message("doubt.script", rest.substr(0, spelling.length + script), typed));
    }
    return spelling.length + script;
  }

  template <Form Wanted>
  std::size_t connective(std::string_view rest) {
    if (rest.starts_with('(') || markLength(rest) > 0) return 0;
    if (std::exchange(lookedAt, rest.data()) != rest.data()) {
      found = spellingBeforeOperand(*source.signature, rest);
      // Beside a tableau's formulas, 1 and 0 are line numbers or values.
      if (found && found->note != nullptr && !source.isProblem) found.reset();
      // In an answer to a problem with the atom `box`, that word is the atom.
      if (found && found->op >= kFirstOwn && found->length > 1 && isAsciiLetter(rest[0]) &&
          !source.isProblem && sink->hasAtom(rest.substr(0, found->length))) {
        found.reset();
      }
    }
    return found && (*source.signature)[found->op].form == Wanted ? push(*found, rest) : 0;
  }

  std::size_t infix(std::string_view rest) {
    if (rest.data() == source.sequentArrow.data()) return 0;
    const std::size_t mark = alignmentLength(*source.signature, rest);
    rest.remove_prefix(mark);
    const auto spelling = spellingAfterOperand(*source.signature, rest, source.isProblem);
    if (!spelling || spelling->op == Signature::kTurnstile) return 0;
    if (rest.starts_with("||-")) throw source.error(rest, message("syntax.ambiguous-turnstile"));
    if (rest.starts_with("|~ ")) stack.doubt(rest, message("doubt.bar-tilde"));
    // As a connective, a dot has a space on both sides or on neither.
    if (rest.starts_with('.') && fillerLength(rest.substr(1)) > 0 &&
        source.text[source.offsetOf(rest) - 1] != ' ') {
      stack.doubt(rest, message("doubt.full-stop"));
    }
    return mark + push(*spelling, rest);
  }

  std::size_t atom(std::string_view rest) {
    const std::size_t mark = markLength(rest);
    rest.remove_prefix(mark);
    const bool isQuoted = rest.starts_with('"');
    std::optional<Name> name = isQuoted ? quotedName(rest) : readName(rest);
    // In `pv~q` no atom `pv` could stand, so the `v` is "or".
    if (name && name->length == 2 && rest[1] == 'v' &&
        startsOperand(*source.signature, rest.substr(2))) {
      name = readName(rest.substr(0, 1));
    }
    if (!name) return 0;
    // `v` is "or" between formulas and an atom elsewhere; other connective words are reserved.
    const auto isWord = [&](std::string_view text) {
      const auto word = spellingAt(*source.signature, text);
      return word && word->length == text.size();
    };
    if (name->text != "v" && (isWord(rest.substr(0, name->length)) ||
                              (name->length != name->text.size() && isWord(name->text)))) {
      return 0;
    }
    if (mark > 0) sink->note(message("note.formula-mark"));
    stack.pushAtom(name->text, rest, isQuoted || mark > 0);
    return mark + name->length;
  }

  std::size_t exponent(std::string_view rest) {
    if (!mayStartExponent(rest)) return 0;
    Exponent read;
    const std::size_t length = source.at(rest, [&] { return readExponent(rest, *sink, read); });
    if (length > 0) stack.raise(read, rest);
    return length;
  }

  void finish(std::string_view rest) { formula = stack.finish(rest); }
};

/// Hands the place of a bracket or a comma to the stack, which may turn it down.
template <auto Take>
constexpr auto kToStack = [](const auto& context) {
  FormulaReader& reader = readerOf(context);
  const Iterator first = x3::_attr(context).begin();
  const std::string_view where(first, static_cast<std::size_t>(x3::_where(context).end() - first));
  if constexpr (std::is_void_v<decltype((reader.stack.*Take)(where))>) {
    (reader.stack.*Take)(where);
  } else {
    x3::_pass(context) = (reader.stack.*Take)(where);
  }
};

// The grammar. A formula is a flat sequence of operands and infixes; the stack gives it its shape.
// An operand either parses or throws, so the grammar never goes back past an operator.
// clang-format off
constexpr auto kPrefix   = named<struct Prefix>  ("prefix",   Terminal<&FormulaReader::connective<Form::prefix>>());
constexpr auto kInfix    = named<struct Infix>   ("infix",    Terminal<&FormulaReader::infix>());
constexpr auto kConstant = named<struct Constant>("constant", Terminal<&FormulaReader::connective<Form::constant>>());
constexpr auto kFunction = named<struct Function>("function", Terminal<&FormulaReader::connective<Form::function>>());
constexpr auto kName     = named<struct Atom>    ("atom",     Terminal<&FormulaReader::atom>());
constexpr auto kExponent = named<struct Power>   ("exponent", Terminal<&FormulaReader::exponent>());

constexpr auto kOpen     = named<struct Open>    ("open",     x3::raw[x3::lit('(') | '[' | '{' | "\\{"][kToStack<&OperatorStack::open>]);
constexpr auto kClose    = named<struct Close>   ("close",    x3::raw[x3::lit(')') | ']' | '}' | "\\}"][kToStack<&OperatorStack::close>]);
constexpr auto kComma    = named<struct Comma>   ("comma",    x3::raw[','][kToStack<&OperatorStack::nextArgument>]);

constexpr auto kCall     = named<struct Call>    ("call",     kFunction >> (kOpen | Expected("expected.arguments")));
constexpr auto kLeaf     = named<struct Leaf>    ("leaf",     kConstant | kName | Expected("expected.formula"));
constexpr auto kOperand  = named<struct Operand> ("operand",  *(kPrefix | kCall | kOpen) >> kLeaf >> *(kClose | kExponent));
constexpr auto kFormula  = named<struct Formula> ("formula",  kOperand % (kInfix | kComma));
// clang-format on

}  // namespace

std::size_t readFormula(const Source& source, std::string_view rest, FormulaSink& sink,
                        ReadFormula& formula) {
  FormulaReader reader{source, &sink, {source, sink}};
  const std::size_t length =
      parsePrefix(rest, kFormula >> Action<&FormulaReader::finish>(), reader);
  formula = reader.formula;
  return length;
}

}  // namespace paratab
