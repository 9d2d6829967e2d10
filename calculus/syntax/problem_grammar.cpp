#include "calculus/syntax/problem_grammar.hpp"

#include "calculus/limits.hpp"
#include "calculus/syntax/names.hpp"
#include "calculus/syntax/source_text.hpp"
#include "calculus/syntax/unicode.hpp"
#include "calculus/syntax/x3_support.hpp"

namespace paratab {
namespace {

using grammar::Action;
using grammar::Terminal;
namespace x3 = grammar::x3;

struct LabelReader {
  const Source* source;
  const Labels* labels;
  ValueSet values;
  Value last = 0;

  std::size_t word(std::string_view rest, bool endsRange) {
    const std::optional<Name> name = readValueName(rest);
    const std::optional<ValueSet> found = name ? labels->find(name->text) : std::nullopt;
    if (!name || !found) return 0;
    if (endsRange && (!found->single() || found->first() < last)) {
      throw source->error(rest, "a run of values goes from an earlier value to a later one");
    }
    values |= endsRange ? ValueSet::run(last, found->first() + 1) : *found;
    last = found->first();
    return name->length;
  }
};

constexpr Terminal kWord{[](LabelReader& r, std::string_view s) { return r.word(s, false); }};
constexpr Terminal kRunEnd{[](LabelReader& r, std::string_view s) { return r.word(s, true); }};
constexpr Action kNoValue{[](LabelReader& r, std::string_view s) {
  throw r.source->unexpected(s, "a value of this logic");
}};
constexpr auto kItem = kWord >> -(x3::lit("..") >> (kRunEnd | kNoValue));
constexpr auto kLabel = kWord | ((x3::lit('{') | x3::lit("\\{")) >> kItem >>
                                 *(',' >> (kItem | kNoValue)) >> (x3::lit('}') | x3::lit("\\}")));

struct ProblemReader {
  const Source* source;
  const Logic* logic;
  FormulaBuilder* builder;
  Problem* problem;
  ValueSet label;
  bool sawTurnstile = false;

  std::size_t formula(std::string_view rest) {
    FormulaId id = kNoFormula;
    const std::size_t length = readFormula(*source, rest, *builder, id);
    if (!label.empty()) {
      problem->signedFormulas.push_back({label, id});
    } else if (sawTurnstile) {
      problem->conclusion = id;
    } else {
      problem->premises.push_back(id);
    }
    return length;
  }

  /// A label counts as one only before a bracket: `T` and `t1` are also good names for atoms.
  std::size_t labelAndBracket(std::string_view rest) {
    ValueSet values;
    std::size_t length = readLabel(*source, rest, logic->labels, values);
    if (length == 0) return 0;
    length += fillerLength(rest.substr(length));
    if (!rest.substr(length).starts_with('(')) return 0;
    label = values;
    return length + 1;
  }

  [[nodiscard]] std::size_t turnstileLength(std::string_view rest) const {
    const auto match = source->signature->match(rest);
    return match && match->op == Signature::kTurnstile ? match->length : 0;
  }

