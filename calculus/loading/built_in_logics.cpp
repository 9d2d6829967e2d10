#include "calculus/loading/built_in_logics.hpp"

#include <charconv>

#include "calculus/loading/logic_file.hpp"
#include "calculus/loading/outline.hpp"
#include "calculus/support/names.hpp"
#include "calculus/support/words.hpp"

namespace paratab {
namespace {

bool hasParameter(const EmbeddedLogic& file) {
  return file.name.ends_with('n');
}

/// Case and the spelling of an index do not matter.
std::string plainName(std::string_view name) {
  name = trimmed(name);
  const std::optional<Name> canonical = readName(name);
  return lowerCase(canonical && canonical->length == name.size() ? canonical->text : name);
}

/// The files under the plain form of each name on their lines `aliases`.
std::map<std::string, const EmbeddedLogic*> filesByAlias() {
  std::map<std::string, const EmbeddedLogic*> files;
  const Signature standard;
  for (const EmbeddedLogic& file : embeddedLogics()) {
    Outline outline = outlineOf({file.text, &standard}, file.text);
    for (const Section& aliases : outline["aliases"]) {
      for (std::string_view rest = aliases.rest; !rest.empty();) {
        files.emplace(plainName(takeWord(rest)), &file);
      }
    }
  }
  return files;
}

}  // namespace

std::optional<EmbeddedName> findEmbedded(std::string_view name) {
  const std::string wanted = plainName(name);
  for (const EmbeddedLogic& file : embeddedLogics()) {
    const std::string own = lowerCase(file.name);
    if (wanted == own) return EmbeddedName{&file};
    const std::string_view stem(own.data(), own.size() - 1);
    if (!hasParameter(file) || !wanted.starts_with(stem)) continue;
    const std::string_view digits = std::string_view(wanted).substr(stem.size());
    if (!isNumber(digits)) continue;
    int n = -1;
    std::from_chars(digits.data(), digits.data() + digits.size(), n);
    return EmbeddedName{&file, n};
  }
  static const auto aliases = filesByAlias();
  const auto alias = aliases.find(wanted);
  return alias == aliases.end() ? std::nullopt : std::optional(EmbeddedName{alias->second});
}

std::optional<Logic> builtInLogic(std::string_view name) {
  const std::optional<EmbeddedName> found = findEmbedded(name);
  if (!found || (hasParameter(*found->file) && !found->parameter)) return std::nullopt;
  return loadLogic(found->file->text, {found->parameter, true});
}

std::vector<std::string> builtInLogicNames() {
  std::vector<std::string> names;
  for (const EmbeddedLogic& file : embeddedLogics()) {
    names.emplace_back(file.name);
    if (hasParameter(file)) names.back().back() = '1';
  }
  return names;
}

Message describeBuiltInLogics() {
  std::optional<Message> list;
  for (const std::string& name : builtInLogicNames()) {
    const Message item = name == "C1" ? message("load.family", name, "C1000") : Message::of(name);
    list = list ? message("load.list", *list, item) : item;
  }
  return list.value_or(Message());
}

}  // namespace paratab
