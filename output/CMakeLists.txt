paratab_layer(${CMAKE_CURRENT_SOURCE_DIR} findings)

# Sets the variable that is named after a language to the lines of its catalogue, in the sorted
# order that Catalogue searches. Only the web page needs interface.messages.
function(paratab_sort_messages language)
  file(GLOB topics CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} messages/${language}/*.messages)
  list(FILTER topics EXCLUDE REGEX "/interface\\.messages$")
  paratab_embed("${topics}" lines)
  # These characters mean something in a CMake list, so control characters stand in for them.
  string(ASCII 1 semicolon)
  string(ASCII 2 opening)
  string(ASCII 3 closing)
  string(ASCII 4 backslash)
  string(REPLACE ";" ${semicolon} lines "${lines}")
  string(REPLACE "[" ${opening} lines "${lines}")
  string(REPLACE "]" ${closing} lines "${lines}")
  string(REPLACE "\\" ${backslash} lines "${lines}")
  string(REPLACE "\n" ";" lines "${lines}")
  list(FILTER lines INCLUDE REGEX "^[^# ]+ = ")
  list(SORT lines)
  list(JOIN lines "\n" lines)
  string(REPLACE ${semicolon} ";" lines "${lines}")
  string(REPLACE ${opening} "[" lines "${lines}")
  string(REPLACE ${closing} "]" lines "${lines}")
  string(REPLACE ${backslash} "\\" lines "${lines}")
  set(${language} "${lines}" PARENT_SCOPE)
endfunction()

paratab_sort_messages(en)
paratab_sort_messages(pt)
configure_file(messages/embedded_messages.cpp.in embedded_messages.cpp @ONLY)
target_sources(paratab_output PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_messages.cpp)
# A catalogue is longer than the 64 kB that the standard promises for a string literal.
set_source_files_properties(${CMAKE_CURRENT_BINARY_DIR}/embedded_messages.cpp
                            PROPERTIES COMPILE_OPTIONS -Wno-overlength-strings)
