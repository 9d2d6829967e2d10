#pragma once

#include "calculus/findings/finding.hpp"
#include "prover/solver/query.hpp"

namespace paratab {

/// The limit for a proof that only the kernel will read, where many are made in one run.
constexpr std::size_t kMostLinesUnread = 10'000;

struct ProveOptions {
  RuleSet rules = RuleSet::derived;
  bool shortest = false;
  bool complete = false;
  std::size_t maxLines = kDefaultMaxLines;
  SatSolver sat = nullptr;  ///< Asked for the verdict when the problem is hard for our solver.
  bool anyProof = false;    ///< No one will read it, so the first closed tableau will do.
  bool lemmas = false;      ///< A closed tableau may cite lemmas. The rules must be `compact`.
};

/// Finds a closed tableau, or an open one with its countermodel. At a limit there is no tableau,
/// but there is a verdict if it is known. A problem with labels that are not signs gets labelled
/// rules.
Finding prove(const Logic& logic, Problem problem, const ProveOptions& asked);

/// The verdict alone, once the kernel has checked a tableau for it. This serves as Deciding::prove.
Finding provedVerdict(const Logic& logic, const Problem& problem);

/// How a branch that someone else began could go on. It serves hints and the measure of progress,
/// and no verdict rests on it.
struct Continuation {
  Result result;
  Limit limit = Limit::none;
  bool isWider = false;  ///< Its lines need formulas that the branch's problem lacks.
};

/// The tableau starts with `claims`.
Finding proveBelow(const Logic& logic, Formulas formulas, Claims claims,
                   const ProveOptions& options);
/// The same, for claims that may name several worlds.
Continuation continueBranch(const Logic& logic, Formulas formulas, Claims claims, RuleSet rules);

/// The lines of the smallest closed tableau, or of the open one that `prove` gives. Nothing if that
/// is more than `maxLines`, or if a fixed effort does not prove the closed one smallest.
std::optional<std::size_t> smallestSize(const Logic& logic, Problem& problem, RuleSet rules,
                                        std::size_t maxLines);

}  // namespace paratab
