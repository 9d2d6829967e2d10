// The formulas get their values one at a time, each after its parts, at all worlds at once. A value
// is struck out where the table, a literal of the row, a need or a keep forbids it. In the usual
// logics that leaves a choice only for atoms, just as in a Kripke model.
#include "prover/solver/worlds/completion.hpp"

#include <utility>

#include "calculus/kernel/conditions.hpp"
#include "calculus/kernel/supports.hpp"
#include "calculus/support/deadline.hpp"

namespace paratab {
namespace {

Bits bitsOf(const ValueSet& values) {
  unsigned bits = 0;
  for (Value value = kMostBits; value-- > 0;) bits = (2 * bits) + (values.contains(value) ? 1 : 0);
  return static_cast<Bits>(bits);
}

class Completion {
 public:
  Completion(const Definitions& definitions, const PartialModel& model, const Worlds& closed)
      : logic_(&definitions.network().logic()),
        formulas_(&definitions.network().formulas()),
        count_(model.size()),
        sight_(model, closed, logic_->frame),
        cells_(formulas_->size() * count_, bitsOf(logic_->matrix.all)),
        tables_(logic_->matrix.tables.size()) {
    for (const bool isNeed : {true, false}) {
      for (const SupportRule& stated : isNeed ? logic_->statedNeeds() : logic_->statedKeeps()) {
        const Bits own = bitsOf(ownTarget(stated, logic_->matrix.all));
        stated_.emplace_back(&stated, Rule{isNeed, bitsOf(stated.source.labels), own});
      }
    }
    const ClaimLiterals& literals = definitions.literals();
    BitColumn sets;
    for (Literal literal = 0; literal < literals.count(); ++literal) {
      sets.push_back(bitsOf(literals.valuesOf(literal)));
    }
    for (std::size_t world = 0; world < count_; ++world) {
      for (const Literal literal : model[world].row) {
        cellsOf(literals.formulaOf(literal))[world] &= sets[literal];
      }
    }
  }

  bool run() {
    for (FormulaId formula = 0; formula < formulas_->size(); ++formula) {
      tick(1 + (count_ / kMostBits));
      if (formulas_->op(formula) != kAtom) applyTable(formula);
      if (!findRules(formula) || !settle(cellsOf(formula))) return false;
    }
    return true;
  }

  void writeTo(Worlds& worlds) {
    // A strip of worlds at a time, so that reading and writing both stay in the cache.
    constexpr std::size_t kStrip = 64;
    for (std::size_t first = 0; first < count_; first += kStrip) {
      const std::size_t width = std::min(kStrip, count_ - first);
      for (World& world : std::span(worlds).subspan(first, width)) {
        world.values.resize(formulas_->size());
      }
      tick(formulas_->size());
      for (FormulaId formula = 0; formula < formulas_->size(); ++formula) {
        const std::span<const Bits> cells = cellsOf(formula).subspan(first, width);
        for (std::size_t i = 0; i < width; ++i) {
          worlds[first + i].values[formula] = __builtin_ctz(cells[i]);
        }
      }
    }
  }

 private:
  /// A need or a keep on the formula at hand. A world *bears on* a need if it may meet the targets,
  /// and on a keep if it cannot.
  struct Rule {
    bool isNeed;
    Bits source;
    Bits ownTarget;
    bool operator==(const Rule&) const = default;
  };

  std::span<Bits> cellsOf(FormulaId formula) {
    return std::span(cells_).subspan(formula * count_, count_);
  }

  /// A connective's entries, with three bits of the index for each argument.
  const BitColumn& tableFor(Op op, std::size_t arity) {
    BitColumn& table = tables_[op];
    for (std::size_t index = table.size(); index < std::size_t{1} << (3 * arity); ++index) {
      std::array<Value, kMaxArity> values{};
      for (std::size_t i = 0; i < arity; ++i) {
        values[i] = static_cast<Value>((index >> (3 * i)) % kMostBits) % logic_->matrix.all.size();
      }
      table.push_back(bitsOf(
          logic_->matrix.valuesOf(logic_->matrix.entry(op, std::span(values).first(arity)))));
    }
    return table;
  }

