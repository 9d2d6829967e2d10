#include "prover/course/setting/generation.hpp"

#include <algorithm>
#include <cmath>

#include "calculus/notation/notation.hpp"
#include "calculus/support/errors.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/syntax/problems/spellings.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/course/setting/problem_search.hpp"
#include "prover/derivation/derive.hpp"

namespace paratab {
namespace {

std::vector<Wanted> planOf(const GenerationOptions& options, Chance& chance) {
  // A compact step does the work of several others, so an exercise of the same difficulty has fewer
  // lines under those rules.
  const bool compact = options.rules == RuleSet::compact;
  const std::size_t least = options.mostLines > 0 ? options.leastLines : (compact ? 5 : 8);
  const std::size_t most = options.mostLines > 0 ? options.mostLines : (compact ? 10 : 30);
  std::vector<Wanted> plan;
  std::vector<std::size_t> mayBeValid;
  std::size_t derivations = 0;
  for (std::size_t i = 0; i < options.count; ++i) {
    plan.push_back({options.kinds[i % options.kinds.size()], Verdict::invalid, least, most});
    // A table is as hard as it is long, so it has a size in lines only if one is asked for.
    constexpr std::size_t kAnySize = 200;
    if (plan.back().kind == Exercise::Kind::table && options.mostLines == 0) {
      plan.back() = {Exercise::Kind::table, Verdict::invalid, 1, kAnySize};
    }
    if (plan.back().kind == Exercise::Kind::derivation) {
      plan.back().verdict = Verdict::valid;
      if (options.mostLines == 0) plan.back() = {Exercise::Kind::derivation, Verdict::valid, 5, 12};
      ++derivations;
    } else if (plan.back().kind != Exercise::Kind::countermodel) {
      mayBeValid.push_back(i);
    }
  }
  chance.shuffle(mayBeValid);
  const auto valid = static_cast<std::size_t>(
      std::lround(options.validShare * static_cast<double>(options.count)));
  for (std::size_t i = 0; i + derivations < valid && i < mayBeValid.size(); ++i) {
    plan[mayBeValid[i]].verdict = Verdict::valid;
  }
  return plan;
}

/// Whether a table always gives one value, as that of `@` does in classical logic.
bool isIdle(const Logic& logic, Op op) {
  const std::vector<BlockMask>& table = logic.matrix.tables[op];
  return logic.matrix.valuesOf(table[0]).single() &&
         std::all_of(table.begin(), table.end(),
                     [&](BlockMask entry) { return entry == table[0]; });
}

Op connectiveNamed(const Logic& logic, const std::string& name) {
  std::optional<Op> op = logic.signature.named(name);
  if (const auto found = anySpellingAt(logic.signature, name);
      !op && found && found->length == name.size()) {
    op = found->op;
  }
  if (!op || *op == Signature::kTurnstile || !logic.signature.has(*op)) {
    throw InputError(message("generation.no-connective", logic.name, printable(name)));
  }
  return *op;
}

using Means = std::set<std::pair<DerivedLine::Rule, std::size_t>>;

/// The rules and axioms that a valid problem takes. Two exercises should differ in them.
Means meansOf(const Logic& logic, const ProblemShape& shape) {
  Means means;
  const HilbertFinding found = derive(logic, shape.in(logic, atomNames()));
  for (const DerivedLine& line : found.derivation ? **found.derivation : Derivation()) {
    means.emplace(line.rule, line.axiom);
  }
  return means;
}

}  // namespace

std::vector<Op> connectivesFor(const Logic& logic, RuleSet rules,
                               const GenerationOptions& options) {
  std::vector<Op> chosen;
  for (const std::string& name : options.connectives) {
    chosen.push_back(connectiveNamed(logic, name));
  }
  for (Op op = kAtom + 1; op < logic.signature.size() && options.connectives.empty(); ++op) {
    // The paper's rules take A^(n) apart one conjunct at a time, which for a large n is hopeless.
    constexpr int kMostConjuncts = 100;
    const bool isTower =
        op == kCirc && logic.signature.has(op) &&
        (rules == RuleSet::compact || logic.parameter.value_or(1) <= kMostConjuncts);
    if (logic.signature.isPrimitive(op) ? !isIdle(logic, op) : isTower) chosen.push_back(op);
  }
  if (chosen.empty()) throw InputError(message("generation.which-connectives"));
  // Negation is where these logics differ, so it is drawn twice as often.
  if (isAmong(kNot, chosen)) chosen.push_back(kNot);
  return chosen;
}

Assignment generateAssignment(const Logic& logic, const GenerationOptions& options) {
  // The search is at random and may have nothing to find, so it gives up after this many draws.
  constexpr std::size_t kAttempts = 40'000;
  // The points for each kind of exercise, in the order of Exercise::Kind.
  constexpr std::array<double, 6> kPoints{4, 2, 1, 3, 0, 4};
  if (logic.axioms.empty() && isAmong(Exercise::Kind::derivation, options.kinds)) {
    throw InputError(message("derivation.no-axioms", logic.name));
  }
  Chance chance(options.seed);
  ShapeMaker maker(logic, connectivesFor(logic, options.rules, options), chance);
  ProblemSearch search(logic, options.rules);
  Assignment assignment;
  assignment.title = options.title.empty() ? say("task.title") : options.title;
  // An invalid problem shows what the logic is about only if it holds classically.
  bool prefersClassical = search.isNonClassical();
  std::set<Means> arguments;
  for (Wanted wanted : planOf(options, chance)) {
    const std::size_t most =
        wanted.verdict == Verdict::invalid && prefersClassical && !options.classicallyValid
            ? 2 * kAttempts
            : kAttempts;
    ProblemShape shape;
    for (std::size_t attempt = 0;; ++attempt) {
      if (attempt == most) {
        throw InputError(
            message(wanted.kind == Exercise::Kind::derivation ? "generation.no-derivation"
                                                              : "generation.no-problem",
                    message(wanted.verdict == Verdict::valid ? "word.valid" : "word.invalid"),
                    nameOf(wanted.kind), wanted.leastLines, wanted.mostLines));
      }
      if (attempt == kAttempts) prefersClassical = false;
      wanted.isClassicallyValid = options.classicallyValid || prefersClassical;
      shape = maker.random();
      if (!search.take(shape, wanted)) continue;
      // A derivation should need other axioms than the earlier ones, but that is only a preference.
      if (wanted.kind != Exercise::Kind::derivation || attempt > kAttempts / 10 ||
          arguments.insert(meansOf(logic, shape)).second) {
        break;
      }
    }
    const Problem problem = shape.in(logic, atomNames());
    prepareExercise(assignment.exercises.emplace_back(Exercise{
        std::to_string(assignment.exercises.size() + 1), wanted.kind,
        kPoints[static_cast<std::size_t>(wanted.kind)], options.logicName, &logic, options.rules,
        Notation(logic, problem.formulas).text(problem), nullptr, nullptr}));
  }
  return assignment;
}

}  // namespace paratab
