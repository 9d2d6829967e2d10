#include "calculus/semantics/labels.hpp"

#include <algorithm>

#include "calculus/support/words.hpp"

namespace paratab {

const Labels::Family* Labels::familyOf(Value value) const {
  for (const Family& family : families) {
    if (value >= family.first && value < family.first + family.size) return &family;
  }
  return nullptr;
}

std::optional<ValueSet> Labels::find(std::string_view word) const {
  for (const NamedSet& set : sets) {
    if (set.name == word) return set.values;
  }
  const auto found = std::find(values.begin(), values.end(), word);
  if (found != values.end()) return ValueSet::of(static_cast<Value>(found - values.begin()));
  for (const Family& family : families) {
    // A lone member is written without its index, but is understood with it.
    if (family.size == 1 && word == family.name + std::to_string(family.firstIndex)) {
      return ValueSet::of(family.first);
    }
  }
  return std::nullopt;
}

std::vector<std::string> Labels::list(const ValueSet& set) const {
  constexpr int kShortestRange = 4;
  std::vector<std::string> words;
  set.forEachRun([&](Value first, Value endOfRun) {
    for (Value value = first; value < endOfRun; ++value) {
      words.push_back(name(value));
      const Family* family = familyOf(value);
      if (family == nullptr) continue;
      const Value end = std::min(endOfRun, family->first + family->size);
      if (end - value < kShortestRange) continue;
      value = end - 1;
      words.back() += ".." + name(value);
    }
  });
  return words;
}

std::vector<std::string> Labels::shortList(const ValueSet& set) const {
  const NamedSet* largest = nullptr;
  for (const NamedSet& named : sets) {
    if (named.values.size() < 2 || !named.values.within(set)) continue;
    if (largest == nullptr || named.values.size() > largest->values.size()) largest = &named;
  }
  if (largest == nullptr) return list(set);
  const ValueSet rest = set - largest->values;
  const ValueSet earlier = rest & ValueSet::run(0, largest->values.first());
  std::vector<std::string> words = list(earlier);
  words.push_back(largest->name);
  for (std::string& word : list(rest - earlier)) words.push_back(std::move(word));
  return words;
}

std::string Labels::text(const ValueSet& set) const {
  if (set.single()) return name(set.first());
  const std::vector<std::string> words = shortList(set);
  if (words.size() == 1 && words[0].find("..") == std::string::npos) return words[0];
  return "{" + joined(words, ",") + "}";
}

}  // namespace paratab
