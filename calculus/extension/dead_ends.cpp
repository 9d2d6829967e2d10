// A row extends to all formulas if it always extends to one more whose parts it has. (An atom that
// the row lacks can copy one that it has, since every condition is a schema.) So we ask how a new
// formula could be left without a value: some restrictions must each deny it a few. A restriction
// can do that only if the formula has the shape of one of its outermost patterns, and unification
// gives the most general formula that has several such shapes at once. We try each such set of
// restrictions, and look through the rows on the few formulas that they mention.
//
// What such a row claims holds in no valuation, so it becomes one more restriction. That may lead
// to other dead ends, and the search starts over until a whole pass finds none. This is ordered
// resolution, and need not end.
//
// With `valued`, a row has some further formulas for each subformula of the problem. We add
// formulas in an order that keeps this true: a formula becomes a subformula once its parts are
// subformulas, and its further formulas are then added one by one.

#include "calculus/extension/dead_ends.hpp"

#include "calculus/extension/scene.hpp"
#include "calculus/extension/sketch.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

using Node = Sketch::Node;

/// One way in which a restriction can deny values to the added formula.
struct Role {
  Clause clause;                  ///< It denies nothing if the restriction is a simple one.
  std::vector<FormulaId> places;  ///< The formulas of its shape that the added one stands at.
  ValueSet forbidden{};
};

/// A scene in the making: its formulas still have letters, which unification may replace.
struct Situation {
  Sketch sketch;
  Node added = 0;
  Node newSubformula = 0;  ///< The added formula is this, or one of its further formulas.
  std::vector<Node> present{};
  std::vector<std::pair<ValueSet, Node>> claims{};
  ValueSet forbidden{};
};

class DeadEndSearch {
 public:
  DeadEndSearch(const Signature& signature, RNmatrix& semantics, std::vector<Clause>& found)
      : signature_(&signature), semantics_(&semantics), found_(&found) {
    Problem aboutOne;
    aboutOne.premises = {aboutOne.formulas.atom("A")};
    addFurtherFormulas(semantics, aboutOne);
    further_ = std::move(aboutOne.formulas);
  }

  bool run() {
    for (const Restriction& restriction : semantics_->restrictions) {
      roles_.push_back({{restriction.shape, {}}, {restriction.target}});
    }
    for (Op op = kAtom + 1; semantics_->isStatic && op < signature_->size(); ++op) {
      if (signature_->isPrimitive(op)) addStaticRoles(op);
    }
    const std::vector<Situation> starts = startingSituations();
    std::size_t withRoles = 0;
    do {
      for (; withRoles < semantics_->clauses.size(); ++withRoles) {
        addRoles(semantics_->clauses[withRoles]);
      }
      for (const Situation& start : starts) explore(start, 0);
    } while (hasRows_ && withRoles < semantics_->clauses.size());
    // No atom is ever the added formula, so the clauses may have left atoms no value unnoticed.
    Formulas atom;
    atom.atom("A");
    return hasRows_ && !allValuations(*semantics_, atom, {0}, SIZE_MAX).empty();
  }

 private:
  /// Several outermost patterns may be the added formula at once, as A & B and B & A can.
  void addRoles(const Clause& clause) {
    const std::vector<FormulaId> outermost = outermostOf(clause);
    // Each subset of them is a role, and 2^16 roles use up much of the steps that an attempt has.
    constexpr std::size_t kMostOutermost = 16;
    if (outermost.size() > kMostOutermost) throw LimitReached(Limit::steps);
    for (std::size_t chosen = 1; chosen < (std::size_t{1} << outermost.size()); ++chosen) {
      tick(clause.shape.size());
      Role role{{clause.shape, {}}, {}, semantics_->matrix.all};
      for (std::size_t i = 0; i < outermost.size(); ++i) {
        if (((chosen >> i) & 1U) != 0) role.places.push_back(outermost[i]);
      }
      for (const SignedPattern& pattern : clause.denied) {
        if (std::count(role.places.begin(), role.places.end(), pattern.formula) > 0) {
          role.forbidden &= pattern.labels;
        } else {
          role.clause.denied.push_back(pattern);
        }
      }
      roles_.push_back(std::move(role));
    }
  }

