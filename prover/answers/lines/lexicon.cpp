// The half of the lexicon that finds formulas and values among tokens.
#include "prover/answers/lines/lexicon.hpp"

#include <algorithm>

#include "calculus/support/deadline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/label_grammar.hpp"
#include "prover/answers/lines/markup.hpp"

namespace paratab {
namespace {

std::string upperCase(std::string text) {
  for (char& c : text) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return text;
}

/// How many tokens make up the first `bytes` of their text; 0 if that ends within one.
std::size_t tokensWithin(Tokens tokens, std::size_t bytes) {
  std::size_t count = 1;
  while (count < tokens.size() && textOf(tokens.first(count)).size() < bytes) ++count;
  return textOf(tokens.first(count)).size() == bytes ? count : 0;
}

}  // namespace

Lexicon::Lexicon(const Logic& logic, Problem& problem)
    : logic_(&logic),
      problem_(&problem),
      builder_(logic, problem),
      ownFormulas_(problem.formulas.size()) {
  const std::vector<bool> isOwn = problem.formulas.subformulas(problem.stated());
  for (FormulaId id = 0; id < isOwn.size(); ++id) {
    hasAtoms_ = hasAtoms_ || isOwn[id];
    if (!isOwn[id] || problem.formulas.op(id) != kAtom) continue;
    const std::string& name = problem.formulas.name(id);
    atoms_[name] = name;
    for (const std::string& other : {lowerCase(name), upperCase(name)}) {
      if (!logic.labels.find(other)) atoms_.emplace(other, name);
    }
  }
  learnName(logic.name, Sense::filler);
}

void Lexicon::learnName(std::string_view name, Sense sense) {
  for (; !name.empty(); name.remove_prefix(std::min<std::size_t>(name.size(), 1))) {
    const std::optional<Name> word = readName(name);
    if (!word) continue;
    names_[plainWord(word->text)] |= {sense};
    name.remove_prefix(word->length - 1);
  }
}

TextRows Lexicon::typeset(const TextRows& rows) {
  TextRows seen = typesetRows(rows, texts_);
  learnSmallLetters(seen);
  return seen;
}

std::vector<TokenRow> Lexicon::tokenRowsOf(const TextRows& rows) {
  std::vector<TokenRow> phrases;
  for (const TextRow& row : typeset(rows)) {
    if (takesDefinition(phrases.emplace_back(TokenRow{tokensOf(row.text), row.number}).tokens)) {
      phrases.pop_back();
    }
  }
  return phrases;
}

// Where an answer has `b` for the value that is both, and no capitals, its `t` is plain truth.
// Where it has capitals and no `t`, its `v` is `t`, as its `V` is T.
void Lexicon::learnSmallLetters(const TextRows& rows) {
  constexpr std::size_t kRowsLookedAt = 200;
  const std::optional<ValueSet> small = logic_->labels.find("t");
  if (!small) return;
  std::set<char> letters;
  for (const TextRow& row : std::span(rows).first(std::min(rows.size(), kRowsLookedAt))) {
    const std::string text = " " + std::string(row.text) + " ";
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
      // `b)` numbers a part of the answer.
      if (!isAlphanumeric(text[at - 1]) && !isAlphanumeric(text[at + 1]) && text[at + 1] != ')') {
        letters.insert(text[at]);
      }
    }
  }
  const bool hasCapitals = letters.contains('T') || letters.contains('V') || letters.contains('F');
  if (letters.contains('b') && !atoms_.contains("b") && !hasCapitals &&
      usualValue({Sense::both}) == small) {
    smallLetters_['t'] = usualValue({Sense::truth});
  }
  if (hasCapitals && !letters.contains('t') && !letters.contains('T')) smallLetters_['v'] = *small;
}

ValueSet Lexicon::usualValue(Senses senses) const {
  const Labels& labels = logic_->labels;
  ValueSet top = labels.find("T").value_or(labels.find("1").value_or(ValueSet()));
  ValueSet bottom = labels.find("F").value_or(labels.find("0").value_or(ValueSet()));
  const ValueSet between = logic_->matrix.all - top - bottom;
  if (senses.has(Sense::truth)) return top;
  if (senses.has(Sense::falsity)) return bottom;
  if (senses.has(Sense::both)) return between & logic_->inconsistent;
  if (senses.has(Sense::neither)) return between - logic_->matrix.designated;
  return senses.has(Sense::middle) && between.single() ? between : ValueSet();
}

