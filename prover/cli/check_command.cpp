#include <iostream>
#include <utility>

#include <set>
#include "calculus/support/deadline.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/messages/catalogue.hpp"
#include "prover/answers/derivation/derivation_review.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "prover/cli/layout_options.hpp"
#include "prover/cli/options.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/documents/bytes/encoding.hpp"
#include "prover/service/check.hpp"
#include "prover/system/files.hpp"

namespace paratab {
namespace {

class ProofChecker {
 public:
  ProofChecker(const CheckOptions& options, LogicShelf& shelf, std::string file)
      : options_(&options),
        shelf_(&shelf),
        file_(std::move(file)),
        output_(options.output),
        layout_(layoutOf(options, false, "check", settingsOf(options))) {
    layout_.latex.operand = shellWord(options.file);
  }

  Status check(const std::string& text) {
    if (!options_->logic.empty()) {
      const Deadline deadline(options_->timeout);
      shelf_->get(options_->logic);
    }
    request_ = {std::bind_front(&ProofChecker::logicOf, this), ruleSetNamed(options_->rules),
                std::bind_front(&ProofChecker::asked, this), options_->pure};
    const std::vector<PendingProof> proofs = proofsIn(text);
    const Framing framing = framingOf(*options_, "forest");
    if (proofs.size() > 1 &&
        (options_->box || options_->format->medium == Format::Medium::picture)) {
      throw InputError("a box or an SVG file holds one tableau, and " + file_ + " has several");
    }
    layout_.latex.isOneOfSeveral = proofs.size() > 1;
    output_.write(framing.before);
    for (const PendingProof& proof : proofs) attempt(proof);
    if (!theorems_.empty()) output_.write(options_->format->theorems(theorems_, layout_).content);
    output_.write(framing.after);
    requireAllAsked();
    // A run without one result does not replace an earlier file.
    if (hasResults_ && (!typesets() || status_ == Status::answered)) output_.commit();
    return status_;
  }

 private:
  static std::string settingsOf(const CheckOptions& options) {
    return (options.logic.empty() ? "" : " --logic " + shellWord(options.logic)) +
           (options.rules.empty() ? "" : " --rules " + options.rules) +
           (options.pure ? " --pure" : "") +
           (options.problem ? " --problem " + shellWord(*options.problem) : "");
  }

  /// Whether the output is the proof itself, and not a report on it.
  [[nodiscard]] bool typesets() const { return options_->format->review == nullptr; }

  /// The proof says which logic it is in. `--logic` supplies a user's, or insists on one.
  const Logic& logicOf(const std::string& name, bool isUsers) {
    if (options_->logic.empty() && isUsers) {
      throw InputError("the logic " + name + " is not built in: name its file with --logic");
    }
    if (options_->logic.empty()) return shelf_->builtIn(name.empty() ? "C1" : name);
    const Logic& logic = shelf_->get(options_->logic);
    if (name.empty() || lowerCase(name) == lowerCase(logic.name)) return logic;
    wrongLogic_ = say("start.other-logic", printable(name), logic.name);
    return shelf_->builtIn(name);
  }

  /// Both directions of `A -||- B` need a proof, unless one of them fails.
  void requireAllAsked() {
    if (status_ != Status::answered || hasCountermodel_ || proved_.size() >= askedCount_) return;
    std::cerr << "paratab: "
              << say(proved_.contains(0) ? "review.no-converse" : "review.only-converse") << "\n";
    status_ = Status::rejected;
  }

  std::vector<Problem> asked(const Logic& logic) {
    if (!options_->problem) return {};
    try {
      std::vector<Problem> problems = parseProblems(logic, *options_->problem);
      askedCount_ = problems.size();
      return problems;
    } catch (InputError& error) {
      error.locate(*options_->problem);
      error.place.file = "--problem";
      throw;
    }
  }

  /// Whatever becomes of one proof, the next has its turn.
  void attempt(const PendingProof& proof) {
    wrongLogic_.clear();
    try {
      const Deadline deadline(options_->timeout);
      report(proof.review(request_));
    } catch (InputError& error) {
      // A fault in an option would come again for each record.
      if (!error.place.file.empty()) throw;
      if (error.place.line == 0) error.place.line = proof.line;
      refuse(error, Status::badInput);
    } catch (const LimitReached&) {
      InputError error("the limit on time was reached; --timeout changes it");
      error.place.line = proof.line;
      refuse(error, Status::limit);
    }
    output_.write(std::exchange(report_, {}));
  }

