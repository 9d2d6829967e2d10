#include "output/assistants/script.hpp"

#include "calculus/support/deadline.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/words.hpp"
#include "output/assistants/identifiers.hpp"

namespace paratab {

std::vector<std::size_t> Script::stepsNamedIn(std::string_view text) const {
  tick(text.size());
  std::vector<std::size_t> named;
  while (!text.empty()) {
    std::size_t length = 0;
    while (length < text.size() && (isAlphanumeric(text[length]) || text[length] == '_')) ++length;
    const auto found = positions_.find(text.substr(0, length));
    if (found != positions_.end()) named.push_back(found->second);
    text.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return named;
}

void Script::add(const std::string& name, std::string_view statement, std::string text) {
  for (const std::size_t used : stepsNamedIn(text)) steps_[used].lastUse = steps_.size();
  steps_.push_back({name, std::move(text), stepsNamedIn(statement), steps_.size()});
  positions_[name] = steps_.size() - 1;
}

std::string Script::text(const Assistant& assistant) const {
  constexpr std::size_t kClearedAtOnce = 20;
  std::vector<std::size_t> ends;
  for (const Step& step : steps_) ends.push_back(step.lastUse);
  std::vector<std::vector<std::size_t>> ending(steps_.size());
  for (std::size_t at = steps_.size(); at-- > 0;) {
    for (const std::size_t part : steps_[at].stated) ends[part] = std::max(ends[part], ends[at]);
    ending[ends[at]].push_back(at);
  }
  std::string out;
  std::vector<std::size_t> idle;
  for (std::size_t at = 0; at < steps_.size(); ++at) {
    out += steps_[at].text;
    append(idle, ending[at]);
    if (steps_.size() < kLong || idle.size() < kClearedAtOnce || at + 1 == steps_.size()) {
      continue;
    }
    out += filled(assistant.clearing,
                  {joined(idle, " ", [&](std::size_t step) { return steps_[step].name; })});
    idle.clear();
  }
  return out;
}

}  // namespace paratab
