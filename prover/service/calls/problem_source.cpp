#include "prover/service/calls/problem_source.hpp"

#include <utility>

#include "calculus/support/deadline.hpp"
#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/other_formats.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "calculus/syntax/problems/tptp_grammar.hpp"
#include "prover/documents/bytes/archive.hpp"

namespace paratab::service {
namespace {

bool isBlank(std::string_view line) {
  line = line.substr(0, line.find('#'));
  for (std::size_t position = 0; position < line.size();) {
    const char32_t c = nextCharacter(line, position);
    if (c != ' ' && c != '\t' && c != U'\u00A0' && c != U'\u3000' && !isInvisible(c)) return false;
  }
  return true;
}

}  // namespace

std::string nameOf(const Call& call, const ProblemText& text) {
  if (text.isTptp) {
    const std::string file = call.text(kFile);
    return file == "-" ? "" : std::filesystem::path(printable(file)).stem().string();
  }
  const std::string name = nameOnLine(text.text);
  return name.empty() ? "line_" + std::to_string(text.line) : name;
}

ProblemSource::ProblemSource(const Call& call) : call_(&call), macros_(call.macros()) {
  for (const Setting& problem : call.given(kProblem)) {
    const bool isTptp = !call.has(kBare) && !problem.earlier && looksLikeTptp(problem.value);
    ready_.push_back({problem.value, ready_.size() + 1, isTptp, false});
  }
  if (!ready_.empty()) return;
  const std::string file = call.text(kFile);
  if (file.empty()) throw InputError(message("usage.no-problem"));
  name_ = Call::fileAsShown(file);
  file_ = call.open(file);
  if (file.ends_with(".p") || file.ends_with(".tptp")) isTptp_ = true;
  while (file_ && ready_.empty()) readMore();
}

void ProblemSource::splitOffLines() {
  std::size_t start = 0;
  for (std::size_t end = pending_.find('\n', searched_); end != std::string::npos;
       end = pending_.find('\n', start)) {
    const std::string_view line = std::string_view(pending_).substr(start, end - start);
    if (!std::exchange(isDropping_, false) && !isBlank(line)) {
      ready_.push_back({std::string(line), nextLine_, false, false});
    }
    ++nextLine_;
    start = end + 1;
  }
  pending_.erase(0, start);
  if (pending_.size() > kMaxProblemBytes && !std::exchange(isDropping_, true)) {
    ready_.push_back({"", nextLine_, false, true});
  }
  if (isDropping_) pending_.clear();
  searched_ = pending_.size();
}

void ProblemSource::decodeMore(std::string_view bytes) {
  undecoded_ += bytes;
  // UTF-8 is passed on as it comes, so that a pipe gets its answers at once. UTF-16 is read whole.
  const bool isStart = nextLine_ == 1 && pending_.empty() && !isDropping_;
  const bool isUtf16 =
      isStart && (undecoded_.starts_with('\xFF') || undecoded_.starts_with('\xFE'));
  if (undecoded_.size() > kMaxArchiveBytes) throw InputError(message("run.long-utf16", name_));
  if (isUtf16 && !bytes.empty()) return;
  if (std::exchange(afterReturn_, bytes.ends_with('\r')) && bytes.starts_with('\n')) {
    undecoded_.erase(0, 1);
  }
  pending_ += isUtf16 ? decodeText(undecoded_) : withLineFeeds(undecoded_);
  undecoded_.clear();
}

bool ProblemSource::checkFormat() {
  if (isFormatChecked_) return true;
  const OtherFormat format = otherFormatOf(name_, pending_, !file_);
  if (!format.name.empty()) {
    throw InputError(message("run.other-format", name_, format.name), InputError::kNoOffset,
                     Diagnostic::Kind::outOfScope);
  }
  isFormatChecked_ = !format.needsMore;
  return isFormatChecked_;
}

void ProblemSource::readMore() {
  const std::string bytes = file_();
  const bool isStart = nextLine_ == 1 && pending_.empty() && !isDropping_;
  decodeMore(bytes);
  if (bytes.empty()) file_ = nullptr;
  if (isCancelled()) return;
  if (isStart && looksBinary(pending_)) {
    throw InputError(message("run.binary-problems", name_));
  }
  if (!isTptp_ && !trimmed(pending_).empty()) {
    if (file_ && pending_.size() <= kMaxProblemBytes && mayBecomeTptp(pending_)) return;
    isTptp_ = looksLikeTptp(pending_);
  }
  if (isTptp_ != true) {
    if (!checkFormat()) return;
    if (!file_) pending_ += '\n';
    splitOffLines();
  } else if (!file_ || pending_.size() > kMaxProblemBytes) {
    file_ = nullptr;
    ready_.push_back({std::exchange(pending_, {}), nextLine_, true, false});
  }
}

std::vector<ProblemText> ProblemSource::take(std::size_t most) {
  while (file_ && ready_.empty()) readMore();
  std::vector<ProblemText> taken;
  for (; !ready_.empty() && taken.size() < most; ready_.pop_front()) {
    taken.push_back(std::move(ready_.front()));
  }
  return taken;
}

std::size_t ProblemSource::count() {
  while (file_ && ready_.size() < 2) readMore();
  const bool goesBack = ready_.size() == 1 && !ready_.front().isTptp && !call_->has(kDirection) &&
                        goesBothWays(ready_.front().text, macros_);
  return goesBack ? 2 : std::min<std::size_t>(ready_.size(), 2);
}

std::vector<Problem> ProblemSource::parse(const Logic& logic, const ProblemText& text) const {
  if (const SharedProblem read = call_->earlierProblem(logic)) return std::vector(1, *read);
  try {
    if (text.isTooLong) requireProblemSize(SIZE_MAX);
    if (text.isTptp) {
      std::vector<Problem> problems;
      problems.push_back(parseTptp(logic, text.text));
      problems[0].name = nameOf(*call_, text);
      return problems;
    }
    return (call_->has(kBare) ? parseProblems : parseProblemLine)(
        logic, text.text, {call_->has(kStored), nullptr, macros_});
  } catch (InputError& error) {
    if (name_.empty() && kHasFiles && call_->isFile(text.text)) {
      throw InputError(message("usage.file-as-problem", printable(text.text)));
    }
    error.place.file = name_;
    error.locate(text.text, text.line);
    // In a list of problems, a line is a position.
    if (call_->given(kProblem).size() > 1) error.place.line = text.line;
    throw;
  }
}

}  // namespace paratab::service
