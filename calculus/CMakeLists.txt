# A new built-in logic is a file in logics/ and its name here.
set(embedded "")
foreach(name Cn Cila mbCcl mbCci mbC CPL LP LFI1)
  set(file ${CMAKE_CURRENT_SOURCE_DIR}/logics/${name}.logic)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  string(APPEND embedded "      {\"${name}\", R\"logic(${text})logic\"},\n")
endforeach()
configure_file(embedded_logics.cpp.in embedded_logics.cpp @ONLY)

paratab_layer(calculus)
target_sources(paratab_calculus PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_logics.cpp)
target_link_libraries(paratab_calculus PRIVATE paratab_headers)
