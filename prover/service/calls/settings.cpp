#include "prover/service/calls/settings.hpp"

#include <algorithm>
#include <charconv>

#include "calculus/support/decimals.hpp"
#include "calculus/support/lists.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"
#include "prover/course/setting/assignment.hpp"
#include "prover/documents/bytes/csv.hpp"
#include "prover/service/writing/writer.hpp"

namespace paratab::service {
namespace {

std::optional<std::uint64_t> wholeIn(std::string_view text) {
  std::uint64_t value = 0;
  const auto [end, fault] = std::from_chars(text.data(), text.data() + text.size(), value);
  return fault == std::errc() && isNumber(text) ? std::optional(value) : std::nullopt;
}

/// Gives a word its one spelling. Throws InputError if the option cannot take the value.
void check(const Command& command, const Option& option, std::string& value) {
  if (option.type == Type::word) {
    std::string word = lowerCase(value);
    if (word.ends_with(option.unit)) word.resize(word.size() - option.unit.size());
    const auto writes = [&](const Writer& writer) { return writer.format.name == word; };
    if (&option != &kFormat ||
        std::none_of(command.writers->begin(), command.writers->end(), writes)) {
      requireChoice(command, option, word);
    }
    value = word;
  }
  if (option.type != Type::whole && option.type != Type::number) return;
  value = std::string(trimmed(value));
  if (value.starts_with('+')) value.erase(0, 1);
  const std::optional<double> number = decimalIn(value);
  const bool isBounded = option.most > 0;
  if (!isBounded && !wholeIn(value)) {
    throw InputError(message("usage.any-whole", asTyped(option), printable(value)));
  }
  if (isBounded && (!number || *number < option.least || *number > option.most ||
                    (option.type == Type::whole && !wholeIn(value)))) {
    throw InputError(message(option.type == Type::whole ? "usage.whole" : "usage.number",
                             asTyped(option), printable(value), pointsText(option.least),
                             pointsText(option.most)));
  }
}

}  // namespace

std::string asTyped(const Option& option) {
  return (option.is(operand) ? "" : "--") + std::string(option.name);
}

void requireChoice(const Command& command, const Option& option, const std::string& word) {
  const std::vector<std::string_view> choices = choicesOf(command, option);
  if (isAmong(word, choices)) return;
  throw InputError(message("usage.word", asTyped(option), printable(word),
                           joined(choices, ", ", [](auto each) { return each; })));
}

const Catalogue& catalogueOf(std::string_view language) {
  const Catalogue* named = Catalogue::named(language);
  return named == nullptr ? Catalogue::english() : *named;
}

Settings::Settings(std::string_view command, std::vector<Setting> settings)
    : name_(command), command_(commandNamed(command)) {
  if (command_ == nullptr) throw InputError(message("usage.no-command", printable(command)));
  given_.reserve(std::min(settings.size(), command_->options.size()));
  for (Setting& setting : settings) {
    const Option& option = declared(setting.name);
    add(option, std::move(setting));
  }
  requireAgreement();
}

void Settings::change(const std::vector<Setting>& changes) {
  // A width or a box that was meant for one format says nothing about another.
  const auto changesFormat = [&](const Setting& setting) {
    return setting.name == kFormat.name && has(kFormat) &&
           lowerCase(setting.value) != text(kFormat);
  };
  if (std::any_of(changes.begin(), changes.end(), changesFormat)) {
    for (const Option* option : {&kWidth, &kHeight, &kBox, &kDocument}) remove(*option);
  }
  for (const Setting& setting : changes) {
    const Option& option = declared(setting.name);
    // An assignment and its feedback are in their language before they are written.
    if (!option.is(layout) || (&option == &kLanguage && command_->save != nullptr)) {
      throw InputError(message("usage.no-layout", asTyped(option)));
    }
    remove(option);
    add(option, setting);
  }
  requireAgreement();
}

const Option& Settings::declared(const std::string& name) const {
  for (const Option* option : command_->options) {
    if (option->name == name || (option->alias == name && !name.empty())) return *option;
  }
  for (const Option* option : {&kFormat, &kOutput, &kLanguage, &kLocale}) {
    if (option->name == name) return *option;
  }
  throw InputError(message("usage.no-option", "--" + printable(name), name_));
}

void Settings::remove(const Option& option) {
  std::erase_if(given_, [&](const Given& given) { return given.option == &option; });
}

void Settings::add(const Option& option, Setting setting) {
  if (setting.name != option.name) setting.name = option.name;
  std::string& value = setting.value;
  if (option.type == Type::flag && !value.empty() && value != "true") {
    if (value != "false") {
      throw InputError(message("usage.flag", asTyped(option), printable(value)));
    }
    return remove(option);
  }
  // A script's variable that is empty names no file.
  if (value.empty() && !setting.earlier && option.type > Type::logic) return;
  if (option.type >= Type::logic && value.find('\0') != std::string::npos) {
    throw InputError(message("usage.null-in-path", asTyped(option)));
  }
  if (option.is(list) && value.find(',') != std::string::npos) {
    for (std::string& piece : splitAt(value, ',')) {
      if (!piece.empty()) add(option, {setting.name, std::move(piece)});
    }
    return;
  }
  check(*command_, option, value);
  for (Given& given : given_) {
    if (given.option != &option) continue;
    if (!given.all) given.all = std::make_shared<std::vector<Setting>>(1, given.last);
    given.all->push_back(setting);
    given.last = std::move(setting);
    return;
  }
  given_.push_back({&option, std::move(setting)});
}

void Settings::requireAgreement() const {
  // A request that goes on from an earlier reply needs no more than that one had.
  const auto goesOn = [](const Given& given) {
    return given.last.earlier && given.option->is(required);
  };
  for (const Option* option : command_->options) {
    if (option->is(required) && !has(*option) &&
        std::none_of(given_.begin(), given_.end(), goesOn)) {
      throw InputError(message("usage.required", asTyped(*option)));
    }
    if (!option->excludes.empty() && has(*option) && find(option->excludes) != nullptr) {
      throw InputError(message("usage.excludes", asTyped(*option),
                               asTyped(declared(std::string(option->excludes)))));
    }
    if (!option->needs.empty() && has(*option) && find(option->needs) == nullptr) {
      throw InputError(message("usage.needs", asTyped(*option), "--" + std::string(option->needs)));
    }
  }
}

const Setting* Settings::find(std::string_view name) const {
  for (const Given& given : given_) {
    if (given.option->name == name) return &given.last;
  }
  return nullptr;
}

std::span<const Setting> Settings::given(const Option& option) const {
  for (const Given& given : given_) {
    if (given.option->name != option.name) continue;
    return given.all ? std::span<const Setting>(*given.all) : std::span(&given.last, 1);
  }
  return {};
}

bool Settings::takes(const Option& option) const {
  return isAmong(&option, command_->options);
}

std::string Settings::text(const Option& option) const {
  const Setting* setting = find(option.name);
  return setting != nullptr ? setting->value : std::string(option.usual);
}

std::vector<std::string> Settings::texts(const Option& option) const {
  std::vector<std::string> values;
  for (const Setting& setting : given(option)) values.push_back(setting.value);
  return values;
}

double Settings::number(const Option& option) const {
  return decimalIn(text(option)).value_or(0);
}

std::uint64_t Settings::whole(const Option& option) const {
  return wholeIn(text(option)).value_or(0);
}

}  // namespace paratab::service
