paratab_layer(${CMAKE_CURRENT_SOURCE_DIR} findings)

paratab_embed(messages/en/*.messages en)
paratab_embed(messages/pt/*.messages pt)
configure_file(messages/embedded_messages.cpp.in embedded_messages.cpp @ONLY)
target_sources(paratab_output PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded_messages.cpp)
