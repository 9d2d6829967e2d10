#include "prover/solver/worlds/claim_shapes.hpp"

#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

bool isOnAnyFormula(const SupportRule& rule) {
  return rule.shape.op(rule.source.formula) == kAtom;
}

bool mayApply(const SupportRule& rule, Op op) {
  return isOnAnyFormula(rule) || rule.shape.op(rule.source.formula) == op;
}

}  // namespace

ValueSet ownTarget(const SupportRule& rule, ValueSet values) {
  for (const SignedPattern& target : rule.targets) {
    if (target.formula == rule.source.formula) values &= target.labels;
  }
  return values;
}

const ClaimShape& ClaimShapes::of(SetId set, FormulaId formula) {
  const Op op = network_->formulas().op(formula);
  const Constraint* table =
      op == kAtom ? nullptr : &network_->constraints()[network_->tableOf(formula)];
  std::uint64_t key = (std::uint64_t{set} << 8U) | op;
  // A & A has other clauses than A & B.
  for (std::size_t i = 0; i < kMaxArity; ++i) {
    key = (key << 2U) | (table != nullptr ? table->places[i] : 0U);
  }
  const auto [entry, isNew] = known_.try_emplace(key);
  if (isNew) {
    const ValueSet& values = literals_->valuesIn(set);
    if (table != nullptr) addClauses(*table, values, entry->second);
    addSupports(op, values, entry->second);
    // Kearns's T(~A) is F(A), and in S4 his T([]A) is T(A). The part then has the needs and keeps.
    if (ClaimShape& shape = entry->second; shape.isAboutSight && shape.standsForPart()) {
      shape = {shape.clauses, true};
    }
  }
  return entry->second;
}

// The cells of the table that allow none of the values are covered by boxes, each as wide as it can
// be. A clause says that the parts are outside one box.
void ClaimShapes::addClauses(const Constraint& table, const ValueSet& values, ClaimShape& shape) {
  const Matrix& matrix = network_->logic().matrix;
  const BlockMask wanted = matrix.blocksOf(values);
  const BlockMask all = matrix.allBlocks();
  const auto widen = [&](BlockDomains& box, std::size_t place, BlockMask more) {
    BlockDomains wider = box;
    wider[place] |= more;
    if ((network_->projectTable(table, 0, wider) & wanted) == 0) box = wider;
  };
  std::vector<BlockDomains> boxes;
  shape.isSettledByParts = true;
  network_->forEachCell(table, {all, all, all, all}, [&](const auto& blocks, BlockMask entry) {
    tick(boxes.size() + 1);
    if ((entry & wanted) != 0) {
      shape.isSettledByParts = shape.isSettledByParts && matrix.valuesOf(entry).within(values);
      return;
    }
    BlockDomains box{};
    for (std::size_t place = 1; place < table.size; ++place) box[place] = blockBit(blocks[place]);
    const auto covers = [&](const BlockDomains& other) {
      return std::equal(box.begin(), box.end(), other.begin(),
                        [](BlockMask inner, BlockMask outer) { return (inner & ~outer) == 0; });
    };
    if (std::any_of(boxes.begin(), boxes.end(), covers)) return;
    // Dropping a part comes first, since widening another one could make it necessary.
    for (std::size_t place = 1; place < table.size; ++place) widen(box, place, all);
    for (std::size_t place = 1; place < table.size; ++place) {
      for (std::size_t block = 0; block < matrix.blocks.size(); ++block) {
        widen(box, place, blockBit(block));
      }
    }
    boxes.push_back(box);
  });
  for (const BlockDomains& box : boxes) {
    ClaimShape::Clause& clause = shape.clauses.emplace_back();
    for (std::size_t place = 0; place < kMaxScope; ++place) {
      const bool isPart = place > 0 && place < table.size;
      clause[place] = literals_->idOf(isPart ? matrix.valuesOf(~box[place]) : ValueSet());
    }
  }
}

void ClaimShapes::addSupports(Op op, const ValueSet& values, ClaimShape& shape) {
  const Logic& logic = network_->logic();
  const ValueSet& all = logic.matrix.all;
  for (const SupportRule& need : logic.statedNeeds()) {
    if (!mayApply(need, op)) continue;
    const ValueSet needy = valuesWithNeed(logic, need);
    const auto hasIt = [&](const ValueSet& set) {
      return set.within(needy) && set.meets(need.source.labels);
    };
    shape.mayNeed = shape.mayNeed || hasIt(values);
    if (!isOnAnyFormula(need)) continue;
    shape.isAboutSight = shape.isAboutSight || hasIt(values);
    // To deny such a need is to say that no world in sight meets it.
    if (const ValueSet unmet = all - ownTarget(need, all);
        hasIt(all - values) && values.within(unmet) && values != unmet) {
      shape.isAboutSight = true;
      shape.here = literals_->idOf(unmet);
    }
  }
  bool keepsMore = false;
  for (const SupportRule& keep : logic.statedKeeps()) {
    if (!mayApply(keep, op) || !values.within(keep.source.labels)) continue;
    shape.mayKeep = true;
    keepsMore = keepsMore || !isOnAnyFormula(keep) || ownTarget(keep, all) != values;
  }
  shape.keepsItself = shape.mayKeep && !keepsMore;
}

}  // namespace paratab
