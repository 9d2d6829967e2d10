#include <algorithm>
#include <climits>
#include <map>
#include <set>

#include "calculus/check/branch.hpp"
#include "calculus/pattern.hpp"
#include "calculus/rule_book.hpp"
#include "calculus/typed/typed_tableau.hpp"

namespace paratab {
namespace {

using Claims = std::vector<SignedFormula>;
using Lines = std::vector<LineId>;

/// The best way found to read the lines below one line.
struct Reading {
  Step step;
  std::size_t faults = 0;  ///< In this step and all below it.
  int likeness = 0;        ///< How much a wrong step looks like its rule.
};

/// Works from the leaves up: for each line it finds the best step that could start right below
/// it, given the best readings further down. The checker says which steps are right.
class Inference {
 public:
  Inference(const Logic& logic, const Problem& problem, RuleSet rules, const TypedTableau& typed,
            Deadline& deadline)
      : rules_(rules),
        typed_(&typed),
        lines_(withStart(typed, problem.startingLines(logic, rules))),
        children_(lines_),
        branch_(logic, problem, lines_),
        calculus_(calculusFor(branch_, rules, Steps::asTyped)),
        book_(logic, problem.formulas, rules),
        deadline_(&deadline),
        readings_(lines_.size()) {
    for (auto id = static_cast<LineId>(lines_.size()); id-- > 0;) anywhere_[lines_[id].number] = id;
  }

  Tableau run() {
    for (LineId id = 0; id <= lines_.size(); ++id) {
      const LineId parent = id < lines_.size() ? lines_[id].parent : kNoLine;
      for (LineId done = id - 1; id > 0 && done != parent; done = lines_[done].parent) {
        branch_.moveTo(done);
        read(done);
        numbered_[lines_[done].number].pop_back();
      }
      if (id == lines_.size()) break;
      branch_.moveTo(id);
      numbered_[lines_[id].number].push_back(id);
    }
    return assemble();
  }

 private:
  /// Marks as many leading lines as the problem starts with, and every other line as a step.
  static Tableau withStart(const TypedTableau& typed, const Claims& start) {
    Tableau lines = typed.lines;
    const Children children(lines);
    std::multiset<SignedFormula> expected(start.begin(), start.end());
    std::set<SignedFormula> unseen(start.begin(), start.end());
    bool inStart = true;
    for (LineId id = 0; id < lines.size(); ++id) {
      const auto match = expected.find(lines[id].claim);
      if (id > 0) {
        inStart = inStart && children[id - 1].size() == 1 && typed.notes[id].from.numbers.empty() &&
                  (match != expected.end() || (!unseen.empty() && id < start.size()));
      }
      if (inStart && match != expected.end()) expected.erase(match);
      if (inStart) unseen.erase(lines[id].claim);
      lines[id].step = inStart ? 0 : 1;
    }
    return lines;
  }

  /// A number means the nearest line above that has it: some people number each branch anew.
  [[nodiscard]] Lines resolve(const std::vector<std::size_t>& numbers) {
    Lines cited;
    for (const std::size_t number : numbers) {
      const Lines& above = numbered_[number];
      const auto written = std::find_if(above.rbegin(), above.rend(),
                                        [&](LineId id) { return typed_->notes[id].isNumbered; });
      if (!above.empty()) {
        cited.push_back(written != above.rend() ? *written : above.back());
      } else {
        cited.push_back(anywhere_.contains(number) ? anywhere_[number] : kNoLine);
      }
    }
    return cited;
  }

  void read(LineId id) {
    deadline_->tick(branch_.lines().size());
    if (lines_[id].closed) readClosure(id);
    if (children_[id].empty() || lines_[children_[id][0]].step == 0) return;
    TypedJustification given;
    for (const LineId child : children_[id]) merge(given, typed_->notes[child].from);
    const Justification from{given.rule, resolve(given.numbers)};
    best_ = {{from, {}}, 1, -1};
    for (const LineId child : children_[id]) {
      best_.step.branches.push_back({child});
      best_.faults += readings_[child].faults;
    }
    if (std::all_of(from.lines.begin(), from.lines.end(),
                    [&](LineId cited) { return branch_.has(cited); })) {
      if (rules_ == RuleSet::compact) {
        readCompactStep(id, from);
      } else {
        readTableStep(id, from);
      }
    }
    readings_[id] = std::move(best_);
  }

