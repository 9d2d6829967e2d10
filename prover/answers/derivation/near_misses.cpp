#include "prover/answers/derivation/near_misses.hpp"

#include "calculus/notation/schema_notation.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

using Pieces = std::vector<Token>;

Pieces withAdded(Pieces pieces, std::size_t at, const Token& piece) {
  pieces.insert(pieces.begin() + static_cast<std::ptrdiff_t>(at), piece);
  return pieces;
}

Pieces without(Pieces pieces, std::size_t at) {
  pieces.erase(pieces.begin() + static_cast<std::ptrdiff_t>(at));
  return pieces;
}

/// The atoms and connectives that could stand in for another.
Pieces alphabetOf(Lexicon& lexicon) {
  // Every symbol here is tried at every place in a line. An exercise has far fewer atoms than this.
  constexpr std::size_t kMostAtoms = 12;
  std::string alphabet;
  const Formulas& formulas = lexicon.formulas();
  for (FormulaId id = 0, atoms = 0; id < formulas.size() && atoms < kMostAtoms; ++id) {
    if (formulas.op(id) != kAtom) continue;
    alphabet += formulas.name(id) + " ";
    ++atoms;
  }
  for (Op op = kNot; op <= kImp; ++op) {
    if (lexicon.logic().signature.has(op)) alphabet += lexicon.logic().signature[op].ascii + " ";
  }
  return lexicon.tokensOf(lexicon.keep(alphabet));
}

constexpr Token kOpening{"(", "(", Token::Kind::opening};
constexpr Token kClosing{")", ")", Token::Kind::closing};

std::vector<Pieces> bracketChanges(const Pieces& pieces) {
  std::vector<Pieces> changed;
  std::vector<std::size_t> opened;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    if (pieces[at].kind == Token::Kind::opening) opened.push_back(at);
    if (pieces[at].kind == Token::Kind::closing && !opened.empty()) {
      changed.push_back(without(without(pieces, at), opened.back()));
      opened.pop_back();
    }
    for (std::size_t to = 0; to < pieces.size(); ++to) {
      if (pieces[at].kind == Token::Kind::opening || pieces[at].kind == Token::Kind::closing) {
        changed.push_back(withAdded(without(pieces, at), to, pieces[at]));
      }
      if (to > at) changed.push_back(withAdded(withAdded(pieces, to + 1, kClosing), at, kOpening));
    }
  }
  return changed;
}

std::size_t sizeOf(const Schema& schema) {
  std::size_t size = schema.kind == Schema::Kind::variable ? 0 : 1;
  for (const Schema& part : schema.parts) size += sizeOf(part);
  return size;
}

/// Whether the formula has the schema's connectives. Each letter takes the first formula in its
/// place.
bool hasOutline(const Schema& schema, const Formulas& formulas, FormulaId id, Binding& binding) {
  if (schema.kind != Schema::Kind::connective) {
    const std::vector<Binding> matches = schema.match(formulas, id);
    for (std::size_t i = 0; i < kMaxSchemaVariables && !matches.empty(); ++i) {
      if (binding.formulas[i] == kNoFormula) binding.formulas[i] = matches[0].formulas[i];
    }
    return !matches.empty();
  }
  bool has = formulas.op(id) == schema.op;
  for (std::size_t i = 0; has && i < schema.parts.size(); ++i) {
    has = hasOutline(schema.parts[i], formulas, formulas.argument(id, i), binding);
  }
  return has;
}

struct NearMiss {
  /// From the least to the most telling.
  enum class Kind : std::uint8_t { none, outline, retyping, lacksAntecedent };
  Kind kind = Kind::none;
  FormulaId formula = kNoFormula;  ///< The instance, or the antecedent that is lacking.
};