  /// Another formula whose arguments have the same values may have made the choice already.
  void addStaticRoles(Op op) {
    const Matrix& matrix = semantics_->matrix;
    const std::size_t arity = (*signature_)[op].arity;
    Formulas shape;
    std::vector<FormulaId> letters;
    for (std::size_t i = 0; i < 2 * arity; ++i) letters.push_back(shape.atom(std::to_string(i)));
    const FormulaId own = shape.make(op, std::span(letters).first(arity));
    const FormulaId other = shape.make(op, std::span(letters).subspan(arity));
    std::vector<Value> arguments(arity);
    for (std::size_t place = 0; place < arity;) {
      const ValueSet entry = matrix.valuesOf(matrix.entry(op, arguments));
      for (const Value choice : entry.single() ? std::vector<Value>() : entry.members()) {
        tick(shape.size());
        std::vector<SignedPattern> lines{{ValueSet::of(choice), other}};
        for (const FormulaId letter : letters) {
          lines.push_back({ValueSet::of(arguments[letter % arity]), letter});
        }
        roles_.push_back({{static_cast<const FormulaGraph&>(shape), std::move(lines)},
                          {own},
                          matrix.all - ValueSet::of(choice)});
      }
      tick(1);
      // The arguments are counted through like the digits of a number.
      for (place = 0; place < arity && ++arguments[place] == matrix.all.size(); ++place) {
        arguments[place] = 0;
      }
    }
  }

  [[nodiscard]] std::vector<Situation> startingSituations() const {
    std::vector<Situation> starts;
    for (Op op = kAtom + 1; op < signature_->size(); ++op) {
      if (!signature_->isPrimitive(op)) continue;
      Situation& start = starts.emplace_back();
      start.added = start.newSubformula = start.sketch.overLetters(op, (*signature_)[op].arity);
    }
    for (FormulaId id = 1; id < further_.size(); ++id) {
      Situation& start = starts.emplace_back();
      start.present = start.sketch.add(further_);
      start.newSubformula = start.present[0];
      start.added = start.present[id];
      start.present.resize(id);
    }
    return starts;
  }

  /// Adds the further formulas of all that are sure to be subformulas. False if the new subformula
  /// turns out to be one already.
  bool addFurther(Formulas& present, std::vector<FormulaId> subformulas, FormulaId fresh) const {
    // A formula whose connective `valued` never builds must be a subformula of the problem. So its
    // parts were subformulas before this step, and so were the parts of the new subformula.
    for (FormulaId id = 0; id < present.size(); ++id) {
      bool mayBeFurther = false;
      for (FormulaId each = 1; each < further_.size(); ++each) {
        mayBeFurther = mayBeFurther || further_.op(each) == present.op(id);
      }
      if (mayBeFurther && id != fresh) continue;
      for (const FormulaId part : present.arguments(id)) subformulas.push_back(part);
    }
    if (fresh != kNoFormula && present.subformulas(subformulas)[fresh]) return false;
    Problem problem;
    problem.formulas = std::move(present);
    problem.premises = std::move(subformulas);
    addFurtherFormulas(*semantics_, problem);
    present = std::move(problem.formulas);
    return true;
  }

  /// Nothing if the added formula would have to be present already.
  [[nodiscard]] std::optional<Scene> sceneOf(const Situation& situation) const {
    const Sketch& sketch = situation.sketch;
    Scene scene;
    std::vector<FormulaId> built;
    const auto build = [&](Node node) { return sketch.build(node, scene.present, built); };
    std::vector<FormulaId> parts;
    for (const Node part : sketch.parts(situation.added)) parts.push_back(build(part));
    scene.partsEnd = scene.present.size();
    for (const auto& [labels, node] : situation.claims) {
      scene.claims.push_back({labels, build(node)});
    }
    for (const Node node : situation.present) build(node);
    tick(built.size());
    if (further_.size() > 1 &&
        !(situation.added == situation.newSubformula
              ? addFurther(scene.present, parts, kNoFormula)
              : addFurther(scene.present, {}, build(situation.newSubformula)))) {
      return std::nullopt;
    }
    if (scene.present.find(sketch.op(situation.added), parts) != kNoFormula) return std::nullopt;
    scene.all = scene.present;
    scene.all.make(sketch.op(situation.added), parts);
    scene.forbidden = situation.forbidden;
    return scene;
  }

