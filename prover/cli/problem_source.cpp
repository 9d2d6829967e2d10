#include "prover/cli/problem_source.hpp"

#include <utility>

#include "calculus/support/source_text.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "calculus/syntax/problems/problem_grammar.hpp"
#include "calculus/syntax/problems/tptp_grammar.hpp"
#include "prover/documents/bytes/archive.hpp"
#include "prover/system/interrupt.hpp"

namespace paratab {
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

ProblemSource::ProblemSource(const ProblemOptions& options) {
  if (options.problem) {
    ready_.push_back({*options.problem, 1, looksLikeTptp(*options.problem), false});
    return;
  }
  if (options.file.empty()) {
    throw InputError("give a problem in single quotes, such as 'p | ~p', or a file with --file");
  }
  name_ = options.file == "-" ? "standard input" : printable(options.file);
  file_ = std::make_unique<InputFile>(options.file);
  if (options.file.ends_with(".p") || options.file.ends_with(".tptp")) isTptp_ = true;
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
  if (undecoded_.size() > kMaxArchiveBytes) throw InputError(name_ + " is too long for UTF-16");
  if (isUtf16 && !bytes.empty()) return;
  if (std::exchange(afterReturn_, bytes.ends_with('\r')) && bytes.starts_with('\n')) {
    undecoded_.erase(0, 1);
  }
  pending_ += isUtf16 ? decodeText(undecoded_) : withLineFeeds(undecoded_);
  undecoded_.clear();
}

void ProblemSource::readMore() {
  const std::string bytes = file_->read();
  const bool isStart = nextLine_ == 1 && pending_.empty() && !isDropping_;
  decodeMore(bytes);
  if (bytes.empty()) file_.reset();
  if (interrupted()) return;
  if (isStart && looksBinary(pending_)) {
    throw InputError(name_ + " is binary data, not a text with problems");
  }
  if (!isTptp_ && !trimmed(pending_).empty()) {
    if (file_ && pending_.size() <= kMaxProblemBytes && mayBecomeTptp(pending_)) return;
    isTptp_ = looksLikeTptp(pending_);
  }
  if (isTptp_ != true) {
    if (!file_) pending_ += '\n';
    splitOffLines();
  } else if (!file_ || pending_.size() > kMaxProblemBytes) {
    file_.reset();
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

bool ProblemSource::hasSeveral() {
  while (file_ && ready_.size() < 2) readMore();
  return ready_.size() > 1 ||
         (!ready_.empty() && !ready_[0].isTptp && goesBothWays(ready_[0].text));
}

std::string ProblemSource::nameOf(const ProblemText& text) const {
  if (text.isTptp) {
    return isFile() && name_ != "standard input" ? std::filesystem::path(name_).stem().string()
                                                 : "";
  }
  const std::string name = nameOnLine(text.text);
  return name.empty() ? "line_" + std::to_string(text.line) : name;
}

std::vector<Problem> ProblemSource::parse(const Logic& logic, const ProblemText& text) const {
  try {
    if (text.isTooLong) requireProblemSize(SIZE_MAX);
    if (text.isTptp) {
      std::vector<Problem> problems;
      problems.push_back(parseTptp(logic, text.text));
      problems[0].name = nameOf(text);
      return problems;
    }
    return parseProblemLine(logic, text.text);
  } catch (InputError& error) {
    if (std::error_code ignored;
        !isFile() && std::filesystem::is_regular_file(text.text, ignored)) {
      throw InputError("to read the problems in a file, write --file " + printable(text.text));
    }
    error.place.file = name_;
    error.locate(text.text, text.line);
    throw;
  }
}

}  // namespace paratab
