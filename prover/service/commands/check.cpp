#include <set>

#include "calculus/notation/keywords.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "output/assistants/assistant.hpp"
#include "prover/answers/derivation/derivation_review.hpp"
#include "prover/answers/proof_files.hpp"
#include "prover/answers/review_report.hpp"
#include "prover/answers/tableau/hints.hpp"
#include "prover/derivation/derive.hpp"
#include "prover/documents/bytes/encoding.hpp"
#include "prover/service/calls/call.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {
namespace {

constexpr Option kProof{.name = "file",
                        .type = Type::input,
                        .help = "help.proof",
                        .choices = "FILE",
                        .traits = operand | required,
                        .alias = "f"};
constexpr Option kOwnLogic{"logic", Type::logic, "help.own-logic", "LOGIC"};
constexpr Option kInsistsPure{"pure", Type::flag, "help.insist-pure"};
constexpr Option kAsked{"problem", Type::text, "help.asked", "PROBLEM"};
constexpr Option kHint{"hint", Type::flag, "help.hint", "", unquoted};

struct CheckedProof {
  Review review;
  std::shared_ptr<const std::string> text;  ///< The review points into it.
};

class ProofChecker {
 public:
  explicit ProofChecker(Call& call)
      : call_(&call), macros_(call.macros()), file_(Call::fileAsShown(call.text(kProof))) {
    constexpr std::size_t kMostBytes = std::size_t{512} << 20U;
    text_ =
        std::make_shared<const std::string>(decodeText(call.read(call.text(kProof), kMostBytes)));
    if (looksBinary(*text_)) throw InputError(message("run.binary-proof", file_));
    request_ = {[this](const std::string& name, bool isUsers) -> const Logic& {
                  return logicOf(name, isUsers);
                },
                call.has(kOwnLogic) && call.logic().hasFurtherConditions() && call.has(kAdaptRules)
                    ? std::nullopt
                    : ruleSetNamed(call.text(kRules)),
                [this](const Logic& logic) { return asked(logic); }, call.has(kInsistsPure)};
  }

  void checkAll() {
    const std::vector<PendingProof> proofs = proofsInFile();
    call_->receiver->expect([&] { return proofs.size(); });
    bool areAllAccepted = true;
    for (const PendingProof& proof : proofs) {
      wrongLogic_.reset();
      std::vector<Answer> answers;
      answers.push_back(
          call_->attempt({"", proof.line}, [&] { return answerTo(proof.review(request_)); }));
      for (Diagnostic& diagnostic : answers[0].diagnostics) {
        // A fault in an option would come again for each proof.
        if (diagnostic.place.file == asTyped(kAsked)) throw InputError(diagnostic);
        if (diagnostic.kind > Diagnostic::Kind::rejection) diagnostic.place.file = file_;
      }
      areAllAccepted = areAllAccepted && answers[0].status == Status::answered;
      call_->receiver->take(std::move(answers));
    }
    // Both directions of `A -||- B` need a proof, unless one of them fails.
    if (areAllAccepted && !hasCountermodel_ && proved_.size() < askedCount_) {
      call_->tell({message(proved_.contains(0) ? "review.no-converse" : "review.only-converse"),
                   Diagnostic::Kind::rejection});
    }
  }

 private:
  [[nodiscard]] std::vector<PendingProof> proofsInFile() const {
    try {
      return proofsIn(*text_);
    } catch (InputError& error) {
      if (error.place.line > 0) error.place.file = file_;
      throw;
    }
  }

  /// The proof says which logic it is in. `--logic` supplies a user's, or insists on one.
  const Logic& logicOf(const std::string& name, bool isUsers) {
    if (!call_->has(kOwnLogic)) {
      if (isUsers) throw InputError(message("logic.not-built-in", printable(name)));
      return name.empty() ? call_->logic() : builtIn(name);
    }
    const Logic& logic = call_->logic();
    if (name.empty() || lowerCase(name) == lowerCase(logic.name)) return logic;
    wrongLogic_ = message("start.other-logic", printable(name), logic.name);
    return builtIn(name);
  }

  std::vector<Problem> asked(const Logic& logic) {
    if (!call_->has(kAsked)) return {};
    const Answer* read = call_->earlier(kAsked);
    if (read != nullptr && !wrongLogic_) return std::vector(1, *read->problem);
    const std::string text = read != nullptr ? read->source.text : call_->text(kAsked);
    try {
      std::vector<Problem> problems = parseProblems(logic, text, {.macros = macros_});
      askedCount_ = problems.size();
      return problems;
    } catch (InputError& error) {
      error.locate(text);
      error.place.file = asTyped(kAsked);
      throw;
    }
  }

