#include "prover/documents/text/word_styles.hpp"

#include <algorithm>
#include <utility>

#include "calculus/support/words.hpp"
#include "prover/documents/text/style_properties.hpp"

namespace paratab {
namespace {

std::string_view valueOf(const Element& property) {
  return property.attribute("w:val");
}

std::size_t levelIn(std::string_view text) {
  return static_cast<std::size_t>(std::clamp(leadingNumber(text), 0, kListLevels - 1));
}

}  // namespace

bool isTurnedOn(const Element& property) {
  return property &&
         !isOneOf(property.attribute("w:val", property.attribute("m:val")), "0 false off");
}

void applyShading(const Element& shading, Look& look) {
  shade(shading.attribute("w:fill"), look);
  if (valueOf(shading) == "solid") look.paper = colourNamed(shading.attribute("w:color"), kBlack);
}

void WordStyles::Properties::gather(const Element& holder) {
  for (const Element& each : holder.children) {
    if (isOneOf(each.name, "w:pPr w:rPr w:numPr w:rPrDefault w:pPrDefault")) gather(each);
    if (isOneOf(each.name,
                "w:vanish w:strike w:dstrike w:caps w:vertAlign w:position w:color w:ind w:numId "
                "w:ilvl w:smallCaps w:highlight w:shd w14:textFill") ||
        (each.name == "w:rFonts" &&
         (each.attributes.contains("w:ascii") || each.attributes.contains("w:asciiTheme")))) {
      emplace(each.name, &each);
    }
  }
}

const Element& WordStyles::Properties::get(std::string_view name) const {
  static const Element kNone;
  return contains(name) ? *at(name) : kNone;
}

const WordStyles::Properties& WordStyles::ofStyle(std::string_view id, std::size_t depth) {
  const auto [entry, isNew] = resolved_.try_emplace(id);
  if (isNew && styles_.contains(id) && depth < kDeepestMarkup) {
    entry->second.gather(*styles_[id]);
    Properties inherited = ofStyle(valueOf(styles_[id]->child("w:basedOn")), depth + 1);
    entry->second.merge(inherited);
  }
  return entry->second;
}

void WordStyles::defineLevels(const Element& definition, List& list) {
  static const std::map<std::string_view, std::string_view> kFormats{{"", "1"},
                                                                     {"decimal", "1"},
                                                                     {"decimalZero", "1"},
                                                                     {"lowerLetter", "a"},
                                                                     {"upperLetter", "A"},
                                                                     {"lowerRoman", "i"},
                                                                     {"upperRoman", "I"},
                                                                     {"bullet", "-"},
                                                                     {"none", ""}};
  for (const Element& each : definition.children) {
    const std::size_t level = levelIn(each.attribute("w:ilvl"));
    if (each.name == "w:lvl") {
      const auto format = kFormats.find(valueOf(each.child("w:numFmt")));
      // A level that restarts in a way of its own gets a format that is a doubt.
      const bool isKnown = format != kFormats.end() && !each.child("w:lvlRestart");
      list.levels[level] = {std::string(isKnown ? format->second : "?"),
                            std::string(valueOf(each.child("w:lvlText"))),
                            leadingNumber(valueOf(each.child("w:start")))};
      list.styles[level] = valueOf(each.child("w:pStyle"));
    }
    if (each.name != "w:lvlOverride") continue;
    defineLevels(each, list);
    if (const Element& start = each.child("w:startOverride")) {
      list.levels[level].start = leadingNumber(valueOf(start));
      list.restarts.insert(level);
    }
  }
}

WordStyles::WordStyles(const Element& styles, const Element& numbering) {
  defaults_.gather(styles.child("w:docDefaults"));
  for (const Element* style : styles.parts()) {
    if (style->name == "w:style") styles_[style->attribute("w:styleId")] = style;
    if (style->attribute("w:type") == "paragraph" &&
        isOneOf(style->attribute("w:default"), "1 true on")) {
      defaultStyle_ = style->attribute("w:styleId");
    }
  }
  std::map<std::string_view, List> definitions;
  std::map<std::string_view, std::string_view> ofListStyle;
  std::map<std::string_view, std::string_view> links;
  for (const Element* each : numbering.parts()) {
    const std::string_view id = each->attribute("w:abstractNumId");
    if (each->name != "w:abstractNum") continue;
    defineLevels(*each, definitions[id] = {std::string(id)});
    if (const Element& link = each->child("w:styleLink")) ofListStyle[valueOf(link)] = id;
    if (const Element& link = each->child("w:numStyleLink")) links[id] = valueOf(link);
  }
  for (const Element* each : numbering.parts()) {
    std::string_view id = valueOf(each->child("w:abstractNumId"));
    if (links.contains(id)) id = ofListStyle[links[id]];
    if (each->name != "w:num" || !definitions.contains(id)) continue;
    defineLevels(*each, lists_[each->attribute("w:numId")] = definitions[id]);
  }
}

void WordStyles::startParagraph(const Element& properties, Look& look) {
  style_ = properties.child("w:pStyle").attribute("w:val", defaultStyle_);
  paragraph_ = {};
  paragraph_.gather(properties);
  paragraph_.insert(ofStyle(style_).begin(), ofStyle(style_).end());
  level_ = levelIn(valueOf(paragraph_.get("w:ilvl")));
  const auto list = lists_.find(valueOf(paragraph_.get("w:numId")));
  for (std::size_t i = 0; i < kListLevels && list != lists_.end() && !style_.empty(); ++i) {
    if (!paragraph_.get("w:ilvl") && list->second.styles[i] == style_) level_ = i;
  }
  applyShading(paragraph_.get("w:shd"), look);
  const Element& indent = paragraph_.get("w:ind");
  const int left = leadingNumber(indent.attribute("w:left", indent.attribute("w:start")));
  const int first = leadingNumber(indent.attribute("w:firstLine"));
  const int spaces = left / kTwipsPerSpace + first / kTwipsPerSpace;
  const bool isItem = list != lists_.end() && !list->second.levels[level_].pattern.empty();
  // Each level of a list adds half an inch, but the first is left at the margin.
  look.setIndent(isItem ? std::max(spaces - 4, 4 * static_cast<int>(level_)) : spaces);
}

void WordStyles::formatRun(const Element& properties, Look& look) {
  Properties own;
  own.gather(properties);
  const Properties& character = ofStyle(valueOf(properties.child("w:rStyle")));
  const Properties& paragraph = ofStyle(style_);
  const auto property = [&](std::string_view name) -> const Element& {
    for (const Properties* each : {&std::as_const(own), &character, &paragraph}) {
      if (each->contains(name)) return each->get(name);
    }
    return defaults_.get(name);
  };
  // If both styles turn such a property on, the second turns it off again.
  const auto toggle = [&](std::string_view name) {
    if (own.contains(name)) return isTurnedOn(own.get(name));
    return isTurnedOn(defaults_.get(name)) ||
           isTurnedOn(character.get(name)) != isTurnedOn(paragraph.get(name));
  };
  look.isHidden = toggle("w:vanish") || properties.child("w:del") || properties.child("w:moveFrom");
  look.isStruckOut = look.isStruckOut || toggle("w:strike") || isTurnedOn(property("w:dstrike"));
  look.isInCapitals = toggle("w:caps");
  look.mayShowCapitals = toggle("w:smallCaps");
  look.ink = property("w14:textFill").child("w14:noFill")
                 ? kTransparent
                 : colourNamed(valueOf(property("w:color")), kBlack);
  applyShading(property("w:shd"), look);
  shade(valueOf(property("w:highlight")), look);
  look.font = fontNamed(property("w:rFonts").attribute("w:ascii"));
  // Text that is moved by less than three points is only being lined up. Word counts half points.
  constexpr int kLeastShift = 6;
  const int shift = leadingNumber(valueOf(property("w:position")));
  const std::string_view alignment = valueOf(property("w:vertAlign"));
  if (alignment == "superscript" || shift >= kLeastShift) look.marks += kRaised;
  if (alignment == "subscript" || shift <= -kLeastShift) look.marks += kLowered;
}

std::string WordStyles::nextLabel() {
  const auto found = lists_.find(valueOf(paragraph_.get("w:numId")));
  if (found == lists_.end()) return "";
  List& list = found->second;
  ListCounter& counter = counters_[list.counter];
  if (list.restarts.erase(level_) > 0) counter.restart(level_, list.levels[level_].start);
  return counter.next(list.levels, level_);
}

}  // namespace paratab
