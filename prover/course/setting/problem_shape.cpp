#include "prover/course/setting/problem_shape.hpp"

#include <algorithm>
#include <map>
#include <numeric>

#include "calculus/support/lists.hpp"
#include "calculus/syntax/problems/formula_builder.hpp"

namespace paratab {
namespace {

/// The functions on shapes recurse, so a larger problem gets no shape and is not varied.
constexpr std::size_t kMostSymbols = 200;

/// Each occurrence of a subformula, wholes first.
template <typename Shape>
std::vector<Shape*> occurrencesIn(std::span<Shape> formulas) {
  std::vector<Shape*> all;
  for (Shape& formula : formulas) all.push_back(&formula);
  for (std::size_t i = 0; i < all.size(); ++i) {
    for (Shape& part : all[i]->parts) all.push_back(&part);
  }
  return all;
}

/// Gives up, and leaves the rest out, when no `room` for symbols is left.
FormulaShape shapeOf(const Formulas& formulas, WritingId id,
                     std::map<FormulaId, std::size_t>& atoms, std::size_t& room) {
  if (room == 0) return {};
  --room;
  const Writings& writings = formulas.writings();
  const FormulaId formula = writings.formulaOf(id);
  if (formulas.op(formula) == kAtom) {
    return {kAtom, atoms.emplace(formula, atoms.size()).first->second};
  }
  const Writing writing = id == formula
                              ? writings.first(formulas, id).value_or(plainWriting(formulas, id))
                              : writings.variants()[id - Writings::kFirstVariant].writing;
  FormulaShape shape{writing.op, 0, writing.exponent, writing.tower};
  for (std::size_t i = 0; i < writing.arity; ++i) {
    shape.parts.push_back(shapeOf(formulas, writing.operands[i], atoms, room));
  }
  return shape;
}

ReadFormula build(const FormulaShape& shape, FormulaBuilder& builder,
                  std::span<const std::string> names, std::map<std::size_t, std::size_t>& order) {
  if (shape.op == kAtom) {
    const FormulaId id = builder.atom(names[order.emplace(shape.atom, order.size()).first->second]);
    return {id, id};
  }
  Writing writing{shape.op, static_cast<std::uint8_t>(shape.parts.size()), 0, shape.tower,
                  shape.exponent};
  Arguments arguments{};
  for (std::size_t i = 0; i < shape.parts.size(); ++i) {
    const ReadFormula part = build(shape.parts[i], builder, names, order);
    arguments[i] = part.id;
    writing.operands[i] = part.writing;
  }
  const FormulaId id =
      shape.exponent > 0 ? builder.raise(arguments[0], {shape.exponent, {}}, shape.tower)
                         : builder.apply(shape.op, std::span(arguments).first(shape.parts.size()));
  return {id, builder.written(id, writing)};
}

/// In Polish notation, with the atoms numbered as they appear.
void writeCode(const FormulaShape& shape, std::map<std::size_t, std::size_t>& order,
               std::string& out) {
  out += static_cast<char>(shape.op);
  out += shape.op == kAtom ? std::to_string(order.emplace(shape.atom, order.size()).first->second)
                           : exponentText(shape.exponent, shape.tower);
  for (const FormulaShape& part : shape.parts) writeCode(part, order, out);
}

}  // namespace

std::optional<ProblemShape> ProblemShape::of(const Problem& problem) {
  if (!problem.signedFormulas.empty()) return std::nullopt;
  ProblemShape shape{{}, problem.premises.size()};
  std::map<FormulaId, std::size_t> atoms;
  std::size_t room = kMostSymbols;
  for (const WritingId id : problem.writings) {
    shape.formulas.push_back(shapeOf(problem.formulas, id, atoms, room));
  }
  return room > 0 && !atoms.empty() ? std::optional(shape) : std::nullopt;
}

Problem ProblemShape::in(const Logic& logic, std::span<const std::string> names) const {
  Problem problem;
  FormulaBuilder builder(logic, problem);
  std::map<std::size_t, std::size_t> order;
  for (const FormulaShape& formula : formulas) {
    const ReadFormula built = build(formula, builder, names, order);
    (problem.premises.size() < premiseCount ? problem.premises : problem.conclusions)
        .push_back(built.id);
    problem.writings.push_back(built.writing);
  }
  addFurtherFormulas(logic, problem);
  return problem;
}

std::size_t ProblemShape::symbolCount() const {
  return occurrencesIn(std::span(formulas)).size();
}

std::size_t ProblemShape::atomCount() const {
  std::vector<std::size_t> atoms;
  for (const FormulaShape* shape : occurrencesIn(std::span(formulas))) {
    if (shape->op == kAtom) atoms.push_back(shape->atom);
  }
  sortUnique(atoms);
  return atoms.size();
}

std::vector<Op> ProblemShape::connectives() const {
  std::vector<Op> all;
  for (const FormulaShape* shape : occurrencesIn(std::span(formulas))) {
    if (shape->op != kAtom && shape->exponent == 0) all.push_back(shape->op);
  }
  return all;
}

std::string ProblemShape::fingerprint() const {
  // Every order of the premises is tried, so only the first few of them are moved.
  constexpr std::size_t kMostPermuted = 4;
  std::vector<std::size_t> turn(formulas.size());
  std::iota(turn.begin(), turn.end(), 0);
  const auto permuted =
      turn.begin() + static_cast<std::ptrdiff_t>(std::min(premiseCount, kMostPermuted));
  std::string least;
  for (bool more = true; more; more = std::next_permutation(turn.begin(), permuted)) {
    std::string code = std::to_string(premiseCount);
    std::map<std::size_t, std::size_t> order;
    for (const std::size_t i : turn) writeCode(formulas[i], order, code);
    if (least.empty() || code < least) least = code;
  }
  return least;
}

FormulaShape ShapeMaker::randomFormula(std::size_t depth, std::size_t atoms) {
  // One branch in seven stops early at an atom, so that formulas are not all full trees.
  constexpr std::size_t kOneIn = 7;
  if (depth == 0 || chance_->below(kOneIn) == 0) return {kAtom, chance_->below(atoms)};
  FormulaShape shape{connectives_[chance_->below(connectives_.size())]};
  for (std::size_t i = 0; i < logic_->signature[shape.op].arity; ++i) {
    shape.parts.push_back(randomFormula(depth - 1, atoms));
  }
  return shape;
}

ProblemShape ShapeMaker::random() {
  const std::size_t atoms = 1 + chance_->below(3);
  ProblemShape shape{{}, chance_->below(3)};
  for (std::size_t i = 0; i < shape.premiseCount; ++i) {
    shape.formulas.push_back(randomFormula(1 + chance_->below(2), atoms));
  }
  shape.formulas.push_back(
      randomFormula(1 + chance_->below(shape.premiseCount == 0 ? 4 : 3), atoms));
  return shape;
}

void ShapeMaker::change(FormulaShape& formula, std::size_t atoms) {
  const std::size_t way = chance_->below(4);
  if (way == 0 && !formula.parts.empty()) {
    formula = FormulaShape(formula.parts[chance_->below(formula.parts.size())]);
    return;
  }
  if (way == 1 && formula.parts.size() != 1) {
    formula.atom = chance_->below(atoms);
    std::reverse(formula.parts.begin(), formula.parts.end());
    return;
  }
  // Another connective takes over the operands, or takes the whole for one of its own.
  FormulaShape whole = randomFormula(1, atoms);
  if (whole.parts.size() == formula.parts.size() && way != 2) {
    whole.parts = formula.parts;
  } else if (!whole.parts.empty()) {
    whole.parts[chance_->below(whole.parts.size())] = formula;
  }
  formula = std::move(whole);
}

ProblemShape ShapeMaker::varied(ProblemShape shape) {
  const std::size_t atoms = shape.atomCount() + chance_->below(2);
  for (std::size_t changes = 1 + chance_->below(4); changes > 0; --changes) {
    const std::vector<FormulaShape*> all = occurrencesIn(std::span(shape.formulas));
    change(*all[chance_->below(all.size())], std::max<std::size_t>(atoms, 1));
  }
  return shape;
}

}  // namespace paratab