  void complain(InputError& error) const {
    error.place.file = file_;
    std::cerr << "paratab: " << reportOf(error) << "\n";
  }

  void refuse(InputError& error, Status status) {
    status_ = worse(status_, status);
    complain(error);
    if (const auto write = options_->format->refusal) report_ = write({"", error});
  }

  void report(Review review) {
    if (!wrongLogic_.empty()) {
      review.mistakes.insert(review.mistakes.begin(),
                             {"start", 0, 0, std::exchange(wrongLogic_, {})});
    }
    if (!review.accepted()) {
      status_ = worse(status_, review.errors.empty() ? Status::rejected : Status::badInput);
    }
    if (review.accepted() && review.evidence && review.evidence->rowsMayNotExtend()) {
      status_ = worse(status_, Status::limit);
    }
    if (review.accepted()) proved_.insert(review.askedIndex);
    if (review.accepted() && review.derivation) {
      request_.theorems.push_back({review.problem.name, review.derivation->checked});
    }
    for (const Message& doubt :
         review.errors.empty() ? review.account.doubts(Worst::none) : std::vector<Message>()) {
      std::cerr << "paratab: note: " << say("answer.unchecked", doubt) << "\n";
    }
    hasCountermodel_ = hasCountermodel_ || review.verdict == Verdict::invalid;
    for (const Message& note : review.problem.notes) {
      if (notes_.insert(wordsOf(note)).second) {
        std::cerr << "paratab: note: " << wordsOf(note) << "\n";
      }
    }
    for (InputError& error : review.errors) complain(error);
    hasResults_ = hasResults_ || review.errors.empty();
    if (options_->hint) {
      review.hint = review.derivation ? hintForDerivation(review) : hintFor(review);
    }
    // For a person, the errors have said it all.
    if (!review.errors.empty() && options_->format->refusal == nullptr) return;
    const Deadline overtime = Deadline::overtime();
    if (!typesets()) {
      report_ = options_->format->review(review, layout_).content;
    } else if (review.accepted()) {
      typeset(review);
    } else {
      std::cerr << formats()[0].review(review, layout_).content;
    }
  }

  void typeset(const Review& review) {
    // Every LaTeX format has the same way with a derivation.
    const bool isLatex = options_->format->medium == Format::Medium::latex;
    const Format& format = review.derivation && isLatex ? formatNamed("latex") : *options_->format;
    if (review.derivation ? !showsDerivations(format) || options_->box : format.proof == nullptr) {
      throw InputError(review.derivation
                           ? "this is a derivation: use --format latex, lean or coq, without --box"
                           : "this is no derivation, so --format " + std::string(format.name) +
                                 " cannot show it");
    }
    if (!review.derivation) {
      report_ = format.proof(findingToShow(review), layout_).content;
    } else if (format.theorems != nullptr) {
      HilbertFinding theorem = rearranged(*review.derivation->checked);
      // The whole file is written at the end, so each theorem must show now that it fits its time.
      format.theorems({theorem}, layout_);
      theorems_.push_back(std::move(theorem));
      if (&theorems_.back().finding.logic() == &theorems_[0].finding.logic()) return;
      theorems_.pop_back();
      throw InputError("a file of theorems has one logic, and this derivation is in another");
    } else {
      report_ = format.derivation(rearranged(*review.derivation->checked), layout_).content;
    }
  }

  const CheckOptions* options_;
  LogicShelf* shelf_;
  std::string file_;
  OutputFile output_;
  Layout layout_;
  CheckRequest request_;
  std::string wrongLogic_;
  std::string report_;  ///< On the record at hand.
  std::vector<HilbertFinding> theorems_;
  std::set<std::string> notes_;
  std::size_t askedCount_ = 0;
  std::set<std::size_t> proved_;
  bool hasCountermodel_ = false;
  bool hasResults_ = false;
  Status status_ = Status::answered;
};

}  // namespace

Status run(const CheckOptions& options, LogicShelf& shelf) {
  constexpr std::size_t kMostBytes = std::size_t{512} << 20U;
  const std::string file = options.file == "-" ? "standard input" : printable(options.file);
  const std::string text = decodeText(readFile(options.file, kMostBytes));
  if (looksBinary(text)) throw InputError(file + " is binary data, not a proof");
  const Speaking speaking(catalogueOf(options.language));
  try {
    return ProofChecker(options, shelf, file).check(text);
  } catch (InputError& error) {
    if (error.place.file.empty() && error.place.line > 0) error.place.file = file;
    throw;
  }
}

}  // namespace paratab