std::optional<TypedLabel> Lexicon::valueAt(Tokens tokens) const {
  constexpr std::size_t kLongestName = 8;
  if (tokens.empty()) return std::nullopt;
  tokens = tokens.first(std::min(tokens.size(), kLongestName));
  const Token& first = tokens[0];
  if (const auto letter = smallLetters_.find(first.text[0]);
      first.text.size() == 1 && letter != smallLetters_.end()) {
    return TypedLabel{letter->second, 1, false};
  }
  const std::string_view fraction = textOf(tokens.first(std::min<std::size_t>(tokens.size(), 3)));
  const bool isHalf = first.kind == Token::Kind::number && sensesOf(fraction).has(Sense::middle);
  if (const std::optional<LabelWord> own = isHalf && !logic_->labels.find(fraction)
                                               ? std::nullopt
                                               : labelWordAt(*logic_, textOf(tokens))) {
    if (const std::size_t length = tokensWithin(tokens, own->length)) {
      return TypedLabel{own->values, length};
    }
  }
  ValueSet values = usualValue(isHalf ? Senses{Sense::middle} : first.senses);
  const std::optional<ValueSet> capital = logic_->labels.find(upperCase(std::string(first.text)));
  if (capital && capital->single() && !isHalf) values = *capital;
  // In C2, `t` is no value, but it is certainly not T.
  const auto isFamily = [&](const Labels::Family& family) { return family.name == first.text; };
  const std::vector<Labels::Family>& families = logic_->labels.families;
  if (values.empty() || std::any_of(families.begin(), families.end(), isFamily)) {
    return std::nullopt;
  }
  return TypedLabel{values, isHalf ? 3U : 1U, false};
}

std::optional<TypedLabel> Lexicon::labelAt(Tokens tokens) const {
  Tokens rest = tokens;
  if (!take(rest, "{") && !take(rest, "\\{")) return valueAt(tokens);
  TypedLabel set{{}, 0};
  for (std::optional<Value> runStart; !take(rest, Token::Kind::closing); take(rest, ",")) {
    const std::optional<TypedLabel> member = valueAt(rest);
    if (!member || (runStart && member->values.first() < *runStart)) return std::nullopt;
    set.values |= runStart ? ValueSet::run(*runStart, member->values.first() + 1) : member->values;
    set.isOwn = set.isOwn && member->isOwn;
    rest = rest.subspan(member->length);
    const bool startsRun = textOf(rest).starts_with("..") && rest[0].text == ".";
    rest = rest.subspan(startsRun ? 2 : 0);
    runStart = startsRun ? std::optional(member->values.first()) : std::nullopt;
  }
  set.length = tokens.size() - rest.size();
  return set.values.empty() ? std::nullopt : std::optional(set);
}

bool Lexicon::isOperand(Tokens tokens, Atoms allowed, bool isInBrackets) const {
  const Token& token = tokens[0];
  if (token.kind == Token::Kind::atom) return true;
  if (token.beforeOperand != kAtom) return logic_->signature[token.beforeOperand].arity == 0;
  if (token.kind != Token::Kind::word || (hasAtoms_ && allowed == Atoms::known)) return false;
  if (isInBrackets && allowed == Atoms::words) return true;
  // With no problem to go by, a letter is an atom, and so is any word that has no other sense.
  const bool isPlainLetter = isLetter(token.text) && !isOneOf(token.text, "E I");
  if (!hasAtoms_ && isPlainLetter && token.text.size() == 1) {
    return !labelWordAt(*logic_, token.text);
  }
  if (!hasAtoms_) {
    return (token.senses.empty() || isPlainLetter || isInBrackets) && !valueAt(tokens.first(1));
  }
  const bool hasOtherUse =
      token.senses.meets({Sense::filler, Sense::alsoAnd, Sense::closed}) ||
      (token.senses.meets({Sense::line, Sense::axiom}) && token.text != lowerCase(token.text));
  return isPlainLetter && (isInBrackets || (!hasOtherUse && !valueAt(tokens.first(1))));
}

// The tokens are followed for as long as they could be a formula, and only then parsed. That keeps
// the words of a sentence from becoming atoms.
std::optional<TypedFormula> Lexicon::formulaAt(Tokens tokens, Atoms allowed, bool isInSentence) {
  std::size_t whole = 0;        // The longest start that is a formula.
  std::size_t lastOperand = 0;  // Where the last operand ends.
  std::size_t at = 0;
  int depth = 0;
  bool hasFunction = false;
  for (bool isOperandDue = true; at < tokens.size(); ++at) {
    const Token& token = tokens[at];
    const bool isInfix = token.afterOperand != kAtom && !token.isTurnstile();
    if (isOperandDue && isOperand(tokens.subspan(at), allowed, depth > 0)) {
      isOperandDue = false;
      lastOperand = at + 1;
    } else if (isOperandDue) {
      if (token.beforeOperand == kAtom && token.kind != Token::Kind::opening) break;
      // A dash with a space after it is a bullet or a pause.
      if (token.text == "-" && at == 0 && at + 1 < tokens.size() && !tokens[1].touches()) break;
      hasFunction =
          hasFunction || logic_->signature[token.beforeOperand].form == Connective::Form::function;
    } else if (isInfix || (token.text == "," && hasFunction && depth > 0)) {
      const bool partsColumns =
          token.standsApart() && (token.means(Sense::bar) || token.kind == Token::Kind::word);
      const bool isWord = token.kind == Token::Kind::word && token.text.size() > 1;
      if (depth == 0 && (partsColumns || (isInSentence && isWord))) break;
      if (token.standsApart() && depth == 0) allowed = Atoms::known;
      isOperandDue = true;
    } else if (token.kind != Token::Kind::exponent &&
               (token.kind != Token::Kind::closing || depth == 0)) {
      break;
    }
    depth += depthChange(token);
    if (!isOperandDue && depth == 0) whole = at + 1;
  }
  tick(at);
  if (lastOperand == 0) return std::nullopt;
  if (lastOperand > whole) return TypedFormula{kNoFormula, at};
  try {
    return TypedFormula{parse(tokens.first(whole)), whole};
  } catch (const InputError& error) {
    if (error.kind == InputError::Kind::tooLarge) throw;
    return TypedFormula{kNoFormula, whole};
  }
}

