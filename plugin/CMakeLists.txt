find_package(Qt5 REQUIRED COMPONENTS Core)
find_library(QGIS_GUI qgis_gui REQUIRED)
file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h QGIS_VERSION REGEX "^#define (_QGIS_)?VERSION \"")
string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" QGIS_VERSION "${QGIS_VERSION}")
set(QGIS_VERSION ${QGIS_VERSION} PARENT_SCOPE)
set(folder ${PROJECT_BINARY_DIR}/plugins/earthreturn)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
add_library(earthreturn_plugin MODULE ${sources})
compile_by_folder(earthreturn_plugin ${sources})
target_link_libraries(earthreturn_plugin PRIVATE earthreturn_processing ${QGIS_GUI})
target_compile_options(earthreturn_plugin PRIVATE -O1)
target_precompile_headers(earthreturn_plugin PRIVATE ${QGIS_HEADERS} <QtWidgets> <qgsmapcanvas.h>)
set_target_properties(earthreturn_plugin PROPERTIES OUTPUT_NAME earthreturn INSTALL_RPATH $ORIGIN
                      LIBRARY_OUTPUT_DIRECTORY ${folder}/lib/${QGIS_VERSION})
# With the older kind of search path, a library beside the plugin finds the others there too.
target_link_options(earthreturn_plugin PRIVATE $<$<PLATFORM_ID:Linux>:LINKER:--disable-new-dtags>)

configure_file(metadata.txt.in ${folder}/metadata.txt @ONLY)
file(GLOB samples CONFIGURE_DEPENDS RELATIVE ${PROJECT_SOURCE_DIR} ${PROJECT_SOURCE_DIR}/sample_data/*
     ${PROJECT_SOURCE_DIR}/docs/*.md ${PROJECT_SOURCE_DIR}/docs/images/*)
foreach(name LICENSE ${samples})
    configure_file(${PROJECT_SOURCE_DIR}/${name} ${folder}/${name} COPYONLY)
endforeach()
foreach(name __init__.py icon.svg)
    configure_file(${name} ${folder}/${name} COPYONLY)
endforeach()
