#include "calculus/support/unicode.hpp"
#include "support/helpers.hpp"

namespace paratab::test {
namespace {

TEST(Width, ProofsHaveOneCellToASymbolAndNamesMayHaveTwo) {
  const std::string symbols = "¬°²³¹⁰⁴⁽⁾ⁿ₀₁→↔∘∧∨∼≡⊃⊗⊢⊤⊥⊨⊬⊭─│└├┼○◦✓✗×αΓ…";
  EXPECT_EQ(displayWidth(symbols), countCharacters(symbols));
  EXPECT_EQ(displayWidth("样本김"), 6);
  EXPECT_EQ(displayWidth("e\u0301\u200B\u05B8\xFF"), 2);
}

}  // namespace
}  // namespace paratab::test
