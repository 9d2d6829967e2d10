#include "prover/service/calls/call.hpp"

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/notation/keywords.hpp"
#include "calculus/rules/books/start.hpp"
#include "calculus/support/deadline.hpp"
#include "calculus/support/unicode.hpp"
#include "prover/course/setting/assignment.hpp"
#include "prover/documents/bytes/encoding.hpp"
#include "prover/sat/cadical.hpp"
#include "prover/system/workers.hpp"
#include "prover/tableau/proving/prove.hpp"

namespace paratab::service {

Call::Call(Request request)
    : Settings(request.command, std::move(request.settings)),
      shared_(std::make_shared<Shared>(Shared{std::move(request)})),
      seconds_(number(takes(kTimeout) ? kTimeout : kWholeTimeout)) {}

const Catalogue& Call::language() const {
  return catalogueOf(has(kLanguage) ? text(kLanguage) : usualLanguage_);
}

const Catalogue& Call::locale() const {
  return has(kLocale) ? catalogueOf(text(kLocale)) : language();
}

const Answer* Call::earlier(const Option& option) const {
  const Setting* setting = find(option.name);
  return setting != nullptr && setting->earlier ? &setting->earlier->answers.at(0) : nullptr;
}

SharedProblem Call::earlierProblem(const Logic& logic) const {
  const Setting* setting = find(kProblem.name);
  if (setting == nullptr || !setting->earlier) return nullptr;
  if (setting->earlier->call.logic_ != &logic) throw InputError(message("usage.other-logic"));
  return setting->earlier->answers.at(0).problem;
}

const Logic& Call::logicNamed(const std::string& name, const std::string& folder) {
  constexpr std::size_t kMostBytes = std::size_t{4} << 20U;
  if (const Logic* logic = findBuiltIn(name)) return *logic;
  const std::string path = (std::filesystem::path(folder) / name).string();
  std::shared_ptr<const FileLogic>& loaded = shared_->logics[path];
  if (loaded) return loaded->logic;
  const Deadline deadline(takes(kTimeout) ? seconds_ : 0);
  loaded = logicInFile(path, [&](const std::string& file) {
    return isFile(file) ? std::optional(fromFile(file, decodeText, kMostBytes)) : std::nullopt;
  });
  if (!loaded) {
    throw InputError(message(kHasFiles ? "logic.unknown" : "page.no-logic", printable(name),
                             describeBuiltInLogics()));
  }
  for (const Diagnostic& warning : loaded->warnings) tell(warning);
  return loaded->logic;
}

const Logic& Call::logicOf(const Setting& setting) {
  return setting.earlier ? *setting.earlier->answers.at(0).as<const Logic*>()
                         : logicNamed(setting.value);
}

const Logic& Call::logic() {
  if (logic_ != nullptr) return *logic_;
  const Setting* setting = find(kLogic.name);
  logic_ = setting != nullptr ? &logicOf(*setting) : &builtIn(std::string(kLogic.usual));
  return *logic_;
}

std::string Call::quoted(const Setting& setting) const {
  if (setting.name == kRules.name && has(kAdaptRules) && logic_ != nullptr) {
    return std::string(nameOf(rules(*logic_)));
  }
  if (!setting.earlier || !setting.value.empty()) return setting.value;
  const Answer& answer = setting.earlier->answers.at(0);
  if (setting.name != kLogic.name) return answer.source.text;
  return answer.as<const Logic*>()->isBuiltIn ? answer.as<const Logic*>()->name : "FILE";
}

const Macros* Call::macros() const {
  if (!has(kMacros)) return nullptr;
  if (shared_->macros) return &*shared_->macros;
  Macros all;
  for (const std::string& path : texts(kMacros)) {
    const std::string latex = fromFile(path, decodeText);
    if (looksBinary(latex)) throw InputError(message("run.binary-macros", fileAsShown(path)));
    try {
      addMacros(latex, all);
    } catch (InputError& error) {
      error.locate(latex);
      error.place.file = fileAsShown(path);
      throw;
    }
  }
  return &shared_->macros.emplace(std::move(all));
}

RuleSet Call::rules(const Logic& logic) const {
  const std::optional<RuleSet> asked = ruleSetNamed(text(kRules));
  if (!asked || !has(kAdaptRules)) return rulesFor(logic, asked);
  if (asked == RuleSet::textbook) return rulesFor(logic, std::nullopt);
  return logic.hasFurtherConditions() ? RuleSet::compact : *asked;
}

Deciding Call::deciding() const {
  return {satSolver(), has(kCertify), provedVerdict};
}

std::size_t Call::jobs() const {
  return has(kJobs) ? count(kJobs) : coreCount();
}

const std::string* Call::attached(const std::string& path) const {
  // A browser tells a file's name, but not its folder.
  const std::string wanted = kHasFiles ? path : path.substr(path.find_last_of("/\\") + 1);
  for (const auto& [name, bytes] : request().files) {
    if (name == wanted) return &bytes;
  }
  return nullptr;
}

bool Call::isFile(const std::string& path) const {
  return attached(path) != nullptr || (request().mayOpenFiles && isReadable(path));
}

std::function<std::string()> Call::open(const std::string& path) const {
  if (const std::string* bytes = attached(path)) {
    return [bytes]() mutable { return bytes == nullptr ? "" : *std::exchange(bytes, nullptr); };
  }
  if (!request().mayOpenFiles) throw InputError(message("run.no-files", printable(path)));
  return openInput(path);
}

std::string Call::read(const std::string& path, std::size_t most) const {
  return readAll(open(path), path, most);
}

std::string Call::fileAsShown(const std::string& path) {
  return path == "-" ? say("run.standard-input") : printable(path);
}

void Call::protectInputs() const {
  const auto isGivenOutput = [&](const Option* option) {
    return option->type == Type::output && has(*option);
  };
  if (!has(kOutput) &&
      std::none_of(command().options.begin(), command().options.end(), isGivenOutput)) {
    return;
  }
  Options options = command().options;
  options.push_back(&kOutput);
  for (const Option* output : options) {
    if (!isGivenOutput(output)) continue;
    for (const Option* input : options) {
      if ((input->type != Type::input && input->type != Type::logic) ||
          input->name == output->renews) {
        continue;
      }
      for (const std::string& path : texts(*input)) {
        // What is renewed is merged, and so loses nothing by standing among the submissions.
        if (areOneFile(input->type == Type::logic ? logicPath(path) : path, text(*output)) ||
            (output->renews.empty() && isFileIn(path, text(*output)))) {
          throw InputError(message("run.output-is-input", printable(text(*output))));
        }
      }
    }
  }
}

void Call::note(const std::vector<Message>& notes) const {
  for (const Message& why : notes) tell({why});
}

void Call::give(Answer answer) const {
  receiver->prepare(answer);
  std::vector<Answer> alone;
  alone.push_back(std::move(answer));
  receiver->take(std::move(alone));
}

Answer Call::attempt(const ProblemText& source, const std::function<Answer()>& find) const {
  const Deadline deadline(seconds_);
  Answer answer;
  try {
    answer = find();
    answer.source = source;
    receiver->prepare(answer);
    return answer;
  } catch (const std::exception&) {
    Diagnostic fault = currentFault();
    if (fault.place.line == 0 && (has(kFile) || given(kProblem).size() > 1) &&
        fault.kind != Diagnostic::Kind::report) {
      fault.place.line = source.line;
    }
    Answer failed;
    failed.diagnostics = std::move(answer.diagnostics);
    failed.status = worse(answer.status, statusOf(fault));
    answer = std::move(failed);
    answer.diagnostics.push_back(std::move(fault));
  }
  answer.source = source;
  receiver->prepare(answer);
  return answer;
}

Message Call::timeNote() const {
  return takes(kTimeout) ? message("run.seconds", pointsText(seconds_)) : message("run.time");
}

Diagnostic Call::currentFault() const {
  try {
    throw;
  } catch (const InputError& error) {
    return static_cast<const Diagnostic&>(error);
  } catch (const LimitReached&) {
    return {timeNote(), Diagnostic::Kind::tooSlow};
  } catch (const std::bad_alloc&) {
    return {message("run.memory"), Diagnostic::Kind::outOfMemory};
  } catch (const std::exception& error) {
    return {message("run.internal", error.what()), Diagnostic::Kind::internal};
  }
}

Notice noticeOf(const Diagnostic& diagnostic) {
  using Kind = Diagnostic::Kind;
  std::string text = reportOf(diagnostic);
  if (diagnostic.kind == Kind::note) text = say("run.note", text);
  if (diagnostic.kind == Kind::warning) text = say("run.warning", text);
  const Place& place = diagnostic.place;
  return {diagnostic.kind == Kind::report,
          statusOf(diagnostic),
          wordsOf(diagnostic),
          text,
          place.file,
          place.line,
          place.column};
}

void runOrRefuse(const Call& call, const Cancellation& cancellation,
                 const std::function<void()>& work) {
  try {
    const Speaking speaking(call.locale());
    const Deadline deadline(call.takes(kWholeTimeout) ? call.number(kWholeTimeout) : 0,
                            cancellation ? &cancellation : nullptr);
    work();
    if (isCancelled()) throw LimitReached(Limit::time);
  } catch (const std::exception&) {
    const Speaking speaking(call.locale());
    Notice notice = noticeOf(call.currentFault());
    notice.status = worse(notice.status, Status::rejected);
    throw Refusal(notice);
  }
}

Call callFor(Request request, bool isTyped) {
  std::string language;
  for (const Setting& setting : request.settings) {
    if (setting.name == kLanguage.name || setting.name == kLocale.name) language = setting.value;
  }
  try {
    Call call(std::move(request));
    if (isTyped && call.has(kFormat)) requireChoice(call.command(), kFormat, call.text(kFormat));
    return call;
  } catch (const InputError& error) {
    const Speaking speaking(catalogueOf(language));
    throw Refusal(noticeOf(error), true);
  }
}

}  // namespace paratab::service