  Answer answerTo(Review found) {
    if (wrongLogic_) {
      found.mistakes.insert(found.mistakes.begin(), {Mistake::Kind::start, 0, 0, *wrongLogic_});
    }
    if (call_->has(kHint)) {
      found.hint = found.derivation ? hintForDerivation(found) : hintFor(found);
    }
    Answer answer = answerWith(CheckedProof{std::move(found), text_});
    const Review& review = answer.as<CheckedProof>().review;
    answer.problem = SharedProblem(answer.value, &review.problem);
    answer.verdict = Verdict::unknown;
    answer.status = review.errors.empty() ? Status::rejected : Status::badInput;
    hasCountermodel_ = hasCountermodel_ || review.verdict == Verdict::invalid;
    if (review.accepted()) {
      proved_.insert(review.askedIndex);
      if (review.evidence) {
        answer.restOn(*review.evidence);
      } else {
        request_.theorems.push_back({review.problem.name, review.derivation->checked});
        answer.basis = Basis::kernel;
        answer.lines = review.derivation->lines;
      }
      answer.verdict = review.verdict;
      answer.status = answer.limit == Limit::extension ? Status::limit : Status::answered;
    }
    for (const Message& doubt :
         review.errors.empty() ? review.account.doubts(Worst::none) : std::vector<Message>()) {
      answer.note(message("answer.unchecked", doubt));
    }
    for (const Message& note : review.problem.notes) answer.note(note);
    answer.diagnostics.insert(answer.diagnostics.end(), review.errors.begin(), review.errors.end());
    return answer;
  }

  Call* call_;
  const Macros* macros_;
  std::string file_;
  std::shared_ptr<const std::string> text_;
  CheckRequest request_;
  std::optional<Message> wrongLogic_;
  std::size_t askedCount_ = 0;
  std::set<std::size_t> proved_;
  bool hasCountermodel_ = false;
};

/// For a person, the errors have said all there is to say about a text that could not be read.
std::string reportAsText(const CheckedProof& proof, const TextOptions& options) {
  return proof.review.errors.empty() ? reviewAsText(proof.review, options) : "";
}

std::string reportAsJson(const CheckedProof& proof) {
  return reviewAsJson(proof.review);
}

std::string mistakesAsLines(const CheckedProof& proof) {
  return joined(proof.review.mistakes, "",
                [](const Mistake& mistake) { return mistake.text() + "\n"; });
}

/// Only work that was accepted is typeset. Otherwise this throws its report.
const Review& accepted(const Answer& answer) {
  const Review& review = answer.as<CheckedProof>().review;
  if (review.accepted()) return review;
  throw InputError(Message::of(trimmed(reviewAsText(review, {}))), InputError::kNoOffset,
                   Diagnostic::Kind::report);
}

template <auto Write>
Fragment typeset(const Answer& answer, const Layout& layout) {
  if (answer.status == Status::badInput) return {};
  const Review& review = accepted(answer);
  if (!review.derivation) return writeWith<Write>(findingToShow(review), layout);
  // Every LaTeX format has the same way with a derivation.
  if (layout.latex.command.empty() || layout.latex.asBox) {
    throw InputError(message("usage.is-derivation"));
  }
  return derivationAsLatex(rearranged(*review.derivation->checked), layout.latex);
}

template <auto Write>
Fragment asTheorems(std::span<const Answer> answers, const Layout& layout) {
  std::vector<HilbertFinding> theorems;
  for (const Answer& answer : answers) {
    if (answer.status == Status::badInput) continue;
    const Review& review = accepted(answer);
    if (!review.derivation) {
      throw InputError(message("usage.no-derivation", layout.call->text(kFormat)));
    }
    theorems.push_back(rearranged(*review.derivation->checked));
    if (&theorems.back().finding.logic() != &theorems[0].finding.logic()) {
      throw InputError(message("usage.two-logics"));
    }
  }
  return theorems.empty() ? Fragment() : writeWith<Write>(theorems, layout);
}

}  // namespace

Command checkCommand() {
  using Tree = LatexOptions::Tree;
  constexpr unsigned kWhole = Writer::translated | Writer::wholeOrNothing;
  static const std::vector<Writer> writers{
      {kText, by<reportAsText>, Writer::translated},
      {kJson, by<reportAsJson>, Writer::translated},
      {kForest, typeset<treeAsLatex<Tree::forest>>, kWhole},
      {kBussproofs, typeset<treeAsLatex<Tree::bussproofs>>, kWhole},
      {kProoftrees, typeset<treeAsLatex<Tree::prooftrees>>, kWhole},
      {kSvg, typeset<resultAsSvg>, kWhole},
      {kLatex, typeset<resultAsLatex>, kWhole},
      {kLean, nullptr, kWhole, asTheorems<theoremsAsLean>},
      {kCoq, nullptr, kWhole, asTheorems<theoremsAsCoq>},
      {{"mistakes"}, by<mistakesAsLines>, Writer::translated | Writer::unlisted}};
  return {.help = "help.check",
          .example = "answer.txt --problem '~~p -> p' --hint",
          .options = withLayout({&kProof, &kOwnLogic, &kRules, &kAdaptRules, &kInsistsPure, &kAsked,
                                 &kMacros, &kHint, &kTimeout},
                                treeLayout()),
          .answer = [](Call& call) { ProofChecker(call).checkAll(); },
          .writers = &writers,
          .separator = ""};
}

}  // namespace paratab::service
