#include "calculus/syntax/problems/problem_grammar.hpp"

#include "calculus/support/limits.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/macros/expansion.hpp"
#include "calculus/syntax/problems/doubts.hpp"
#include "calculus/syntax/problems/formula_builder.hpp"
#include "calculus/syntax/problems/label_grammar.hpp"
#include "calculus/syntax/problems/markup.hpp"
#include "calculus/syntax/problems/open_logic.hpp"
#include "calculus/syntax/problems/x3_support.hpp"

namespace paratab {
namespace {

using namespace grammar;

/// What ends a sentence or a row of the text that a problem was pasted from.
std::size_t punctuationLength(std::string_view rest) {
  std::string_view left = rest;
  if (left.starts_with('.') || left.starts_with(',') || left.starts_with(';')) {
    left = withoutFiller(left.substr(1));
  }
  if (left.starts_with("\\\\")) left = withoutFiller(left.substr(2));
  return left.empty() ? rest.size() : 0;
}

/// What follows the braces that `rest` starts with, if it does.
std::optional<std::string_view> afterBraces(std::string_view rest) {
  if (rest.starts_with("\\{")) rest.remove_prefix(1);
  const std::size_t end = rest.starts_with('{') ? closingBracket(rest) : std::string_view::npos;
  if (end == std::string_view::npos) return std::nullopt;
  return withoutFiller(rest.substr(end + 1));
}

struct ProblemReader {
  Source source;
  const Logic* logic;
  FormulaBuilder* builder;
  Problem* problem;
  ValueSet label{};
  std::string_view turnstile{};  ///< The text from the turnstile on, once that has been read.
  std::string_view lastInfix{};

  void doubt(const std::optional<Doubt>& found) const {
    if (found) source.at(found->where, [&] { builder->doubt(found->mend); });
  }

  std::size_t formula(std::string_view rest) {
    ReadFormula read;
    const std::size_t length = readFormula(source, rest, *builder, read);
    if (!label.empty()) {
      problem->signedFormulas.push_back({label, read.id});
    } else {
      (turnstile.empty() ? problem->premises : problem->conclusions).push_back(read.id);
    }
    problem->writings.push_back(read.writing);
    lastInfix = read.infix;
    return length;
  }

  /// The opening brace of a whole side. `{p -> q} -> r` has brackets, and `{t,F}(p)` a label.
  [[nodiscard]] std::size_t setStart(std::string_view rest) const {
    const std::optional<std::string_view> after = afterBraces(rest);
    const bool isSide = after && (turnstile.empty() ? turnstileAt(*after).length > 0
                                                    : punctuationLength(*after) == after->size());
    return isSide ? rest.find('{') + 1 : 0;
  }

  /// A label counts as one only before a bracket: `T` and `t1` are also good names for atoms.
  std::size_t labelAndBracket(std::string_view rest) {
    if (setStart(rest) > 0) return 0;
    ValueSet values;
    std::size_t length = readLabel(source, rest, *logic, values);
    if (length == 0) return 0;
    length += fillerLength(rest.substr(length));
    if (!rest.substr(length).starts_with('(')) return 0;
    label = values;
    return length + 1;
  }

  [[nodiscard]] Spelling turnstileAt(std::string_view rest) const {
    const std::size_t mark = alignmentLength(*source.signature, rest);
    rest.remove_prefix(mark);
    Spelling found{Signature::kTurnstile, bothWaysLength(rest)};
    if (rest.data() == source.sequentArrow.data()) {
      found = {Signature::kTurnstile, source.sequentArrow.size(), "note.sequent-arrow"};
    } else if (found.length == 0) {
      found = spellingAfterOperand(*source.signature, rest).value_or(Spelling());
    }
    if (found.op != Signature::kTurnstile) return {};
    found.length += mark;
    return found;
  }
  [[nodiscard]] std::size_t turnstileLength(std::string_view rest) const {
    return turnstileAt(rest).length;
  }

