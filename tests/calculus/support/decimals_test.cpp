#include "calculus/support/decimals.hpp"

#include <gtest/gtest.h>

#include <cstdlib>

namespace paratab::test {
namespace {

TEST(Decimals, AreThoseOfTheCLibraryAndLeaveTheirUnit) {
  for (int thousandths = 0; thousandths < 100'000; thousandths += 7) {
    const std::string text = std::to_string(thousandths / 1000) + "." +
                             std::to_string(1000 + (thousandths % 1000)).substr(1);
    ASSERT_EQ(decimalIn(text), std::strtod(text.c_str(), nullptr)) << text;
  }
  std::string_view length = "30.5em";
  EXPECT_EQ(takeDecimal(length), 30.5);
  EXPECT_EQ(length, "em");
  for (const char* text : {"", "nan", "inf", "1e999", "1,5", "0x10", "."}) {
    EXPECT_FALSE(decimalIn(text)) << text;
  }
}

}  // namespace
}  // namespace paratab::test
