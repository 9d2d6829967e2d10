#include "calculus/extension/sketch.hpp"
#include "calculus/loading/built_in_logics.hpp"
#include "calculus/loading/logic_file.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

Extension extensionOf(const std::string& lines) {
  return loadLogic("logic Mine\n" + lines).extension;
}

TEST(Sketch, UnifiesWithoutMakingAFormulaPartOfItself) {
  Formulas shape;
  const FormulaId a = shape.atom("A");
  const FormulaId b = shape.atom("B");
  const FormulaId both = shape.make(kAnd, a, b);
  const FormulaId contradiction = shape.make(kAnd, a, shape.make(kNot, a));
  const FormulaId twice = shape.make(kAnd, b, b);
  Sketch sketch;
  const std::vector<Sketch::Node> nodes = sketch.add(shape);
  EXPECT_FALSE(Sketch(sketch).unify(nodes[contradiction], nodes[twice]));
  ASSERT_TRUE(sketch.unify(nodes[both], nodes[contradiction]));
  Formulas formulas;
  std::vector<FormulaId> built;
  const FormulaId whole = sketch.build(nodes[both], formulas, built);
  EXPECT_EQ(formulas.contradicted(whole), sketch.build(nodes[a], formulas, built));
}

// Loading takes this for granted of the built-in logics.
TEST(Extension, IsProvedOfEachBuiltInLogic) {
  std::vector<std::string> names = builtInLogicNames();
  names.insert(names.end(), {"C2", "C3", "C10", "C65", "C1000"});
  for (const std::string& name : names) {
    EXPECT_TRUE(extensionOf("extends " + name).isTotal) << name;
  }
}

TEST(Extension, IsProvedOfOrdinaryFiles) {
  for (const char* file :
       {"proofs/logic/c1-bivaluations", "proofs/logic/mbc-fidel", "proofs/logic/partial",
        "proofs/logic/static", "proofs/logic/four", "tests/cases/logics/k", "tests/cases/logics/n4",
        "tests/cases/logics/d2", "tests/fixtures/restrictions/own"}) {
    const Logic logic = loadLogic(projectFile(std::string(file) + ".logic"));
    EXPECT_TRUE(logic.extension.isTotal) << file;
    EXPECT_FALSE(logic.promisesExtension) << file;
  }
}

TEST(Extension, IsProvedOfModalLogicsWithTwoValues) {
  const std::string box = "connective box prefix\nascii []\ntable []A\n{T, F} | {T, F}\n";
  const std::string needs = "needs\nF([]A) => F(A)\n";
  const std::string k = "extends CPL\n" + box + needs;
  const std::string serial = "T([]A) => T(A)\n";
  const std::string keeps = "keeps\nT([]A) => T(A)\n";
  const std::string transitive = "T([]A) => T([]A)\n";
  const std::string euclidean = "F([]A) => F([]A)\n";
  const std::string fidel =
      "table @A\n{T, F} | {T, F}\ntable ~A\nT | {T, F}\nrestrictions\nT(A), T(~A), T(@A) => "
      "close\n";
  for (const std::string& lines :
       {k + serial + keeps, k + keeps + transitive, k + serial + keeps + transitive + euclidean,
        k + keeps + transitive + "restrictions\nF(A) => F([]A)", k + keeps + fidel}) {
    EXPECT_TRUE(extensionOf(lines).isTotal) << lines;
  }
}

TEST(Extension, IsNotProvedWhereSomeRowHasNone) {
  const std::string free =
      "extends CPL\ntable ~A\n{T, F} | {T, F}\ntable A & B\n{T, F} {T, F} | {T, F}\n";
  for (const std::string& lines : std::vector<std::string>{
           // Two restrictions clash only on A & ~A, which has the shapes of both.
           free + "restrictions\nT(A) => T(A & B)\nT(A) => F(B & ~A)",
           // The two patterns of one restriction are the same formula only in A & A.
           free + "restrictions\nT(A) => T(A & A)\nT(A & B), T(B & A) => close",
           // ~A has no value beside @A.
           "extends mbC\nrestrictions\nT(@A), F(~A) => close",
           // A static choice that one formula has made is forbidden to another.
           free + "restrictions\nT(A) => F(~~A)\nvaluations static",
           // Each of these changes a logic with worlds so that a new formula breaks a keep.
           "extends IPL\ntable ~A\nF | T", "extends KT\ntable []A\nT | T",
           "extends S4\ntable []A\n{t, f, F} | F", "extends IPL\nkeeps\nT(A) => F(A)",
           // Here nothing meets the need of a new formula.
           "extends CPL\nneeds\nF(A & B) => T(A), F(B)"}) {
    EXPECT_FALSE(extensionOf(lines).isTotal) << lines;
  }
}

TEST(Extension, ALogicWithoutAValuationIsFoundOut) {
  const std::string tables =
      "values T b F\ndesignated T\ntable ~A\nT | b\nb | F\nF | {T, F}\nrestrictions\n";
  // F can stay F under ~ for ever, unless a restriction sends it on to T, which has no way on.
  EXPECT_FALSE(extensionOf(tables + "T(A) => T(~A)").hasNoValuations);
  EXPECT_TRUE(extensionOf(tables + "T(A) => T(~A)\nF(A) => T(~A)").hasNoValuations);
  EXPECT_FALSE(extensionOf("extends Cila").hasNoValuations);
}

TEST(Extension, APromiseIsNotInheritedPastAChangeToTheSemantics) {
  EXPECT_TRUE(loadLogic("logic Mine\nextends Cila\nmeaning t both").promisesExtension);
  for (const char* change :
       {"table ~A\nt | t", "restrictions\nt(A) => t(~A)", "needs\nt(A) => T(A)", "valued ~A",
        "valuations static", "table A xor B\n{T, t, F} {T, t, F} | T", "set D = T t"}) {
    EXPECT_FALSE(loadLogic(std::string("logic Mine\nextends Cila\n") + change).promisesExtension)
        << change;
  }
}

}  // namespace
}  // namespace paratab::test