  void readClosure(LineId id) {
    const TypedJustification& given = typed_->notes[id].closure;
    Justification closure{given.rule, resolve(given.numbers)};
    for (const LineId line : branch_.lines()) {
      if (closure.lines.empty() && !given.rule.empty() && calculus_->closes({given.rule, {line}}))
        closure.lines = {line};
    }
    if (closure.lines.empty()) closure.lines = calculus_->findClosure().value_or(closure).lines;
    lines_[id].closed = closure;
  }

  static void merge(TypedJustification& given, const TypedJustification& more) {
    if (given.rule.empty()) given.rule = more.rule;
    if (given.numbers.empty()) given.numbers = more.numbers;
  }

  /// Whether what was typed beside a line agrees with a step's justification.
  [[nodiscard]] bool agrees(LineId id, const Justification& from) const {
    const TypedJustification& given = typed_->notes[id].from;
    if (!given.rule.empty() && !from.rule.empty() && given.rule != from.rule) return false;
    std::set<std::size_t> numbers;
    for (const LineId cited : from.lines)
      numbers.insert(cited < lines_.size() ? lines_[cited].number : 0);
    return given.numbers.empty() || std::set(given.numbers.begin(), given.numbers.end()) == numbers;
  }

  /// The lines from `first` down that may belong to one step: those that `fits`, before any split.
  template <typename Fits>
  [[nodiscard]] Lines runFrom(LineId first, const Justification& from, const Fits& fits) const {
    constexpr std::size_t kLongestBranch = 8;
    Lines run{first};
    for (LineId id = first; run.size() < kLongestBranch && children_[id].size() == 1;
         run.push_back(id)) {
      if (!fits(lines_[++id].claim) || !agrees(id, from)) break;
    }
    return run;
  }

  [[nodiscard]] std::size_t faultsAfter(const Lines& lines) const {
    return readings_[lines.back()].faults;
  }

  /// Keeps the step if it is better than the best so far. Says whether the checker accepts it.
  bool offer(const Step& step, int likeness) {
    deadline_->tick(step.branches.size());
    const bool isRight = !calculus_->checkStep(step);
    Reading reading{step, isRight ? 0U : 1U, isRight ? INT_MAX : likeness};
    for (const Lines& lines : step.branches) reading.faults += faultsAfter(lines);
    if (reading.faults < best_.faults ||
        (reading.faults == best_.faults && reading.likeness > best_.likeness))
      best_ = std::move(reading);
    return isRight;
  }

  /// How many lines of a branch are one of the rule's branches, with each choice that could do.
  [[nodiscard]] std::vector<Lines> prefixesFor(LineId first, const RuleInstance& rule,
                                               const Justification& from, int& likeness) const {
    std::vector<Lines> right;
    std::vector<Lines> wrong;
    int closest = 0;
    for (const Claims& alternative : rule.alternatives) {
      const auto isAbout = [&](const SignedFormula& claim) {
        return std::any_of(alternative.begin(), alternative.end(),
                           [&](const auto& wanted) { return wanted.formula == claim.formula; });
      };
      const Lines run = runFrom(first, from, isAbout);
      Claims missing = alternative;
      int matched = isAbout(lines_[first].claim) ? 1 : 0;
      bool allMatch = true;
      for (std::size_t length = 1; length <= std::min(run.size(), alternative.size()); ++length) {
        const SignedFormula& claim = lines_[run[length - 1]].claim;
        const auto match =
            std::find_if(missing.begin(), missing.end(), [&](const SignedFormula& wanted) {
              return wanted.formula == claim.formula && claim.labels.within(wanted.labels);
            });
        allMatch = allMatch && match != missing.end();
        if (match != missing.end()) {
          missing.erase(match);
          matched += 2;
        }
        const Lines prefix(run.begin(), run.begin() + static_cast<std::ptrdiff_t>(length));
        const bool restIsThere =
            std::all_of(missing.begin(), missing.end(), [&](const SignedFormula& wanted) {
              return branch_.lastAbout(wanted.formula) != kNoLine ||
                     wanted.formula == claim.formula;
            });
        (allMatch && (restIsThere || lines_[prefix.back()].closed) ? right : wrong)
            .push_back(prefix);
      }
      closest = std::max(closest, matched);
    }
    likeness += closest;
    // A prefix that leaves a fault behind it may be a step with a wrong line in it.
    const auto better = [&](const Lines& a, const Lines& b) {
      return std::pair(faultsAfter(a), b.size()) < std::pair(faultsAfter(b), a.size());
    };
    std::sort(right.begin(), right.end(), better);
    std::sort(wrong.begin(), wrong.end(), better);
    right.erase(std::unique(right.begin(), right.end()), right.end());
    if (!wrong.empty()) right.push_back(wrong[0]);
    return right;
  }

