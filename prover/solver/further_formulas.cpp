// A valuation gives a value to every formula, so valuing more of them never hides a countermodel.
// We add formulas in rounds until no row is left, or the effort is spent. The dead ends that
// loading found say which formulas a given row has no values for. Where they say nothing, we try
// all small compounds of the formulas that are there.

#include "prover/solver/further_formulas.hpp"

#include <numeric>

#include "calculus/kernel/shapes.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

/// A search that is given up after some hundredths of a second. If it finds a row, it sets `row`.
Solver::Outcome briefSearch(const Logic& logic, const Formulas& formulas, const Claims& demands,
                            Valuation& row) {
  constexpr std::size_t kSteps = 3'000'000;
  Solver::Outcome outcome = Solver::Outcome::outOfBudget;
  withinSteps(kSteps, [&] {
    Query query(logic, formulas, demands);
    outcome = query.run();
    if (outcome == Solver::Outcome::satisfied) row = query.model();
  });
  return outcome;
}

/// The formulas of a shape that are part of a compound or of a pattern. Shapes have spare letters.
std::vector<bool> usedIn(const Clause& shape) {
  std::vector<bool> isUsed(shape.shape.size());
  for (const SignedPattern& pattern : shape.denied) isUsed[pattern.formula] = true;
  for (FormulaId id = 0; id < isUsed.size(); ++id) {
    if (shape.shape.op(id) != kAtom) isUsed[id] = true;
    for (const FormulaId part : shape.shape.arguments(id)) isUsed[part] = true;
  }
  return isUsed;
}

/// Builds a shape wherever a row meets its patterns, for as long as there is room.
class InstanceBuilder {
 public:
  InstanceBuilder(Formulas& formulas, const Valuation& row, std::size_t room)
      : formulas_(&formulas), row_(&row), mostFormulas_(formulas.size() + room) {}

  void build(const Clause& shape) {
    isUsed_ = usedIn(shape);
    triesLeft_ = kTriesForAShape;
    bindFrom(shape, 0, ShapeBinding(shape.shape.size(), kNoFormula));
  }

 private:
  /// A shape with k patterns can match in n^k ways. This many tries take some milliseconds.
  static constexpr std::size_t kTriesForAShape = 200'000;

  void bindFrom(const Clause& shape, std::size_t next, const ShapeBinding& binding) {
    if (next == shape.denied.size()) {
      complete(shape.shape, binding);
      return;
    }
    const auto& [labels, pattern] = shape.denied[next];
    const bool isBound = binding[pattern] != kNoFormula;
    const std::size_t end = isBound ? binding[pattern] + 1 : row_->size();
    for (FormulaId id = isBound ? binding[pattern] : 0; id < end && triesLeft_ > 0; ++id) {
      tick();
      triesLeft_ = formulas_->size() < mostFormulas_ ? triesLeft_ - 1 : 0;
      if (!labels.contains((*row_)[id])) continue;
      ShapeBinding longer = binding;
      if (bindShape(shape.shape, pattern, *formulas_, id, longer)) {
        bindFrom(shape, next + 1, longer);
      }
    }
  }

  /// A letter that no pattern settles may be any formula.
  void complete(const FormulaGraph& shape, ShapeBinding binding) {
    for (FormulaId id = 0; id < shape.size(); ++id) {
      if (binding[id] != kNoFormula || !isUsed_[id]) continue;
      std::vector<FormulaId> parts;
      for (const FormulaId part : shape.arguments(id)) parts.push_back(binding[part]);
      binding[id] = shape.op(id) == kAtom ? 0 : formulas_->make(shape.op(id), parts);
    }
  }

  Formulas* formulas_;
  const Valuation* row_;
  std::size_t mostFormulas_;
  std::vector<bool> isUsed_;
  std::size_t triesLeft_ = 0;
};

/// A shape for each connective, and for each restriction, need and keep of the logic. Its letters
/// may have any value, so it can be built over any formulas. Those with fewer letters come first.
std::vector<Clause> smallCompoundsOf(const Logic& logic) {
  std::vector<Clause> shapes;
  for (Op op = kAtom + 1; op < logic.signature.size(); ++op) {
    if (!logic.signature.isPrimitive(op)) continue;
    Formulas shape;
    Schema::overLetters(op, logic.signature[op].arity).build(shape, Binding::toAtoms(shape));
    shapes.push_back({static_cast<const FormulaGraph&>(shape), {}});
  }
  for (const Restriction& rule : logic.restrictions) shapes.push_back({rule.shape, {}});
  for (const Clause& clause : logic.clauses) shapes.push_back({clause.shape, {}});
  for (const auto* rules : {&logic.needs, &logic.keeps}) {
    for (const SupportRule& rule : *rules) shapes.push_back({rule.shape, {}});
  }
  for (Clause& shape : shapes) {
    const std::vector<bool> isUsed = usedIn(shape);
    for (FormulaId id = 0; id < isUsed.size(); ++id) {
      if (isUsed[id] && shape.shape.op(id) == kAtom) shape.denied.push_back({logic.matrix.all, id});
    }
  }
  std::stable_sort(shapes.begin(), shapes.end(), [](const Clause& a, const Clause& b) {
    return a.denied.size() < b.denied.size();
  });
  return shapes;
}

