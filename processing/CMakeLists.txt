find_package(Qt5 5.15 REQUIRED COMPONENTS Core Gui Widgets Xml Svg Network Concurrent Sql PrintSupport)
find_package(GDAL REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(PROJ REQUIRED IMPORTED_TARGET proj)
pkg_check_modules(UCHARDET REQUIRED IMPORTED_TARGET uchardet)
pkg_check_modules(QPDF REQUIRED IMPORTED_TARGET libqpdf)
pkg_check_modules(XLSXWRITER REQUIRED IMPORTED_TARGET xlsxwriter)
find_path(QGIS_INCLUDE_DIR qgsapplication.h PATH_SUFFIXES qgis REQUIRED)
find_library(QGIS_CORE qgis_core REQUIRED)
get_filename_component(qgis_prefix ${QGIS_INCLUDE_DIR}/../.. ABSOLUTE)

file(GLOB styles CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/styles/*.qml ${PROJECT_SOURCE_DIR}/styles/*.qpt printing/word/*.xml)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/plugin/translations/*.ts)
foreach(path ${styles} ${translations} ${PROJECT_SOURCE_DIR}/plugin/icon.svg ${PROJECT_SOURCE_DIR}/plugin/terms.csv)
    file(RELATIVE_PATH alias ${PROJECT_SOURCE_DIR} ${path})
    string(REGEX REPLACE "^(plugin|processing/printing)/" "" alias ${alias})
    string(APPEND files "<file alias=\"${alias}\">${path}</file>")
endforeach()
file(CONFIGURE OUTPUT resources.qrc CONTENT "<RCC><qresource prefix=\"/earthreturn\">${files}</qresource></RCC>\n")
qt5_add_resources(resources ${CMAKE_CURRENT_BINARY_DIR}/resources.qrc)
set_source_files_properties(${resources} PROPERTIES SKIP_PRECOMPILE_HEADERS ON)

file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "/processing/cli/")
add_library(earthreturn_processing STATIC ${sources} ${resources})
compile_by_folder(earthreturn_processing ${sources})
target_include_directories(earthreturn_processing SYSTEM PUBLIC ${QGIS_INCLUDE_DIR})
target_compile_definitions(earthreturn_processing PUBLIC EARTHRETURN_VERSION="${PROJECT_VERSION}" QGIS_PREFIX="${qgis_prefix}")
target_compile_options(earthreturn_processing PRIVATE -O1) # the time is spent in core/, QGIS and GDAL
target_link_libraries(earthreturn_processing
    PUBLIC earthreturn_core ${QGIS_CORE} GDAL::GDAL Qt5::Widgets Qt5::Xml Qt5::Svg Qt5::Network Qt5::Concurrent Qt5::Sql
           Qt5::PrintSupport PkgConfig::PROJ PkgConfig::UCHARDET PkgConfig::QPDF PkgConfig::XLSXWRITER)
set(QGIS_HEADERS <Eigen/Core> <QPainter> <ogrsf_frmts.h> <qgsprocessingalgorithm.h> <qgsprocessingcontext.h> <qgsproject.h>
    <qgsvectorlayer.h> <shared_mutex> <span> <variant> CACHE INTERNAL "Precompiled wherever QGIS is used")
target_precompile_headers(earthreturn_processing PRIVATE ${QGIS_HEADERS})

add_executable(earthreturn cli/main.cpp)
# The command has its process to itself, so it can replace the allocator. The plugin uses that of QGIS.
find_library(MIMALLOC mimalloc REQUIRED)
target_link_libraries(earthreturn PRIVATE ${MIMALLOC} earthreturn_processing)
target_compile_options(earthreturn PRIVATE -O1)
target_precompile_headers(earthreturn REUSE_FROM earthreturn_processing)
set_target_properties(earthreturn PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
