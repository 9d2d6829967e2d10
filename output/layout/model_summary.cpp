#include "output/layout/model_summary.hpp"

#include <set>
#include <utility>

#include "calculus/findings/shown_table.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "output/messages/catalogue.hpp"

namespace paratab {
namespace {

/// Whether every choice of blocks for the arguments gives an entry that passes `test`.
template <typename Test>
bool everyEntry(const Matrix& matrix, Op op, std::span<const BlockMask> arguments,
                const Test& test) {
  const std::size_t count = matrix.blocks.size();
  const std::vector<BlockMask>& table = matrix.tables[op];
  for (std::size_t cell = 0; cell < table.size(); ++cell) {
    bool inside = true;
    for (std::size_t i = arguments.size(), rest = cell; inside && i-- > 0; rest /= count) {
      inside = (arguments[i] & blockBit(rest % count)) != 0;
    }
    if (inside && !test(table[cell])) return false;
  }
  return true;
}

/// Goes down from the problem's formulas, and widens each value to the blocks that would do as
/// well. A formula is decisive if its parts alone do not keep it within those.
std::vector<bool> findDecisive(const Logic& logic, const Problem& problem,
                               const Valuation& values) {
  const Matrix& matrix = logic.matrix;
  const Formulas& formulas = problem.formulas;
  const BlockMask all = matrix.allBlocks();
  std::vector<BlockMask> needed(formulas.size(), all);
  std::vector<bool> decisive(formulas.size());
  for (const SignedFormula& demand : problem.demands(logic)) {
    needed[demand.formula] &= matrix.blocksOf(demand.labels);
    decisive[demand.formula] = matrix.valuesOf(needed[demand.formula]) != demand.labels;
  }
  for (FormulaId id = formulas.size(); id-- > 0;) {
    if (needed[id] == all || formulas.op(id) == kAtom) continue;
    const auto restrictions = restrictionsOn(logic, formulas, id);
    const bool chosen = (matrix.blocksOf(allowedValues(logic, formulas, id, restrictions, values)) &
                         ~needed[id]) != 0;
    if (chosen) decisive[id] = true;
    const auto parts = formulas.arguments(id);
    std::array<BlockMask, kMaxArity> blocks{};
    for (std::size_t i = 0; i < parts.size(); ++i) {
      blocks[i] = blockBit(matrix.blockOf(values[parts[i]]));
    }
    const auto serves = [&](BlockMask entry) {
      return chosen ? (entry & needed[id]) != 0 : (entry & ~needed[id]) == 0;
    };
    for (std::size_t i = parts.size(); i-- > 0;) {
      for (std::size_t block = 0; block < matrix.blocks.size(); ++block) {
        const BlockMask before = std::exchange(blocks[i], blocks[i] | blockBit(block));
        if (blocks[i] != before &&
            !everyEntry(matrix, formulas.op(id), std::span(blocks).first(parts.size()), serves)) {
          blocks[i] = before;
        }
      }
      // The ~A of A & ~A has its value from A, and the restriction settles the rest.
      if (restrictions.empty() || i == 0) needed[parts[i]] &= blocks[i];
    }
    for (const RestrictionInstance& instance : restrictions) {
      const FormulaId source = instance.source;
      needed[source] &= blockBit(matrix.blockOf(values[source]));
      // A restriction tells the values of one block apart, so a choice among those counts too.
      if (!allowedValues(logic, formulas, source, restrictionsOn(logic, formulas, source), values)
               .single()) {
        decisive[source] = true;
      }
    }
  }
  return decisive;
}

}  // namespace

void ModelSummary::addTo(std::vector<FormulaId>& list) const {
  append(list, decisive);
  append(list, others);
}

std::vector<FormulaId> ModelSummary::inOrder() const {
  std::vector<FormulaId> all;
  addTo(all);
  std::sort(all.begin(), all.end());
  return all;
}

ModelSummary summarise(const Logic& logic, const Problem& problem, const Valuation& values,
                       ValueForm form) {
  constexpr std::size_t kMostListed = 1000;
  const Formulas& formulas = problem.formulas;
  std::vector<FormulaId> roots;
  for (const SignedFormula& demand : problem.demands(logic)) roots.push_back(demand.formula);
  std::vector<bool> inProblem = formulas.subformulas(roots);
  std::vector<bool> decisive = findDecisive(logic, problem, values);
  // A further condition may rest on any choice.
  for (FormulaId id = 0; logic.hasFurtherConditions() && id < formulas.size(); ++id) {
    const bool counts = inProblem[id] || !logic.alsoValued.empty();
    if (counts && !allowedValues(logic, formulas, id, {}, values).single()) {
      inProblem[id] = decisive[id] = true;
    }
  }
  const std::vector<bool> isTelling = decisive;
  for (FormulaId id = 0; form == ValueForm::bivaluation && id < formulas.size(); ++id) {
    if (!isTelling[id] && formulas.op(id) != kAtom) continue;
    Binding binding;
    binding.formulas[0] = id;
    for (const Schema& schema : logic.snapshot) {
      tick();
      if (const FormulaId other = schema.find(formulas, binding); other != kNoFormula) {
        inProblem[other] = decisive[other] = true;
      }
    }
  }
  ModelSummary summary;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) == kAtom) summary.decisive.push_back(id);
  }
  std::size_t compounds = 0;
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (formulas.op(id) == kAtom || !inProblem[id]) continue;
    (decisive[id] && ++compounds <= kMostListed ? summary.decisive : summary.others).push_back(id);
  }
  summary.leavesSomeOut = summary.others.size() > kMostListed;
  if (summary.leavesSomeOut) summary.others.clear();
  return summary;
}

