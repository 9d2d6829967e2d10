// Variants are found by changing the exercise's problem a little, and then those variants in turn.
// One is kept if it has as many premises and conclusions, nearly as many symbols, the wanted
// verdict, and a shortest proof of the same length; or of nearly the same, once those run out.

#include <algorithm>
#include <map>

#include "calculus/notation/notation.hpp"
#include "calculus/support/lists.hpp"
#include "prover/course/setting/generation.hpp"
#include "prover/course/setting/problem_search.hpp"

namespace paratab {
namespace {

bool isNear(std::size_t count, std::size_t wanted) {
  // A variant looks about as long as its original if they differ by at most a sixth.
  constexpr std::size_t kOneIn = 6;
  return std::max(count, wanted) - std::min(count, wanted) <=
         std::max<std::size_t>(wanted / kOneIn, 1);
}

class VariantFinder {
 public:
  VariantFinder(const Exercise& exercise, const ProblemShape& own, ProblemSearch& search,
                const GenerationOptions& options, Chance& chance)
      : own_(own),
        search_(&search),
        chance_(&chance),
        alike_(search.likenessOf(own, exercise)),
        maker_(*exercise.logic, connectivesOf(exercise, own, options), chance),
        parents_{own} {}

  /// Up to `count` problems, the exercise's own among them. Where the verdict is all that is asked,
  /// half have the other one.
  std::vector<ProblemShape> find(std::size_t count) {
    std::vector<ProblemShape> found{own_};
    if (alike_.mostLines == 0) return found;
    if (alike_.kind == Exercise::Kind::verdict) {
      Wanted other = alike_;
      other.verdict = other.verdict == Verdict::valid ? Verdict::invalid : Verdict::valid;
      add(found, other, 1 + (count / 2));
    }
    const std::size_t others = found.size() - 1;
    // Problems are reused when they run out. If few have the other verdict, no more than that many
    // with this verdict are taken, so that a guess is still right only half the time.
    add(found, alike_, others > 0 && others < count / 2 ? 2 * others : count);
    return found;
  }

 private:
  static std::vector<Op> connectivesOf(const Exercise& exercise, const ProblemShape& own,
                                       const GenerationOptions& options) {
    std::vector<Op> usual = connectivesFor(*exercise.logic, exercise.rules, options);
    if (!options.connectives.empty()) return usual;
    // Beside its own, a variant has only the plainest connectives.
    std::erase_if(usual, [](Op op) { return op == kCirc || op > kImp; });
    for (const Op op : own.connectives()) {
      if (!isAmong(op, usual)) usual.push_back(op);
    }
    return usual.empty() ? connectivesFor(*exercise.logic, exercise.rules, options) : usual;
  }

  void add(std::vector<ProblemShape>& found, Wanted wanted, std::size_t count) {
    // A round ends after this many draws in a row have given nothing new.
    constexpr std::size_t kPatience = 3000;
    // Each further round lets the length of the proof differ by another fifth.
    constexpr std::size_t kOneIn = 5;
    const std::size_t slack = std::max<std::size_t>(wanted.mostLines / kOneIn, 1);
    // Where the student writes the proof, its length is the amount of work, so it is held more
    // tightly than for the other kinds.
    const bool isProof =
        wanted.kind == Exercise::Kind::tableau || wanted.kind == Exercise::Kind::derivation;
    for (int round = isProof ? 0 : 1; round < (isProof ? 2 : 3); ++round) {
      const std::size_t allowed = static_cast<std::size_t>(round) * slack;
      wanted.leastLines = alike_.leastLines - std::min(allowed, alike_.leastLines);
      wanted.mostLines = alike_.mostLines + allowed;
      for (std::size_t failures = 0; found.size() < count && failures < kPatience; ++failures) {
        ProblemShape shape = parents_[chance_->below(parents_.size())];
        // When the nearest problems run out, look further.
        for (std::size_t changes = 0; changes <= 4 * failures / kPatience; ++changes) {
          shape = maker_.varied(shape);
        }
        const bool hasOtherTable =
            wanted.kind == Exercise::Kind::table && shape.atomCount() != own_.atomCount();
        if (!isNear(shape.symbolCount(), own_.symbolCount()) || hasOtherTable ||
            !search_->take(shape, wanted)) {
          continue;
        }
        found.push_back(shape);
        parents_.push_back(shape);
        failures = 0;
      }
    }
  }

  ProblemShape own_;
  ProblemSearch* search_;
  Chance* chance_;
  Wanted alike_;
  ShapeMaker maker_;
  std::vector<ProblemShape> parents_;
};

}  // namespace

std::vector<Message> addVariants(Assignment& assignment, std::vector<Student> roster,
                                 const GenerationOptions& options) {
  Chance chance(options.seed);
  std::vector<Message> notes;
  assignment.roster = std::move(roster);
  const std::size_t students = assignment.roster.size();
  assignment.variants.assign(students, assignment.exercises);
  std::map<std::pair<const Logic*, RuleSet>, ProblemSearch> searches;
  for (std::size_t i = 0; i < assignment.exercises.size(); ++i) {
    const Exercise& exercise = assignment.exercises[i];
    if (exercise.kind == Exercise::Kind::manual) continue;
    const std::optional<ProblemShape> own = ProblemShape::of(*exercise.problem);
    if (!own) {
      notes.push_back(message("generation.not-varied", exercise.id));
      continue;
    }
    const Logic& logic = *exercise.logic;
    ProblemSearch& search =
        searches.try_emplace({&logic, exercise.rules}, logic, exercise.rules).first->second;
    std::vector<ProblemShape> pool =
        VariantFinder(exercise, *own, search, options, chance).find(students);
    if (pool.size() < students) {
      notes.push_back(message("generation.few-variants", exercise.id, pool.size(), students));
    }
    std::string letters = "abcdpqrsuw";
    for (std::size_t student = 0; student < students; ++student) {
      if (student % pool.size() == 0) chance.shuffle(pool);
      chance.shuffle(letters);
      const Problem problem = pool[student % pool.size()].in(logic, atomNames(letters));
      Exercise& variant = assignment.variants[student][i];
      variant.text = Notation(logic, problem.formulas).text(problem);
      prepareExercise(variant);
    }
  }
  return notes;
}

}  // namespace paratab
