#pragma once

#include "calculus/formula/formulas.hpp"

namespace paratab {

/// Formulas over letters, which unification makes more special. A sketch stands for all the
/// formulas that replacing its letters gives. It is small, so its functions may recurse.
class Sketch {
 public:
  using Node = std::uint32_t;

  Node letter() { return compound(kAtom, {}); }
  /// A connective over new letters.
  Node overLetters(Op op, std::size_t arity);
  /// Copies a shape with new letters, and gives the node of each of its formulas.
  std::vector<Node> add(const FormulaGraph& shape);
  /// Makes two nodes one formula, by replacing as few letters as that takes. After false, which
  /// says that it cannot be done, the sketch is of no further use.
  bool unify(Node first, Node second);

  [[nodiscard]] Op op(Node node) const { return entries_[find(node)].op; }
  [[nodiscard]] const std::vector<Node>& parts(Node node) const {
    return entries_[find(node)].parts;
  }
  /// Builds a node with atoms for its letters. `built` starts empty, and remembers the nodes that
  /// are in these formulas already.
  FormulaId build(Node node, Formulas& formulas, std::vector<FormulaId>& built) const;

 private:
  enum class Visit : std::uint8_t { notYet, begun, done };
  struct Entry {
    Op op;
    std::vector<Node> parts;
    Node sameAs;
  };

  Node compound(Op op, std::vector<Node> parts);
  [[nodiscard]] Node find(Node node) const;
  bool merge(Node first, Node second);
  bool isFinite(Node node, std::vector<Visit>& visits) const;

  std::vector<Entry> entries_;
};

}  // namespace paratab
