// &, | and -> are taken apart and put together by their laws. Any other formula is like an atom,
// and only instances of the other axioms say anything about it.
//
// A formula is "given" if it may come to be known and then be taken apart, and "wanted" if it may
// be worth putting together. The problem's subformulas are both. An instance wants its antecedents
// and gives its conclusion, and this may call for more instances: ~(A & ~A) is wanted, so excluded
// middle is offered for A & ~A. Such an instance brings no new atom-like formula, so this ends.

#include "prover/derivation/inferences.hpp"

#include <bit>
#include <set>
#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"

namespace paratab {
namespace {

enum Role : std::uint8_t { given = 1, wanted = 2 };

bool isPositive(Op op) {
  return op == kAnd || op == kOr || op == kImp;
}

/// The base A, if the formula is A^k or A^(k) with a large k.
std::optional<FormulaId> baseOfHighPower(const Formulas& formulas, FormulaId id) {
  constexpr int kHighestOpened = 8;
  for (const Formulas::Exponential power : {formulas.asTower(id), formulas.asPower(id)}) {
    if (power.exponent > kHighestOpened) return power.base;
  }
  return std::nullopt;
}

std::vector<bool> outerFormulas(const Problem& problem) {
  const Formulas& formulas = problem.formulas;
  std::vector<bool> isOuter(formulas.size());
  for (const FormulaId id : problem.stated()) isOuter[id] = true;
  for (FormulaId id = formulas.size(); id-- > 0;) {
    if (!isOuter[id]) continue;
    const std::optional<FormulaId> base = baseOfHighPower(formulas, id);
    for (const FormulaId part : base ? std::span(&*base, 1) : formulas.arguments(id)) {
      isOuter[part] = true;
    }
  }
  return isOuter;
}

/// An axiom as a rule, and the parts of it by which its instances are found.
struct AxiomRule {
  AxiomRule(const Logic& logic, std::size_t position, bool isTakenApart) : axiom(position) {
    const Axiom& written = logic.axioms[position];
    while (isTakenApart && written.after(from.size() + 1) != nullptr) {
      letters |= from.emplace_back(written.after(from.size())->parts.data())->letters();
    }
    to = written.after(from.size());
    if (to->kind == Schema::Kind::variable && (letters & to->letters()) == 0) to = nullptr;
    if (to != nullptr) letters |= to->letters();
    for (const Schema* antecedent : from) survey(*antecedent, wanted);
    if (to != nullptr) survey(*to, given);
  }

  /// `role` is 0 inside an atom-like formula.
  void survey(const Schema& schema, unsigned role) {
    if (schema.kind == Schema::Kind::variable) return;
    if (schema.letters() == letters) wholes.push_back(&schema);
    const bool isOpen = schema.kind == Schema::Kind::connective && isPositive(schema.op);
    if (!isOpen && role != 0) atomLike.emplace_back(&schema, role);
    for (const Schema& part : schema.parts) {
      const bool turns = schema.op == kImp && &part == schema.parts.data() && role != 0;
      survey(part, isOpen ? role ^ (turns ? given | wanted : 0U) : 0);
    }
  }

  std::size_t axiom;
  std::vector<const Schema*> from{};
  const Schema* to = nullptr;  ///< Null for a letter that stands nowhere else.
  unsigned letters = 0;
  std::vector<const Schema*> wholes{};  ///< The parts that have all the letters.
  std::vector<std::pair<const Schema*, unsigned>> atomLike{};
};

class Instantiator {
 public:
  Instantiator(HilbertSetting& setting, const Problem& problem, AxiomReach reach)
      : setting_(&setting), formulas_(&setting.formulas), reach_(reach) {
    const std::vector<bool> isOwn = reach == AxiomReach::outer
                                        ? outerFormulas(problem)
                                        : problem.formulas.subformulas(problem.stated());
    for (FormulaId id = 0; id < isOwn.size(); ++id) {
      if (isOwn[id]) own_.push_back(id);
    }
    // Without the deduction theorem, an implication can come only from a whole instance.
    const bool mayAssume = setting.axioms.allowsDeduction();
    std::set<std::size_t> positive;
    for (auto role = AxiomRole::weakening; mayAssume && role <= AxiomRole::cases;
         role = AxiomRole(static_cast<int>(role) + 1)) {
      if (const auto axiom = setting.axioms.axiomFor(role)) positive.insert(*axiom);
    }
    for (std::size_t axiom = 0; axiom < setting.logic->axioms.size(); ++axiom) {
      if (reach == AxiomReach::positive || positive.contains(axiom) ||
          setting.logic->axioms[axiom].needsConstantBeyond(problem.formulas)) {
        continue;
      }
      rules_.emplace_back(*setting.logic, axiom, mayAssume);
    }
  }

