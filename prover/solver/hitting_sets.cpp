// Branch and bound, with the bound raised until a set is found. It branches on the members of a
// smallest set that is not yet met. Sets that share no member each need one of their own, which
// bounds the size from below.

#include "prover/solver/hitting_sets.hpp"

#include <algorithm>
#include <cstdint>

#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

using Set = HittingSets::Set;

class HittingSearch {
 public:
  HittingSearch(std::size_t count, const std::vector<Set>& required,
                const std::vector<Set>& excluded)
      : required_(&required), excluded_(&excluded), states_(count, State::free) {}

  /// Looks for a set of at most `bound`. If there is none, `bound` becomes the next worth trying,
  /// or SIZE_MAX.
  std::optional<Set> within(std::size_t& bound) {
    std::size_t next = SIZE_MAX;
    while (true) {
      const Survey survey = look();
      if (survey.leastSize <= bound && survey.options.empty()) return chosen();
      if (survey.leastSize <= bound) {
        choices_.push_back({survey.options, 0});
        states_[survey.options[0]] = State::in;
        continue;
      }
      next = std::min(next, survey.leastSize);
      if (!backtrack()) break;
    }
    bound = next;
    return std::nullopt;
  }

 private:
  enum class State : std::uint8_t { free, in, out };
  struct Choice {
    Set options;
    std::size_t taken;  ///< The option that is in the set. The earlier ones are ruled out.
  };
  struct Survey {
    std::size_t leastSize;
    Set options;  ///< The free members of the set to meet next. Empty if all sets are met.
  };

  [[nodiscard]] Survey look() const {
    const auto isIn = [&](std::size_t member) { return states_[member] == State::in; };
    for (const Set& set : *excluded_) {
      if (set.size() <= choices_.size() && std::all_of(set.begin(), set.end(), isIn)) {
        return {SIZE_MAX, {}};
      }
    }
    Survey survey{choices_.size(), {}};
    std::vector<bool> isSpokenFor(states_.size());
    Set options;
    for (const Set& set : *required_) {
      tick(set.size());
      if (std::any_of(set.begin(), set.end(), isIn)) continue;
      options.clear();
      std::copy_if(set.begin(), set.end(), std::back_inserter(options),
                   [&](std::size_t member) { return states_[member] == State::free; });
      if (options.empty()) return {SIZE_MAX, {}};
      if (survey.options.empty() || options.size() < survey.options.size()) {
        survey.options = options;
      }
      if (std::any_of(options.begin(), options.end(),
                      [&](std::size_t member) { return isSpokenFor[member]; })) {
        continue;
      }
      for (const std::size_t member : options) isSpokenFor[member] = true;
      ++survey.leastSize;
    }
    return survey;
  }

  bool backtrack() {
    for (; !choices_.empty(); choices_.pop_back()) {
      Choice& choice = choices_.back();
      states_[choice.options[choice.taken]] = State::out;
      if (++choice.taken < choice.options.size()) {
        states_[choice.options[choice.taken]] = State::in;
        return true;
      }
      for (const std::size_t member : choice.options) states_[member] = State::free;
    }
    return false;
  }

  [[nodiscard]] Set chosen() const {
    Set set;
    for (const Choice& choice : choices_) set.push_back(choice.options[choice.taken]);
    std::sort(set.begin(), set.end());
    return set;
  }

  const std::vector<Set>* required_;
  const std::vector<Set>* excluded_;
  std::vector<State> states_;
  std::vector<Choice> choices_;
};

}  // namespace

std::optional<Set> HittingSets::smallest() {
  std::stable_sort(required_.begin(), required_.end(),
                   [](const Set& a, const Set& b) { return a.size() < b.size(); });
  while (leastSize_ != SIZE_MAX) {
    if (auto set = HittingSearch(count_, required_, excluded_).within(leastSize_)) return set;
  }
  return std::nullopt;
}

}  // namespace paratab
