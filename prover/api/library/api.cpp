#include "paratab/paratab.hpp"

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/loading/logic_file.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/messages/terms.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/sat/cadical.hpp"
#include "prover/service/check.hpp"
#include "prover/service/formats.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/further_formulas.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab::api {

struct Logic::Data {
  paratab::Logic logic;
};
struct Problem::Data {
  std::shared_ptr<const paratab::Logic> logic;
  SharedProblem problem;
};
struct Result::Data {
  std::shared_ptr<const paratab::Logic> logic;
  Finding finding;
  std::optional<HilbertFinding> derived{};  ///< If it is a result of `derive`.
};

/// The one way in to the public classes' data.
struct Access {
  template <typename Handle>
  static const auto& dataOf(const Handle& handle) {
    return handle.data_;
  }
  template <typename Handle, typename... Parts>
  static Handle make(Parts... parts) {
    using Data = typename Handle::Data;
    return Handle(std::make_shared<const Data>(Data{std::move(parts)...}));
  }
};

namespace {

/// Turns an error of the core, which has an offset into `text`, into the public one.
template <typename Call>
auto reporting(std::string_view text, const Call& call) {
  try {
    return call();
  } catch (InputError& error) {
    if (error.place.line == 0 && error.offset != InputError::kNoOffset) error.locate(text);
    throw Error(wordsOf(error), error.place.line, error.place.column);
  } catch (const LimitReached&) {
    throw Error(sayLimit(Limit::time), 0, 0);
  }
}

using Equations = std::vector<std::pair<std::string, std::string>>;

Equations firstRowOf(const Finding& finding) {
  constexpr std::size_t kLongestFormula = 1000;
  const Valuation& row = finding.result().models[0];
  const Notation notation(finding.logic(), finding.problem().formulas, asciiStyle(),
                          Folding::byShape);
  Equations equations;
  for (FormulaId id = 0; id < row.size(); ++id) {
    equations.emplace_back(notation.text(id, kLongestFormula),
                           finding.logic().labels.name(row[id]));
  }
  return equations;
}

Problem problemIn(const Logic& logic, paratab::Problem read) {
  const auto& owner = Access::dataOf(logic);
  return Access::make<Problem>(std::shared_ptr<const paratab::Logic>(owner, &owner->logic),
                               std::make_shared<const paratab::Problem>(std::move(read)));
}

}  // namespace

Logic Logic::named(std::string_view name) {
  std::optional<paratab::Logic> logic = reporting(name, [&] { return builtInLogic(name); });
  if (!logic) throw Error("the built-in logics are " + describeBuiltInLogics(), 0, 0);
  return Access::make<Logic>(std::move(*logic));
}

Logic Logic::fromText(std::string_view text) {
  return Access::make<Logic>(reporting(text, [&] {
    paratab::Logic logic = loadLogic(withLineFeeds(text), {.refute = refutation});
    weighPromise(logic);
    return logic;
  }));
}

std::string Logic::name() const {
  return data_->logic.name;
}

std::string Problem::text() const {
  return problemAsText(*data_->logic, *data_->problem, asciiStyle(), Folding::byShape);
}

std::vector<std::string> Problem::notes() const {
  std::vector<std::string> notes;
  for (const Message& note : data_->problem->notes) notes.push_back(wordsOf(note));
  return notes;
}

Verdict Result::verdict() const {
  return static_cast<Verdict>(data_->finding.result().verdict);
}

Basis Result::basis() const {
  const bool hasDerivation = data_->derived && data_->derived->derivation;
  return hasDerivation ? Basis::kernel : static_cast<Basis>(data_->finding.basis());
}

bool Result::reachedLimit() const {
  return data_->finding.result().limit != Limit::none;
}

std::size_t Result::lines() const {
  if (data_->derived && data_->derived->derivation) return (*data_->derived->derivation)->size();
  return data_->finding.result().tableau.size();
}

Equations Result::countermodel() const {
  return verdict() == Verdict::invalid ? firstRowOf(data_->finding) : Equations();
}

Equations Result::candidateRow() const {
  return data_->finding.rowsMayNotExtend() ? firstRowOf(data_->finding) : Equations();
}

Problem parse(const Logic& logic, std::string_view text) {
  return problemIn(
      logic, reporting(text, [&] { return parseProblem(Access::dataOf(logic)->logic, text); }));
}

std::vector<Problem> parseAll(const Logic& logic, std::string_view text) {
  std::vector<Problem> problems;
  for (paratab::Problem& read :
       reporting(text, [&] { return parseProblems(Access::dataOf(logic)->logic, text); })) {
    problems.push_back(problemIn(logic, std::move(read)));
  }
  return problems;
}

namespace {

/// The header's default is `derived`, which must serve for a logic that has only the compact rules.
RuleSet ruleSetOf(const paratab::Logic& logic, Rules rules) {
  return logic.hasFurtherConditions() ? RuleSet::compact : static_cast<RuleSet>(rules);
}

}  // namespace

Result prove(const Problem& problem, const Options& options) {
  const auto& data = *Access::dataOf(problem);
  const Deadline deadline(options.timeoutSeconds);
  const ProveOptions core{ruleSetOf(*data.logic, options.rules), options.shortest, options.complete,
                          options.maxLines, solveBySat};
  return Access::make<Result>(
      data.logic, reporting("", [&] { return paratab::prove(*data.logic, *data.problem, core); }));
}

Result decide(const Problem& problem, const Options& options) {
  const auto& data = *Access::dataOf(problem);
  const Deadline deadline(options.timeoutSeconds);
  return Access::make<Result>(data.logic, reporting("", [&] {
                                return paratab::decide(*data.logic, data.problem, {solveBySat});
                              }));
}

Result derive(const Problem& problem, bool pure, const Options& options) {
  const auto& data = *Access::dataOf(problem);
  const Deadline deadline(options.timeoutSeconds);
  const HilbertFinding found = reporting("", [&] {
    return paratab::derive(*data.logic, *data.problem, {pure, options.maxLines, solveBySat});
  });
  return Access::make<Result>(data.logic, found.finding, found);
}

std::string write(const Result& result, Format format) {
  // In the order of the public enumeration.
  constexpr std::array kNames{"text", "text",  "json", "forest", "bussproofs",
                              "svg",  "latex", "lean", "coq"};
  const paratab::Format& writer = formatNamed(kNames.at(static_cast<std::size_t>(format)));
  const auto& data = *Access::dataOf(result);
  TextOptions text;
  text.ascii = format == Format::ascii;
  if (data.derived ? !showsDerivations(writer) : writer.proof == nullptr) {
    throw Error("that format cannot show this result", 0, 0);
  }
  return data.derived ? written(*data.derived, writer, false, text)
                      : written(data.finding, writer, text);
}

std::vector<std::string> check(const Problem& problem, std::string_view tableau, Rules rules) {
  const auto& data = *Access::dataOf(problem);
  const std::string text = withLineFeeds(tableau);
  std::vector<std::string> mistakes;
  const CheckRequest request =
      requestFor(*data.logic, ruleSetOf(*data.logic, rules), *data.problem);
  reporting(text, [&] {
    const Deadline deadline(kDefaultTimeout);
    for (const PendingProof& proof : proofsIn(text)) {
      for (const Mistake& mistake : proof.review(request).mistakes) {
        mistakes.push_back(mistake.text());
      }
    }
  });
  return mistakes;
}

}  // namespace paratab::api