  std::optional<Inferences> run() {
    for (const FormulaId id : own_) {
      cast(id, given | wanted);
      addSpelledOut(id);
    }
    for (const AxiomRule& rule : rules_) addForSubformulas(rule);
    if (reach_ >= AxiomReach::combinations && !addCombinations()) return std::nullopt;
    addTowerCases();
    takeApart(false);
    found_.splitsByTowers = found_.splitsByPowers;
    const std::size_t plain = found_.splitsByPowers.size();
    takeApart(true);
    // A tower's own disjunction stands for all that are along its powers.
    for (const FormulaId split : std::span(found_.splitsByPowers).subspan(plain)) {
      if (!alongPowers_.contains(split)) found_.splitsByTowers.push_back(split);
    }
    std::erase_if(found_.splitsByPowers, [&](FormulaId id) { return ofTowers_.contains(id); });
    found_.citing.resize(formulas_->size());
    for (std::size_t i = 0; i < found_.all.size(); ++i) {
      for (const FormulaId id : found_.all[i].from) found_.citing[id].push_back(i);
    }
    return std::move(found_);
  }

 private:
  void cast(FormulaId id, unsigned roles) {
    tick();
    roles_.resize(formulas_->size());
    for (const Role role : {given, wanted}) {
      if ((roles & role) == 0 || (roles_[id] & role) != 0) continue;
      roles_[id] |= role;
      cast_.emplace_back(id, role);
    }
  }

  void add(DirectInference inference) {
    for (const FormulaId id : inference.from) cast(id, wanted);
    if (inference.to != kNoFormula) cast(inference.to, given);
    found_.all.push_back(std::move(inference));
  }

  void addByRole(AxiomRole role, std::vector<FormulaId> from, FormulaId to) {
    if (const auto axiom = setting_->axioms.axiomFor(role)) {
      found_.all.push_back({std::move(from), to, DirectInference::Ground::axiom, *axiom});
    }
  }

  void addInstance(const AxiomRule& rule, const Binding& binding) {
    if (!instances_.emplace(rule.axiom, binding.formulas).second) return;
    DirectInference inference{{}, kNoFormula, DirectInference::Ground::axiom, rule.axiom};
    for (const Schema* part : rule.from) inference.from.push_back(part->build(*formulas_, binding));
    if (rule.to != nullptr) inference.to = rule.to->build(*formulas_, binding);
    add(std::move(inference));
  }

  /// The instances of any axiom that end in this formula, and whose antecedents exist already.
  void addSpelledOut(FormulaId id) {
    const std::vector<Axiom>& axioms = setting_->logic->axioms;
    for (std::size_t axiom = 0; axiom < axioms.size(); ++axiom) {
      const Schema* end = nullptr;
      for (std::size_t count = 0; (end = axioms[axiom].after(count)) != nullptr; ++count) {
        if (end->letters() != axioms[axiom].schema.letters()) break;
        if (count > 0 && end->kind == Schema::Kind::variable) break;
        for (const Binding& binding : end->match(*formulas_, id)) {
          std::vector<FormulaId> from;
          for (std::size_t i = 0; i < count; ++i) {
            from.push_back(axioms[axiom].after(i)->parts[0].find(*formulas_, binding));
          }
          const auto isOwn = [&](FormulaId part) {
            return std::binary_search(own_.begin(), own_.end(), part);
          };
          if (std::all_of(from.begin(), from.end(), isOwn)) {
            add({from, id, DirectInference::Ground::axiom, axiom});
          }
        }
      }
    }
  }

