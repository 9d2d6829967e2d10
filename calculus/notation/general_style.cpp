#include "calculus/notation/general_style.hpp"

#include <cstdlib>

#include "calculus/support/words.hpp"

namespace paratab {
namespace {

bool isNearN(int number) {
  constexpr int kReach = 99;
  return std::abs(number - kGeneralN) <= kReach;
}

}  // namespace

std::string GeneralStyle::number(int index) const {
  if (!isNearN(index)) return std::to_string(index);
  if (index == kGeneralN) return "n";
  return (index > kGeneralN ? "n+" : "n") + std::to_string(index - kGeneralN);
}

std::string GeneralStyle::exponent(int value, bool tower) const {
  return isNearN(value) ? raised(number(value), tower) : base_->exponent(value, tower);
}

std::string GeneralStyle::value(const std::string& word) const {
  const std::size_t first = word.find_first_of("0123456789");
  const std::size_t last = finalDigitsAt(word);
  if (last == word.size() || !isNearN(std::stoi(word.substr(last)))) return base_->value(word);
  return members(word.substr(0, first), number(std::stoi(word.substr(first))),
                 number(std::stoi(word.substr(last))));
}

std::string GeneralStyle::label(const Labels& labels, const ValueSet& values) const {
  const std::string words =
      joined(labels.shortList(values), ",", [&](const std::string& word) { return value(word); });
  return labels.text(values).starts_with('{') ? braced(words) : words;
}

}  // namespace paratab
