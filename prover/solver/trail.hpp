#pragma once

#include <vector>

#include "prover/solver/network.hpp"

namespace paratab {

using EventId = std::uint32_t;
constexpr EventId kNoEvent = std::numeric_limits<EventId>::max();

/// The claims on the branch under search, in order, and the values that they leave each formula.
class Trail {
 public:
  struct Event {
    Event(const SignedFormula& made, EventId before)
        : claim(made), domain(made.labels), previous(before) {}

    SignedFormula claim;
    ValueSet domain;  ///< The values left to the claim's formula after this event.
    EventId previous;
  };

  explicit Trail(const Network& network);

  [[nodiscard]] EventId size() const { return static_cast<EventId>(events_.size()); }
  const Event& operator[](EventId event) const { return events_[event]; }
  [[nodiscard]] const ValueSet& domain(FormulaId formula) const {
    return domainAfter(last_[formula]);
  }
  [[nodiscard]] BlockMask blocks(FormulaId formula) const { return blocks_[formula]; }
  /// The domains of a constraint's formulas, as they were before an event or as they are now.
  [[nodiscard]] Domains domains(const Constraint& constraint, EventId before = kNoEvent) const;
  [[nodiscard]] BlockDomains blockDomains(const Constraint& constraint) const {
    const auto at = [&](std::size_t place) {
      return place < constraint.size ? blocks_[constraint.formulas[place]] : 0;
    };
    return {at(0), at(1), at(2), at(3)};
  }

  void push(const SignedFormula& claim);
  void shrink(EventId size);

  /// Calls `use(event, needed)` for the earliest events that together make `claim` true. The claim
  /// must hold on the trail. `needed` is the event's set of values, widened where a weaker claim
  /// would do.
  template <typename Use>
  void forEachCause(const SignedFormula& claim, const Use& use) const {
    EventId event = last_[claim.formula];
    for (ValueSet wanted = claim.labels; wanted != matrix_->all; event = events_[event].previous) {
      while (domainAfter(events_[event].previous).within(wanted)) event = events_[event].previous;
      const ValueSet& stated = events_[event].claim.labels;
      use(event, stated.within(wanted) ? wanted : stated);
      wanted |= matrix_->all - stated;
    }
  }

 private:
  [[nodiscard]] const ValueSet& domainAfter(EventId event) const {
    return event == kNoEvent ? matrix_->all : events_[event].domain;
  }

  const Matrix* matrix_;
  std::vector<Event> events_;
  std::vector<EventId> last_;
  std::vector<BlockMask> blocks_;
};

}  // namespace paratab
