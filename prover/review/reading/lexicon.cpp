#include "prover/review/reading/lexicon.hpp"

#include <algorithm>
#include <set>

#include "calculus/support/deadline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/review/reading/vocabulary.hpp"

namespace paratab {
namespace {

/// Tabs become spaces, at least two, and Markdown's escapes, emphasis and code marks go.
std::string withoutMarkdown(std::string_view row) {
  constexpr std::size_t kTabStop = 8;
  const bool hasInlineMath = row.find("\\(") != std::string_view::npos;
  std::string out;
  for (std::size_t at = 0; at < row.size(); ++at) {
    const std::string_view rest = row.substr(at);
    const char next = rest.size() > 1 ? rest[1] : '\0';
    if (rest[0] == '\t') {
      out += "  ";
      while (displayWidth(out) % kTabStop != 0) out += ' ';
    } else if (rest.starts_with("&nbsp;") || rest.starts_with("&emsp;")) {
      out += ' ';
      at += rest.find(';');
    } else if (rest.starts_with("**") ||
               (hasInlineMath && (rest.starts_with("\\(") || rest.starts_with("\\)")))) {
      ++at;
    } else if (rest[0] == '\\' && next != '\0' &&
               std::string_view("~><[]_*-+.|)!=").find(next) != std::string_view::npos) {
      out += row[++at];
    } else if (rest[0] != '`' &&
               (rest[0] != '$' || rest.starts_with("$true") || rest.starts_with("$false"))) {
      out += rest[0];
    }
  }
  return out;
}

std::string upperCase(std::string text) {
  for (char& c : text) c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
  return text;
}

}  // namespace

Lexicon::Lexicon(const Logic& logic, Problem& problem)
    : logic_(&logic), problem_(&problem), builder_(logic, problem) {
  std::vector<FormulaId> roots;
  for (const SignedFormula& demand : problem.demands(logic)) roots.push_back(demand.formula);
  const std::vector<bool> isOwn = problem.formulas.subformulas(roots);
  for (FormulaId id = 0; id < isOwn.size(); ++id) {
    if (!isOwn[id] || problem.formulas.op(id) != kAtom) continue;
    const std::string& name = problem.formulas.name(id);
    atoms_[name] = name;
    for (const std::string& other : {lowerCase(name), upperCase(name)}) {
      if (!logic.labels.find(other)) atoms_.emplace(other, name);
    }
  }
}

std::string Lexicon::respelled(const std::string& word) const {
  if (const auto atom = atoms_.find(word); atom != atoms_.end()) return atom->second;
  if (logic_->labels.find(word) || spellingAt(logic_->signature, word)) return word;
  // `Fpvq` is a label and atoms with `v` between them.
  for (const std::size_t label : {0U, 1U}) {
    if (label > 0 && (word[0] < 'A' || word[0] > 'Z' || !labelAt(word.substr(0, 1))) &&
        word[0] != 't') {
      break;
    }
    std::string spaced = word.substr(0, label) + (label > 0 ? " " : "");
    std::string_view rest = std::string_view(word).substr(label);
    for (auto atom = atoms_.find(takeLetter(rest)); atom != atoms_.end();
         atom = atoms_.find(takeLetter(rest))) {
      spaced += atom->second;
      if (rest.empty()) return spaced;
      if (rest[0] != 'v' && rest[0] != 'V') break;
      spaced += " v ";
      rest.remove_prefix(1);
      if (rest.empty()) return spaced;
    }
  }
  return word;
}

std::string Lexicon::tidied(std::string_view row) const {
  const std::string text = withoutMarkdown(PlainText(row).view());
  std::string out;
  for (std::string_view rest = text; !rest.empty();) {
    const bool isCommand = out.ends_with('\\');
    const std::optional<Name> name = rest[0] == '\\' ? std::nullopt : readName(rest);
    const std::size_t length = name ? name->length : 1;
    const std::string mended = name && !isCommand ? respelled(name->text) : "";
    out += name && !isCommand && mended != name->text ? mended : rest.substr(0, length);
    rest.remove_prefix(length);
  }
  return out;
}

std::optional<ValueSet> Lexicon::usualValue(const std::string& word) const {
  const Labels& labels = logic_->labels;
  const ValueSet& all = logic_->matrix.all;
  const ValueSet top = labels.find("T").value_or(labels.find("1").value_or(ValueSet()));
  const ValueSet bottom = labels.find("F").value_or(labels.find("0").value_or(ValueSet()));
  ValueSet found = labels.find(upperCase(word)).value_or(ValueSet());
  if (!found.single()) found = {};
  // In C2, `t` is no value, but it is certainly not T.
  const auto isFamily = [&](const Labels::Family& family) { return family.name == word; };
  if (std::any_of(labels.families.begin(), labels.families.end(), isFamily)) return std::nullopt;
  if (word == "v" && isSmallVBoth_ && found.empty()) found = labels.find("t").value_or(ValueSet());
  if (const std::string plain = plainWord(word); found.empty()) {
    const ValueSet between = all - top - bottom;
    if (means(plain, Sense::truth)) found = top;
    if (means(plain, Sense::falsity)) found = bottom;
    if (means(plain, Sense::both)) found = between & logic_->inconsistent;
    if (means(plain, Sense::neither)) found = between - logic_->matrix.designated;
    if (isOneOf(plain, "i 1/2 ½ 0.5 0,5")) found = between;
  }
  return found.single() ? std::optional(found) : std::nullopt;
}

void Lexicon::learnLetters(const std::vector<TextRow>& rows) {
  std::set<char> letters;
  for (const TextRow& row : rows) {
    const std::string text = " " + std::string(row.text) + " ";
    for (std::size_t at = 1; at + 1 < text.size(); ++at) {
      // `b)` and `b.` number the parts of an answer.
      const bool isAlone = !isAlphanumeric(text[at - 1]) && !isAlphanumeric(text[at + 1]);
      if (isAlone && text[at + 1] != ')' && text[at + 1] != '.') letters.insert(text[at]);
    }
  }
  isSmallTTrue_ = letters.contains('b') && !isAtom("b") && !letters.contains('T') &&
                  !letters.contains('F') && usualValue("b") == logic_->labels.find("t");
  isSmallVBoth_ = (letters.contains('V') || letters.contains('F')) && !letters.contains('t');
}

std::optional<LabelWord> Lexicon::labelAt(std::string_view text) const {
  if (isSmallTTrue_ && text.starts_with('t') && (text.size() == 1 || !isAlphanumeric(text[1]))) {
    if (const auto truth = usualValue("true")) return LabelWord{*truth, 1};
  }
  for (const std::string_view half : {"½", "0.5", "0,5"}) {
    const auto value = text.starts_with(half) ? usualValue(std::string(half)) : std::nullopt;
    if (value) return LabelWord{*value, half.size()};
  }
  try {
    LabelWord own{{}, 0};
    own.length = readLabel({text, &logic_->signature}, text, *logic_, own.values);
    if (own.length > 0) return own;
  } catch (const InputError&) {
    return std::nullopt;
  }
  const std::optional<Name> word = readValueName(text);
  const auto value = word && !isAtom(word->text) ? usualValue(word->text) : std::nullopt;
  return word && value ? std::optional(LabelWord{*value, word->length}) : std::nullopt;
}

std::optional<Value> Lexicon::valueOf(std::string_view text) const {
  text = trimmed(text);
  std::optional<LabelWord> word = labelAt(text);
  // Where only a value can stand, even an atom's name is one.
  if (const auto usual = word ? std::nullopt : usualValue(std::string(text))) {
    word = {*usual, text.size()};
  }
  if (!word || word->length != text.size() || !word->values.single()) return std::nullopt;
  return word->values.first();
}

std::optional<Lexicon::Found> Lexicon::formulaAt(std::string_view text) {
  tick(text.size());
  if (!startsOperand(logic_->signature, text.substr(fillerLength(text))) &&
      !text.starts_with('v')) {
    return std::nullopt;
  }
  try {
    ReadFormula read;
    const std::size_t length = readFormula({text, &logic_->signature}, text, builder_, read);
    return Found{read.id, length};
  } catch (const InputError& error) {
    if (error.cause == InputError::Cause::tooLarge) throw;
    return std::nullopt;
  }
}

std::optional<FormulaId> Lexicon::formulaOf(std::string_view text) {
  const std::optional<Found> found = formulaAt(text);
  if (!found || found->length + fillerLength(text.substr(found->length)) < text.size()) {
    return std::nullopt;
  }
  return found->id;
}

std::size_t Lexicon::exponentLength(std::string_view text) {
  try {
    Exponent exponent;
    return mayStartExponent(text) ? readExponent(text, builder_, exponent) : 0;
  } catch (const InputError&) {
    return 0;
  }
}

bool Lexicon::takesDefinition(std::string_view row) {
  const std::optional<std::string_view> rest = heading(row, "let ");
  const std::optional<Name> name = rest ? readName(*rest) : std::nullopt;
  if (!name || builder_.hasAtom(name->text)) return false;
  const std::optional<std::string_view> text = heading(rest->substr(name->length), "=");
  const std::optional<FormulaId> formula = text ? formulaOf(*text) : std::nullopt;
  if (formula) builder_.define(name->text, *formula);
  return formula.has_value();
}

Lexicon::Atoms Lexicon::atomsOf(FormulaId formula) {
  const Formulas& all = problem_->formulas;
  for (auto id = static_cast<FormulaId>(kinds_.size()); id <= formula; ++id) {
    Atoms kind = Atoms::known;
    if (all.op(id) == kAtom && !isAtom(all.name(id))) {
      kind = isLetter(all.name(id)) ? Atoms::letters : Atoms::words;
      if (atoms_.empty() && kind == Atoms::letters && !labelAt(all.name(id))) kind = Atoms::known;
    }
    for (const FormulaId part : all.arguments(id)) kind = std::max(kind, kinds_[part]);
    kinds_.push_back(kind);
  }
  return kinds_[formula];
}

}  // namespace paratab
