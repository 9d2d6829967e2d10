find_path(PARATAB_TOML_DIR toml++/toml.h REQUIRED)
paratab_layer(course search output)
target_include_directories(paratab_course SYSTEM PRIVATE ${PARATAB_TOML_DIR})
target_link_libraries(paratab_course PRIVATE paratab_headers)
