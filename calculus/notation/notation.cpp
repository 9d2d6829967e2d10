#include "calculus/notation/notation.hpp"

#include <algorithm>

#include <utility>
#include "calculus/notation/atom_names.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/limits.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

using Form = Connective::Form;
constexpr std::size_t kWidest = 1U << 30U;
/// An abbreviation may be written out, which repeats its operand, if that operand has no more
/// characters than this.
constexpr std::size_t kShortOperand = 30;

std::string spaced(const Connective& connective, const std::string& symbol) {
  if (connective.form == Form::infix) return " " + symbol + " ";
  if (connective.form == Form::function) return symbol + "(";
  return connective.form == Form::prefix && continuesWord(symbol, "p") ? symbol + " " : symbol;
}

}  // namespace

Notation::Notation(const Logic& logic, const Formulas& formulas, const Style& style,
                   Folding folding)
    : logic_(&logic),
      formulas_(&formulas),
      style_(&style),
      formulaCount_(formulas.size()),
      folding_(folding),
      hasVariants_(folding == Folding::asTyped && !formulas.writings().variants().empty()),
      symbols_(logic.signature.size()),
      bracketsWidth_(style.width("()")) {
  for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
    if (!logic.signature.has(op)) continue;
    symbols_[op].text = spaced(logic.signature[op], style.symbol(logic.signature[op]));
    symbols_[op].width = style.width(symbols_[op].text);
  }
  enterAll();
}

void Notation::enterAll() {
  const Writings& writings = formulas_->writings();
  std::multimap<FormulaId, std::size_t> variantsOf;
  for (std::size_t i = 0; hasVariants_ && i < writings.variants().size(); ++i) {
    variantsOf.emplace(writings.variants()[i].formula, i);
  }
  entries_.assign(formulaCount_ + variantsOf.size(), {});
  // An entry is measured from its operands, which are writings of the formula's parts. So all the
  // writings of one formula are entered before those of the next.
  auto variant = variantsOf.begin();
  for (FormulaId id = 0; id < formulaCount_; ++id) {
    const std::optional<Writing> typed =
        folding_ == Folding::asTyped ? writings.first(*formulas_, id) : std::nullopt;
    enter(id, typed ? *typed : fold(id));
    for (; variant != variantsOf.end() && variant->first == id; ++variant) {
      enter(formulaCount_ + static_cast<FormulaId>(variant->second),
            writings.variants()[variant->second].writing);
    }
  }
}

void Notation::enter(FormulaId position, const Writing& typed) {
  Entry entry{typed};
  for (std::size_t i = 0; i < entry.arity; ++i) entry.operands[i] = positionOf(entry.operands[i]);
  if (const Entry& base = entries_[entry.operands[0]];
      entry.exponent > 0 && base.exponent > 0 && !entry.tower && !base.tower &&
      entry.bracketed == 0 && entry.exponent + base.exponent <= kMaxExponent) {
    // A°° is one power.
    entry.exponent += base.exponent;
    entry.operands = base.operands;
  }
  for (std::size_t i = 0; i < entry.arity; ++i) {
    if (needsBrackets(entry, i)) entry.bracketed |= static_cast<std::uint8_t>(1U << i);
  }
  entries_[position] = entry;
  measure(position);
}

FormulaId Notation::positionOf(WritingId id) const {
  if (id < Writings::kFirstVariant) return id;
  return hasVariants_ ? formulaCount_ + (id - Writings::kFirstVariant)
                      : formulas_->writings().formulaOf(id);
}

std::optional<Writing> Notation::foldAbbreviation(FormulaId id, Op op) const {
  const Connective& connective = logic_->signature[op];
  if (connective.meaning != Connective::Meaning::abbreviation || isUnreserved(op) ||
      !connective.definition.mayMatch(*formulas_, id)) {
    return std::nullopt;
  }
  const std::vector<Binding> matches = connective.definition.match(*formulas_, id);
  if (matches.empty()) return std::nullopt;
  const auto operands = std::span(matches[0].formulas).first(connective.arity);
  if (isAmong(id, operands)) return std::nullopt;
  // Readers know ~p & p^1 better than strong negation, but nested ones would double each time.
  if (op == kStrongNot && width(operands[0]) <= kShortOperand * bracketsWidth_ / 2) {
    return std::nullopt;
  }
  Writing writing{op, static_cast<std::uint8_t>(operands.size())};
  std::copy(operands.begin(), operands.end(), writing.operands.begin());
  return writing;
}

