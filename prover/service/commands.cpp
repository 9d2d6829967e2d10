#include "prover/service/commands.hpp"

#include "calculus/support/deadline.hpp"
#include "output/layout/model_summary.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/service/compare.hpp"
#include "prover/solver/decide.hpp"
#include "prover/solver/recover.hpp"

namespace paratab {
namespace {

/// Writes what was found in time. If that too takes too long, it cuts it short and writes that.
template <typename Subject, typename Cut>
Fragment writeInTime(Subject& subject, Format::Writer<Subject> write, const Layout& layout,
                     Cut cutShort) {
  try {
    const Deadline overtime = Deadline::overtime();
    return write(subject, layout);
  } catch (const LimitReached&) {
    const Deadline overtime = Deadline::overtime();
    subject = std::invoke(cutShort, subject);
    return write(subject, layout);
  }
}

Reply replyWith(Finding finding, Format::Writer<Finding> write, const Layout& layout) {
  Fragment output = writeInTime(finding, write, layout, &Finding::cutShort);
  return {std::move(output),   finding.sharedProblem(), finding.verdict(),
          finding.shortfall(), finding.basis(),         std::move(finding)};
}

Problem withFormulasToShow(const Request& request) {
  const Logic& logic = *request.logics[0];
  Problem problem = request.read(logic);
  if (request.layout->text.values == ValueForm::bivaluation) addSnapshotFormulas(logic, problem);
  return problem;
}

Reply answerProve(const Request& request) {
  const Logic& logic = *request.logics[0];
  return replyWith(prove(logic, withFormulasToShow(request), request.settings->prove),
                   request.format->proof, *request.layout);
}

Reply answerDecide(const Request& request) {
  const Logic& logic = *request.logics[0];
  const auto problem = std::make_shared<const Problem>(withFormulasToShow(request));
  return replyWith(decide(logic, problem, request.settings->deciding(), request.settings->models),
                   request.format->verdict, *request.layout);
}

Reply answerDerive(const Request& request) {
  const Logic& logic = *request.logics[0];
  const Settings& settings = *request.settings;
  HilbertFinding found = derive(logic, request.read(logic),
                                {settings.isPure, settings.prove.maxLines, settings.prove.sat});
  Fragment output;
  if (request.format->derivation != nullptr) {
    output =
        writeInTime(found, request.format->derivation, *request.layout, &HilbertFinding::cutShort);
  }
  Reply reply{std::move(output), found.finding.sharedProblem(), found.finding.verdict(),
              found.finding.shortfall(), found.derivation ? Basis::kernel : found.finding.basis()};
  if (request.format->derivation == nullptr) reply.theorem = std::move(found);
  return reply;
}

Reply answerTable(const Request& request) {
  const Logic& logic = *request.logics[0];
  ShownTable table =
      tableFor(logic, request.read(logic), request.settings->table, request.settings->prove.sat);
  Fragment output =
      writeInTime(table, request.format->table, *request.layout, &ShownTable::cutShort);
  return {std::move(output), table.sharedProblem(), table.verdict(), table.shortfall(),
          table.basis()};
}

Reply answerRecover(const Request& request) {
  const Logic& logic = *request.logics[0];
  const auto problem = std::make_shared<const Problem>(request.read(logic));
  const Recovery recovery =
      recover(logic, problem, request.settings->deciding(), request.settings->sets);
  const Deadline overtime = Deadline::overtime();
  return {request.format->recovery(recovery, *request.layout), problem, recovery.finding.verdict(),
          recovery.limit, recovery.finding.basis()};
}

Reply answerLevels(const Request& request) {
  const Levels levels = findLevels(*request.shelf, request.read, request.settings->upTo,
                                   request.settings->deciding());
  const Deadline overtime = Deadline::overtime();
  return {request.format->levels(levels, *request.layout), levels.shown.sharedProblem(),
          std::nullopt, levels.limit};
}

Reply answerCompare(const Request& request) {
  const Comparison comparison = compare(request.logics, request.read, request.settings->deciding());
  const Deadline overtime = Deadline::overtime();
  Reply reply{{}, nullptr, std::nullopt};
  if (request.settings->asGrid) {
    reply.law = lawOf(comparison, *request.shelf, request.read);
  } else {
    reply.output = request.format->comparison(comparison, *request.layout);
  }
  for (const Comparison::Row& row : comparison.rows) {
    if (!row.finding) continue;
    if (!reply.problem) reply.problem = row.finding->sharedProblem();
    reply.limit = std::max(reply.limit, row.finding->shortfall());
  }
  return reply;
}

}  // namespace

const std::vector<Command>& commands() {
  static const std::vector<Command> table{
      {"prove", "Give a closed tableau, or an open one with its countermodel",
       "--rules compact 'p -> q, q -> r |- p -> r'", Command::oneLogic | Command::tableau,
       has<&Format::proof>, answerProve},
      {"decide", "Give the verdict and a countermodel, without a tree", "--models 3 'p |- ~~p'",
       Command::oneLogic | Command::models | Command::certificate, has<&Format::verdict>,
       answerDecide},
      {"table", "Give the row-branching truth table", "'p & ~p -> q'",
       Command::oneLogic | Command::rows, has<&Format::table>, answerTable},
      {"levels", "Say in which C_n a problem holds", "'p^(3), p, ~p |- q'",
       Command::bound | Command::certificate, has<&Format::levels>, answerLevels},
      {"compare", "Give the verdict in each of several logics", "--logic mbC,LP 'p, p -> q |- q'",
       Command::severalLogics | Command::certificate,
       [](const Format& format) {
         return has<&Format::comparison>(format) || has<&Format::grid>(format);
       },
       answerCompare},
      {"recover", "Say which formulas must be consistent for a problem to hold",
       "'p -> q |- ~q -> ~p'", Command::oneLogic | Command::sets | Command::certificate,
       has<&Format::recovery>, answerRecover},
      {"derive", "Give a derivation from the logic's axioms, or a countermodel",
       "--pure 'p -> q, q -> r |- p -> r'", Command::oneLogic | Command::derivation,
       showsDerivations, answerDerive},
  };
  return table;
}

}  // namespace paratab
