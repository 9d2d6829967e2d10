paratab_layer(support)
paratab_layer(formula support)
paratab_layer(semantics formula)
paratab_layer(proof semantics)
paratab_layer(kernel proof)
paratab_layer(extension kernel)
paratab_layer(notation proof)
paratab_layer(rules kernel notation)
paratab_layer(findings rules)
paratab_layer(syntax notation)
paratab_layer(loading extension rules syntax)

# A new built-in logic is a file in logics/ and its name here. `paratab logics` has this order.
set(logics
  Cn Cila mbCcl mbCci mbC CPL LP LFI1 mbCciw bC Ci Cil Cia P1 Ciore FDE K3 L3 RM3 K3W PWK
  K KD KT KB K4 K5 KDB KTB KD4 KD5 K45 KD45 KB5 S4 S5 IPL N4 Cw)
set(embedded "")
foreach(name ${logics})
  set(file ${CMAKE_CURRENT_SOURCE_DIR}/logics/${name}.logic)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  string(APPEND embedded "      {\"${name}\", R\"logic(${text})logic\"},\n")
endforeach()
configure_file(loading/embedded_logics.cpp.in embedded_logics.cpp @ONLY)
target_sources(paratab_loading PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_logics.cpp)

# The browser has Unicode's tables itself.
if(NOT EMSCRIPTEN)
  find_path(PARATAB_UTF8PROC_DIR utf8proc.h REQUIRED)
  find_library(PARATAB_UTF8PROC NAMES libutf8proc.a utf8proc NAMES_PER_DIR REQUIRED)
  target_include_directories(paratab_support SYSTEM PRIVATE ${PARATAB_UTF8PROC_DIR})
  target_link_libraries(paratab_support PRIVATE ${PARATAB_UTF8PROC})
endif()
