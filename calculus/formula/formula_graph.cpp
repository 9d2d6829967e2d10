#include "calculus/formula/formula_graph.hpp"

#include <bit>
#include <functional>

#include "calculus/support/deadline.hpp"
#include "calculus/support/errors.hpp"

namespace paratab {

std::size_t FormulaGraph::slotOf(Op op, std::span<const FormulaId> arguments,
                                 std::string_view name) const {
  constexpr std::uint64_t kMixer = 0x9E3779B97F4A7C15ULL;
  std::uint64_t hash = (op == kAtom ? std::hash<std::string_view>{}(name) : op) * kMixer;
  for (const FormulaId argument : arguments) hash = (hash + argument + (hash >> 29U)) * kMixer;
  const std::size_t mask = slots_.size() - 1;
  for (auto slot = static_cast<std::size_t>(hash >> 32U) & mask;; slot = (slot + 1) & mask) {
    const FormulaId id = slots_[slot];
    if (id == kNoFormula) return slot;
    if (nodes_[id].op != op) continue;
    bool isSame = op != kAtom || this->name(id) == name;
    for (std::size_t i = 0; i < arguments.size(); ++i) {
      isSame &= arguments[i] == nodes_[id].arguments[i];
    }
    if (isSame) return slot;
  }
}

void FormulaGraph::reserveOneMore() {
  tick();
  if (nodes_.size() >= limit_) {
    throw InputError::tooLarge(limit_ == kMaxFormulas ? message("limit.formulas")
                                                      : message("limit.formulas-here", limit_));
  }
  if (2 * nodes_.size() < slots_.size()) return;
  reserve(2 * nodes_.size());
}

void FormulaGraph::reserve(std::size_t count) {
  constexpr std::size_t kFirstSlots = 128;
  if (2 * count < slots_.size()) return;
  slots_.assign(std::max(kFirstSlots, std::bit_ceil(2 * count)), kNoFormula);
  nodes_.reserve(slots_.size() / 2);
  for (FormulaId id = 0; id < size(); ++id) {
    slots_[slotOf(op(id), arguments(id), op(id) == kAtom ? name(id) : std::string_view())] = id;
  }
}

FormulaId FormulaGraph::internAtom(std::string_view name) {
  reserveOneMore();
  FormulaId& id = slots_[slotOf(kAtom, {}, name)];
  if (id == kNoFormula) {
    id = size();
    nodes_.push_back({kAtom, 0, {static_cast<FormulaId>(names_.size())}});
    names_.emplace_back(name);
  }
  return id;
}

FormulaId FormulaGraph::intern(Op op, std::span<const FormulaId> arguments) {
  // The arguments may lie in `nodes_`, which is about to move.
  const auto at = [&](std::size_t i) { return i < arguments.size() ? arguments[i] : 0; };
  const Node node{op, static_cast<std::uint8_t>(arguments.size()), {at(0), at(1), at(2)}};
  reserveOneMore();
  FormulaId& id = slots_[slotOf(op, {node.arguments.data(), node.arity}, {})];
  if (id == kNoFormula) {
    id = size();
    nodes_.push_back(node);
  }
  return id;
}

FormulaId FormulaGraph::findAtom(std::string_view name) const {
  return slots_.empty() ? kNoFormula : slots_[slotOf(kAtom, {}, name)];
}

FormulaId FormulaGraph::find(Op op, std::span<const FormulaId> arguments) const {
  return slots_.empty() ? kNoFormula : slots_[slotOf(op, arguments, {})];
}

}  // namespace paratab
