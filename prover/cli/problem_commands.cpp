#include <algorithm>
#include <iostream>

#include "calculus/support/deadline.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/messages/terms.hpp"
#include "prover/cli/batch.hpp"
#include "prover/cli/collector.hpp"
#include "prover/cli/omissions.hpp"
#include "prover/sat/cadical.hpp"
#include "prover/service/compare.hpp"
#include "prover/solver/decide.hpp"
#include "prover/system/interrupt.hpp"

namespace paratab {
namespace {

using Medium = Format::Medium;

std::string settingsAsTyped(const ProblemOptions& options) {
  const Settings& settings = options.settings;
  std::string typed = options.command->takes(Command::oneLogic) ? optionsAsTyped(options) : "";
  const auto add = [&](bool isGiven, const std::string& words) {
    typed += isGiven ? " " + words : "";
  };
  add(!options.logics.empty(), "--logic " + shellWord(joined(options.logics, ",")));
  add(settings.prove.shortest, "--shortest");
  add(settings.prove.lemmas, "--lemmas");
  add(settings.certifies, "--certify");
  add(settings.isPure, "--pure");
  add(settings.prove.complete, "--complete");
  add(settings.models > 1, "--models " + std::to_string(settings.models));
  add(settings.sets != Settings().sets, "--sets " + std::to_string(settings.sets));
  add(settings.upTo != Settings().upTo, "--up-to " + std::to_string(settings.upTo));
  add(!settings.table.columns.empty(), "--columns " + shellWord(settings.table.columns));
  add(settings.table.form.showsDiscarded, "--discarded");
  add(settings.table.form.isFalseFirst, "--order false-first");
  add(settings.table.form.values == ValueForm::snapshots, "--values snapshots");
  add(settings.table.form.values == ValueForm::bivaluation, "--values bivaluation");
  add(settings.asGrid, "--grid");
  add(options.showsModels, "--countermodels");
  return typed;
}

/// Takes one problem from text to output. It is shared by the threads.
class Answerer {
 public:
  Answerer(const ProblemOptions& options, LogicShelf& shelf, ProblemSource& source, bool toTerminal)
      : options_(&options),
        shelf_(&shelf),
        source_(&source),
        settings_(options.settings),
        layout_(layoutOf(options, toTerminal, options.command->name, settingsAsTyped(options))) {
    settings_.prove.sat = solveBySat;
    const Medium medium = options.format->medium;
    makesOneFile_ =
        (medium == Medium::latex || medium == Medium::sheet || medium == Medium::source) &&
        source.hasSeveral();
    layout_.latex.isOneOfSeveral = medium == Medium::latex && makesOneFile_;
    std::vector<std::string> names{options.logicName()};
    if (options.command->takes(Command::severalLogics)) {
      names = options.logics.empty() ? logicsToCompare() : options.logics;
    }
    const Deadline deadline(options.timeout);
    for (const std::string& name : names) logics_.push_back(&shelf.get(name));
    if (options.command->takes(Command::derivation) && logics_[0]->axioms.empty()) {
      throw InputError(message("derivation.no-axioms", logics_[0]->name));
    }
    settings_.prove.rules =
        settings_.prove.lemmas ? RuleSet::compact : options.ruleSet(*logics_[0]);
    if (ruleSetNamed(options.rules).value_or(settings_.prove.rules) != settings_.prove.rules) {
      throw InputError("only the compact rules have lemmas: leave out --rules or --lemmas");
    }
    const ValueForm values = settings_.table.form.values;
    requireValueForm(*logics_[0], values);
    layout_.text.values = layout_.latex.values = values;
  }

  void answerAll(const ProblemText& text, std::vector<Answer>& answers) const {
    std::size_t count = 1;
    for (std::size_t index = 0; index < count; ++index) {
      answers.push_back(answer(text, index, count));
    }
  }

  /// All the laws that have been compared.
  [[nodiscard]] std::string grid() const {
    const Speaking speaking(catalogueFor(*options_));
    Layout layout = layout_;
    layout.latex.operand = source_->isFile() ? "--file " + shellWord(options_->file)
                                             : shellWord(options_->problem.value_or(""));
    return options_->format->grid({laws_.take(), options_->showsModels}, layout).content;
  }