std::optional<Writing> Notation::foldPower(FormulaId id) const {
  const Formulas::Exponential power = formulas_->asPower(id);
  const Formulas::Exponential tower = formulas_->asTower(id);
  if (tower.exponent > 0 && tower.exponent <= kMaxExponent) {
    return Writing{kAnd, 1, 0, true, tower.exponent, {tower.base}};
  }
  if (power.exponent == 0) return std::nullopt;
  // Powers are da Costa's notation, for which a logic without restrictions has no use of its own.
  const FormulaId lowered = formulas_->lowered(id);
  if (folding_ == Folding::asTyped && logic_->restrictions.empty() &&
      !formulas_->writings().hasExponent() && power.exponent == 1 &&
      width(lowered) <= kShortOperand * bracketsWidth_ / 2) {
    return std::nullopt;
  }
  if (power.exponent <= kMaxExponent) {
    return Writing{kNot, 1, 0, false, power.exponent, {power.base}};
  }
  // An exponent past the limit could not be read back, so it is written as a power of a power.
  return Writing{kNot, 1, 0, false, 1, {lowered}};
}

Writing Notation::fold(FormulaId id) const {
  if (formulas_->op(id) == kAtom) return {};
  std::optional<Writing> folded = foldPower(id);
  for (Op op = logic_->signature.size(); !folded && op-- > kIff;) folded = foldAbbreviation(id, op);
  return folded ? *folded : plainWriting(*formulas_, id);
}

bool Notation::hasInfix(FormulaId id) const {
  return entries_[id].exponent == 0 && logic_->signature[entries_[id].op].form == Form::infix;
}

bool Notation::isInfix(FormulaId id) const {
  return !entries_[id].named && hasInfix(id);
}

bool Notation::needsBrackets(const Entry& parent, std::size_t index) const {
  const Entry& child = entries_[parent.operands[index]];
  if (child.op == kAtom) return false;
  if (child.exponent > 0) return parent.exponent > 0;
  const Connective& inner = logic_->signature[child.op];
  const Connective& outer = logic_->signature[parent.op];
  if (parent.exponent > 0) return inner.form == Form::infix || inner.form == Form::prefix;
  if (inner.form != Form::infix || outer.form == Form::function) return false;
  if (outer.form == Form::prefix || inner.precedence < outer.precedence) return true;
  if (inner.precedence > outer.precedence) {
    // Everyone reads p & q -> r as meant; p & q | r makes readers stop.
    return (parent.op != kImp && parent.op != kIff) || (child.op != kAnd && child.op != kOr);
  }
  const auto side = index == 0 ? Connective::Grouping::left : Connective::Grouping::right;
  if (outer.grouping != side || inner.grouping != side) return true;
  // A & ~A is special, so it stands out in a chain.
  const FormulaId left = parent.operands[0];
  if (index == 0 && left < formulaCount_ && formulas_->contradicted(left) != kNoFormula) {
    return true;
  }
  // A long chain gets no inner brackets, since the reader limits the nesting of brackets but not
  // the length of a chain.
  constexpr std::size_t kShortChain = 100;
  const bool isShort = child.width < kShortChain * bracketsWidth_ / 2;
  return isShort && (child.op != parent.op || side == Connective::Grouping::right);
}

