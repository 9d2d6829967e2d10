// The styles and numbering of a .docx file, by ECMA-376.
#pragma once

#include <set>

#include "prover/documents/text/markup.hpp"
#include "prover/documents/text/symbols.hpp"

namespace paratab {

/// Whether a property such as `w:strike` is there, and not turned off.
bool isTurnedOn(const Element& property);

/// Applies a `w:shd`.
void applyShading(const Element& shading, Look& look);

class WordStyles {
 public:
  /// Both parts must outlive this object.
  WordStyles(const Element& styles, const Element& numbering);

  /// Applies the `w:pPr` of a paragraph, whose style its runs then have.
  void startParagraph(const Element& properties, Look& look);
  /// Applies the `w:rPr` of a run or a paragraph's mark.
  void formatRun(const Element& properties, Look& look);
  /// Counts the paragraph in its list, and gives its label. It is empty outside a list.
  std::string nextLabel();

 private:
  /// The properties that matter to what is seen, by name.
  struct Properties : std::map<std::string_view, const Element*> {
    /// Adds those below `holder` that are not set yet.
    void gather(const Element& holder);
    [[nodiscard]] const Element& get(std::string_view name) const;
  };
  struct List {
    std::string counter;  ///< Lists of one definition count on from each other.
    ListLevels levels{};
    std::array<std::string_view, kListLevels> styles{};  ///< The paragraph style of each level.
    std::set<std::size_t> restarts{};  ///< The levels that start afresh when they are first used.
  };

  const Properties& ofStyle(std::string_view id, std::size_t depth = 0);
  static void defineLevels(const Element& definition, List& list);

  std::map<std::string_view, const Element*> styles_;
  std::map<std::string_view, Properties> resolved_;
  Properties defaults_;
  std::string_view defaultStyle_;
  std::string_view style_;
  Properties paragraph_;
  std::size_t level_ = 0;
  std::map<std::string_view, List> lists_;
  std::map<std::string, ListCounter> counters_;
};

}  // namespace paratab
