#include "prover/derivation/derive.hpp"

#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Derive, GivesBothFormsJustWhereBruteForceFindsNoCountermodel) {
  Dice dice(7);
  for (const std::string name : {"C1", "C2", "mbC", "Cila"}) {
    const Logic& logic = logicNamed(name);
    int derived = 0;
    for (int round = 0; round < 200; ++round) {
      const Sample sample = randomSample(dice, name, 9);
      const bool isExpected = isValid(semanticsOf(name), sample);
      derived += isExpected ? 1 : 0;
      for (const bool isPure : {false, true}) {
        const HilbertFinding found = derive(logic, *problemIn(logic, sample.text()), {isPure});
        EXPECT_EQ(found.derivation.has_value(), isExpected) << name << ": " << sample.text();
        if (isPure && found.derivation) {
          EXPECT_TRUE(std::ranges::all_of(**found.derivation, &DerivedLine::isPure));
        }
      }
    }
    EXPECT_GT(derived, 15) << name;
  }
}

}  // namespace
}  // namespace paratab::test
