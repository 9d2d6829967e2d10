#pragma once

#include <typeinfo>

#include "calculus/findings/finding.hpp"
#include "calculus/support/errors.hpp"
#include "prover/service/service.hpp"

namespace paratab::service {

/// The text of one problem, and where it came from.
struct ProblemText {
  std::string text;
  std::size_t line = 1;
  bool isTptp = false;
  bool isTooLong = false;  ///< The text was dropped.
};

/// One result of a command: a value for its writers, and what can be said of it in any format.
struct Answer {
  /// If there is none, the last of the diagnostics says why.
  std::shared_ptr<const void> value;
  const std::type_info* type = nullptr;
  /// What is left of the value when there is no time to write it all.
  std::shared_ptr<const void> (*cutShort)(const Answer&) = nullptr;

  SharedProblem problem;
  std::optional<Verdict> verdict;
  Basis basis = Basis::nothing;
  Limit limit = Limit::none;
  std::size_t lines = 0;
  const Finding* finding = nullptr;  ///< The part of the value that has any countermodel.

  std::vector<Diagnostic> diagnostics;
  Status status = Status::answered;
  ProblemText source;
  std::string written;
  bool isOmitted = false;  ///< Anything written only says that there is no result.

  template <typename Value>
  [[nodiscard]] const Value& as() const {
    if (type == nullptr || *type != typeid(Value)) throw InternalError("a value has another type");
    return *static_cast<const Value*>(value.get());
  }
  void note(Message why) { diagnostics.push_back({std::move(why)}); }
  /// Takes the verdict from a finding that is part of the value.
  void restOn(const Finding& found) {
    problem = found.sharedProblem();
    verdict = found.verdict();
    basis = found.basis();
    limit = found.shortfall();
    lines = found.result().lineCount();
    finding = &found;
  }
};

template <typename Value>
Answer answerWith(Value value) {
  Answer answer;
  answer.value = std::make_shared<const Value>(std::move(value));
  answer.type = &typeid(Value);
  if constexpr (requires { value.cutShort(); }) {
    answer.cutShort = [](const Answer& whole) -> std::shared_ptr<const void> {
      return std::make_shared<const Value>(whole.as<Value>().cutShort());
    };
  }
  if constexpr (std::is_same_v<Value, Finding>) answer.restOn(answer.as<Finding>());
  return answer;
}

/// The status that matters more: an error before a limit, and a limit before a rejection.
Status worse(Status first, Status second);
Status statusOf(const Diagnostic& diagnostic);

}  // namespace paratab::service
