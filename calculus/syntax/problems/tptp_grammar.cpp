#include "calculus/syntax/problems/tptp_grammar.hpp"

#include <algorithm>
#include <array>
#include <unordered_map>

#include "calculus/support/limits.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/formula_builder.hpp"
#include "calculus/syntax/problems/x3_support.hpp"

namespace paratab {
namespace {

using namespace grammar;

std::size_t commentsLength(std::string_view text) {
  std::size_t at = 0;
  while ((at = text.find_first_not_of(" \t\r\n", at)) != std::string_view::npos) {
    const bool isBlock = text.substr(at).starts_with("/*");
    if (!isBlock && text[at] != '%') return at;
    const std::size_t end = text.find(isBlock ? "*/" : "\n", at + (isBlock ? 2 : 1));
    if (end == std::string_view::npos) return isBlock ? at : text.size();
    at = end + (isBlock ? 2 : 1);
  }
  return text.size();
}

/// The length of a word, a number or a quoted name.
std::size_t wordLength(std::string_view text) {
  std::size_t length = 0;
  if (text.starts_with('\'') || text.starts_with('"')) {
    for (length = 1; length < text.size() && text[length] != text[0];) {
      length += text[length] == '\\' ? 2U : 1U;
    }
    return length < text.size() ? length + 1 : 0;
  }
  while (length < text.size() && (isAlphanumeric(text[length]) || text[length] == '_')) ++length;
  return length;
}

/// The length of a formula's name, which may also be an integer with a sign.
std::size_t nameLength(std::string_view text) {
  if (!text.starts_with('+') && !text.starts_with('-')) return wordLength(text);
  const std::size_t digits = wordLength(text.substr(1));
  return isNumber(text.substr(1, digits)) ? 1 + digits : 0;
}

/// Whether the connective's table designates a formula just where classical logic would.
bool isClassical(const Logic& logic, Op op) {
  if (!logic.signature.isPrimitive(op)) return false;
  const Matrix& matrix = logic.matrix;
  for (const bool left : {false, true}) {
    for (const bool right : {false, true}) {
      const auto values = [&](bool holds) {
        return holds ? matrix.designated : logic.undesignated();
      };
      const bool holds = op == kAnd ? left && right : (op == kOr ? left : !left) || right;
      const std::array arguments{matrix.blocksOf(values(left)), matrix.blocksOf(values(right))};
      for (const std::size_t cell : matrix.cellsWithin(arguments)) {
        if (!matrix.valuesOf(matrix.tables[op][cell]).within(values(holds))) return false;
      }
    }
  }
  return true;
}

/// The length of a term such as `file('a.p', [b, c])`, which ends before a comma or a bracket.
std::size_t termLength(std::string_view rest) {
  std::size_t at = 0;
  for (std::size_t depth = 0; at < rest.size();) {
    const bool closes = rest[at] == ')' || rest[at] == ']';
    if (depth == 0 && (closes || rest[at] == ',')) break;
    if (rest[at] == '(' || rest[at] == '[') ++depth;
    if (closes) --depth;
    const std::size_t piece = wordLength(rest.substr(at)) + commentsLength(rest.substr(at));
    at += piece == 0 ? 1 : piece;
  }
  return at;
}

class TptpReader {
 public:
  TptpReader(const Logic& logic, std::string_view text, Problem& problem)
      : source{text, &logic.signature},
        logic_(&logic),
        builder_(logic, problem, FormulaBuilder::Doubts::refused, nullptr),
        problem_(&problem) {}

  std::size_t language(std::string_view rest) {
    const std::string_view word = rest.substr(0, wordLength(rest));
    if (word == "include") {
      throw source.outOfScope(rest, message("tptp.include"));
    }
    if (word == "thf" || word == "tcf") {
      throw source.outOfScope(rest, message("tptp.other-language", word));
    }
    groups_.assign(1, {});
    language_ = word;
    return isOneOf(word, "fof cnf tff") ? word.size() : 0;
  }

  [[nodiscard]] std::size_t typeRole(std::string_view rest) const {
    const std::string_view word = rest.substr(0, wordLength(rest));
    return language_ == "tff" && word == "type" ? word.size() : 0;
  }

  /// The type `$o`, with any brackets around it.
  [[nodiscard]] std::size_t truthType(std::string_view rest) const {
    const std::string_view type = rest.substr(0, termLength(rest));
    std::string plain;
    for (std::size_t at = 0; (at += commentsLength(type.substr(at))) < type.size(); ++at) {
      if (type[at] != '(' && type[at] != ')') plain += type[at];
    }
    if (!type.empty() && plain != "$o") throw source.outOfScope(rest, message("tptp.other-type"));
    return type.size();
  }