std::string valuesText(const Logic& logic, const ValueSet& values, ValueForm form,
                       const Style& style) {
  if (form == ValueForm::labels) return style.label(logic.labels, values);
  std::set<std::string, std::greater<>> texts;
  for (const Value value : values.members()) {
    if (form == ValueForm::bivaluation) {
      texts.insert(logic.matrix.designated.contains(value) ? "1" : "0");
    } else {
      texts.insert("(" +
                   joined(snapshotOf(logic, value), ",",
                          [](bool holds) { return std::string(holds ? "1" : "0"); }) +
                   ")");
    }
  }
  return texts.size() == 1 ? *texts.begin() : style.braced(joined(texts, ",", std::identity()));
}

std::vector<std::string> entryTexts(const ShownTable& table, const Style& style) {
  std::vector<std::string> texts;
  for (const ValueSet& values : table.entries()) {
    texts.push_back(valuesText(table.logic(), values, table.form().values, style));
  }
  return texts;
}

void addSnapshotFormulas(const Logic& logic, Problem& problem) {
  for (FormulaId id = 0, count = problem.formulas.size(); id < count; ++id) {
    snapshotFormulas(logic, problem.formulas, id);
  }
}

std::string meaningOf(const Logic& logic, Value value) {
  if (const auto own = logic.meanings.find(value); own != logic.meanings.end()) return own->second;
  const Matrix& matrix = logic.matrix;
  const bool holds = matrix.designated.contains(value);
  if (logic.inconsistent.contains(value)) {
    std::string meaning = say("meaning.both");
    const Labels::Family* family = logic.labels.familyOf(value);
    if (!logic.patterns || family == nullptr || family->size == 1) return meaning;
    ValueSet power = ValueSet::of(value);
    for (int exponent = 1; exponent <= family->size; ++exponent) {
      power = logic.patterns->consistency.image(power);
      if (!power.meets(matrix.designated)) {
        return say("meaning.power", meaning, exponent);
      }
    }
    return meaning;
  }
  if (!logic.signature.isPrimitive(kNot)) {
    return holds ? say("meaning.holds") : say("meaning.fails");
  }
  const bool negationFails =
      (matrix.entry(kNot, std::array{value}) & matrix.blocksOf(matrix.designated)) == 0;
  if (holds) return negationFails ? say("meaning.holds-alone") : say("meaning.holds");
  return negationFails ? say("meaning.neither") : say("meaning.fails");
}

}  // namespace paratab
