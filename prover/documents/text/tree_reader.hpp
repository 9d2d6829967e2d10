// The walk over a document's elements, which Word, OpenDocument, HTML and MathML share. Each format
// lists the elements that it understands. Any other stands in the text as kUnreadObject.
#pragma once

#include "prover/documents/text/markup.hpp"
#include "prover/documents/text/visible_text.hpp"

namespace paratab {

/// Each member lists names of elements, with spaces between them.
struct Vocabulary {
  std::string_view containers{};  ///< They show what is in them.
  std::string_view unseen{};      ///< They show nothing.
  std::string_view blocks{};      ///< They have lines of their own.
  std::string_view raised{};
  std::string_view lowered{};
  std::string_view breaks{};
  std::string_view tabs{};
  std::string_view tables{};
  std::string_view rows{};
  std::string_view cells{};
};

class TreeReader {
 public:
  TreeReader(const Vocabulary& vocabulary, VisibleText& text) : out_(&text), words_(&vocabulary) {}
  virtual ~TreeReader() = default;

  void read(const Element& element, Look look);
  void readChildren(const Element& element, const Look& look);

 protected:
  /// Applies the element's formatting to `look`, which its children then have.
  virtual void format(const Element& /*element*/, Look& /*look*/) {}
  /// Reads text, or an element that takes more than the vocabulary. False if it is neither.
  virtual bool readSpecial(const Element& element, const Look& look) = 0;
  /// The columns that a cell takes, or 0 if it is an empty place that a merged cell covers.
  virtual int spanOf(const Element& /*cell*/) { return 1; }

  VisibleText& out() { return *out_; }

 private:
  void readCell(const Element& cell, Look look);

  VisibleText* out_;
  const Vocabulary* words_;
  CellTexts* rows_ = nullptr;  ///< Of the innermost table.
  std::size_t cellBytes_ = 0;
};

/// A `math` element of MathML.
void readMathMl(const Element& math, const Look& look, VisibleText& text);

/// Whether an accent is the bar that some books write for negation.
bool isOverline(std::string_view accent);

}  // namespace paratab
