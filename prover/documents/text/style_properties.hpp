// The properties of CSS and of OpenDocument's styles that change what is seen. They share many.
#pragma once

#include <map>

#include "prover/documents/text/visible_text.hpp"

namespace paratab {

/// The value of each property, by its name.
using Declarations = std::map<std::string, std::string>;

/// Applies a property, named without OpenDocument's prefix. False for one that does not matter.
bool applyProperty(std::string_view name, std::string_view value, Look& look);
/// Takes a colour as CSS, OpenDocument or Word writes it. One such as `auto` gives `inherited`.
int colourNamed(std::string_view name, int inherited);
/// Puts a background of that colour behind the text.
void shade(std::string_view colour, Look& look);
/// The spaces that a length such as `0.5in` stands for in an indentation.
int spacesIn(std::string_view length);

}  // namespace paratab
