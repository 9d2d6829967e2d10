# The table of commands. The row `prove` stands for the function `proveCommand`, in any file here.
set(commands
  prove decide table levels compare recover derive rules logics check exercises grade autograder
  # Only the front ends ask these.
  logic read review move hints open assignment recognise mark answers split
  submissions giveMark readMarks classAnswer)

# The layers below are private, so a front end that includes one of their headers does not compile.
paratab_layer(${CMAKE_CURRENT_SOURCE_DIR} PRIVATE course system sat)
foreach(name ${commands})
  string(APPEND declarations "Command ${name}Command();\n")
  string(APPEND rows "      {\"${name}\", once<${name}Command>},\n")
endforeach()
configure_file(command_rows.hpp.in command_rows.hpp @ONLY)
target_include_directories(paratab_service PRIVATE ${CMAKE_CURRENT_BINARY_DIR})
configure_file(command_table.cpp.in command_table.cpp @ONLY)
target_sources(paratab_service PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/command_table.cpp)