void Notation::measure(FormulaId id) {
  tick();
  Entry& entry = entries_[id];
  std::uint64_t total = 0;
  if (entry.op == kAtom) {
    total = style_->width(style_->atom(formulas_->name(id)));
  } else if (entry.exponent > 0) {
    total = style_->width(style_->exponent(entry.exponent, entry.tower));
  } else {
    total = symbols_[entry.op].width;
    if (logic_->signature[entry.op].form == Form::function) total += entry.arity * bracketsWidth_;
  }
  for (std::size_t i = 0; i < entry.arity; ++i) {
    const Entry& operand = entries_[entry.operands[i]];
    const auto bit = static_cast<std::uint8_t>(1U << i);
    if (operand.named || operand.arity == 0) entry.bracketed &= static_cast<std::uint8_t>(~bit);
    total += operand.width + ((entry.bracketed & bit) != 0 ? bracketsWidth_ : 0);
  }
  entry.width = static_cast<std::uint32_t>(std::min<std::uint64_t>(total, kWidest));
}

void Notation::name(FormulaId id) {
  std::string plain = "Φ" + std::to_string(++lastNameNumber_);
  while (formulas_->findAtom(plain) != kNoFormula) plain = "Φ" + std::to_string(++lastNameNumber_);
  names_[id] = style_->atom(plain);
  entries_[id].named = true;
  entries_[id].width = static_cast<std::uint32_t>(style_->width(names_[id]));
}

void Notation::nameLongFormulas(const std::vector<FormulaId>& shown, std::size_t widest) {
  if (std::all_of(shown.begin(), shown.end(), [&](FormulaId id) { return width(id) <= widest; }) &&
      std::all_of(entries_.begin() + formulaCount_, entries_.end(),
                  [&](const Entry& variant) { return variant.width <= widest; })) {
    return;
  }
  // A name stands for a formula however it was typed.
  if (std::exchange(hasVariants_, false)) enterAll();
  std::vector<bool> written(entries_.size());
  for (const FormulaId id : shown) written[id] = true;
  for (std::size_t id = entries_.size(); id-- > 0;) {
    for (std::size_t i = 0; written[id] && i < entries_[id].arity; ++i) {
      written[entries_[id].operands[i]] = true;
    }
  }
  const std::size_t nameWidth = style_->width(style_->atom("Φ10"));
  for (FormulaId id = 0; id < entries_.size(); ++id) {
    if (!written[id] || entries_[id].named) continue;
    const auto operands = std::span(entries_[id].operands).first(entries_[id].arity);
    for (measure(id); width(id) > widest && !operands.empty(); measure(id)) {
      const FormulaId longest =
          *std::max_element(operands.begin(), operands.end(),
                            [&](FormulaId a, FormulaId b) { return width(a) < width(b); });
      if (entries_[longest].named || width(longest) <= nameWidth) break;
      name(longest);
    }
    if (operands.empty() && width(id) > std::max(widest, nameWidth)) name(id);
  }
  // A name shortens the formulas that were measured before it was given.
  for (FormulaId id = 0; id < entries_.size(); ++id) {
    if (!entries_[id].named) measure(id);
  }
}

std::string Notation::atomText(FormulaId id, Purpose purpose) const {
  const std::string& name = formulas_->name(id);
  if (purpose != Purpose::standalone) return style_->atom(name);
  const auto [known, isNew] = needsQuotes_.try_emplace(id, true);
  if (isNew) known->second = otherMeaningOf(name, *formulas_, logic_->signature).has_value();
  return known->second ? style_->quoted(style_->atom(name)) : style_->atom(name);
}

void Notation::spell(std::string& out, FormulaId id, Purpose purpose, std::size_t mostBytes) const {
  struct Visit {
    FormulaId id;
    std::uint8_t done;
  };
  const std::size_t start = out.size();
  std::vector<Visit> stack;
  stack.reserve(16);
  stack.push_back({id, 0});
  while (!stack.empty()) {
    tick();
    if (out.size() - start > mostBytes) {
      out += "...";
      return;
    }
    const auto [current, done] = stack.back();
    const Entry& entry = entries_[current];
    const bool byName = entry.named && !(purpose == Purpose::definition && current == id);
    if (byName || entry.op == kAtom) {
      out += byName ? names_.at(current) : atomText(current, purpose);
      stack.pop_back();
      continue;
    }
    const Form form = logic_->signature[entry.op].form;
    if (done > 0 && (entry.bracketed & (1U << (done - 1U))) != 0) out += ')';
    if (entry.exponent > 0) {
      if (done > 0) out += style_->exponent(entry.exponent, entry.tower);
    } else if (done == (form == Form::infix ? 1 : 0)) {
      out += symbols_[entry.op].text;
    } else if (form == Form::function) {
      out += done == entry.arity ? ")" : ", ";
    }
    if (done == entry.arity) {
      stack.pop_back();
      continue;
    }
    if ((entry.bracketed & (1U << done)) != 0) out += '(';
    ++stack.back().done;
    stack.push_back({entry.operands[done], 0});
  }
}

