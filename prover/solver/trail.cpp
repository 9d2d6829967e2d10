#include "prover/solver/trail.hpp"

namespace paratab {

Trail::Trail(const Network& network)
    : matrix_(&network.logic().matrix),
      last_(network.formulas().size(), kNoEvent),
      blocks_(network.formulas().size(), matrix_->allBlocks()) {
  events_.reserve(2 * network.constraints().size() + 8);
}

Domains Trail::domains(const Constraint& constraint, EventId before) const {
  Domains found;
  for (std::size_t i = 0; i < constraint.size; ++i) {
    EventId event = last_[constraint.formulas[i]];
    while (event != kNoEvent && event >= before) event = events_[event].previous;
    found[i] = domainAfter(event);
  }
  return found;
}

void Trail::push(const SignedFormula& claim) {
  const FormulaId formula = claim.formula;
  // Built in place, since copying a set that has just been written stalls the processor.
  Event& event = events_.emplace_back(claim, last_[formula]);
  event.domain &= domainAfter(event.previous);
  last_[formula] = size() - 1;
  blocks_[formula] = matrix_->blocksOf(event.domain);
}

void Trail::shrink(EventId size) {
  for (; events_.size() > size; events_.pop_back()) {
    const Event& event = events_.back();
    last_[event.claim.formula] = event.previous;
    blocks_[event.claim.formula] = matrix_->blocksOf(domainAfter(event.previous));
  }
}

}  // namespace paratab
