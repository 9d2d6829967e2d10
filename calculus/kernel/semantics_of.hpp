#pragma once

#include <concepts>

#include "calculus/semantics/axiom.hpp"
#include "calculus/semantics/rnmatrix.hpp"

namespace paratab {

struct Logic;

/// All that the kernel sees of a logic: its RNmatrix, and its axioms as the file gives them.
///
/// The kernel never has the definition of `Logic`, so it cannot read the rules or anything derived
/// from them. It only hands the logic back with what it has checked. All three pointers are taken
/// from one object, so checked evidence cannot name another logic than it was checked against.
class SemanticsOf {
 public:
  /// This is a template so that it is compiled in the caller, where `Logic` is defined.
  template <std::same_as<Logic> Whole>
  SemanticsOf(const Whole& logic) : logic_(&logic), rnmatrix_(&logic), axioms_(&logic.axioms) {}

  [[nodiscard]] const Logic& logic() const { return *logic_; }
  [[nodiscard]] const RNmatrix& rnmatrix() const { return *rnmatrix_; }
  [[nodiscard]] const std::vector<Axiom>& axioms() const { return *axioms_; }

 private:
  const Logic* logic_;
  const RNmatrix* rnmatrix_;
  const std::vector<Axiom>* axioms_;
};

}  // namespace paratab