std::vector<FormulaId> Notation::positionsOfDemands(const Problem& problem) const {
  std::vector<FormulaId> positions;
  for (const SignedFormula& demand : problem.demands(*logic_)) positions.push_back(demand.formula);
  if (positions.size() != problem.writings.size()) return positions;
  for (std::size_t i = 0; i < positions.size(); ++i) {
    // A writing is used only if it is of this very formula, so the text never shows another
    // problem.
    if (formulas_->writings().formulaOf(problem.writings[i]) == positions[i]) {
      positions[i] = positionOf(problem.writings[i]);
    }
  }
  return positions;
}

std::size_t Notation::width(const Problem& problem) const {
  std::size_t total = 0;
  for (const FormulaId position : positionsOfDemands(problem)) total += width(position);
  return total;
}

void Notation::write(std::string& out, FormulaId id, std::size_t mostBytes) const {
  spell(out, id, Purpose::withinProblem, mostBytes);
}

std::string Notation::standalone(FormulaId id, std::size_t mostBytes) const {
  std::string out;
  spell(out, id, Purpose::standalone, mostBytes);
  return out;
}

std::string Notation::text(FormulaId id, std::size_t mostBytes) const {
  std::string out;
  write(out, id, mostBytes);
  return out;
}

std::string Notation::text(const SignedFormula& line, std::size_t mostBytes) const {
  return lineAround(line, line.isArrow() ? "" : text(line.formula, mostBytes));
}

std::string Notation::lineAround(const SignedFormula& line, const std::string& formula) const {
  const bool isInfix = hasInfix(line.formula);
  return lineForm_ == LineForm::labels
             ? style_->line(*logic_, line.labels, formula, isInfix)
             : style_->textbookLine(*logic_, line, formula, isInfix, lineForm_);
}

Notation::Statement Notation::statement(const Problem& problem) const {
  Statement stated;
  stated.hasTurnstile = !problem.premises.empty() || problem.conclusions.size() > 1;
  const std::vector<FormulaId> positions = positionsOfDemands(problem);
  for (std::size_t i = 0; i < positions.size(); ++i) {
    const bool isConclusion = i + problem.conclusions.size() >= positions.size();
    std::string formula = standalone(positions[i]);
    if (i < problem.signedFormulas.size()) {
      formula =
          style_->line(*logic_, problem.signedFormulas[i].labels, formula, hasInfix(positions[i]));
    }
    (isConclusion ? stated.right : stated.left).push_back(std::move(formula));
  }
  return stated;
}

Notation::Statement Notation::claim(const Problem& problem) const {
  Statement stated = statement(problem);
  stated.isDenied = problem.isDenied;
  stated.hasTurnstile = stated.hasTurnstile || stated.isDenied;
  return stated;
}

std::string Notation::text(const Problem& problem) const {
  return statement(problem).text(*style_);
}

std::string Notation::Statement::text(const Style& style) const {
  const std::string turnstile = isDenied ? style.deniedTurnstile() : style.turnstile();
  std::vector<std::string> pieces{joined(left, ", "), hasTurnstile ? turnstile : "",
                                  joined(right, ", ")};
  std::erase(pieces, "");
  return joined(pieces, " ");
}

std::string Notation::definition(FormulaId id) const {
  std::string out;
  spell(out, id, Purpose::definition, SIZE_MAX);
  return out;
}

}  // namespace paratab
