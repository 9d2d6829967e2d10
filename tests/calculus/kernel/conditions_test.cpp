// Each kind of condition against its definition, on every assignment of values to a few formulas.
#include "calculus/kernel/conditions.hpp"

#include "calculus/kernel/soundness.hpp"
#include "calculus/kernel/supports.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

class KernelConditions : public ::testing::Test {
 protected:
  static constexpr std::size_t kValues = 3;
  static constexpr FormulaId kFormulas = 6;
  using Definition = std::function<bool(const Valuation&)>;

  /// Starts again, with no conditions and other formulas.
  void draw() {
    semantics = {};
    semantics.matrix.all = ValueSet::run(0, kValues);
    formulas = {};
    formulas.atom("p");
    formulas.atom("q");
    const auto any = [&] { return static_cast<FormulaId>(dice.below(formulas.size())); };
    while (formulas.size() < kFormulas) {
      const std::array parts{any(), any()};
      const bool isBinary = dice.below(2) == 0;
      formulas.make(isBinary ? kAnd : kNot, std::span(parts).first(isBinary ? 2 : 1));
    }
  }

  /// Neither empty nor all the values.
  ValueSet someValues() {
    const ValueSet one = ValueSet::of(static_cast<Value>(dice.below(kValues)));
    return dice.below(2) == 0 ? one : semantics.matrix.all - one;
  }

  /// One to three patterns over the letters A and B.
  Clause someClause() {
    Formulas shape;
    const auto letter = [&] { return shape.atom(dice.below(2) == 0 ? "A" : "B"); };
    std::vector<SignedPattern> denied;
    for (std::size_t count = 1 + dice.below(3); count > 0; --count) {
      FormulaId pattern = letter();
      if (dice.below(2) == 0) pattern = shape.make(kAnd, pattern, letter());
      if (dice.below(2) == 0) pattern = shape.make(kNot, pattern);
      denied.push_back({someValues(), pattern});
    }
    return {static_cast<const FormulaGraph&>(shape), denied};
  }

  /// The claims that the clause forbids, for each choice of formulas for its letters.
  [[nodiscard]] std::vector<Claims> instancesOf(const Clause& clause) const {
    std::vector<Claims> instances;
    for (FormulaId choice = 0; choice < kFormulas * kFormulas; ++choice) {
      std::vector<FormulaId> ids;
      for (FormulaId id = 0; id < clause.shape.size(); ++id) {
        std::vector<FormulaId> parts;
        for (const FormulaId part : clause.shape.arguments(id)) parts.push_back(ids[part]);
        if (parts.empty()) {
          ids.push_back(clause.shape.name(id) == "A" ? choice / kFormulas : choice % kFormulas);
        } else {
          ids.push_back(formulas.find(clause.shape.op(id), parts));
        }
      }
      if (std::count(ids.begin(), ids.end(), kNoFormula) > 0) continue;
      Claims& claims = instances.emplace_back();
      for (const auto& [labels, pattern] : clause.denied) claims.push_back({labels, ids[pattern]});
    }
    return instances;
  }

  static std::vector<Valuation> allAssignments() {
    std::vector<Valuation> all{Valuation(kFormulas)};
    for (FormulaId id = 0; id < kFormulas; ++id) {
      for (const Valuation& shorter : std::vector(all)) {
        for (std::size_t value = 1; value < kValues; ++value) {
          all.emplace_back(shorter)[id] = static_cast<Value>(value);
        }
      }
    }
    return all;
  }

