#include "paratab/paratab.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>

#include "prover/service/service.hpp"

namespace paratab::api {

struct Logic::Data {
  service::Reply reply;
};
struct Problem::Data {
  service::Reply reply;
  service::Reply logic;
};
struct Result::Data {
  service::Reply reply;
  std::string command;
};

/// The one way in to the public classes' data.
struct Access {
  template <typename Handle>
  static const auto& dataOf(const Handle& handle) {
    return *handle.data_;
  }
  template <typename Handle, typename... Parts>
  static Handle make(Parts... parts) {
    using Data = typename Handle::Data;
    return Handle(std::make_shared<const Data>(Data{std::move(parts)...}));
  }
};

namespace {

using service::Request;
using service::Setting;
using Equations = std::vector<std::pair<std::string, std::string>>;

template <typename Work>
auto reporting(const Work& work) {
  try {
    return work();
  } catch (const service::Refusal& refusal) {
    throw Error(refusal.what(), refusal.notice.line, refusal.notice.column);
  }
}

service::Reply replyTo(Request request) {
  return reporting([&] { return service::ask(std::move(request)).save(); });
}

std::vector<Setting> settingsOf(const Settings& settings) {
  std::vector<Setting> converted;
  for (const auto& [name, value] : settings) converted.push_back({name, value});
  return converted;
}

/// A logic that lacks the rules that are asked for takes the nearest that it has.
void addRules(Request& request, Rules rules) {
  constexpr std::array kNames{"basic", "derived", "compact", "textbook"};
  if (rules == Rules::usual) return;
  request.settings.insert(request.settings.end(),
                          {{"rules", kNames.at(static_cast<std::size_t>(rules))}, {"adapt-rules"}});
}

Request about(const char* command, const Problem& problem) {
  const auto& data = Access::dataOf(problem);
  return {command, {data.logic.as("logic"), data.reply.as("problem")}};
}

/// Adds those of the options that the command takes, unless they are the usual ones.
Result answer(Request request, const Options& options) {
  const auto& declared = service::commandNamed(request.command)->options;
  const auto takes = [&](std::string_view name) {
    return std::any_of(declared.begin(), declared.end(),
                       [&](const service::Option* option) { return option->name == name; });
  };
  const auto add = [&](const char* name, std::string value = "") {
    if (takes(name)) request.settings.push_back({name, std::move(value)});
  };
  // The service takes no larger number, which is as good as no limit.
  constexpr std::size_t kLargest = 1'000'000'000;
  constexpr double kMicroseconds = 1e6;
  if (!options.lemmas && takes("rules")) addRules(request, options.rules);
  if (options.shortest) add("shortest");
  if (options.complete) add("complete");
  if (options.lemmas) add("lemmas");
  if (options.certify) add("certify");
  if (options.maxLines != Options().maxLines) {
    add("max-lines", std::to_string(std::clamp<std::size_t>(options.maxLines, 1, kLargest)));
  }
  if (const double seconds = options.timeoutSeconds; seconds != Options().timeoutSeconds) {
    // A whole number has no decimal sign, which the locale could change.
    const double whole = seconds > 0 && seconds < kLargest ? std::ceil(seconds * kMicroseconds) : 0;
    add("timeout", std::to_string(std::llround(whole)) + "e-6");
  }
  for (const auto& [name, value] : options.others) request.settings.push_back({name, value});
  std::string command = request.command;
  return Access::make<Result>(replyTo(std::move(request)), std::move(command));
}

std::vector<std::string> notesOf(const service::Reply& reply) {
  std::vector<std::string> notes;
  for (const service::Notice& notice : reply.notices()) notes.push_back(notice.message);
  return notes;
}

service::Summary summaryOf(const service::Reply& reply) {
  return reporting([&] { return reply.summary(); });
}

}  // namespace

Logic Logic::named(std::string_view name) {
  return Access::make<Logic>(replyTo({"logic", {{"logic", std::string(name)}}, {}, false}));
}

Logic Logic::fromText(std::string_view text) {
  return Access::make<Logic>(replyTo(
      {"logic", {{"logic", "<text>"}, {"timeout", "0"}}, {{"<text>", std::string(text)}}, false}));
}

std::string Logic::name() const {
  return data_->reply.write();
}

std::string Problem::text() const {
  return data_->reply.write();
}

std::vector<std::string> Problem::notes() const {
  return notesOf(data_->reply);
}

Verdict Result::verdict() const {
  const std::string_view word = summaryOf(data_->reply).verdict;
  if (word == "valid" || word == "unsatisfiable") return Verdict::valid;
  return word == "invalid" || word == "satisfiable" ? Verdict::invalid : Verdict::unknown;
}

Basis Result::basis() const {
  const std::string_view word = summaryOf(data_->reply).basis;
  if (word == "kernel" || word == "promise") {
    return word == "kernel" ? Basis::kernel : Basis::promise;
  }
  return word == "solver" ? Basis::solver : Basis::nothing;
}

bool Result::reachedLimit() const {
  const std::string_view limit = summaryOf(data_->reply).limit;
  return !limit.empty() && limit != "extension";
}

std::size_t Result::lines() const {
  return summaryOf(data_->reply).lines;
}

Equations Result::countermodel() const {
  return verdict() == Verdict::invalid ? data_->reply.row() : Equations();
}

Equations Result::candidateRow() const {
  return verdict() == Verdict::unknown ? data_->reply.row() : Equations();
}

std::vector<std::string> Result::notes() const {
  return notesOf(data_->reply);
}

int Result::status() const {
  return static_cast<int>(data_->reply.status());
}

std::vector<Result> Result::parts() const {
  std::vector<Result> parts;
  for (std::size_t i = 0; i < data_->reply.size(); ++i) {
    parts.push_back(Access::make<Result>(data_->reply.at(i), data_->command));
  }
  return parts;
}

std::vector<Problem> parseAll(const Logic& logic, std::string_view text) {
  const service::Reply& loaded = Access::dataOf(logic).reply;
  const service::Reply read =
      replyTo({"read",
               {loaded.as("logic"), {"problem", std::string(text)}, {"bare"}, {"timeout", "0"}},
               {},
               false});
  std::vector<Problem> problems;
  for (std::size_t i = 0; i < read.size(); ++i) {
    problems.push_back(Access::make<Problem>(read.size() == 1 ? read : read.at(i), loaded));
  }
  return problems;
}

Problem parse(const Logic& logic, std::string_view text) {
  const std::vector<Problem> problems = parseAll(logic, text);
  if (problems.size() > 1) throw Error(service::sentence("", "syntax.two-problems"), 1, 1);
  return problems.at(0);
}

Result prove(const Problem& problem, const Options& options) {
  return answer(about("prove", problem), options);
}

Result decide(const Problem& problem, const Options& options) {
  return answer(about("decide", problem), options);
}

Result derive(const Problem& problem, bool pure, const Options& options) {
  Request request = about("derive", problem);
  if (pure) request.settings.push_back({"pure"});
  return answer(std::move(request), options);
}

Result table(const Problem& problem, const Options& options) {
  return answer(about("table", problem), options);
}

Result recover(const Problem& problem, const Options& options) {
  return answer(about("recover", problem), options);
}

Result levels(std::string_view problem, const Options& options) {
  return answer({"levels", {{"problem", std::string(problem)}}}, options);
}

Result compare(std::string_view problem, const std::vector<Logic>& logics, const Options& options) {
  Request request{"compare", {{"problem", std::string(problem)}}};
  for (const Logic& logic : logics) {
    request.settings.push_back(Access::dataOf(logic).reply.as("logic"));
  }
  return answer(std::move(request), options);
}

Result ask(std::string_view command, const Settings& settings) {
  return Access::make<Result>(replyTo({std::string(command), settingsOf(settings)}),
                              std::string(command));
}

std::string write(const Result& result, std::string_view format, const Settings& layout) {
  std::vector<Setting> changes = settingsOf(layout);
  changes.push_back({"format", std::string(format)});
  return reporting([&] { return Access::dataOf(result).reply.write(changes); });
}

std::string write(const Result& result, Format format) {
  // In the order of the enumeration.
  constexpr std::array kNames{"text", "text",  "json", "forest", "bussproofs",
                              "svg",  "latex", "lean", "coq"};
  if (format == Format::ascii) return write(result, "text", {{"ascii", ""}});
  // A verdict alone has no tree, and is the same in every package for trees.
  const bool lacksTree = Access::dataOf(result).command == "decide" &&
                         (format == Format::forest || format == Format::bussproofs);
  return write(result, lacksTree ? "latex" : kNames.at(static_cast<std::size_t>(format)));
}

std::vector<std::string> check(const Problem& problem, std::string_view tableau, Rules rules) {
  Request request = about("check", problem);
  addRules(request, rules);
  request.settings.insert(request.settings.end(), {{"file", "<text>"}, {"format", "mistakes"}});
  request.files = {{"<text>", std::string(tableau)}};
  std::istringstream lines(reporting([&] { return service::ask(std::move(request)).write(); }));
  std::vector<std::string> mistakes;
  for (std::string line; std::getline(lines, line);) mistakes.push_back(line);
  return mistakes;
}

}  // namespace paratab::api