  /// The file with all that several problems gave; nothing if none of them could be read.
  [[nodiscard]] std::optional<std::string> theorems() const {
    const std::vector<HilbertFinding> all = theorems_.take();
    return all.empty() ? std::nullopt
                       : std::optional(options_->format->theorems(all, layout_).content);
  }

 private:
  /// Answers one of the problems of a text, and learns how many it has.
  [[nodiscard]] Answer answer(const ProblemText& text, std::size_t index,
                              std::size_t& count) const {
    const std::string where = source_->isFile() ? "line " + std::to_string(text.line) + ": " : "";
    const auto read = [&](const Logic& logic) {
      std::vector<Problem> problems = source_->parse(logic, text);
      count = std::max(count, problems.size());
      Problem problem = std::move(problems[std::min(index, problems.size() - 1)]);
      if (!options_->dimacs.empty()) writeFile(options_->dimacs, problemAsDimacs(logic, problem));
      return problem;
    };
    try {
      const Cancellation cancellation = interrupted;
      const Deadline deadline(options_->timeout, &cancellation);
      Reply reply = [&] {
        const Speaking speaking(catalogueFor(*options_));
        // Where several logics read a problem, no one reading of it gives the same result again.
        Layout layout = layout_;
        if (!options_->command->takes(Command::oneLogic)) layout.latex.operand = operandFor(text);
        return options_->command->answer(
            {read, logics_, shelf_, &settings_, options_->format, &layout});
      }();
      if (reply.theorem) writeTheoremInTime(reply);
      if (reply.law) laws_.add(text.line, index, std::move(*reply.law));
      Answer answer;
      addNotes(reply, answer.notes);
      conclude(reply, answer);
      if (reply.theorem && makesOneFile_) {
        theorems_.add(text.line, index, std::move(*reply.theorem));
      }
      answer.output = std::move(reply.output.content);
      if (answer.output.empty() && !reply.theorem && !reply.law && reply.limit != Limit::none) {
        answer.output = omission(text, Message::of(sayLimit(reply.limit)));
        answer.isFailure = true;
      }
      if (!answer.error.empty()) answer.error.insert(0, where);
      return answer;
    } catch (InputError& error) {
      if (error.place.line == 0 && source_->isFile()) error.place.line = text.line;
      return failure(text, error, reportOf(error), failureOf(error.kind));
    } catch (const LimitReached&) {
      return failure(text, located(timeNote(), text), where + timeNote(), Failure::tooSlow);
    } catch (const std::bad_alloc&) {
      Answer failed =
          failure(text, located("out of memory", text), where + "out of memory", Failure::tooLarge);
      failed.status = Status::limit;
      failed.outcome = "failed";
      return failed;
    } catch (const InternalError& error) {
      return failure(text, located(error.what(), text), where + "internal error: " + error.what(),
                     Failure::internal);
    }
  }

  /// Writes a theorem while its problem's time runs, and drops one that takes too long. A file of
  /// several is written again at the end, since they share their definitions.
  void writeTheoremInTime(Reply& reply) const {
    std::vector<HilbertFinding> alone;
    alone.push_back(std::move(*reply.theorem));
    try {
      const Deadline overtime = Deadline::overtime();
      reply.output = options_->format->theorems(alone, layout_);
    } catch (const LimitReached&) {
      const Deadline overtime = Deadline::overtime();
      alone[0] = alone[0].cutShort();
      reply.output = options_->format->theorems(alone, layout_);
    }
    if (makesOneFile_) reply.output = {};
    reply.limit = alone[0].finding.result().limit;
    reply.theorem = std::move(alone[0]);
  }

  [[nodiscard]] std::string omission(const ProblemText& text, const Message& why) const {
    if (!makesOneFile_ || options_->settings.asGrid) return "";
    const Speaking speaking(catalogueFor(*options_));
    const std::string name = text.isTptp ? "" : nameOnLine(text.text);
    return omissionIn(*options_->format,
                      (name.empty() ? "" : name + ": ") + say("problem.omitted", text.line, why));
  }