  void learn(const Scene& scene, const Claims& claims) {
    // Each clause makes all later searches slower. Where a logic needs more than this many, the
    // clauses seldom come to an end at all.
    constexpr std::size_t kMostLearned = 100;
    if (++learned_ > kMostLearned) throw LimitReached(Limit::steps);
    std::vector<FormulaId> roots;
    for (const SignedFormula& claim : claims) roots.push_back(claim.formula);
    Formulas shape;
    const std::vector<FormulaId> ids = shape.adopt(scene.present, scene.present.subformulas(roots));
    Clause clause{static_cast<const FormulaGraph&>(shape), {}};
    Clause& withAdded =
        found_->emplace_back(Clause{static_cast<const FormulaGraph&>(scene.all), {}});
    for (const SignedFormula& claim : claims) {
      clause.denied.push_back({claim.labels, ids[claim.formula]});
      withAdded.denied.push_back({claim.labels, claim.formula});
    }
    semantics_->clauses.push_back(std::move(clause));
    hasRows_ = !claims.empty();
  }

  /// Rules out the dead ends of this situation, and of those that the roles from `next` on add to.
  void explore(const Situation& situation, std::size_t next) {
    const std::optional<Scene> scene = sceneOf(situation);
    if (!scene || !hasRows_) return;
    std::optional<SceneSearch> search;
    while (const auto claims = search.emplace(*semantics_, *scene).findDeadEnd()) {
      learn(*scene, *claims);
      if (!hasRows_) return;
    }
    const ValueSet& open = search->openValues();
    for (; next < roles_.size() && !open.empty(); ++next) {
      const Role& role = roles_[next];
      const bool isSimple = next < semantics_->restrictions.size();
      if (isSimple ? search->isUnderRestriction(next) : !role.forbidden.meets(open)) continue;
      if (const std::optional<Situation> narrower = withRole(situation, role)) {
        explore(*narrower, next + 1);
      }
    }
  }

  [[nodiscard]] std::optional<Situation> withRole(const Situation& before, const Role& role) const {
    const Op op = role.clause.shape.op(role.places[0]);
    if (op != kAtom && op != before.sketch.op(before.added)) return std::nullopt;
    tick(role.clause.shape.size());
    Situation situation = before;
    const std::vector<Node> nodes = situation.sketch.add(role.clause.shape);
    for (const FormulaId place : role.places) {
      if (!situation.sketch.unify(nodes[place], situation.added)) return std::nullopt;
    }
    for (const auto& [labels, pattern] : role.clause.denied) {
      situation.claims.emplace_back(labels, nodes[pattern]);
    }
    situation.forbidden |= role.forbidden;
    return situation;
  }

  const Signature* signature_;
  RNmatrix* semantics_;
  std::vector<Clause>* found_;
  Formulas further_;         ///< A letter, and then all that `valued` builds on it.
  std::vector<Role> roles_;  ///< The simple restrictions come first, in their order.
  std::size_t learned_ = 0;
  bool hasRows_ = true;
};

}  // namespace

std::vector<FormulaId> outermostOf(const Clause& clause) {
  std::vector<bool> isPart(clause.shape.size());
  for (FormulaId id = 0; id < clause.shape.size(); ++id) {
    for (const FormulaId part : clause.shape.arguments(id)) isPart[part] = true;
  }
  std::vector<FormulaId> outermost;
  for (const SignedPattern& pattern : clause.denied) {
    if (!isPart[pattern.formula]) outermost.push_back(pattern.formula);
  }
  sortUnique(outermost);
  return outermost;
}

bool ruleOutDeadEnds(const Signature& signature, RNmatrix& semantics, std::vector<Clause>& found) {
  return DeadEndSearch(signature, semantics, found).run();
}

}  // namespace paratab
