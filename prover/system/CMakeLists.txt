find_package(Threads REQUIRED)
paratab_layer(system calculus)
target_link_libraries(paratab_system PUBLIC Threads::Threads)
