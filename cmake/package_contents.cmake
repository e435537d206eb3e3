# Read by CPack once for each generator: the ZIP holds the plugin's folder alone.
if(CPACK_GENERATOR STREQUAL ZIP)
    list(TRANSFORM CPACK_INSTALL_CMAKE_PROJECTS REPLACE "^ALL$" zip)
    set(CPACK_INCLUDE_TOPLEVEL_DIRECTORY OFF)
endif()