  [[nodiscard]] std::string operandFor(const ProblemText& text) const {
    constexpr std::size_t kLongestQuoted = 2000;
    const bool isQuoted =
        !source_->isFile() || (!text.isTptp && text.text.size() <= kLongestQuoted);
    return isQuoted ? shellWord(text.text) : "--file " + shellWord(options_->file);
  }

  static InputError located(const std::string& message, const ProblemText& text) {
    InputError error(message);
    error.place.line = text.line;
    return error;
  }

  static Failure failureOf(InputError::Kind cause) {
    if (cause == InputError::Kind::badInput) return Failure::badInput;
    return cause == InputError::Kind::outOfScope ? Failure::outOfScope : Failure::tooLarge;
  }

  [[nodiscard]] std::string timeNote() const {
    return "the limit of " + pointsText(options_->timeout) + " s was reached; --timeout changes it";
  }

  [[nodiscard]] Answer failure(const ProblemText& text, const InputError& error,
                               std::string message, Failure why) const {
    Answer failed{"", std::move(message), {}, "not read", Status::badInput, true};
    if (const auto write = options_->format->refusal) {
      failed.output = write({source_->nameOf(text), error, why});
    } else {
      failed.output = omission(text, error.why);
    }
    if (why == Failure::tooSlow || why == Failure::internal) {
      failed.outcome = "failed";
      failed.status = why == Failure::tooSlow ? Status::limit : Status::internalError;
    }
    return failed;
  }

  void addAdvice(const Result& result, std::vector<std::string>& notes) const {
    constexpr std::size_t kLargeProof = 100;
    if (result.rules && result.rules != RuleSet::compact &&
        (result.limit != Limit::none || result.tableau.size() > kLargeProof)) {
      notes.emplace_back("--rules compact usually gives a much shorter tableau");
    }
    if (result.limit == Limit::lines && result.verdict == Verdict::valid) {
      notes.emplace_back(settings_.prove.lemmas
                             ? "decide --certify has a proof checked without printing it"
                             : "--lemmas writes each repeated part of a proof only once");
    }
    if (result.minimality == Result::Minimality::notProved) {
      notes.emplace_back(
          "the search for a smallest tableau was cut short, so this is the best found and is not "
          "proved smallest");
    }
    if (result.limit == Limit::none && !result.models.empty() &&
        result.models.size() < settings_.models && !source_->isFile()) {
      notes.emplace_back(logics_[0]->extension.isTotal
                             ? "there are no other valuations of this kind"
                             : "no other row of this kind was found that is known to extend");
    }
  }

  void addNotes(const Reply& reply, std::vector<std::string>& notes) const {
    for (const Message& note : reply.problem->notes) notes.push_back(wordsOf(note));
    std::sort(notes.begin(), notes.end());
    if (reply.finding) addAdvice(reply.finding->result(), notes);
    if (reply.theorem && reply.verdict == Verdict::invalid) {
      notes.emplace_back("an invalid problem gets no theorem; a comment has its countermodel");
    }
    if (!reply.output.fitsTheWidth) {
      notes.emplace_back(
          "a part of this may pass the width; --no-justifications makes a tree narrower");
    }
    if (!reply.output.fitsAPage && !layout_.latex.statesProblem()) {
      notes.emplace_back(
          "this may pass one page: \\input it in running text, since a float or a slide cannot "
          "break");
    }
    const Medium medium = options_->format->medium;
    // A sheet has only cells, and no place for a sentence on its verdict.
    if (medium == Medium::sheet && reply.verdict) {
      if (!sayCaveat(reply.basis).empty() && reply.limit != Limit::rows &&
          reply.limit != Limit::time) {
        notes.push_back(sayCaveat(reply.basis));
      }
      if (reply.problem->isDenied) {
        notes.push_back(
            sayClaim(denialAsText(*logics_[0], *reply.problem, asciiStyle()), *reply.verdict));
      }
    }
    // The author sees nothing of such a file until it is typeset.
    if (reply.finding && (medium == Medium::latex || medium == Medium::picture) &&
        !options_->output.empty() && !source_->isFile()) {
      const Deadline overtime = Deadline::overtime();
      notes.push_back(briefProblem(*logics_[0], *reply.problem, layout_.text.style()) + " is " +
                      outcomeAsText(*reply.finding));
    }
  }

