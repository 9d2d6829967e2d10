# What `cmake --install` and CPack put on a user's machine.
include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/paratab)
write_basic_package_version_file(paratabConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

install(TARGETS paratab_program)
install(TARGETS paratab EXPORT paratabTargets)
install(EXPORT paratabTargets FILE paratabConfig.cmake NAMESPACE paratab:: DESTINATION ${package_folder})
install(FILES ${PROJECT_BINARY_DIR}/paratabConfigVersion.cmake DESTINATION ${package_folder})
install(DIRECTORY prover/api/paratab TYPE INCLUDE)
add_custom_command(OUTPUT paratab.1 COMMAND paratab_program --man > paratab.1 DEPENDS paratab_program)
add_custom_target(paratab_man ALL DEPENDS paratab.1)
install(FILES ${PROJECT_BINARY_DIR}/paratab.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES prover/cli/completion.bash RENAME paratab
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
install(DIRECTORY calculus/logics DESTINATION ${CMAKE_INSTALL_DATADIR}/paratab)
install(FILES proofs/logic/four.logic DESTINATION ${CMAKE_INSTALL_DATADIR}/paratab/logics)
install(FILES README.md LICENSE TYPE DOC)
install(DIRECTORY docs TYPE DOC)

# The notices of what is linked in are those of the very packages that it was built with.
foreach(package libboost-dev nlohmann-json3-dev libcadical-dev libtomlplusplus-dev
                libutf8proc-dev zlib1g-dev libxml2-dev libicu-dev libarchive-dev
                libbz2-dev liblzma-dev libzstd-dev nettle-dev libc6-dev libstdc++6)
  set(notice /usr/share/doc/${package}/copyright)
  if(EXISTS ${notice})
    file(REAL_PATH ${notice} notice)
    install(FILES ${notice} RENAME ${package} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences)
  endif()
endforeach()
foreach(licence LGPL-2.1 GPL-3)
  install(FILES /usr/share/common-licenses/${licence} DESTINATION ${CMAKE_INSTALL_DOCDIR}/licences OPTIONAL)
endforeach()

set(CPACK_GENERATOR DEB TGZ)
set(CPACK_PACKAGE_CONTACT "the paratab authors")
set(CPACK_PACKAGE_FILE_NAME paratab-${PROJECT_VERSION}-${CMAKE_SYSTEM_NAME}-${CMAKE_SYSTEM_PROCESSOR})
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "texlive-pictures, texlive-science")
include(CPack)
