#pragma once

#include "calculus/notation/notation.hpp"

namespace paratab {

/// To show C_n in general, paratab loads it with this n, and writes the number as the letter n. No
/// author would write a number near this one.
constexpr int kGeneralN = 997;

/// Another style, in which a number near kGeneralN is written as `n`, `n-1` and so on.
class GeneralStyle : public Style {
 public:
  explicit GeneralStyle(const Style& base) : base_(&base) {}

  [[nodiscard]] std::string number(int index) const override;
  [[nodiscard]] std::string exponent(int value, bool tower) const override;
  [[nodiscard]] std::string value(const std::string& word) const override;
  [[nodiscard]] std::string label(const Labels& labels, const ValueSet& values) const override;

  [[nodiscard]] std::string atom(const std::string& name) const override {
    return base_->atom(name);
  }
  [[nodiscard]] std::string symbol(const Connective& connective) const override {
    return base_->symbol(connective);
  }
  [[nodiscard]] std::string turnstile() const override { return base_->turnstile(); }
  [[nodiscard]] std::string deniedTurnstile() const override { return base_->deniedTurnstile(); }
  [[nodiscard]] std::size_t width(const std::string& piece) const override {
    return base_->width(piece);
  }
  [[nodiscard]] std::string letter(std::size_t variable) const override {
    return base_->letter(variable);
  }
  [[nodiscard]] std::string raised(const std::string& index, bool tower) const override {
    return base_->raised(index, tower);
  }
  [[nodiscard]] std::string members(const std::string& family, const std::string& first,
                                    const std::string& last) const override {
    return base_->members(family, first, last);
  }
  [[nodiscard]] std::string braced(const std::string& list) const override {
    return base_->braced(list);
  }

 private:
  const Style* base_;
};

}  // namespace paratab