  /// The brackets that may stand around a whole declaration or sequent.
  void openWrapping() { ++wrappings_; }
  std::size_t closeWrappings(std::string_view rest) {
    std::size_t at = 0;
    for (; wrappings_ > 0; --wrappings_, ++at) {
      at += commentsLength(rest.substr(at));
      if (!rest.substr(at).starts_with(')')) {
        throw source.unexpected(rest.substr(at), message("tptp.closing"));
      }
    }
    return at;
  }

  /// Looks past the opening brackets for the list that starts a sequent.
  std::size_t sequentAhead(std::string_view rest) {
    std::size_t at = 0;
    while (rest.substr(at).starts_with('(')) at += 1 + commentsLength(rest.substr(at + 1));
    if (language_ == "cnf" || rest.substr(at, 1).find_first_of("[{") != 0) return 0;
    sequent_ = {rest};
    return at + 1;
  }

  std::size_t openList(std::string_view rest) {
    if (!rest.starts_with('[') && !rest.starts_with('{')) return 0;
    listCloser_ = rest[0] == '[' ? ']' : '}';
    return 1;
  }
  [[nodiscard]] std::size_t closeList(std::string_view rest) const {
    return rest.starts_with(listCloser_) ? 1 : 0;
  }
  void endMember(std::string_view rest) { sequent_.right.push_back(takeFormula(rest)); }
  void passArrow() { sequent_.left = std::exchange(sequent_.right, {}); }

  std::size_t role(std::string_view rest) {
    constexpr std::string_view kAssumed =
        "axiom hypothesis definition assumption lemma theorem corollary plain unknown "
        "negated_conjecture";
    const std::string_view word = rest.substr(0, wordLength(rest));
    isConjecture_ = word == "conjecture";
    return isConjecture_ || isOneOf(word, kAssumed) ? word.size() : 0;
  }

  std::size_t before(std::string_view rest) {
    if (rest.starts_with('~')) {
      ++groups_.back().negations;
    } else if (rest.starts_with('(')) {
      requireNesting(groups_.size(), source.offsetOf(rest));
      groups_.emplace_back();
    } else {
      return 0;
    }
    return 1;
  }

  std::size_t atom(std::string_view rest) {
    if (rest.starts_with('!') || rest.starts_with('?')) {
      throw source.outOfScope(rest,
                              message(rest[0] == '!' ? "tptp.universal" : "tptp.existential"));
    }
    if (rest.starts_with('$')) return constant(rest);
    const std::size_t length = wordLength(rest);
    if (length == 0) return 0;
    if (rest[0] >= 'A' && rest[0] <= 'Z') {
      throw source.outOfScope(rest, message("tptp.variable"));
    }
    if (isDigit(rest[0]) || rest[0] == '"') throw source.outOfScope(rest, message("tptp.terms"));
    const std::string_view after = rest.substr(length + commentsLength(rest.substr(length)));
    if (after.starts_with('(') || after.starts_with("!=") ||
        (after.starts_with('=') && !after.starts_with("=>"))) {
      throw source.outOfScope(after, message("tptp.terms"));
    }
    operand({atomNamed(rest[0] == '\'' ? rest.substr(1, length - 2) : rest.substr(0, length))},
            rest);
    return length;
  }

  std::size_t closing(std::string_view rest) {
    if (groups_.size() == 1 || !rest.starts_with(')')) return 0;
    const FormulaId inner = groups_.back().formula.id;
    groups_.pop_back();
    operand({inner, true}, rest);
    return 1;
  }

  std::size_t connective(std::string_view rest) {
    for (const std::string_view symbol : {"<=>", "<~>", "=>", "<=", "~|", "~&", "&", "|"}) {
      if (!rest.starts_with(symbol)) continue;
      const std::string_view earlier = std::exchange(groups_.back().connective, symbol);
      if (!earlier.empty() && (earlier != symbol || symbol.size() > 1)) {
        throw source.error(rest, message("tptp.brackets"));
      }
      return symbol.size();
    }
    return 0;
  }

  void endFormula(std::string_view rest) { add(takeFormula(rest)); }

  void endSequent() {
    if (isConjecture_ && !goal_ && problem_->conclusions.empty()) {
      goal_ = std::move(sequent_);
    } else {
      add(asFormula(sequent_));
    }
  }

