#include "prover/answers/mending/mending.hpp"

#include "calculus/support/deadline.hpp"

namespace paratab {

void mend(Mendable& answer, SlipAllowance& slips, Assessment& assessment) {
  // Enough for some thousand proposals on an answer of ordinary length.
  constexpr std::size_t kMostSteps = 5'000'000;
  const bool isFinished = withinSteps(kMostSteps, [&] {
    for (std::size_t fault = 0; fault < answer.faults();) {
      Proposal best{answer.cost(), nullptr};
      answer.propose(fault, slips.isLeft(), [&](Proposal proposal) {
        if (proposal.cost < best.cost) best = std::move(proposal);
        return best.cost > 0;
      });
      if (!best.make) {
        ++fault;
      } else if (std::optional<Mistake> told = best.make()) {
        if (told->isSlip) slips.take();
        assessment.mistakes.push_back(std::move(*told));
      }
    }
  });
  if (!isFinished) assessment.doubts.push_back(message("doubt.too-long"));
}

}  // namespace paratab
