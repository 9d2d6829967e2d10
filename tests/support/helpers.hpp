#pragma once

#include <gtest/gtest.h>

#include <functional>
#include <string>
#include <vector>

#include "calculus/errors.hpp"
#include "calculus/tableau.hpp"
#include "prover/search/prove.hpp"

namespace paratab::test {

constexpr std::array kRuleSets{RuleSet::basic, RuleSet::derived, RuleSet::compact};

const Logic& logicNamed(const std::string& name);
std::string projectFile(const std::string& path);
/// The rows of a table in tests/cases, without its heading.
std::vector<std::vector<std::string>> casesIn(const std::string& file);

struct Proved {
  Problem problem;
  Result result;
};
Proved proveText(const Logic& logic, const std::string& text, const ProveOptions& options = {});
inline Proved proveText(const Logic& logic, const std::string& text, RuleSet rules) {
  ProveOptions options;
  options.rules = rules;
  return proveText(logic, text, options);
}

/// The error that `call` throws; the test fails if there is none.
InputError errorOf(const std::function<void()>& call);
::testing::AssertionResult mentions(const std::string& text, const std::string& part);
/// `text` with the first `from` replaced; the test fails if there is none.
std::string replaced(std::string text, const std::string& from, const std::string& to);

}  // namespace paratab::test