  /// A sequent that is the only conjecture is the problem's own, in any logic.
  void endFile() {
    if (!goal_ && problem_->stated().empty()) {
      throw source.unexpected(source.text.substr(source.text.size()), message("expected.formula"));
    }
    if (!goal_) return;
    append(problem_->premises, goal_->left);
    problem_->conclusions = goal_->right;
    if (goal_->right.empty()) problem_->conclusions.push_back(falsity(goal_->where));
  }

  Source source;

 private:
  struct Operand {
    FormulaId id = kNoFormula;
    bool isBracketed = false;
  };
  struct Group {
    Operand formula;
    std::string_view connective;
    std::size_t negations = 0;
  };

  struct Sequent {
    std::string_view where;
    std::vector<FormulaId> left{};
    std::vector<FormulaId> right{};
  };

  FormulaId takeFormula(std::string_view rest) {
    if (groups_.size() > 1) throw source.unexpected(rest, message("expected.closing"));
    return std::exchange(groups_[0], {}).formula.id;
  }

  void add(FormulaId formula) {
    if (!isConjecture_) return problem_->premises.push_back(formula);
    std::vector<FormulaId>& side = problem_->conclusions;
    if (goal_) side.push_back(asFormula(*goal_));
    goal_.reset();
    side = {side.empty() ? formula : binary({side[0]}, "&", {formula}).id};
  }

  FormulaId falsity(std::string_view where) {
    if (!source.signature->has(kBot)) {
      throw source.outOfScope(where, message("tptp.no-table", "$false"));
    }
    return apply(kBot, {}).id;
  }

  /// The formula that holds just where the sequent does. Not every logic has one.
  FormulaId asFormula(const Sequent& sequent) {
    const auto join = [&](Op op, const std::vector<FormulaId>& parts) {
      if (parts.size() > 1 && !isClassical(*logic_, op)) {
        throw source.outOfScope(sequent.where, message("tptp.sequent", logic_->name));
      }
      FormulaId whole = parts[0];
      for (const FormulaId part : std::span(parts).subspan(1)) {
        whole = apply(op, {{whole}, {part}}).id;
      }
      return whole;
    };
    const FormulaId left = sequent.left.empty() ? kNoFormula : join(kAnd, sequent.left);
    const FormulaId right =
        sequent.right.empty() ? falsity(sequent.where) : join(kOr, sequent.right);
    return left == kNoFormula ? right : join(kImp, {left, right});
  }

  /// TPTP tells apart names that paratab does not, such as p1 and p_1. A later one gets a number.
  FormulaId atomNamed(std::string_view word) {
    const auto [known, isNew] = atoms_.try_emplace(word);
    if (!isNew) return known->second;
    std::string plain;
    std::copy_if(word.begin(), word.end(), std::back_inserter(plain),
                 [](char c) { return isAlphanumeric(c) || c == '_'; });
    const std::optional<Name> read = readName(plain);
    const std::string stem = read ? read->text : "a";
    std::string name = stem;
    for (std::size_t copy = atoms_.size(); problem_->formulas.findAtom(name) != kNoFormula ||
                                           (name != "v" && spellingAt(*source.signature, name));
         ++copy) {
      name = stem + "'" + std::to_string(copy);
    }
    return known->second = problem_->formulas.atom(name);
  }

  std::size_t constant(std::string_view rest) {
    const std::string_view word = rest.substr(0, 1 + wordLength(rest.substr(1)));
    if (word != "$true" && word != "$false") {
      throw source.outOfScope(rest, message("tptp.defined-word"));
    }
    const Op op = word == "$true" ? kTop : kBot;
    if (!source.signature->has(op)) {
      throw source.outOfScope(rest, message("tptp.no-table", word));
    }
    operand(apply(op, {}), rest);
    return word.size();
  }

  Operand apply(Op op, std::initializer_list<Operand> operands) {
    Writing writing{op};
    for (const Operand& part : operands) {
      if (part.isBracketed) writing.bracketed |= static_cast<std::uint8_t>(1U << writing.arity);
      writing.operands[writing.arity++] = part.id;
    }
    const FormulaId id = builder_.apply(op, std::span(writing.operands).first(writing.arity));
    builder_.written(id, writing);
    return {id};
  }

  Operand binary(Operand left, std::string_view symbol, Operand right) {
    if (symbol == "<=") return apply(kImp, {right, left});
    Op op = symbol == "=>" ? kImp : kIff;
    if (symbol.ends_with('&') || symbol.ends_with('|')) op = symbol.ends_with('&') ? kAnd : kOr;
    const Operand formula = apply(op, {left, right});
    return symbol.find('~') == std::string_view::npos ? formula : apply(kNot, {formula});
  }

