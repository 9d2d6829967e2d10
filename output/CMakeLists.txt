paratab_layer(${CMAKE_CURRENT_SOURCE_DIR} findings)

# A language's catalogue is all the files in its folder, one after another.
foreach(language en pt)
  file(GLOB topics CONFIGURE_DEPENDS messages/${language}/*.messages)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${topics})
  set(${language} "")
  foreach(topic ${topics})
    file(READ ${topic} sentences)
    string(APPEND ${language} "${sentences}\n")
  endforeach()
endforeach()
configure_file(messages/embedded_messages.cpp.in embedded_messages.cpp @ONLY)
target_sources(paratab_output PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_messages.cpp)
