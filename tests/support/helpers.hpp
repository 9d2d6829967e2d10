#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

#include "calculus/proof/tableau.hpp"
#include "calculus/support/errors.hpp"
#include "output/messages/terms.hpp"
#include "prover/answers/review.hpp"
#include "prover/tableau/proving/prove.hpp"
#include "support/oracle.hpp"

namespace paratab::test {

constexpr std::array kRuleSets{RuleSet::basic, RuleSet::derived, RuleSet::compact};

const Logic& logicNamed(const std::string& name);
std::string projectFile(const std::string& path);
/// The rows of a table in tests/cases, without its heading.
std::vector<std::vector<std::string>> casesIn(const std::string& file);

/// A finding, with copies of its parts that a test may damage.
struct Proved {
  Finding finding;
  Problem problem;
  Result result;
};
Proved proveText(const Logic& logic, const std::string& text, const ProveOptions& options = {});
inline Proved proveText(const Logic& logic, const std::string& text, RuleSet rules) {
  ProveOptions options;
  options.rules = rules;
  return proveText(logic, text, options);
}

SharedProblem problemIn(const Logic& logic, const std::string& text);
/// Whether both texts give the same formulas once they are in one arena.
bool readAlike(const Logic& logic, const std::string& first, const std::string& second);

/// The review of the first proof in a text or in JSON, which must be of this very problem.
Review reviewOfProof(const Logic& logic, RuleSet rules, const Problem& problem,
                     std::string_view text);
/// The result as text and as JSON, which are the forms that `check` reads.
std::vector<std::string> readableForms(const Finding& finding);

/// Runs a check that gives its complaint, or nothing. A failure is reported on a shrunk problem.
::testing::AssertionResult holdsOn(const Sample& sample,
                                   const std::function<std::string(const Sample&)>& check);

/// A random problem as paratab reads it, with the oracle's valuations in paratab's numbering.
struct Solved {
  Solved(const Logic& logic, const Semantics& semantics, const Sample& sample);
  /// The valuations that meet all the claims.
  [[nodiscard]] std::vector<Valuation> meeting(const Claims& claims) const;

  Problem problem;
  std::vector<Valuation> valuations;
};

/// The words of the error that `call` throws.
std::string complaintOf(const std::function<void()>& call);
/// The error that `call` throws; the test fails if there is none.
InputError errorOf(const std::function<void()>& call);
::testing::AssertionResult mentions(const std::string& text, const std::string& part);
std::string repeated(const std::string& piece, std::size_t count);
/// `text` with the first `from` replaced; the test fails if there is none.
std::string replaced(std::string text, const std::string& from, const std::string& to);

}  // namespace paratab::test
