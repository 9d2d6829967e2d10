#pragma once

#include <string>

#include "calculus/notation/notation.hpp"

namespace paratab {

/// ASCII connectives, with atoms as they are named.
class PlainStyle : public Style {
 public:
  [[nodiscard]] std::string atom(const std::string& name) const override { return name; }
};

class UnicodeStyle : public PlainStyle {
 public:
  [[nodiscard]] std::string symbol(const Connective& connective) const override {
    return connective.unicode;
  }
  [[nodiscard]] std::string sign(const Logic& logic, const ValueSet& values) const override;
  [[nodiscard]] std::string exponent(int value, bool tower) const override;
  [[nodiscard]] std::string turnstile() const override { return "⊢"; }
  [[nodiscard]] std::string deniedTurnstile() const override { return "⊬"; }
};

const Style& plainStyle();
const Style& unicodeStyle();

}  // namespace paratab