NearMiss missOf(const Axiom& axiom, Formulas& formulas, FormulaId typed,
                const std::vector<FormulaId>& retypings) {
  // A smaller outline fits almost any formula.
  constexpr std::size_t kTellingSize = 3;
  const Schema* rest = axiom.after(1);
  if (typed != kNoFormula && rest != nullptr && sizeOf(*rest) >= kTellingSize &&
      rest->letters() == axiom.schema.letters()) {
    for (const Binding& binding : rest->match(formulas, typed)) {
      return {NearMiss::Kind::lacksAntecedent, axiom.schema.parts[0].build(formulas, binding)};
    }
  }
  for (const FormulaId id : retypings) {
    if (!axiom.schema.match(formulas, id).empty()) return {NearMiss::Kind::retyping, id};
  }
  Binding binding;
  if (typed != kNoFormula && sizeOf(axiom.schema) >= kTellingSize &&
      hasOutline(axiom.schema, formulas, typed, binding)) {
    return {NearMiss::Kind::outline, axiom.schema.build(formulas, binding)};
  }
  return {};
}

}  // namespace

std::vector<FormulaId> retypingsOf(Lexicon& lexicon, std::string_view text) {
  // Each retyping is parsed, so the cost grows with the square of the line's length.
  constexpr std::size_t kMostPieces = 80;
  Pieces pieces = lexicon.tokensOf(text);
  for (Token& piece : pieces) piece.gap = 0;
  if (pieces.size() > kMostPieces) return {};
  std::vector<Pieces> changed;
  const Pieces alphabet = alphabetOf(lexicon);
  for (std::size_t at = 0; at <= pieces.size(); ++at) {
    for (const Token& symbol : alphabet) {
      if (at < pieces.size()) changed.push_back(withAdded(without(pieces, at), at, symbol));
      changed.push_back(withAdded(pieces, at, symbol));
    }
    if (at < pieces.size()) changed.push_back(without(pieces, at));
    changed.insert(changed.end(),
                   {withAdded(pieces, at, kOpening), withAdded(pieces, at, kClosing)});
  }
  const std::vector<Pieces> rebracketed = bracketChanges(pieces);
  changed.insert(changed.begin(), rebracketed.begin(), rebracketed.end());
  std::vector<FormulaId> found;
  const auto formulaOf = [&](const Pieces& some) {
    const std::optional<TypedFormula> formula = lexicon.formulaAt(some, Atoms::letters, false);
    return formula && formula->length == some.size() ? formula->id : kNoFormula;
  };
  std::set<FormulaId> seen{kNoFormula, formulaOf(pieces)};
  for (const Pieces& other : changed) {
    tick(other.size());
    if (const FormulaId id = formulaOf(other); seen.insert(id).second) found.push_back(id);
  }
  return found;
}

std::optional<Message> nearMissOf(Lexicon& lexicon, const TypedStep& step) {
  Formulas& formulas = lexicon.formulas();
  const Style& style = lexicon.dialect;
  const Logic& logic = lexicon.logic();
  const std::vector<FormulaId> retypings = retypingsOf(lexicon, step.text);
  const bool namesSome = step.reason.axioms.size() < logic.axioms.size();
  NearMiss best;
  const Axiom* nearest = nullptr;
  std::tuple<bool, NearMiss::Kind, std::size_t> bestRank{false, NearMiss::Kind::none, SIZE_MAX};
  for (std::size_t i = 0; i < logic.axioms.size(); ++i) {
    const Axiom& axiom = logic.axioms[i];
    const NearMiss miss = missOf(axiom, formulas, step.formula, retypings);
    const std::tuple rank{namesSome && step.reason.axioms.contains(i), miss.kind,
                          sizeOf(axiom.schema)};
    if (rank <= bestRank) continue;
    std::tie(bestRank, best, nearest) = std::tuple(rank, miss, &axiom);
  }
  if (nearest == nullptr) return std::nullopt;
  const std::string schema = SchemaNotation(logic, style).text(nearest->schema);
  if (best.kind == NearMiss::Kind::none) {
    return message("derivation.axiom-is", nearest->name, schema);
  }
  return message(best.kind == NearMiss::Kind::lacksAntecedent ? "derivation.lacks-antecedent"
                                                              : "derivation.nearly",
                 nearest->name, schema, Notation(logic, formulas, style).quote(best.formula));
}

}  // namespace paratab
