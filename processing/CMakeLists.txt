file(GLOB styles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/styles/*.qml ${PROJECT_SOURCE_DIR}/styles/*.qpt printing/word/*.xml)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/plugin/translations/*.ts)
foreach(path ${styles} ${translations} ${PROJECT_SOURCE_DIR}/plugin/icon.svg ${PROJECT_SOURCE_DIR}/plugin/terms.csv)
    file(RELATIVE_PATH alias ${PROJECT_SOURCE_DIR} ${path})
    string(REGEX REPLACE "^(plugin|processing/printing)/" "" alias ${alias})
    string(APPEND files "<file alias=\"${alias}\">${path}</file>")
endforeach()
file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource prefix=\"/earthreturn\">${files}</qresource></RCC>\n")
qt_add_resources(resources ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)
add_library(earthreturn_resources OBJECT ${resources}) # apart, or the sources here would wait until core/ is linked

add_library(earthreturn_processing STATIC $<TARGET_OBJECTS:earthreturn_resources>)
compile_as_unit(earthreturn_processing files reading layers results importing telecom_line)
compile_as_unit(earthreturn_processing tools . printing report plans chapters exports study algorithms)
target_include_directories(earthreturn_processing SYSTEM PUBLIC ${QGIS_INCLUDE_DIR} ${OSMIUM_INCLUDE_DIR})
# BUILT_FOR makes a new QGIS rebuild everything: its headers may bear older dates than the last build.
target_compile_definitions(earthreturn_processing PUBLIC EARTHRETURN_VERSION="${PROJECT_VERSION}" QGIS_PREFIX="${QGIS_PREFIX}"
                           BUILT_FOR="${QGIS_BUILD_NAME}")
gcc_style_options(earthreturn_processing PUBLIC -O1) # the time is spent in core/, QGIS and GDAL
target_link_libraries(earthreturn_processing
    PUBLIC earthreturn_core ${QGIS_CORE} GDAL::GDAL ${QT_LIBRARIES} Found::proj Found::uchardet Found::qpdf Found::xlsxwriter
           ZLIB::ZLIB EXPAT::EXPAT)
# The command, the plugin and the benchmark use these too, and so must be compiled alike.
target_precompile_headers(earthreturn_processing PRIVATE <Eigen/Core> <QPainter> <boost/container/small_vector.hpp>
                          <ogrsf_frmts.h> <qgsprocessingalgorithm.h> <qgsprocessingcontext.h> <qgsproject.h>
                          <qgsvectorlayer.h> <shared_mutex> <span> <variant>)

add_executable(earthreturn cli/main.cpp)
# The command has its process to itself, so on Linux it replaces the allocator. The plugin uses that of QGIS.
if(CMAKE_SYSTEM_NAME STREQUAL Linux)
    find_library(MIMALLOC mimalloc REQUIRED)
    # The standard library goes first: its operator new throws when memory runs out, where mimalloc's own aborts.
    target_link_libraries(earthreturn PRIVATE stdc++ -Wl,--push-state,--no-as-needed ${MIMALLOC} -Wl,--pop-state)
endif()
target_link_libraries(earthreturn PRIVATE earthreturn_processing)
target_precompile_headers(earthreturn REUSE_FROM earthreturn_processing)
set_target_properties(earthreturn PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