FormulaId Lexicon::parse(Tokens formula) {
  if (formula.size() == 1 && formula[0].kind == Token::Kind::atom) {
    if (const FormulaId id = formulas().findAtom(formula[0].spelling); id != kNoFormula) return id;
  }
  std::string text;
  for (const Token& token : formula) {
    if (!text.empty() && token.kind != Token::Kind::exponent) text += ' ';
    text += token.spelling;
  }
  try {
    ReadFormula read;
    const Source source{text, &logic_->signature};
    const std::size_t length = readFormula(source, text, builder_, read);
    const std::string_view left = trimmed(std::string_view(text).substr(length));
    if (!left.empty()) throw source.unexpected(left, message("expected.end"));
    bool isOperandDue = true;
    for (const Token& token : formula) {
      const Op op = isOperandDue ? token.beforeOperand : token.afterOperand;
      if (op != kAtom && token.kind != Token::Kind::atom) {
        dialect.learn(logic_->signature[op], token.text);
      }
      isOperandDue =
          token.kind == Token::Kind::opening || (op != kAtom && logic_->signature[op].arity > 0);
    }
    return read.id;
  } catch (InputError& error) {
    std::size_t position = 0;
    for (std::size_t end = 0; position < formula.size(); ++position) {
      end = text.find(formula[position].spelling, end) + formula[position].spelling.size();
      if (end > error.offset) break;
    }
    error.offset = position;
    throw;
  }
}

FormulaId Lexicon::formulaOf(std::string_view text) {
  return parse(tokensOf(text));
}

InputError Lexicon::errorIn(Tokens formula, const TextRow& row) {
  InputError found(message("row.unread"), 0);
  try {
    parse(formula);
  } catch (const InputError& error) {
    found = error;
  }
  const std::string_view place = found.offset < formula.size()
                                     ? formula[found.offset].text
                                     : textOf(formula).substr(textOf(formula).size());
  found.offset = static_cast<std::size_t>(place.data() - row.text.data());
  found.locate(row.text, row.number);
  return found;
}

bool Lexicon::takesDefinition(Tokens row) {
  const bool isLet = startsWith(row, "let") && row.size() > 1 && row[1].kind == Token::Kind::word;
  if (row.size() > 1 &&
      (isLet || (row[0].kind == Token::Kind::word && row[1].text != "=" && row[1].text != ":="))) {
    row = row.subspan(1);
  }
  const Tokens name = row;
  if (!take(row, Token::Kind::word) || !(take(row, "=") || take(row, ":="))) return false;
  const std::optional<TypedFormula> formula = formulaAt(row, isLet ? Atoms::words : Atoms::known);
  if (!formula || formula->id == kNoFormula ||
      (!isLet && (valueAt(name) || !hasAtoms_ || formula->length == 1))) {
    return false;
  }
  row = row.subspan(formula->length);
  if (!row.empty() && (row.size() > 1 || row[0].kind != Token::Kind::sign)) return false;
  const std::string defined = readName(name[0].text).value_or(Name{"", 0}).text;
  builder_.define(defined, formula->id);
  atoms_[defined] = defined;
  return true;
}

Atoms Lexicon::atomsOf(FormulaId formula) {
  const Formulas& all = formulas();
  for (auto id = static_cast<FormulaId>(kinds_.size()); id <= formula; ++id) {
    Atoms kind = Atoms::known;
    if (hasAtoms_ && all.op(id) == kAtom && !atoms_.contains(all.name(id))) {
      kind = isLetter(all.name(id)) ? Atoms::letters : Atoms::words;
    }
    for (const FormulaId part : all.arguments(id)) kind = std::max(kind, kinds_[part]);
    kinds_.push_back(kind);
  }
  return kinds_[formula];
}

}  // namespace paratab
