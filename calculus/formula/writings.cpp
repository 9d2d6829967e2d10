#include "calculus/formula/writings.hpp"

namespace paratab {

Writing plainWriting(const FormulaGraph& formulas, FormulaId id) {
  const auto arguments = formulas.arguments(id);
  const auto at = [&](std::size_t i) { return i < arguments.size() ? arguments[i] : 0; };
  return {formulas.op(id),      static_cast<std::uint8_t>(arguments.size()), 0, false, 0,
          {at(0), at(1), at(2)}};
}

WritingId Writings::record(const FormulaGraph& formulas, FormulaId id, const Writing& writing) {
  for (std::size_t i = 0; i < writing.arity; ++i) {
    // A^0 is A, and no formula is written in terms of itself.
    if (formulaOf(writing.operands[i]) == id) return writing.operands[i];
  }
  hasExponent_ = hasExponent_ || writing.exponent > 0;
  if (const std::optional<Writing> earlier = first(formulas, id)) {
    // No reader tells more of them apart.
    constexpr std::size_t kMostVariants = 10'000;
    if (*earlier == writing || variants_.size() == kMostVariants) return id;
    variants_.push_back({id, writing});
    return kFirstVariant + static_cast<WritingId>(variants_.size() - 1);
  }
  if (marks_.size() <= id) marks_.resize(2 * std::size_t{formulas.size()});
  Writing plain = plainWriting(formulas, id);
  plain.bracketed = writing.bracketed;
  marks_[id] = static_cast<std::uint8_t>(plain == writing ? asStored | plain.bracketed : otherwise);
  if (marks_[id] == otherwise) others_.emplace(id, writing);
  return id;
}

std::optional<Writing> Writings::first(const FormulaGraph& formulas, FormulaId id) const {
  if (id >= marks_.size() || marks_[id] == 0) return std::nullopt;
  if (marks_[id] == otherwise) return others_.at(id);
  Writing writing = plainWriting(formulas, id);
  writing.bracketed = static_cast<std::uint8_t>(marks_[id] - asStored);
  return writing;
}

}  // namespace paratab
