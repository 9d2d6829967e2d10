#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <limits>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "calculus/support/limits.hpp"

namespace paratab {

using FormulaId = std::uint32_t;
constexpr FormulaId kNoFormula = std::numeric_limits<FormulaId>::max();

/// A connective: its position in the logic's signature. The standard ones come first.
using Op = std::uint8_t;
constexpr Op kAtom = 0;
constexpr Op kNot = 1;
constexpr Op kCirc = 2;
constexpr Op kAnd = 3;
constexpr Op kOr = 4;
constexpr Op kImp = 5;

constexpr std::size_t kMaxArity = 3;
using Arguments = std::array<FormulaId, kMaxArity>;

/// A set of formulas. Each is stored once, after its parts, and never normalised, so two formulas
/// are the same exactly if their ids are.
class FormulaGraph {
 public:
  [[nodiscard]] FormulaId size() const { return static_cast<FormulaId>(nodes_.size()); }
  [[nodiscard]] Op op(FormulaId id) const { return nodes_[id].op; }
  [[nodiscard]] std::span<const FormulaId> arguments(FormulaId id) const {
    return {nodes_[id].arguments.data(), nodes_[id].arity};
  }
  [[nodiscard]] FormulaId argument(FormulaId id, std::size_t index) const {
    return nodes_[id].arguments[index];
  }
  [[nodiscard]] const std::string& name(FormulaId atom) const { return names_[argument(atom, 0)]; }

  // These give kNoFormula for a formula that was never built.
  [[nodiscard]] FormulaId findAtom(std::string_view name) const;
  [[nodiscard]] FormulaId find(Op op, std::span<const FormulaId> arguments) const;

  /// Makes room for this many, which saves entering them all again as the set grows.
  void reserve(std::size_t count);
  /// Lowers the limit on the number of formulas, for text from someone else.
  void allowOnly(std::size_t more) { limit_ = std::min(limit_, nodes_.size() + more); }

 protected:
  // These throw InputError past that limit.
  FormulaId internAtom(std::string_view name);
  FormulaId intern(Op op, std::span<const FormulaId> arguments);

 private:
  struct Node {
    Op op;
    std::uint8_t arity;
    Arguments arguments;  ///< An atom keeps the index of its name here.
  };

  [[nodiscard]] std::size_t slotOf(Op op, std::span<const FormulaId> arguments,
                                   std::string_view name) const;
  void reserveOneMore();

  std::size_t limit_ = kMaxFormulas;
  std::vector<Node> nodes_;
  std::vector<std::string> names_;
  std::vector<FormulaId> slots_;  ///< Open-addressed index of `nodes_`.
};

}  // namespace paratab
