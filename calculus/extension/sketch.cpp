#include "calculus/extension/sketch.hpp"

#include "calculus/support/limits.hpp"

namespace paratab {

Sketch::Node Sketch::compound(Op op, std::vector<Node> parts) {
  // This bounds the depth of each recursion over a sketch, and over the formulas built from one.
  constexpr std::size_t kMostNodes = 1000;
  if (entries_.size() == kMostNodes) throw LimitReached(Limit::steps);
  const auto node = static_cast<Node>(entries_.size());
  entries_.push_back({op, std::move(parts), node});
  return node;
}

Sketch::Node Sketch::overLetters(Op op, std::size_t arity) {
  std::vector<Node> letters(arity);
  for (Node& node : letters) node = letter();
  return compound(op, std::move(letters));
}

std::vector<Sketch::Node> Sketch::add(const FormulaGraph& shape) {
  std::vector<Node> nodes;
  for (FormulaId id = 0; id < shape.size(); ++id) {
    std::vector<Node> parts;
    for (const FormulaId part : shape.arguments(id)) parts.push_back(nodes[part]);
    nodes.push_back(compound(shape.op(id), std::move(parts)));
  }
  return nodes;
}

Sketch::Node Sketch::find(Node node) const {
  while (entries_[node].sameAs != node) node = entries_[node].sameAs;
  return node;
}

bool Sketch::merge(Node first, Node second) {
  first = find(first);
  second = find(second);
  if (first == second) return true;
  if (op(second) == kAtom) std::swap(first, second);
  if (op(first) != kAtom && op(first) != op(second)) return false;
  entries_[first].sameAs = second;
  for (std::size_t i = 0; i < entries_[first].parts.size(); ++i) {
    if (!merge(entries_[first].parts[i], entries_[second].parts[i])) return false;
  }
  return true;
}

bool Sketch::isFinite(Node node, std::vector<Visit>& visits) const {
  node = find(node);
  if (visits[node] != Visit::notYet) return visits[node] == Visit::done;
  visits[node] = Visit::begun;
  for (const Node part : parts(node)) {
    if (!isFinite(part, visits)) return false;
  }
  visits[node] = Visit::done;
  return true;
}

bool Sketch::unify(Node first, Node second) {
  // Merging A with ~A succeeds, but leaves a formula that is a part of itself.
  std::vector<Visit> visits(entries_.size(), Visit::notYet);
  return merge(first, second) && isFinite(first, visits);
}

FormulaId Sketch::build(Node node, Formulas& formulas, std::vector<FormulaId>& built) const {
  node = find(node);
  built.resize(entries_.size(), kNoFormula);
  if (built[node] != kNoFormula) return built[node];
  std::vector<FormulaId> arguments;
  for (const Node part : parts(node)) arguments.push_back(build(part, formulas, built));
  return built[node] = op(node) == kAtom ? formulas.atom("A" + std::to_string(node))
                                         : formulas.make(op(node), arguments);
}

}  // namespace paratab