  /// On a whole assignment the kernel must agree with the definition. From claims about only some
  /// formulas it may miss a breach, but each one that it reports must follow and be real.
  void compareWith(const Definition& isBroken) {
    std::vector<Valuation> obeying;
    for (const Valuation& row : allAssignments()) {
      const bool isExpected = isBroken(row);
      ASSERT_EQ(!brokenConditions(semantics, formulas, asClaims(row)).empty(), isExpected);
      if (!isExpected) obeying.push_back(row);
    }
    hasObeyed = hasObeyed || !obeying.empty();
    for (int round = 0; round < 20; ++round) {
      Claims given;
      for (FormulaId id = 0; id < kFormulas; ++id) {
        if (dice.below(4) > 0) given.push_back({someValues(), id});
      }
      for (const Claims& breach : brokenConditions(semantics, formulas, given, SIZE_MAX)) {
        ++breaches;
        ASSERT_FALSE(firstNotGiven(semantics.matrix, breach, given));
        ASSERT_TRUE(std::none_of(obeying.begin(), obeying.end(),
                                 [&](const Valuation& row) { return meetsAll(row, breach); }));
      }
    }
  }

  /// Guards against a comparison in which everything, or nothing, is forbidden.
  void expectBothOutcomes() const {
    EXPECT_TRUE(hasObeyed);
    EXPECT_GT(breaches, 10);
  }

  Dice dice{5};
  RNmatrix semantics;
  Formulas formulas;
  bool hasObeyed = false;
  int breaches = 0;
};

TEST_F(KernelConditions, AGeneralRestrictionForbidsJustItsInstances) {
  for (int round = 0; round < 40; ++round) {
    draw();
    semantics.clauses = {someClause()};
    const std::vector<Claims> instances = instancesOf(semantics.clauses[0]);
    compareWith([&](const Valuation& row) {
      const bool isBroken = std::any_of(instances.begin(), instances.end(),
                                        [&](const Claims& each) { return meetsAll(row, each); });
      EXPECT_NE(obeysAll(semantics, semantics.clauses, formulas, row), isBroken);
      return isBroken;
    });
  }
  expectBothOutcomes();
}

TEST_F(KernelConditions, AStaticConnectiveHasOneValueForTheSameArguments) {
  const auto disagree = [&](const Valuation& row, FormulaId a, FormulaId b) {
    if (formulas.op(a) == kAtom || formulas.op(a) != formulas.op(b)) return false;
    const auto parts = formulas.arguments(a);
    return row[a] != row[b] &&
           std::equal(parts.begin(), parts.end(), formulas.arguments(b).begin(),
                      [&](FormulaId x, FormulaId y) { return row[x] == row[y]; });
  };
  for (int round = 0; round < 30; ++round) {
    draw();
    semantics.isStatic = true;
    compareWith([&](const Valuation& row) {
      for (FormulaId pair = 0; pair < kFormulas * kFormulas; ++pair) {
        if (disagree(row, pair / kFormulas, pair % kFormulas)) return true;
      }
      return false;
    });
  }
  expectBothOutcomes();
}

TEST_F(KernelConditions, AValuationStaysWithinOneTotalPart) {
  for (int round = 0; round < 20; ++round) {
    draw();
    std::vector<ValueSet> parts(dice.below(4));
    for (ValueSet& part : parts) part = someValues();
    semantics.totalParts = parts;
    compareWith([&](const Valuation& row) {
      ValueSet used;
      for (const Value value : row) used |= ValueSet::of(value);
      return std::none_of(parts.begin(), parts.end(),
                          [&](const ValueSet& part) { return used.within(part); });
    });
  }
  expectBothOutcomes();
}

TEST_F(KernelConditions, EachSubformulaMustHaveItsFurtherFormulas) {
  Formulas shape;
  shape.make(kCirc, shape.atom("A"));
  semantics.alsoValued = {shape};
  const FormulaId p = formulas.atom("p");
  const FormulaId notP = formulas.make(kNot, p);
  formulas.make(kCirc, notP);
  EXPECT_FALSE(hasFurtherFormulas(semantics, formulas, {notP}));
  formulas.make(kCirc, p);
  EXPECT_TRUE(hasFurtherFormulas(semantics, formulas, {notP}));
}

}  // namespace
}  // namespace paratab::test