  void endSequent(std::string_view rest) const {
    if (sawTurnstile && turnstileLength(rest) > 0) {
      throw source->error(rest, "a problem has only one turnstile");
    }
    if (sawTurnstile && rest.starts_with(',')) {
      throw source->error(rest, "a problem has only one conclusion");
    }
    if (!rest.empty()) {
      throw source->unexpected(rest, sawTurnstile ? "a connective or the end"
                                                  : "a connective, a comma, '|-' or the end");
    }
    if (problem->premises.empty() && !problem->asksValidity()) {
      throw source->unexpected(rest, "a formula");
    }
    if (sawTurnstile) return;
    if (problem->premises.size() > 1) {
      throw source->error(rest,
                          "expected '|-': end with '|- C' to ask whether C follows, or with "
                          "'|-' to ask whether the formulas can all hold");
    }
    problem->conclusion = problem->premises[0];
    problem->premises.clear();
  }
};

constexpr auto expected(const char* what) {
  return Action{
      [what](ProblemReader& r, std::string_view s) { throw r.source->unexpected(s, what); }};
}
constexpr Terminal kFormula{[](ProblemReader& r, std::string_view s) { return r.formula(s); }};
constexpr Terminal kSign{[](ProblemReader& r, std::string_view s) { return r.labelAndBracket(s); }};
constexpr Terminal kTurnstile{
    [](ProblemReader& r, std::string_view s) { return r.turnstileLength(s); }};
constexpr Action kAfterTurnstile{[](ProblemReader& r, std::string_view) { r.sawTurnstile = true; }};
constexpr Action kEndSequent{[](ProblemReader& r, std::string_view s) { r.endSequent(s); }};

constexpr auto kSigned = kSign >> kFormula >> (')' | expected("a connective or ')'"));
constexpr auto kSignedList = kSigned >> *(',' >> (kSigned | expected("a signed formula"))) >>
                             (x3::eoi | expected("a comma or the end of the signed formulas"));
constexpr auto kSequent = (&kTurnstile | (kFormula % ',')) >>
                          -(kTurnstile >> kAfterTurnstile >> (x3::eoi | kFormula)) >> kEndSequent;
constexpr auto kProblem = kSignedList | kSequent;

/// The colon that ends a name; the one in LaTeX's `\:` does not.
std::size_t nameEnd(std::string_view line) {
  const std::size_t colon = line.find(':');
  return colon != std::string_view::npos && colon > 0 && line[colon - 1] == '\\'
             ? std::string_view::npos
             : colon;
}

std::optional<Problem> parse(const Logic& logic, std::string_view text, bool fileLine) {
  if (text.size() > kMaxProblemBytes) throw InputError("the problem passes the limit of 64 MB");
  if (fileLine) text = text.substr(0, text.find('#'));
  const PlainText plain(text);
  std::string_view rest = plain.view();
  Problem problem;
  if (fileLine) {
    if (trimmed(rest).empty()) return std::nullopt;
    if (const std::size_t colon = nameEnd(rest); colon != std::string_view::npos) {
      problem.name = printable(trimmed(rest.substr(0, colon)));
      rest.remove_prefix(colon + 1);
    }
  }
  try {
    FormulaBuilder builder(logic, problem);
    readProblem({plain.view(), &logic.signature}, rest, logic, builder, problem);
  } catch (InputError& error) {
    error.offset = plain.originalOffset(error.offset);
    throw;
  }
  return problem;
}

}  // namespace

FormulaId FormulaBuilder::atom(const std::string& name) {
  if (const auto found = defined_.find(name); found != defined_.end()) return found->second;
  const FormulaId id = problem_->formulas.atom(name);
  if (name == "n") refuseTwoUsesOfN();
  return id;
}

FormulaId FormulaBuilder::apply(Op op, std::span<const FormulaId> arguments) {
  const Connective& connective = logic_->signature[op];
  if (connective.meaning == Connective::Meaning::absent) {
    throw InputError(logic_->name + " has no connective " + connective.ascii);
  }
  if (connective.meaning == Connective::Meaning::table)
    return problem_->formulas.make(op, arguments);
  problem_->usesStrongNegation |= op == kStrongNot;
  problem_->usesParameter |= connective.mentionsParameter;
  Binding binding;
  std::copy(arguments.begin(), arguments.end(), binding.formulas.begin());
  return connective.definition.build(problem_->formulas, binding);
}

FormulaId FormulaBuilder::raise(FormulaId base, const IndexSum& exponent, bool tower) {
  if (!logic_->patterns) {
    throw InputError("exponents need tables for ~ and &, which " + logic_->name + " lacks");
  }
  if (exponent.constant > kMaxExponent) throw InputError("the exponent passes the limit of 2,000");
  if (exponent.constant < 0) throw InputError("the exponent is negative");
  return tower ? problem_->formulas.tower(base, exponent.constant)
               : problem_->formulas.power(base, exponent.constant);
}

IndexSum FormulaBuilder::index(char /*letter*/) {
  if (!logic_->parameter) {
    throw InputError(logic_->name +
                     " has no n: write a number for an exponent, or '&' for \"and\"");
  }
  problem_->usesParameter = true;
  readExponentN_ = true;
  refuseTwoUsesOfN();
  return {*logic_->parameter, {}};
}

void FormulaBuilder::refuseTwoUsesOfN() const {
  if (readExponentN_ && problem_->formulas.findAtom("n") != kNoFormula) {
    throw InputError(
        "n is both an atom and an exponent here: rename the atom, or write '&' for \"and\"");
  }
}

std::size_t readLabel(const Source& source, std::string_view rest, const Labels& labels,
                      ValueSet& values) {
  LabelReader reader{&source, &labels, {}};
  const std::size_t length = grammar::parsePrefix(rest, kLabel, reader);
  values = reader.values;
  return length;
}

void readProblem(const Source& source, std::string_view rest, const Logic& logic,
                 FormulaBuilder& builder, Problem& problem) {
  ProblemReader reader{&source, &logic, &builder, &problem, {}};
  grammar::parsePrefix(rest, kProblem, reader);
}

Problem parseProblem(const Logic& logic, std::string_view text) {
  return parse(logic, text, false).value_or(Problem{});
}

std::optional<Problem> parseProblemLine(const Logic& logic, std::string_view line) {
  return parse(logic, line, true);
}

}  // namespace paratab
