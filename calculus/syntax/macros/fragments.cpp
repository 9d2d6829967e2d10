#include "calculus/syntax/macros/fragments.hpp"

#include "calculus/syntax/problems/formula_grammar.hpp"

namespace paratab {
namespace {

/// Builds nothing. It only tells atoms from the other formulas.
class ShapeSink : public FormulaSink {
 public:
  static constexpr FormulaId kOfAtom = 0;
  static constexpr FormulaId kOfOther = 1;

  FormulaId atom(const std::string& /*name*/) override { return kOfAtom; }
  FormulaId apply(Op /*op*/, std::span<const FormulaId> /*arguments*/) override { return kOfOther; }
  FormulaId raise(FormulaId /*base*/, const IndexSum& /*exponent*/, bool /*tower*/) override {
    return kOfOther;
  }
  [[nodiscard]] bool isIndex(char letter) const override { return letter == 'n'; }
  IndexSum index(char /*letter*/) override { return {}; }
};

std::optional<ReadFormula> asFormula(const Signature& signature, std::string_view text) {
  if (!startsOperand(signature, withoutFiller(text))) return std::nullopt;
  ShapeSink sink;
  ReadFormula formula;
  try {
    const std::size_t length = readFormula({text, &signature}, text, sink, formula);
    return withoutFiller(text.substr(length)).empty() ? std::optional(formula) : std::nullopt;
  } catch (const InputError&) {
    return std::nullopt;
  }
}

}  // namespace

bool isOneSymbol(const Signature& signature, std::string_view text) {
  // Some spellings count only before an operand.
  const std::string applied = std::string(text) + " p";
  const std::string_view rest = withoutFiller(applied);
  for (const std::size_t length :
       {bothWaysLength(rest),
        spellingAfterOperand(signature, rest, true).value_or(Spelling()).length,
        spellingBeforeOperand(signature, rest).value_or(Spelling()).length}) {
    const std::string_view after = rest.substr(length);
    if (length > 0 && withoutFiller(after.substr(scriptLength(after))) == "p") return true;
  }
  return false;
}

bool isOpenFormula(const Signature& signature, std::string_view text) {
  return !asFormula(signature, text).value_or(ReadFormula()).infix.empty();
}

Legibility legibilityOf(const Signature& signature, std::string_view text) {
  if (isOneSymbol(signature, text)) return Legibility::symbols;
  if (const std::optional<ReadFormula> alone = asFormula(signature, text)) {
    return alone->id == ShapeSink::kOfAtom ? Legibility::atom : Legibility::symbols;
  }
  const std::string applied = std::string(text) + " p";
  const bool fits = asFormula(signature, applied) || asFormula(signature, "p " + applied);
  return fits ? Legibility::symbols : Legibility::none;
}

}  // namespace paratab