  void addForSubformulas(const AxiomRule& rule) {
    if (rule.letters == 0) addInstance(rule, {});
    for (const FormulaId id : own_) {
      if (std::has_single_bit(rule.letters)) {
        Binding binding;
        binding.formulas[static_cast<std::size_t>(std::countr_zero(rule.letters))] = id;
        addInstance(rule, binding);
        continue;
      }
      for (const Schema* whole : rule.wholes) {
        for (const Binding& binding : whole->match(*formulas_, id)) addInstance(rule, binding);
      }
    }
  }

  bool addCombinations() {
    // Instances grow as a power of the number of subformulas. Past this many, `inferencesFor` gives
    // nothing.
    constexpr std::size_t kMostInstances = 20'000;
    std::vector<FormulaId> range = own_;
    for (const AxiomReach wider : {AxiomReach::negations, AxiomReach::doubleNegations}) {
      if (reach_ < wider || !setting_->logic->signature.isPrimitive(kNot)) break;
      for (const FormulaId id : std::vector(range)) range.push_back(formulas_->make(kNot, id));
      sortUnique(range);
    }
    for (const AxiomRule& rule : rules_) {
      std::vector<Binding> bindings(1);
      for (std::size_t letter = 0; letter < kMaxSchemaVariables; ++letter) {
        if ((rule.letters & (1U << letter)) == 0) continue;
        if (instances_.size() + (bindings.size() * range.size()) > kMostInstances) return false;
        for (Binding binding : std::exchange(bindings, {})) {
          for (const FormulaId id : range) {
            binding.formulas[letter] = id;
            bindings.push_back(binding);
          }
        }
      }
      for (const Binding& binding : bindings) addInstance(rule, binding);
    }
    return true;
  }

  void addTowerCases() {
    for (const AxiomRole role :
         {AxiomRole::conjoining, AxiomRole::rightConjunct, AxiomRole::leftDisjunct,
          AxiomRole::rightDisjunct, AxiomRole::excludedMiddle, AxiomRole::doubleNegation}) {
      if (!setting_->axioms.has(role)) return;
    }
    for (const auto& [id, role] : std::vector(cast_)) {
      const Formulas::Exponential tower = formulas_->asTower(id);
      if (role != wanted || tower.exponent == 0 || reach_ == AxiomReach::positive) continue;
      const FormulaId contradiction = formulas_->argument(formulas_->power(tower.base, 1), 0);
      add({{}, formulas_->make(kOr, contradiction, id), DirectInference::Ground::tower});
      ofTowers_.insert(found_.all.back().to);
      FormulaId power = tower.base;
      for (int k = 0; k < tower.exponent; ++k) {
        power = formulas_->power(power, 1);
        alongPowers_.insert(formulas_->make(kOr, formulas_->argument(power, 0), power));
      }
    }
  }

  /// The instances that meet an atom-like formula in its role, and bring no new one.
  void addCalledFor(FormulaId id, Role role) {
    for (const AxiomRule& rule : rules_) {
      for (const auto& [part, partRole] : rule.atomLike) {
        if (partRole == role || part->letters() != rule.letters) continue;
        for (const Binding& binding : part->match(*formulas_, id)) {
          const auto exists = [&](const auto& other) {
            return other.first->find(*formulas_, binding) != kNoFormula;
          };
          if (std::all_of(rule.atomLike.begin(), rule.atomLike.end(), exists)) {
            addInstance(rule, binding);
          }
        }
      }
    }
  }

  void addByRoles(FormulaId id, Role role) {
    const Op op = formulas_->op(id);
    const FormulaId left = formulas_->argument(id, 0);
    const FormulaId right = formulas_->argument(id, 1);
    cast(left, op == kImp ? role ^ (given | wanted) : role);
    cast(right, role);
    if (op == kAnd && role == given) {
      addByRole(AxiomRole::leftConjunct, {id}, left);
      addByRole(AxiomRole::rightConjunct, {id}, right);
    } else if (op == kAnd) {
      addByRole(AxiomRole::conjoining, {left, right}, id);
    } else if (op == kOr && role == given) {
      if (setting_->axioms.allowsCases()) found_.splitsByPowers.push_back(id);
    } else if (op == kOr) {
      addByRole(AxiomRole::leftDisjunct, {left}, id);
      addByRole(AxiomRole::rightDisjunct, {right}, id);
    } else if (role == given) {
      found_.all.push_back({{left, id}, right, DirectInference::Ground::modusPonens});
    } else {
      addByRole(AxiomRole::weakening, {right}, id);
      found_.implications.push_back(id);
    }
  }