/// Grows the formulas of one question, a round at a time.
class Widening {
 public:
  Widening(const Logic& logic, const Formulas& formulas, const Claims& demands, Valuation row)
      : logic_(&logic),
        demands_(&demands),
        own_(formulas.size()),
        formulas_(formulas),
        row_(std::move(row)) {}

  /// Whether the rounds end with no row left.
  bool leavesNoRow() {
    // The room is the number of formulas that one round may add: 40 for each of the question's own,
    // at least 300 so that a small question gets all its small compounds, and at most 1500, on
    // which a search takes some milliseconds.
    const std::size_t room = std::clamp<std::size_t>(40 * std::size_t{own_}, 300, 1500);
    // A round of dead ends rules out the present row, and the next row may meet a dead end among
    // the formulas just added. That need not end, so the rounds are limited.
    constexpr int kMostRoundsOfDeadEnds = 16;
    for (int round = 0; round < kMostRoundsOfDeadEnds; ++round) {
      if (!grow(logic_->deadEnds, room / 4)) break;
    }
    const std::vector<Clause> all = smallCompoundsOf(*logic_);
    const auto wider = std::find_if(all.begin(), all.end(),
                                    [](const Clause& shape) { return shape.denied.size() > 1; });
    const auto overOneLetter = std::span(all).first(static_cast<std::size_t>(wider - all.begin()));
    const auto overSeveral = std::span(all).subspan(overOneLetter.size());
    // The cheap compounds come first, and each round gets more room than the one before it, or as
    // much.
    const std::size_t before = row_.size();
    grow(overOneLetter, room / 4);
    grow(overSeveral, room / 2, before);
    grow(overOneLetter, room / 2);
    grow(overSeveral, room);
    return outcome_ == Solver::Outcome::refuted;
  }

  /// The last row that was found, cut down to the question's own formulas.
  [[nodiscard]] Valuation lastRow() const { return {row_.data(), row_.data() + own_}; }

  /// After a refutation, gives the question's formulas and as few further ones as will do.
  /// Bisection finds the shortest start of the list of formulas that leaves no row. Its last
  /// formula is needed, so we keep that one, and search again among the formulas before it.
  [[nodiscard]] Formulas fewestFormulas(const Formulas& own) const {
    std::vector<FormulaId> needed;
    const auto upTo = [&](FormulaId end) {
      std::vector<FormulaId> roots(end);
      std::iota(roots.begin(), roots.end(), 0);
      append(roots, needed);
      Formulas chosen = own;
      chosen.adopt(formulas_, formulas_.subformulas(roots));
      return chosen;
    };
    const auto isEnough = [&](FormulaId end) {
      Valuation row;
      return briefSearch(*logic_, upTo(end), *demands_, row) == Solver::Outcome::refuted;
    };
    for (FormulaId enough = formulas_.size(); enough > own_ && !isEnough(own_);) {
      for (FormulaId tooFew = own_; tooFew + 1 < enough;) {
        const FormulaId middle = (tooFew + enough) / 2;
        (isEnough(middle) ? enough : tooFew) = middle;
      }
      needed.push_back(--enough);
    }
    return upTo(own_);
  }

 private:
  /// Builds the shapes over the first `count` formulas, and searches again. False if that changes
  /// nothing, or there is no row to go on with.
  bool grow(std::span<const Clause> shapes, std::size_t room, std::size_t count = SIZE_MAX) {
    if (outcome_ != Solver::Outcome::satisfied) return false;
    const FormulaId before = formulas_.size();
    Valuation start = row_;
    start.resize(std::min(count, start.size()));
    InstanceBuilder builder(formulas_, start, room);
    for (const Clause& shape : shapes) builder.build(shape);
    if (formulas_.size() == before) return false;
    outcome_ = briefSearch(*logic_, formulas_, *demands_, row_);
    return outcome_ == Solver::Outcome::satisfied;
  }

  const Logic* logic_;
  const Claims* demands_;
  FormulaId own_;
  Formulas formulas_;
  Valuation row_;
  Solver::Outcome outcome_ = Solver::Outcome::satisfied;
};

