#include "calculus/loading/lineage.hpp"

#include <algorithm>

#include "calculus/loading/built_in_logics.hpp"
#include "calculus/support/unicode.hpp"
#include "calculus/support/words.hpp"

namespace paratab {

Lineage::Lineage(std::string_view text, const LoadOptions& options) {
  // Real chains have a few files, so a longer one is taken for a circle.
  constexpr std::size_t kMostFiles = 20;
  try {
    std::optional<std::string_view> parent =
        add({options.path, std::string(text), options.isBuiltIn});
    while (parent) {
      if (files_.size() == kMostFiles) {
        throw InputError(message("load.circle", kMostFiles),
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
  const File& child = files_.back();
  const std::string folder = child.name.substr(0, child.name.rfind('/') + 1);
  const std::string path = (name.starts_with('/') ? "" : folder) + std::string(name);
  if (const std::optional<EmbeddedName> found = findEmbedded(name)) {
    if (!parameter_) parameter_ = found->parameter;
    // The author may have meant the file, and written that line before this logic was built in.
    if (options.tell && !child.isBuiltIn && path != child.name && isFile(options.readFile, path)) {
      options.tell({message("load.file-not-read", printable(name), printable(path))});
    }
    return {std::string(found->file->name), std::string(found->file->text), true};
  }
  const std::optional<std::string> text =
      options.readFile && !name.empty() ? options.readFile(path) : std::nullopt;
  if (!text) {
    throw InputError(message("load.no-parent", printable(name), describeBuiltInLogics()),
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
      const bool isSingle = isOneOf(keyword, "parameter values designated snapshot");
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
        // New values or sets drop the older sections that speak of them. Only the line
        // `valuations static` names no value, and so stays.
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
  error.place.file = printable(file->name);
  if (file->isBuiltIn) error.why = message("load.in-built-in", error.why, file->name);
}

}  // namespace paratab
