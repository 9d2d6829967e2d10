#include "prover/documents/text/markup.hpp"

#include <charconv>

#include "calculus/support/errors.hpp"

namespace paratab {

std::string_view Element::attribute(std::string_view key, std::string_view usual) const {
  const auto found = attributes.find(key);
  return found == attributes.end() ? usual : found->second;
}

const Element& Element::child(std::string_view childName) const {
  static const Element kNone;
  for (const Element& each : children) {
    if (each.name == childName) return each;
  }
  return kNone;
}

std::vector<const Element*> Element::parts() const {
  std::vector<const Element*> found;
  for (const Element& each : children) {
    if (each) found.push_back(&each);
  }
  return found;
}

std::string Element::content() const {
  std::string all;
  for (const Element& each : children) all += each.text;
  return all;
}

void ElementBuilder::open(const std::vector<std::string>& tag) {
  if (open_.size() > kDeepestMarkup) throw InputError(message("file.too-complex"));
  Element& element = open_.emplace_back(Element{tag.at(0)});
  for (std::size_t i = 1; i + 1 < tag.size(); i += 2) {
    // A style's values are read again for each run that has it, and none that matters is long.
    constexpr std::size_t kLongestValue = 200;
    const bool isOfOffice = tag[i].find(':') != std::string::npos;
    element.attributes[tag[i]] = tag[i + 1].substr(0, isOfOffice ? kLongestValue : SIZE_MAX);
  }
}

void ElementBuilder::addText(std::string_view text) {
  std::vector<Element>& siblings = open_.back().children;
  if (siblings.empty() || siblings.back()) siblings.emplace_back();
  siblings.back().text += text;
}

void ElementBuilder::close() {
  open_.at(open_.size() - 2).children.push_back(std::move(open_.back()));
  open_.pop_back();
}

int leadingNumber(std::string_view text, int usual, int base) {
  std::from_chars(text.data(), text.data() + text.size(), usual, base);
  return usual;
}

}  // namespace paratab
