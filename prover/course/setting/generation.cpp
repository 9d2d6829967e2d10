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

/// The least and the most lines of an exercise's tableau.
std::pair<std::size_t, std::size_t> sizesFor(const GenerationOptions& options) {
  if (options.mostLines > 0) return {options.leastLines, options.mostLines};
  // A compact step does the work of several others, and a textbook's rule has no branch for each
  // value. So an exercise of the same difficulty has fewer lines under those rules.
  if (options.rules == RuleSet::compact) return {5, 10};
  if (options.rules == RuleSet::textbook) return {7, 20};
  return {8, 30};
}

/// Modalities that are only abbreviations are drawn too, since a course uses them like the others.
std::vector<Op> drawnConnectives(const Logic& logic, const GenerationOptions& options) {
  std::vector<Op> drawn = connectivesFor(logic, options.rules, options);
  for (const Op op : modalitiesOf(logic)) {
    if (options.connectives.empty() && !logic.signature.isPrimitive(op)) drawn.push_back(op);
  }
  return drawn;
}

std::vector<Wanted> planOf(const GenerationOptions& options, Chance& chance) {
  const auto [least, most] = sizesFor(options);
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

/// Few random problems have a long textbook tableau, or a long proof that needs worlds. So each
/// round of draws starts at random, and goes on with changes to the problem that came nearest.
class Grower {
 public:
  explicit Grower(ShapeMaker& maker) : maker_(&maker) {}

  ProblemShape next(std::size_t attempt) {
    // The usual sizes are nearly always met at random, and a stuck round must leave time for more.
    constexpr std::size_t kRandomDraws = 1000;
    constexpr std::size_t kRound = 4000;
    if (attempt % kRound == 0) lines_ = 0;
    const bool isRandom = attempt % kRound < kRandomDraws || lines_ == 0;
    return isRandom ? maker_->random() : maker_->varied(nearest_);
  }

  void keepIfNearer(const ProblemShape& shape, std::size_t lines) {
    if (lines > lines_ || (lines == lines_ && shape.symbolCount() <= nearest_.symbolCount())) {
      nearest_ = shape;
      lines_ = lines;
    }
  }

 private:
  ShapeMaker* maker_;
  ProblemShape nearest_;
  std::size_t lines_ = 0;
};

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
  const std::vector<Op> connectives = drawnConnectives(logic, options);
  ShapeMaker maker(logic, connectives, chance);
  // Where only some rows are known to extend, those may all be models of one world.
  const bool needsWorlds = logic.extension.isTotal && reachWorlds(logic, connectives);
  // An invalid problem that needs its modalities holds without them, and so is classically valid
  // in the only sense that it can be.
  const bool isModal = needsWorlds && !modalitiesOf(logic).empty();
  const bool grows = needsWorlds || options.rules == RuleSet::textbook;
  ProblemSearch search(logic, options.rules);
  Assignment assignment;
  assignment.title = options.title.empty() ? say("task.title") : options.title;
  // An invalid problem shows what the logic is about only if it holds classically.
  bool prefersClassical = search.isNonClassical() && !needsWorlds;
  std::set<Means> arguments;
  for (Wanted wanted : planOf(options, chance)) {
    wanted.needsWorlds = needsWorlds;
    const std::size_t most =
        wanted.verdict == Verdict::invalid && prefersClassical && !options.classicallyValid
            ? 2 * kAttempts
            : kAttempts;
    ProblemShape shape;
    Grower grower(maker);
    for (std::size_t attempt = 0;; ++attempt) {
      if (attempt == most) {
        throw InputError(
            message(wanted.kind == Exercise::Kind::derivation ? "generation.no-derivation"
                                                              : "generation.no-problem",
                    message(wanted.verdict == Verdict::valid ? "word.valid" : "word.invalid"),
                    nameOf(wanted.kind), wanted.leastLines, wanted.mostLines));
      }
      if (attempt == kAttempts) prefersClassical = false;
      wanted.isClassicallyValid = (options.classicallyValid && !isModal) || prefersClassical;
      shape = grows ? grower.next(attempt) : maker.random();
      if (!search.take(shape, wanted)) {
        grower.keepIfNearer(shape, search.tooFewLines());
        continue;
      }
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