  void conclude(const Reply& reply, Answer& answer) const {
    const Verdict verdict = reply.verdict.value_or(Verdict::unknown);
    const Limit limit = reply.limit;
    answer.outcome =
        reply.verdict || limit != Limit::none ? verdictName(*reply.problem, verdict) : "answered";
    const Verdict expected = options_->expect == "valid" || options_->expect == "unsatisfiable"
                                 ? Verdict::valid
                                 : Verdict::invalid;
    if (!options_->expect.empty() && verdict != Verdict::unknown && verdict != expected) {
      answer.status = Status::rejected;
      answer.error =
          "expected " + options_->expect + ", but the problem is " + std::string(answer.outcome);
    }
    if (limit == Limit::none) return;
    answer.status = Status::limit;
    if (limit == Limit::time) answer.notes.push_back(timeNote());
    if (limit == Limit::lines) {
      answer.notes.push_back("the limit of " + counted(settings_.prove.maxLines, "line") +
                             " was reached; --max-lines changes it");
    }
    if (limit == Limit::axioms) {
      answer.notes.emplace_back(
          "the problem is valid by the tables, but paratab found no derivation from the axioms; "
          "they may not be enough, or it may have missed one");
    }
    if (limit == Limit::rows) {
      answer.notes.push_back(
          "the table passes the limit of " + counted(settings_.table.maxRows, "row") +
          " (--max-rows) or 50 million cells; decide gives the verdict without it");
    }
  }

  const ProblemOptions* options_;
  LogicShelf* shelf_;
  const ProblemSource* source_;
  Settings settings_;
  Layout layout_;
  bool makesOneFile_ = false;  ///< The results of several problems make up one document.
  std::vector<const Logic*> logics_;
  mutable Collector<Grid::Law> laws_;
  mutable Collector<HilbertFinding> theorems_;
};

void requireSuitableCount(const ProblemOptions& options, ProblemSource& source) {
  const bool isPicture = options.format->medium == Medium::picture;
  if (options.command->takes(Command::severalLogics) &&
      !(options.settings.asGrid ? has<&Format::grid> : has<&Format::comparison>)(*options.format)) {
    throw InputError(options.settings.asGrid ? "a grid is text, csv or latex"
                                             : "--format csv needs --grid");
  }
  if (source.isEmpty() &&
      (isPicture || options.settings.asGrid || options.format->medium == Medium::latex ||
       options.format->medium == Medium::source || !options.expect.empty())) {
    throw InputError(source.name() + " holds no problem");
  }
  std::string single = options.box ? "a box" : "";
  if (isPicture) single = "an SVG file";
  if (!options.dimacs.empty()) single = "a DIMACS file";
  if (!single.empty() && source.hasSeveral()) {
    throw InputError(single + " holds one problem, and there are several: give one, with '|-'");
  }
}

}  // namespace

Status run(const ProblemOptions& options, LogicShelf& shelf) {
  if (options.format->medium == Medium::picture && !(options.width + options.height).empty()) {
    std::cerr
        << "paratab: note: an SVG is one tree that scales, so --width and --height are unused\n";
  }
  ProblemSource source(options);
  requireSuitableCount(options, source);
  const Framing framing =
      framingOf(options, options.command->takes(Command::tableau) ? "forest" : "latex");
  OutputFile output(options.output);
  const Answerer answerer(options, shelf, source, output.isTerminal());
  BatchOutcome outcome = runBatch(source, std::bind_front(&Answerer::answerAll, &answerer),
                                  options.jobs, framing, output);
  if (options.settings.asGrid) {
    // A grid that lacks a law would pass for a whole one.
    if (interrupted() || outcome.hasFailures) return outcome.status;
    output.write(framing.before + answerer.grid() + framing.after);
    output.commit();
    return outcome.status;
  }
  if (options.format->theorems != nullptr) {
    if (const auto file = interrupted() ? std::nullopt : answerer.theorems()) {
      output.write(*file);
      outcome.hasResults = true;
    }
  }
  // A run without one result does not replace an earlier file.
  if (!interrupted() && (outcome.hasResults || outcome.status == Status::answered)) output.commit();
  return outcome.status;
}

}  // namespace paratab