/// Looks for a row on the first `count` formulas of a shape that meets the shape's patterns and
/// cannot be extended to some further formulas. It gives that row as a problem of signed formulas.
std::optional<Problem> brokenRowOn(const Logic& logic, const Clause& shape, FormulaId count) {
  Problem problem;
  std::vector<FormulaId> ids(count, kNoFormula);
  const std::vector<bool> isUsed = usedIn(shape);
  for (FormulaId id = 0, atoms = 0; id < count; ++id) {
    if (!isUsed[id]) continue;
    std::vector<FormulaId> parts;
    for (const FormulaId part : shape.shape.arguments(id)) parts.push_back(ids[part]);
    ids[id] = shape.shape.op(id) == kAtom ? problem.formulas.atom("p" + std::to_string(++atoms))
                                          : problem.formulas.make(shape.shape.op(id), parts);
    problem.signedFormulas.push_back({logic.matrix.all, ids[id]});
  }
  const FormulaId stated = problem.formulas.size();
  addFurtherFormulas(logic, problem);
  // Each list of claims stands for the rows that meet it, and no row meets two of the lists.
  std::vector<Claims> waiting(1);
  for (const auto& [labels, pattern] : shape.denied) waiting[0].push_back({labels, ids[pattern]});
  while (stated > 0 && !waiting.empty()) {
    Claims demands = std::move(waiting.back());
    waiting.pop_back();
    Valuation row;
    if (briefSearch(logic, problem.formulas, demands, row) != Solver::Outcome::satisfied) continue;
    // The other rows agree with this one up to some formula, and differ there.
    for (FormulaId id = 0; id < stated; ++id) {
      problem.signedFormulas[id].labels = ValueSet::of(row[id]);
      waiting.push_back(demands);
      waiting.back().push_back({logic.matrix.all - problem.signedFormulas[id].labels, id});
      demands.push_back(problem.signedFormulas[id]);
    }
    if (!findExtendingRow(logic, problem.formulas, demands) &&
        Widening(logic, problem.formulas, demands, row).leavesNoRow()) {
      return problem;
    }
  }
  return std::nullopt;
}

}  // namespace

std::variant<Valuation, Problem> rowOrWiderProblem(const Logic& logic, const Problem& problem,
                                                   const Claims& demands, Valuation row) {
  const Formulas& formulas = problem.formulas;
  if (logic.extension.isTotal) {
    return withFewInconsistentAtoms(logic, formulas, demands, std::move(row));
  }
  if (std::optional<Valuation> safe = findExtendingRow(logic, formulas, demands)) {
    return withFewInconsistentAtoms(*guardedFor(logic, formulas, *safe), formulas, demands, *safe);
  }
  Widening widening(logic, formulas, demands, std::move(row));
  if (!widening.leavesNoRow()) return widening.lastRow();
  Problem wider = problem;
  wider.formulas = widening.fewestFormulas(formulas);
  return wider;
}

Problem widenedIfThatSettles(const Logic& logic, Problem problem) {
  if (logic.extension.isTotal) return problem;
  const Claims demands = problem.demands(logic);
  const std::optional<Valuation> row = findValuation(logic, problem.formulas, demands);
  if (!row) return problem;
  std::variant<Valuation, Problem> found = rowOrWiderProblem(logic, problem, demands, *row);
  return found.index() == 0 ? std::move(problem) : std::get<Problem>(std::move(found));
}

Result refutation(const Logic& logic, const Problem& problem, bool patient) {
  // An inherited axiom is dropped if it is slow to decide, so that it cannot hold up the loading.
  constexpr Budget kBrief{SIZE_MAX, 200'000};
  const Claims demands = problem.demands(logic);
  Query query(logic, problem.formulas, demands, {true, {}, false});
  const Solver::Outcome outcome = query.run(patient ? Budget() : kBrief);
  Result result;
  if (outcome == Solver::Outcome::refuted) result.verdict = Verdict::valid;
  if (outcome != Solver::Outcome::satisfied) return result;
  std::optional<Valuation> row = query.model();
  if (!logic.extension.isTotal) row = findExtendingRow(logic, problem.formulas, demands);
  if (row) return {Verdict::invalid, {}, {*row}};
  Widening widening(logic, problem.formulas, demands, query.model());
  if (widening.leavesNoRow()) return {Verdict::valid, {}, {}};
  return {Verdict::unknown, {}, {widening.lastRow()}};
}

std::optional<Problem> weighPromise(Logic& logic) {
  if (logic.extension.isTotal || !logic.promisesExtension) return std::nullopt;
  std::optional<Problem> broken;
  // This keeps the loading of a file within about a second.
  constexpr std::size_t kSteps = 15'000'000;
  withinSteps(kSteps, [&] {
    for (const Clause& deadEnd : logic.deadEnds) {
      // The last formula of a dead end is the one that has no value, and so no part of the row.
      if (!broken) broken = brokenRowOn(logic, deadEnd, deadEnd.shape.size() - 1);
    }
    for (const Clause& shape : smallCompoundsOf(logic)) {
      if (!broken) broken = brokenRowOn(logic, shape, shape.shape.size());
    }
  });
  logic.extension.isPromised = !broken;
  return broken;
}

}  // namespace paratab