  void applyTable(FormulaId formula) {
    const std::span<const FormulaId> parts = formulas_->arguments(formula);
    const std::span<const Bits> table = tableFor(formulas_->op(formula), parts.size());
    const std::span<Bits> cells = cellsOf(formula);
    const auto valueIn = [](Bits cell) { return static_cast<unsigned>(__builtin_ctz(cell)); };
    std::array<std::span<const Bits>, kMaxArity> columns;
    for (std::size_t i = 0; i < parts.size(); ++i) columns[i] = cellsOf(parts[i]);
    for (std::size_t world = 0; world < cells.size(); ++world) {
      unsigned index = parts.empty() ? 0 : valueIn(columns[0][world]);
      if (parts.size() > 1) index |= valueIn(columns[1][world]) << 3U;
      if (parts.size() > 2) index |= valueIn(columns[2][world]) << 6U;
      cells[world] &= table[index];
    }
    if (logic_->restrictions.empty()) return;
    for (const auto& [restriction, source] : restrictionsOn(*logic_, *formulas_, formula)) {
      for (std::size_t world = 0; world < cells.size(); ++world) {
        const auto value = static_cast<Value>(valueIn(cellsOf(source)[world]));
        cells[world] &= bitsOf(restriction->allowed.image(ValueSet::of(value)));
      }
    }
  }

  /// False if there are too many.
  bool findRules(FormulaId formula) {
    rules_.clear();
    for (const auto& [stated, rule] : stated_) {
      if (!bindRule(*stated, *formulas_, formula, binding_)) continue;
      if (rules_.size() == kMostBits) return false;
      if (rules_.empty()) missesParts_.assign(count_, 0);
      const auto bit = static_cast<Bits>(1U << rules_.size());
      rules_.push_back(rule);
      for (const SignedPattern& target : stated->targets) {
        if (target.formula == stated->source.formula) continue;
        const Bits wanted = bitsOf(target.labels);
        const std::span<const Bits> part = cellsOf(binding_[target.formula]);
        const std::span<Bits> misses(missesParts_);
        for (std::size_t world = 0; world < part.size(); ++world) {
          misses[world] |=
              static_cast<Bits>(bit * static_cast<unsigned>((part[world] & wanted) == 0));
        }
      }
    }
    if (!rules_.empty() && rules_ != tabulated_) tabulateRules();
    return true;
  }

  void tabulateRules() {
    tabulated_ = rules_;
    needBits_ = 0;
    const std::size_t size = std::size_t{1}
                             << std::max(rules_.size(),
                                         static_cast<std::size_t>(logic_->matrix.all.size()));
    missesOwn_.assign(size, 0);
    allowedBy_.assign(size, UINT8_MAX);
    for (std::size_t i = 0; i < rules_.size(); ++i) {
      const auto bit = static_cast<Bits>(1U << i);
      if (rules_[i].isNeed) needBits_ |= bit;
      for (std::size_t bits = 0; bits < size; ++bits) {
        if ((bits & rules_[i].ownTarget) == 0) missesOwn_[bits] |= bit;
        if (((bits & bit) == 0) == rules_[i].isNeed) {
          allowedBy_[bits] &= static_cast<Bits>(~rules_[i].source);
        }
      }
    }
  }

  /// Strikes out the values whose needs or keeps the worlds in sight cannot meet.
  void narrow(std::span<Bits> cells) {
    bearing_.resize(count_);
    const std::span<Bits> bearing(bearing_);
    const std::span<const Bits> missesParts(missesParts_);
    const std::span<const Bits> missesOwn(missesOwn_);
    const std::span<const Bits> allowedBy(allowedBy_);
    const Bits needs = needBits_;
    const auto bearingAt = [=](std::size_t world) {
      return static_cast<Bits>((missesParts[world] | missesOwn[cells[world]]) ^ needs);
    };
    for (std::size_t world = 0; world < cells.size(); ++world) bearing[world] = bearingAt(world);
    for (unsigned news = 1; std::exchange(news, 0) != 0;) {
      sight_.gather(bearing_, inSight_);
      const std::span<const Bits> inSight(inSight_);
      for (std::size_t world = 0; world < cells.size(); ++world) {
        cells[world] &= allowedBy[inSight[world]];
        const Bits now = bearingAt(world);
        news |= unsigned{now} ^ std::exchange(bearing[world], now);
      }
    }
  }

