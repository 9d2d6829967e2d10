#include "calculus/loading/lineage.hpp"

#include <algorithm>

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/support/unicode.hpp"

namespace paratab {

Lineage::Lineage(std::string_view text, const LoadOptions& options) {
  constexpr std::size_t kMostFiles = 20;
  try {
    std::optional<std::string_view> parent =
        add({options.path, std::string(text), options.isBuiltIn});
    while (parent) {
      if (files_.size() == kMostFiles) {
        throw InputError("the files extend each other in a circle, or more than 20 deep",
                         static_cast<std::size_t>(parent->data() - text_.data()));
      }
      parent = add(parentNamed(*parent, options));
    }
  } catch (InputError& error) {
    locate(error);
    throw;
  }
}

std::optional<std::string_view> Lineage::add(File file) {
  File& added = files_.emplace_back(std::move(file));
  added.start = text_.size();
  try {
    text_ += PlainText(added.original).view();
  } catch (InputError& error) {
    error.locate(added.original);
    error.place.file = printable(added.name);
    throw;
  }
  added.length = text_.size() - added.start;
  text_ += '\n';
  static const Signature standard;
  Outline own = outlineOf({text_, &standard}, text().substr(added.start, added.length));
  if (own["extends"].empty()) return std::nullopt;
  return own["extends"][0].rest;
}

Lineage::File Lineage::parentNamed(std::string_view name, const LoadOptions& options) {
  if (const std::optional<EmbeddedName> found = findEmbedded(name)) {
    if (!parameter_) parameter_ = found->parameter;
    return {std::string(found->file->name), std::string(found->file->text), true};
  }
  const std::string& child = files_.back().name;
  const std::string path =
      (name.starts_with('/') ? "" : child.substr(0, child.rfind('/') + 1)) + std::string(name);
  const std::optional<std::string> text =
      options.readFile && !name.empty() ? options.readFile(path) : std::nullopt;
  if (!text) {
    throw InputError("there is no logic or file '" + printable(name) +
                         "' to extend; the built-in logics are " + describeBuiltInLogics(),
                     static_cast<std::size_t>(name.data() - text_.data()));
  }
  return {path, *text, false};
}

Outline Lineage::outline(const Source& source) const {
  Outline whole;
  for (std::size_t generation = files_.size(); generation-- > 0;) {
    const File& file = files_[generation];
    for (const char* own : {"logic", "about", "aliases"}) whole[own].clear();
    for (const auto& [keyword, sections] :
         outlineOf(source, text().substr(file.start, file.length), generation)) {
      const bool isSingle = keyword == "parameter" || keyword == "values" ||
                            keyword == "designated" || keyword == "snapshot";
      const bool isNamed = keyword == "set" || keyword == "connective";
      std::vector<Section>& alike = whole[keyword];
      if (!sections.empty() && (keyword == "needs" || keyword == "keeps")) alike.clear();
      for (const Section& section : sections) {
        const auto replaced = std::find_if(alike.begin(), alike.end(), [&](const Section& older) {
          return older.generation > generation &&
                 (isSingle || (isNamed && nameIn(older) == nameIn(section)));
        });
        if (replaced == alike.end()) {
          alike.push_back(section);
          continue;
        }
        *replaced = section;
        // The older rules spoke of other values.
        if (keyword != "values" && keyword != "set") continue;
        for (const char* rules : {"rules", "derived", "closure", "valuations", "meaning"}) {
          std::erase_if(whole[rules], [&](const Section& older) {
            return older.generation > generation && older.rest != "static";
          });
        }
      }
    }
  }
  return whole;
}

void Lineage::locate(InputError& error) const {
  if (error.offset == InputError::kNoOffset || error.place.line > 0) return;
  const auto file = std::find_if(files_.rbegin(), files_.rend(),
                                 [&](const File& tried) { return tried.start <= error.offset; });
  error.offset = PlainText(file->original).originalOffset(error.offset - file->start);
  error.locate(file->original);
  if (&*file == &files_.front()) return;
  error.place.file =
      printable(file->name) + (file->isBuiltIn ? " (built in, and extended here)" : "");
}

}  // namespace paratab
