set(folder ${PROJECT_BINARY_DIR}/plugins/earthreturn)

add_library(earthreturn_plugin MODULE)
compile_as_unit(earthreturn_plugin window . forms dock)
target_link_libraries(earthreturn_plugin PRIVATE earthreturn_processing ${QGIS_GUI})
target_precompile_headers(earthreturn_plugin REUSE_FROM earthreturn_processing)
set_target_properties(earthreturn_plugin PROPERTIES OUTPUT_NAME earthreturn INSTALL_RPATH $ORIGIN DEFINE_SYMBOL ""
                      LIBRARY_OUTPUT_DIRECTORY ${folder}/lib/${QGIS_BUILD_NAME})
# With the older kind of search path, a library beside the plugin finds the others there too.
target_link_options(earthreturn_plugin PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--disable-new-dtags>)
if(UNIX) # where release 1.0.0 had it, for scripts that load it themselves
    set(name ${CMAKE_SHARED_MODULE_PREFIX}earthreturn${CMAKE_SHARED_MODULE_SUFFIX})
    file(MAKE_DIRECTORY ${folder})
    file(CREATE_LINK lib/${QGIS_BUILD_NAME}/${name} ${folder}/${name} SYMBOLIC)
endif()

configure_file(metadata.txt.in ${folder}/metadata.txt @ONLY)
file(GLOB samples CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/sample_data/*
     ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
foreach(name LICENSE ${samples})
    configure_file(${PROJECT_SOURCE_DIR}/${name} ${folder}/${name} COPYONLY)
endforeach()
foreach(name __init__.py icon.svg)
    configure_file(${name} ${folder}/${name} COPYONLY)
endforeach()