  void tryRule(LineId parent, const RuleInstance& rule, const Justification& from) {
    Justification named = from;
    // A name typed on any line of the step must be the rule's.
    if (named.rule.empty()) named.rule = rule.name;
    int likeness = 0;
    std::vector<std::vector<Lines>> choices;
    Step step{named, {}};
    for (const LineId child : children_[parent]) {
      choices.push_back(prefixesFor(child, rule, named, likeness));
      step.branches.push_back(choices.back()[0]);
    }
    if (likeness == 0) return;
    if (from.rule.empty() && step.branches.size() != rule.branchCount()) --likeness;
    // An unused rule is the likelier one to have been meant.
    likeness = (2 * likeness) + (isUsed(rule) ? 0 : 1);
    const bool isRight = offer(step, likeness);
    constexpr std::size_t kMostVaried = 64;
    for (std::size_t i = 0;
         i < std::min(choices.size(), kMostVaried) && (!isRight || best_.faults > 0); ++i) {
      for (std::size_t other = 1; other < choices[i].size(); ++other) {
        Step varied = step;
        varied.branches[i] = choices[i][other];
        offer(varied, likeness);
      }
    }
  }

  [[nodiscard]] bool isUsed(const RuleInstance& rule) const {
    return std::any_of(
        rule.alternatives.begin(), rule.alternatives.end(), [&](const Claims& lines) {
          return std::all_of(lines.begin(), lines.end(), [&](const SignedFormula& line) {
            return branch_.valuesOf(line.formula).within(line.labels);
          });
        });
  }

  void readTableStep(LineId parent, const Justification& from) {
    const auto sides = children_[parent];
    if (from.lines.empty() && branch_.logic().closesOnRestrictions) offer(best_.step, -1);
    const Lines& premises = from.lines.empty() ? branch_.lines() : from.lines;
    for (auto premise = premises.rbegin();
         premise != premises.rend() && best_.faults > 0 && from.lines.size() <= 1; ++premise) {
      const auto [rules, isNew] = known_.try_emplace(lines_[*premise].claim);
      if (isNew) rules->second = book_.rulesFor(lines_[*premise].claim);
      const Justification cited{from.rule, {*premise}};
      if (!std::all_of(sides.begin(), sides.end(),
                       [&](LineId side) { return agrees(side, cited); }))
        continue;
      for (const RuleInstance& rule : rules->second) {
        if (!rule.alternatives.empty()) tryRule(parent, rule, cited);
      }
    }
  }

  /// The sets of formulas that one table, pattern or restriction relates, with `formula` in each.
  [[nodiscard]] std::vector<std::vector<FormulaId>> framesAround(FormulaId formula) const {
    const Formulas& formulas = branch_.formulas();
    std::vector<FormulaId> known{formula};
    for (auto line = branch_.lines().rbegin(); line != branch_.lines().rend(); ++line) {
      const FormulaId other = lines_[*line].claim.formula;
      if (other != formula && branch_.lastAbout(other) == *line) known.push_back(other);
    }
    std::vector<std::vector<FormulaId>> frames;
    for (std::size_t i = known.size(); i-- > 0;) {
      // The formula itself comes last: steps down from a larger formula are the usual ones.
      const FormulaId other = known[(known.size() - i) % known.size()];
      const auto parts = formulas.arguments(other);
      if (other == formula || std::find(parts.begin(), parts.end(), formula) != parts.end()) {
        frames.emplace_back(parts.begin(), parts.end()).push_back(other);
      }
      const auto [part, whole] = std::minmax(formula, other);
      const auto restrictions = restrictionsOn(branch_.logic(), formulas, whole);
      if (patternOn(formulas, whole, part) || std::any_of(restrictions.begin(), restrictions.end(),
                                                          [source = part](const auto& instance) {
                                                            return instance.source == source;
                                                          })) {
        frames.push_back({part, whole});
      }
    }
    return frames;
  }

