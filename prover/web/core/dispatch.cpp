#include "prover/web/core/dispatch.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <nlohmann/json.hpp>

#include "prover/service/service.hpp"

namespace paratab::web {
namespace {

using Json = nlohmann::json;
using service::Reply;

/// The replies that the page has asked to keep, by the names that it gave them.
std::map<std::string, Reply>& kept() {
  static std::map<std::string, Reply> replies;
  return replies;
}

/// `{each: [...]}` gives an option several values, and `{kept: name}` a kept reply. Anything else
/// that is no text is given as its JSON.
std::vector<service::Setting> settingsOf(const Json& options) {
  std::vector<service::Setting> settings;
  for (const auto& [name, given] : options.items()) {
    if (given.contains("kept")) {
      settings.push_back(kept().at(given.at("kept")).as(name));
      continue;
    }
    for (const Json& value : given.contains("each") ? given.at("each") : Json::array({given})) {
      settings.push_back({name, value.is_string() ? value.get<std::string>() : value.dump()});
    }
  }
  return settings;
}

Reply askAnew(const Json& question, std::vector<std::string>& attached) {
  service::Request request{question.at("command"), settingsOf(question.at("options"))};
  for (const Json& file : question.at("files")) {
    const Json& content = file.at(1);
    request.files.emplace_back(file.at(0), content.is_string() ? content.get<std::string>()
                                                               : std::move(attached.at(content)));
  }
  return ask(std::move(request));
}

/// Saving a result, or showing another of its lemmas, must not search again.
Reply askOnce(const Json& question, std::vector<std::string>& attached) {
  // A proof, the shorter one that is offered beside it, and two more views.
  constexpr std::size_t kMostRemembered = 4;
  static std::deque<std::pair<Json, Reply>> recent;
  if (!question.at("options").contains("problem") || !attached.empty()) {
    return askAnew(question, attached);
  }
  const auto same = std::find_if(recent.begin(), recent.end(),
                                 [&](const auto& each) { return each.first == question; });
  if (same != recent.end()) return same->second;
  recent.emplace_front(question, askAnew(question, attached));
  if (recent.size() > kMostRemembered) recent.pop_back();
  return recent.front().second;
}

std::string lineOf(const Json& json) {
  return json.dump(-1, ' ', false, Json::error_handler_t::replace) + "\n";
}

}  // namespace

std::string answer(std::string_view request, std::vector<std::string> attached) {
  const Json asked = Json::parse(request, nullptr, false);
  if (asked.is_discarded()) return lineOf({{"error", service::sentence("", "page.not-unicode")}});
  try {
    // New files replace a class, which may take most of the memory.
    if (asked.contains("keep") && !attached.empty()) kept().clear();
    const Reply reply = askOnce(asked.at("question"), attached);
    if (asked.contains("keep")) kept().insert_or_assign(asked.at("keep"), reply);
    Json notes = Json::array();
    for (const service::Notice& notice : reply.notices()) notes.push_back(notice.message);
    const std::size_t lines = reply.size() == 1 ? reply.summary().lines : 0;
    return lineOf({{"notes", notes}, {"lines", lines}}) +
           (asked.contains("layout") ? reply.write(settingsOf(asked.at("layout"))) : "");
  } catch (const service::Refusal& refusal) {
    const service::Notice& why = refusal.notice;
    return lineOf(
        {{"error", why.message}, {"file", why.file}, {"line", why.line}, {"column", why.column}});
  } catch (const std::out_of_range&) {
    // The kept class was lost with a worker that had to end.
    return lineOf(
        {{"error", service::sentence(asked.at("question").at("options").value("locale", ""),
                                     "page.no-class")}});
  }
}

}  // namespace paratab::web
