# Users get one archive with the objects of all the layers, and one header.
add_library(paratab STATIC library/api.cpp)
add_library(paratab::paratab ALIAS paratab)
get_property(layers GLOBAL PROPERTY paratab_layers)
list(REMOVE_ITEM layers cli web)
foreach(layer ${layers})
  target_sources(paratab PRIVATE $<TARGET_OBJECTS:paratab_${layer}>)
endforeach()
target_include_directories(paratab PRIVATE ${PROJECT_BINARY_DIR}/layers/service
  PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}> $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>)
target_compile_features(paratab INTERFACE cxx_std_17)
target_compile_options(paratab PRIVATE ${paratab_warnings})

# The other archives that it needs are installed beside it, so that its users need no packages.
foreach(library ${libraries})
  set(installed ${library})
  if(PROJECT_IS_TOP_LEVEL AND library MATCHES "\\.a$")
    install(FILES ${library} DESTINATION ${CMAKE_INSTALL_LIBDIR}/paratab)
    cmake_path(GET library FILENAME name)
    set(installed $<INSTALL_PREFIX>/${CMAKE_INSTALL_LIBDIR}/paratab/${name})
  endif()
  target_link_libraries(paratab PRIVATE $<BUILD_INTERFACE:${library}> $<INSTALL_INTERFACE:${installed}>)
endforeach()
target_link_libraries(paratab PRIVATE ${CMAKE_THREAD_LIBS_INIT} ${CMAKE_DL_LIBS})