  void takeApart(bool addsInstances) {
    for (std::size_t& next = addsInstances ? calledFor_ : takenApart_; next < cast_.size();
         ++next) {
      const auto [id, role] = cast_[next];
      if (!isPositive(formulas_->op(id))) {
        if (addsInstances) addCalledFor(id, role);
      } else if (next >= takenApart_) {
        addByRoles(id, role);
      }
    }
  }

  HilbertSetting* setting_;
  Formulas* formulas_;
  AxiomReach reach_;
  std::vector<FormulaId> own_;  ///< The problem's subformulas.
  std::vector<AxiomRule> rules_;
  std::vector<std::uint8_t> roles_;
  std::vector<std::pair<FormulaId, Role>> cast_;
  std::size_t takenApart_ = 0;
  std::size_t calledFor_ = 0;
  std::set<std::pair<std::size_t, std::array<FormulaId, kMaxSchemaVariables>>> instances_;
  std::set<FormulaId> ofTowers_;
  std::set<FormulaId> alongPowers_;
  Inferences found_;
};

}  // namespace

bool hasHighPower(const Formulas& formulas) {
  for (FormulaId id = 0; id < formulas.size(); ++id) {
    if (baseOfHighPower(formulas, id)) return true;
  }
  return false;
}

std::optional<Inferences> inferencesFor(HilbertSetting& setting, const Problem& problem,
                                        AxiomReach reach) {
  return Instantiator(setting, problem, reach).run();
}

// Call A^j & ~A^j the contradiction at j. Double negation takes it down to the one at j - 1, since
// ~A^j is that one under two negations. So at each power, excluded middle gives either A & ~A or
// the next conjunct of the tower.
TermId towerCases(ProofTerms& terms, FormulaId disjunction) {
  Formulas& formulas = terms.setting().formulas;
  const Formulas::Exponential whole = formulas.asTower(formulas.argument(disjunction, 1));
  const FormulaId first = formulas.argument(disjunction, 0);
  const auto eitherWay = [&](FormulaId id) {
    return terms.by(AxiomRole::excludedMiddle, {}, formulas.make(kOr, id, formulas.make(kNot, id)));
  };
  FormulaId power = formulas.make(kNot, first);
  FormulaId tower = power;
  TermId soFar = eitherWay(first);
  TermId descent = kNoTerm;  // From the last contradiction to the first.
  for (int k = 1; k < whole.exponent; ++k) {
    const FormulaId negation = formulas.make(kNot, power);
    const FormulaId contradiction = formulas.make(kAnd, power, negation);
    const TermId lower =
        terms.by(AxiomRole::doubleNegation,
                 {terms.by(AxiomRole::rightConjunct, {terms.hypothesis(contradiction)}, negation)},
                 formulas.argument(power, 0));
    const TermId lowest = descent == kNoTerm ? lower : terms.modusPonens(lower, descent);
    descent = terms.discharge(contradiction, lowest);
    power = formulas.make(kNot, contradiction);
    const FormulaId taller = formulas.make(kAnd, tower, power);
    const FormulaId goal = formulas.make(kOr, first, taller);
    const TermId joined =
        terms.by(AxiomRole::conjoining, {terms.hypothesis(tower), terms.hypothesis(power)}, taller);
    const TermId step =
        terms.cases(eitherWay(contradiction), terms.by(AxiomRole::leftDisjunct, {lowest}, goal),
                    terms.by(AxiomRole::rightDisjunct, {joined}, goal));
    soFar = terms.cases(soFar, terms.by(AxiomRole::leftDisjunct, {terms.hypothesis(first)}, goal),
                        step);
    tower = taller;
  }
  return soFar;
}

}  // namespace paratab
