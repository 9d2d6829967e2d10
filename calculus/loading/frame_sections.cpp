// The line `frame`, and what its conditions say about rows.
//
// The searches know only rows, with their needs and keeps. So each frame condition is turned into
// further rules of that kind, which hold in every model on such a frame. Take the keep
// T([]A) => T(A), with its *dual* need F([]A) => F(A). The conditions then give:
//
//   reflexive   the restriction  T([]A) => T(A)
//   serial      the need         T([]A) => T(A)
//   symmetric   the keep         F(A)   => F([]A)
//   transitive  the keep         T([]A) => T([]A)
//   euclidean   the keep         F([]A) => F([]A)
//
// The last two hold only thanks to the dual need. With these rules, "has all that it keeps" must
// itself meet the conditions, so that rows which support each other are a model of the logic.

#include <algorithm>

#include "calculus/extension/frames.hpp"
#include "calculus/loading/sections.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

using enum FrameCondition;

/// A keep with one formula on each side.
struct Keep {
  ValueSet held;
  Schema whole;
  ValueSet kept;
  Schema part;
};

RuleSchema ruleFrom(const ValueSet& given, const Schema& source, const ValueSet& wanted,
                    const Schema& target) {
  RuleSchema rule;
  rule.premises.push_back({{given, {}}, source});
  rule.alternatives.push_back({{{wanted, {}}, target}});
  return rule;
}

class FrameImposer {
 public:
  FrameImposer(const Source& source, std::string_view line, FrameConditions frame, Logic& logic)
      : source_(&source), line_(line), frame_(frame), logic_(&logic), all_(logic.matrix.all) {}

  void impose() {
    for (const RuleSchema& rule : std::vector(logic_->keepSchemas)) {
      for (const SignedSchema& target : rule.alternatives[0]) {
        imposeOn({rule.premises[0].label.evaluate({}), rule.premises[0].formula,
                  target.label.evaluate({}), target.formula});
      }
    }
  }

 private:
  /// Whether a row without the keep's source needs a row without its target.
  [[nodiscard]] bool hasDualNeed(const Keep& keep) const {
    ValueSet needy;
    for (const RuleSchema& need : logic_->needSchemas) {
      const auto denies = [&](const SignedSchema& target) {
        return target.formula == keep.part && !target.label.evaluate({}).meets(keep.kept);
      };
      if (need.premises[0].formula == keep.whole &&
          std::any_of(need.alternatives[0].begin(), need.alternatives[0].end(), denies)) {
        needy |= need.premises[0].label.evaluate({});
      }
    }
    return (all_ - keep.held).within(needy);
  }

  void addKeep(const ValueSet& held, const Schema& whole, const ValueSet& kept,
               const Schema& part) const {
    if (held.empty() || kept == all_) return;
    addSupportRule(*source_, line_, ruleFrom(held, whole, kept, part), false, *logic_);
  }

  void imposeOn(const Keep& keep) const {
    const RuleSchema itself = ruleFrom(keep.held, keep.whole, keep.kept, keep.part);
    if (frame_.has(reflexive)) {
      if (keep.whole != keep.part) addClauses(*source_, line_, itself, *logic_);
    } else if (frame_.has(serial)) {
      addSupportRule(*source_, line_, itself, true, *logic_);
    }
    const ValueSet lacked = all_ - keep.held;
    if (frame_.has(symmetric)) addKeep(all_ - keep.kept, keep.part, lacked, keep.whole);
    if (frame_.has(euclidean) && !frame_.has(transitive)) imposeCluster(keep);
    if (!hasDualNeed(keep)) return;
    if (frame_.has(transitive)) addKeep(keep.held, keep.whole, keep.held, keep.whole);
    if (frame_.has(euclidean)) addKeep(lacked, keep.whole, lacked, keep.whole);
  }

  /// A Euclidean model is a first world that sees part of a cluster, in which all worlds see each
  /// other. []A has one value throughout the cluster, and [][]A has that value at the first world
  /// too. So every row values [][]A, and hands it on.
  void imposeCluster(const Keep& keep) const {
    if (!hasDualNeed(keep) || keep.held != keep.kept || !keep.whole.isOneConnective() ||
        keep.whole.parts.size() != 1 || keep.whole == keep.part) {
      throw source_->error(line_, message("load.frame-unmet", nameOf(euclidean)));
    }
    const Schema doubled{Schema::Kind::connective, 0, keep.whole.op, {}, {keep.whole}};
    addKeep(keep.held, doubled, keep.held, doubled);
    addKeep(all_ - keep.held, doubled, all_ - keep.held, keep.whole);
    logic_->doubled.push_back(keep.whole.op);
  }

  const Source* source_;
  std::string_view line_;
  FrameConditions frame_;
  Logic* logic_;
  ValueSet all_;
};

void addConditions(const Source& source, const Section& section, FrameConditions& frame) {
  std::string_view rest = section.rest;
  while (!rest.empty()) {
    std::string_view word = takeWord(rest);
    if (word.ends_with(',')) word.remove_suffix(1);
    const auto* const condition =
        std::find_if(kFrameConditions.begin(), kFrameConditions.end(),
                     [&](FrameCondition each) { return nameOf(each) == lowerCase(word); });
    if (condition == kFrameConditions.end()) {
      const auto name = [](FrameCondition each) { return std::string(nameOf(each)); };
      throw source.unexpected(word,
                              message("load.want-one-of", joined(kFrameConditions, " ", name)));
    }
    frame.add(*condition);
  }
}

}  // namespace

void readFrame(const Source& source, const std::vector<Section>& sections, Logic& logic) {
  logic.statedNeedCount = logic.needs.size();
  logic.statedKeepCount = logic.keeps.size();
  const std::string_view line = sections.empty() ? "" : sections.back().keyword;
  FrameConditions declared;
  for (const Section& section : sections) addConditions(source, section, declared);
  if (logic.needs.empty()) {
    if (declared.empty()) return;
    throw source.error(line, message("load.frame-alone"));
  }
  if (!declared.empty()) FrameImposer(source, line, declared, logic).impose();
  // This is some hundredths of a second. If it takes longer, nothing is known of the frames.
  constexpr std::size_t kSteps = 1'000'000;
  withinSteps(kSteps, [&] { logic.frame = frameOfKeeps(logic); });
  if (!logic.doubled.empty()) logic.frame.add(euclidean);
  for (const FrameCondition condition : kFrameConditions) {
    if (declared.has(condition) && !logic.frame.has(condition)) {
      throw source.error(line, message("load.frame-unmet", nameOf(condition)));
    }
  }
}

}  // namespace paratab