  std::size_t passTurnstile(std::string_view rest) {
    const Spelling found = turnstileAt(rest);
    if (found.length == 0) return 0;
    turnstile = rest.substr(alignmentLength(*source.signature, rest));
    problem->isDenied = found.isDenied;
    if (found.note != nullptr) problem->note(message(found.note, rest.substr(0, found.length)));
    return found.length;
  }

  /// The logic that a paper names below its turnstile, as in `\vdash_{C_1}`.
  [[nodiscard]] std::size_t subscript(std::string_view rest) const {
    const std::size_t length =
        std::max(scriptLength(rest), logicArgumentLength(*source.signature, turnstile, rest));
    if (length > 0 && !builder->isLogicName(logicInArgument(rest.substr(0, length)))) {
      doubt(Doubt{rest, message("doubt.subscript", logic->name)});
    }
    return length;
  }

  [[nodiscard]] bool goesBothWays() const { return bothWaysLength(turnstile) > 0; }

  void endSequent(std::string_view rest) const {
    if (!turnstile.empty() && turnstileLength(rest) > 0) {
      throw source.error(rest, message("syntax.one-turnstile"));
    }
    if (!rest.empty()) {
      throw source.unexpected(
          rest, turnstile.empty() ? message("expected.in-sequent") : message("expected.next"));
    }
    if (problem->premises.empty() && !problem->asksValidity()) {
      throw source.unexpected(rest, message("expected.formula"));
    }
    if (goesBothWays() && (problem->premises.size() != 1 || problem->conclusions.size() != 1)) {
      throw source.error(turnstile, message("syntax.both-ways"));
    }
    if (!turnstile.empty()) return;
    if (problem->premises.size() > 1) throw source.error(rest, message("syntax.no-turnstile"));
    problem->conclusions = std::exchange(problem->premises, {});
    // An arrow such as `⟹` may have been meant as the turnstile, which matters only if `->` differs
    // from consequence. In a logic with worlds they agree, although its table does not show it. An
    // arrow that occurs twice in the text is surely a connective.
    if (isStatementArrow(lastInfix) && !logic->hasDeductionTheorem && logic->needSchemas.empty() &&
        source.text.find(lastInfix) == source.text.rfind(lastInfix)) {
      doubt(Doubt{lastInfix, message("doubt.statement-arrow", lastInfix, logic->name)});
    }
  }
};

// clang-format off
constexpr auto kFormula     = named<struct Formula>    ("formula",     Terminal<&ProblemReader::formula>());
constexpr auto kSign        = named<struct Sign>       ("sign",        Terminal<&ProblemReader::labelAndBracket>());
constexpr auto kSetStart    = named<struct SetStart>   ("set start",   Terminal<&ProblemReader::setStart>());
constexpr auto kSubscript   = named<struct Subscript>  ("subscript",   Terminal<&ProblemReader::subscript>());
constexpr auto kTurnstile   = named<struct Turnstile>  ("turnstile",   Terminal<&ProblemReader::passTurnstile>() >> -kSubscript);
constexpr auto kAtTurnstile = named<struct AtTurnstile>("|- ahead",    &Terminal<&ProblemReader::turnstileLength>());
constexpr auto kEnd         = named<struct End>        ("end",         Token<punctuationLength>() | x3::eoi);

constexpr auto kSigned      = named<struct Signed>     ("signed",      kSign >> kFormula >> (')' | Expected("expected.closing")));
constexpr auto kSignedList  = named<struct SignedList> ("signed list", kSigned >> *(',' >> (kSigned | Expected("expected.signed"))) >> (kEnd | Expected("expected.next-signed")));

constexpr auto kComma       = named<struct Comma>      ("comma",       !kEnd >> (x3::lit(',') | ';'));
constexpr auto kList        = named<struct List>       ("list",        kFormula >> *(kComma >> (kAtTurnstile | kFormula)));
constexpr auto kSet         = named<struct Set>        ("set",         kSetStart >> (kCloseBrace | (kList >> (kCloseBrace | Expected("expected.in-set")))));
constexpr auto kEmptySet    = named<struct EmptySet>   ("empty set",   (x3::lit("∅") | "\\emptyset" | "\\varnothing") >> (kAtTurnstile | &kEnd));
constexpr auto kSide        = named<struct Side>       ("side",        kEmptySet | kSet | kList);
constexpr auto kSequent     = named<struct Sequent>    ("sequent",     (kAtTurnstile | kSide) >> -(kTurnstile >> (kEnd | kSide)) >> -kEnd >> Action<&ProblemReader::endSequent>());
// clang-format on
constexpr auto kProblem = kSignedList | kSequent;

/// The colon that ends a name. Those of LaTeX's `\:` and of Carnap's `:|-:` do not.
std::size_t nameEnd(std::string_view line) {
  const std::size_t colon = line.find(':');
  if (colon == std::string_view::npos) return colon;
  const bool isOther =
      (colon > 0 && line[colon - 1] == '\\') || line.substr(colon).starts_with(":|-:");
  return isOther ? std::string_view::npos : colon;
}

/// The one arrow such as `⇒` outside all brackets, if a text has commas there or starts with it.
std::string_view sequentArrowIn(const Signature& signature, std::string_view text) {
  std::vector<std::string_view> arrows;
  bool isSequent = false;
  int depth = 0;
  for (std::string_view rest = withoutFiller(text); !rest.empty(); rest = withoutFiller(rest)) {
    const Spelling found = anySpellingAt(signature, rest).value_or(Spelling{kAtom, 1});
    if (found.op == Signature::kTurnstile) return {};
    if (depth == 0 && found.op == kImp && isStatementArrow(rest.substr(0, found.length))) {
      arrows.push_back(rest.substr(0, found.length));
      isSequent = isSequent || rest.size() == withoutFiller(text).size();
    }
    isSequent = isSequent || (depth == 0 && rest[0] == ',');
    if (found.op == kAtom && std::string_view("([{").find(rest[0]) != std::string_view::npos) {
      ++depth;
    }
    if (found.op == kAtom && std::string_view(")]}").find(rest[0]) != std::string_view::npos) {
      --depth;
    }
    rest.remove_prefix(found.length);
  }
  return isSequent && arrows.size() == 1 ? arrows[0] : std::string_view();
}

/// Reads with the `meanings` that are known, and adds any that this reading shows.
std::vector<Problem> readOnce(const Logic& logic, const Source& source, std::string_view rest,
                              Origin origin, FormulaBuilder::OtherMeanings& meanings) {
  std::vector<Problem> problems(1);
  // Reserving room saves time on long problems. A subformula takes about six bytes of text, and the
  // upper bound is for a huge text that repeats a few formulas.
  constexpr std::size_t kBytesPerFormula = 6;
  constexpr std::size_t kMostReserved = 1U << 18U;
  problems[0].formulas.reserve(std::min(rest.size() / kBytesPerFormula, kMostReserved));
  FormulaBuilder builder(
      logic, problems[0],
      origin.isStored ? FormulaBuilder::Doubts::noted : FormulaBuilder::Doubts::refused,
      origin.asked);
  builder.heed(meanings);
  ProblemReader reader{source, &logic, &builder, problems.data()};
  // An entity is one symbol, although the grammar could take it for `&`, an atom and a comma.
  if (const std::string_view entity = firstEntity(rest); !entity.empty()) {
    reader.doubt(Doubt{entity, message("syntax.entity", entity)});
  }
  parsePrefix(rest, kProblem, reader);
  if (source.isLatex) reader.doubt(doubtAboutLatex(logic.signature, rest, source.marksFormulas));
  reader.doubt(doubtAboutDashes(rest, reader.turnstile, problems[0]));
  if (builder.hasLonePowerZero()) {
    reader.doubt(
        Doubt{rest.substr(std::min(rest.find('^'), rest.size())), message("doubt.power-zero")});
  }
  meanings.merge(builder.otherMeanings(reader.goesBothWays()));
  addFurtherFormulas(logic, problems[0]);
  if (reader.goesBothWays()) {
    Problem converse = problems[0];
    std::swap(converse.premises, converse.conclusions);
    std::swap(converse.writings[0], converse.writings[1]);
    problems.push_back(std::move(converse));
  }
  return problems;
}

/// What a name means depends on the other atoms. So if the first reading finds a name that may be
/// no atom, the text is read again with that knowledge.
std::vector<Problem> read(const Logic& logic, Source source, std::string_view rest, Origin origin) {
  // Stored work may rest on `!A` as a negation.
  source.marksFormulas = source.isLatex && !origin.isStored && marksFormulas(rest);
  FormulaBuilder::OtherMeanings meanings;
  std::vector<Problem> problems = readOnce(logic, source, rest, origin, meanings);
  if (meanings.empty()) return problems;
  for (auto& [name, meaning] : meanings) {
    if (origin.isStored) meaning.constant.reset();
  }
  return readOnce(logic, source, rest, origin, meanings);
}

/// Gives a second try to a text that could not be read: without the markup that pasting may have
/// brought along, and with an arrow as its turnstile if it looks like a sequent. Empty if that does
/// not help.
std::vector<Problem> readAsPasted(const Logic& logic, std::string_view pasted, Origin origin) {
  // A longer text was made by a program and has no markup, so it is not read a second time.
  constexpr std::size_t kLongestPasted = 100'000;
  if (pasted.size() > kLongestPasted) return {};
  const std::string text = withoutMarkup(pasted);
  const std::string_view arrow = sequentArrowIn(logic.signature, text);
  if (arrow.empty() && text == trimmed(pasted)) return {};
  try {
    return read(logic, {text, &logic.signature, arrow, true, hasLatexCommand(text)}, text, origin);
  } catch (InputError& error) {
    // A doubt says more than the error that the markup caused. Its place is lost with the markup.
    error.offset = InputError::kNoOffset;
    if (error.why.key.starts_with("doubt") || !firstEntity(pasted).empty()) throw;
    return {};
  }
}

/// Reads `rest`, a tail of `plain` that has no macros.
std::vector<Problem> parseExpanded(const Logic& logic, const PlainText& plain,
                                   std::string_view rest, Origin origin) {
  try {
    return read(logic, {plain.view(), &logic.signature, {}, true, hasLatexCommand(rest)}, rest,
                origin);
  } catch (InputError& error) {
    std::vector<Problem> problems = readAsPasted(logic, rest, origin);
    if (!problems.empty()) return problems;
    error.offset = plain.originalOffset(error.offset);
    throw;
  }
}

/// Reads `rest`, a tail of `plain`.
std::vector<Problem> parse(const Logic& logic, const PlainText& plain, std::string_view rest,
                           Origin origin) {
  if (origin.macros == nullptr) return parseExpanded(logic, plain, rest, origin);
  std::optional<Expansion> expansion;
  try {
    const PlainText expanded(expansion.emplace(logic.signature, *origin.macros, rest).text());
    std::vector<Problem> problems = parseExpanded(logic, expanded, expanded.view(), origin);
    for (Problem& problem : problems) {
      for (const Message& note : expansion->notes()) problem.note(note);
    }
    return problems;
  } catch (InputError& error) {
    if (expansion) expansion->placeInTyped(error);
    if (error.offset != InputError::kNoOffset) {
      error.offset = plain.originalOffset(plain.view().size() - rest.size() + error.offset);
    }
    throw;
  }
}

/// For a look at a text that need not be a problem. If its macros fail, it stays as it is.
std::string withMacrosExpanded(const Signature& signature, const Macros* macros,
                               std::string_view text) {
  try {
    return std::string(macros == nullptr ? text : Expansion(signature, *macros, text).text());
  } catch (const InputError&) {
    return std::string(text);
  }
}

/// Where the comment of a line starts, or its end. The `#` of `&#8594;` starts none.
std::size_t commentStart(std::string_view line) {
  std::size_t hash = line.find('#');
  while (hash != std::string_view::npos && hash > 0 && line[hash - 1] == '&') {
    hash = line.find('#', hash + 1);
  }
  return std::min(hash, line.size());
}

bool canBeRead(const Logic& logic, std::string_view text) {
  for (const std::string_view end : {"", " |-"}) {
    try {
      parseProblems(logic, std::string(text) + std::string(end), Origin::stored());
      return true;
    } catch (const InputError&) {
      continue;
    }
  }
  return false;
}

}  // namespace

std::vector<Problem> parseProblems(const Logic& logic, std::string_view text, Origin origin) {
  requireProblemSize(text.size());
  const PlainText plain(text);
  return parse(logic, plain, plain.view(), origin);
}

Problem parseProblem(const Logic& logic, std::string_view text, Origin origin) {
  std::vector<Problem> problems = parseProblems(logic, text, origin);
  if (problems.size() > 1) throw InputError(message("syntax.two-problems"), 0);
  return std::move(problems[0]);
}

std::vector<Problem> parseProblemLine(const Logic& logic, std::string_view line, Origin origin) {
  requireProblemSize(line.size());
  const std::size_t hash = commentStart(line);
  const PlainText plain(line.substr(0, hash));
  const std::string_view text = plain.view();
  if (trimmed(text).empty()) throw InputError(message("syntax.nothing"), 0);
  const std::size_t colon = nameEnd(text);
  const bool isNamed = colon != std::string_view::npos;
  const auto refuse = [&](const std::optional<Message>& mend, std::size_t offset) {
    if (mend && !origin.isStored) throw InputError(*mend, offset);
  };
  refuse(doubtAboutLineStart(trimmed(text), isNamed),
         plain.originalOffset(text.find_first_not_of(" \t")));
  std::vector<Problem> problems = parse(logic, plain, text.substr(isNamed ? colon + 1 : 0), origin);
  const std::string name = isNamed ? printable(trimmed(text.substr(0, colon))) : "";
  for (Problem& problem : problems) {
    problem.name = name;
  }
  const auto expanded = [&](std::string_view aside) {
    return withMacrosExpanded(logic.signature, origin.macros, aside);
  };
  if (!name.empty()) {
    refuse(doubtAboutName(logic, expanded(name), problems[0], canBeRead),
           plain.originalOffset(colon));
  }
  if (hash < line.size()) {
    refuse(doubtAboutComment(logic, expanded(line.substr(hash + 1)), problems[0], canBeRead), hash);
  }
  if (problems.size() > 1 && !name.empty()) {
    problems[0].name += " (left to right)";
    problems[1].name += " (right to left)";
  }
  return problems;
}

std::string nameOnLine(std::string_view line) {
  line = line.substr(0, commentStart(line));
  const std::size_t colon = nameEnd(line);
  return colon == std::string_view::npos ? "" : printable(trimmed(line.substr(0, colon)));
}

bool goesBothWays(std::string_view line, const Macros* macros) {
  line = line.substr(0, commentStart(line));
  if (!isUtf8(line)) return false;
  const PlainText plain(line);
  // If there is no name, `nameEnd` gives npos, and npos + 1 is the start.
  const std::string_view typed = plain.view().substr(nameEnd(plain.view()) + 1);
  static const Signature kStandard;
  const std::string text = withMacrosExpanded(kStandard, macros, typed);
  for (std::string_view rest = text; !rest.empty(); rest.remove_prefix(1)) {
    if (bothWaysLength(rest) > 0) return true;
  }
  return false;
}

}  // namespace paratab