  /// Leaves one value at each world. False if none is left at some world.
  bool settle(std::span<Bits> cells) {
    for (std::size_t round = 0;; ++round) {
      if (!rules_.empty()) narrow(cells);
      unsigned spare = 0;
      bool isEmpty = false;
      for (const unsigned cell : cells) {
        spare |= cell & (cell - 1);
        isEmpty |= cell == 0;
      }
      if (isEmpty || spare == 0) return !isEmpty;
      const Bits preferred = preference(round);
      for (Bits& cell : cells) {
        if ((cell & preferred) != 0) cell &= preferred;
      }
    }
  }

  /// The plainest values are consistent, fail, and keep nothing. After that any will do.
  [[nodiscard]] Bits preference(std::size_t round) const {
    if (round == 0) return static_cast<Bits>(~bitsOf(logic_->inconsistent));
    if (round == 1) return bitsOf(logic_->undesignated());
    if (round - 2 >= rules_.size()) return static_cast<Bits>(1U << (round - 2 - rules_.size()));
    return static_cast<Bits>(~rules_[rules_.size() + 1 - round].source);
  }

  const Logic* logic_;
  const Formulas* formulas_;
  std::size_t count_;
  Sight sight_;
  std::vector<Bits> cells_;  ///< The values left to each formula at each world.
  std::vector<BitColumn> tables_;
  std::vector<std::pair<const SupportRule*, Rule>> stated_;

  // For the formula at hand.
  ShapeBinding binding_;
  std::vector<Rule> rules_;
  BitColumn missesParts_;  ///< The rules whose targets on the parts a world does not meet.
  BitColumn bearing_;
  BitColumn inSight_;
  // For the rules in `tabulated_`.
  std::vector<Rule> tabulated_;
  Bits needBits_ = 0;
  BitColumn missesOwn_;  ///< For a set of values, the rules whose own target it does not meet.
  BitColumn allowedBy_;  ///< For the rules on which some world in sight bears, the values left.
};

}  // namespace

std::optional<Worlds> completed(const Definitions& definitions, const PartialModel& model) {
  const Logic& logic = definitions.network().logic();
  const Formulas& formulas = definitions.network().formulas();
  // These take over a gigabyte. The system might grant far more, and then end the process.
  constexpr std::uint64_t kMostValues = 250'000'000;
  if (std::uint64_t{model.size()} * formulas.size() > kMostValues) throw std::bad_alloc();
  Worlds worlds(model.size());
  addArrows(model, logic.frame, worlds);
  if (definitions.rows() == Rows::whole) {
    for (std::size_t i = 0; i < model.size(); ++i) {
      // In a logic with one value, no literal gives it.
      worlds[i].values.resize(formulas.size());
      for (const Literal literal : model[i].row) {
        const SignedFormula claim = definitions.literals().claimOf(literal);
        if (claim.labels.single()) worlds[i].values[claim.formula] = claim.labels.first();
      }
    }
    return worlds;
  }
  Completion completion(definitions, model, worlds);
  if (!completion.run()) return std::nullopt;
  completion.writeTo(worlds);
  const auto breaksOne = [&](const World& world) {
    return !brokenConditions(logic, formulas, asClaims(world.values)).empty();
  };
  if (logic.hasConditionsOnARow() && std::any_of(worlds.begin(), worlds.end(), breaksOne)) {
    return std::nullopt;
  }
  return worlds;
}

bool canComplete(const Logic& logic) {
  return static_cast<std::size_t>(logic.matrix.all.size()) <= kMostBits;
}

}  // namespace paratab