  void operand(Operand formula, std::string_view where) {
    Group& group = groups_.back();
    source.at(where, [&] {
      for (; group.negations > 0; --group.negations) formula = apply(kNot, {formula});
      group.formula =
          group.connective.empty() ? formula : binary(group.formula, group.connective, formula);
    });
  }

  const Logic* logic_;
  FormulaBuilder builder_;
  Problem* problem_;
  std::vector<Group> groups_;
  std::unordered_map<std::string_view, FormulaId> atoms_;
  std::string_view language_;
  bool isConjecture_ = false;
  std::size_t wrappings_ = 0;
  char listCloser_ = ']';
  Sequent sequent_;
  std::optional<Sequent> goal_;  ///< A sequent that is the only conjecture so far.
};

constexpr Terminal<&TptpReader::language> kLanguage;
constexpr Token<nameLength> kName;
constexpr Terminal<&TptpReader::role> kRole;
constexpr Terminal<&TptpReader::before> kBefore;
constexpr Terminal<&TptpReader::atom> kAtomWord;
constexpr Terminal<&TptpReader::closing> kClosing;
constexpr Terminal<&TptpReader::connective> kConnective;
constexpr Token<termLength> kTerm;
constexpr Action<&TptpReader::endFormula> kEndFormula;

constexpr auto kComma = ',' | Expected("tptp.comma");
/// A subrole, as in `axiom-assumption`, says nothing that bears on the verdict.
constexpr auto kRoleAndSubrole = (kRole | Expected("tptp.role")) >>
                                 -('-' >> (kTerm | Expected("tptp.subrole")));
// clang-format off
constexpr auto kFormula     = named<struct TptpFormula>("formula", (*kBefore >> (kAtomWord | Expected("expected.formula")) >> *kClosing) % kConnective);
constexpr auto kWrappings   = *('(' >> Action<&TptpReader::openWrapping>());
constexpr auto kUnwrappings = -Terminal<&TptpReader::closeWrappings>();
constexpr auto kListEnd     = Terminal<&TptpReader::closeList>();
constexpr auto kList        = named<struct TptpList>("list", (Terminal<&TptpReader::openList>() | Expected("tptp.list")) >> (kListEnd | (((kFormula >> Action<&TptpReader::endMember>()) % ',') >> (kListEnd | Expected("tptp.list-end")))));
constexpr auto kSequent     = named<struct TptpSequent>("sequent", &Terminal<&TptpReader::sequentAhead>() >> kWrappings >> kList >> ("-->" | Expected("tptp.arrow")) >> Action<&TptpReader::passArrow>() >> kList >> kUnwrappings >> Action<&TptpReader::endSequent>());
constexpr auto kDeclaration = named<struct TptpDeclaration>("declaration", Terminal<&TptpReader::typeRole>() >> kComma >> kWrappings >> (Token<wordLength>() | Expected("tptp.name")) >> (':' | Expected("tptp.colon")) >> (Terminal<&TptpReader::truthType>() | Expected("tptp.type")) >> kUnwrappings);
constexpr auto kAssertion   = named<struct TptpAssertion>("assertion", kRoleAndSubrole >> kComma >> (kSequent | (kFormula >> kEndFormula)));
// clang-format on
constexpr auto kStatement = kLanguage >> ('(' | Expected("tptp.opening")) >>
                            (kName | Expected("tptp.name")) >> kComma >>
                            (kDeclaration | kAssertion) >> *(',' >> kTerm) >>
                            (')' | Expected("expected.closing")) >> ('.' | Expected("tptp.stop"));
constexpr auto kFile =
    (+kStatement >> (x3::eoi | Expected("tptp.statement"))) | Expected("tptp.statement");

}  // namespace

Problem parseTptp(const Logic& logic, std::string_view text) {
  requireProblemSize(text.size());
  Problem problem;
  TptpReader reader(logic, text, problem);
  parsePrefix<commentsLength>(text, kFile, reader);
  reader.endFile();
  addFurtherFormulas(logic, problem);
  return problem;
}

bool mayBecomeTptp(std::string_view start) {
  const std::size_t comments = commentsLength(start);
  const std::string_view rest = start.substr(comments);
  return rest.starts_with("/*") ||
         (!trimmed(start.substr(0, comments)).empty() && rest.find('\n') == std::string_view::npos);
}

bool looksLikeTptp(std::string_view text) {
  text.remove_prefix(commentsLength(text));
  const std::string_view word = text.substr(0, wordLength(text));
  return isOneOf(word, "fof cnf include thf tff tcf") &&
         text.substr(word.size() + commentsLength(text.substr(word.size()))).starts_with('(');
}

}  // namespace paratab