  void tryCompact(LineId parent, const Justification& from, const std::vector<FormulaId>& frame,
                  int likeness) {
    Step step{from, {}};
    const auto inFrame = [&](const SignedFormula& claim) {
      return std::find(frame.begin(), frame.end(), claim.formula) != frame.end();
    };
    for (const LineId child : children_[parent]) {
      if (!agrees(child, from)) return;
      // The fewer lines a branch claims, the likelier the step holds, so it takes only those that
      // nothing else accounts for.
      Lines run = children_[parent].size() == 1 ? Lines{child} : runFrom(child, from, inFrame);
      const auto end = std::min_element(run.begin(), run.end(), [&](LineId a, LineId b) {
        return readings_[a].faults < readings_[b].faults;
      });
      run.erase(end + 1, run.end());
      step.branches.push_back(std::move(run));
    }
    offer(step, likeness);
  }

  void readCompactStep(LineId parent, const Justification& from) {
    const bool isSplit = children_[parent].size() > 1;
    if (!from.lines.empty()) tryCompact(parent, from, {}, 1);
    if (from.lines.empty() && (isSplit || from.rule == kCut)) tryCompact(parent, from, {}, 0);
    if (best_.faults == 0 || from.rule == kCut) return;
    for (const std::vector<FormulaId>& frame :
         framesAround(lines_[children_[parent][0]].claim.formula)) {
      Justification cited = from;
      for (const FormulaId formula : frame) {
        for (LineId line = branch_.lastAbout(formula); from.lines.empty() && line != kNoLine;
             line = branch_.previousAbout(line)) {
          cited.lines.push_back(line);
        }
      }
      std::sort(cited.lines.begin(), cited.lines.end());
      cited.lines.erase(std::unique(cited.lines.begin(), cited.lines.end()), cited.lines.end());
      tryCompact(parent, cited, frame, cited.lines.empty() ? 0 : 1);
      if (best_.faults == 0) return;
    }
  }

  Tableau assemble() {
    std::size_t steps = 0;
    std::vector<bool> assigned(lines_.size());
    for (LineId id = 0; id < lines_.size(); ++id) {
      if (lines_[id].step == 0 || assigned[id]) continue;
      const Step& step = readings_[lines_[id].parent].step;
      ++steps;
      for (const Lines& branch : step.branches) {
        for (const LineId line : branch) {
          assigned[line] = true;
          lines_[line].step = steps;
          lines_[line].from = step.from;
          // The checker then sees that this line cites something else than its step does.
          if (!agrees(line, step.from)) lines_[line].from.rule += "?";
        }
      }
    }
    return std::move(lines_);
  }

  RuleSet rules_;
  const TypedTableau* typed_;
  Tableau lines_;
  Children children_;
  Branch branch_;
  std::unique_ptr<Calculus> calculus_;
  RuleBook book_;
  Deadline* deadline_;
  std::vector<Reading> readings_;
  Reading best_;
  std::map<SignedFormula, std::vector<RuleInstance>> known_;
  std::map<std::size_t, Lines> numbered_;  ///< The lines of the branch, by number.
  std::map<std::size_t, LineId> anywhere_;
};

}  // namespace

Tableau inferSteps(const Logic& logic, const Problem& problem, RuleSet rules,
                   const TypedTableau& typed, Deadline& deadline) {
  return Inference(logic, problem, rules, typed, deadline).run();
}

}  // namespace paratab
