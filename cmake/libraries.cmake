# Finds the libraries. It does without pkg-config, which Windows lacks.

# Makes the target Found::NAME from a header and the names that the library's file may have.
function(import_library name header)
    find_path(${name}_INCLUDE_DIR ${header} PATH_SUFFIXES ${name} REQUIRED)
    find_library(${name}_LIBRARY NAMES ${ARGN} REQUIRED)
    add_library(Found::${name} UNKNOWN IMPORTED)
    set_target_properties(Found::${name} PROPERTIES IMPORTED_LOCATION ${${name}_LIBRARY}
                          INTERFACE_INCLUDE_DIRECTORIES ${${name}_INCLUDE_DIR})
endfunction()

find_package(Eigen3 REQUIRED NO_MODULE) # 3.4 or later; asking for that would refuse 5
find_package(Threads REQUIRED)
find_path(BOOST_INCLUDE_DIR boost/container/small_vector.hpp REQUIRED) # 1.74 or later; only its headers are used
import_library(geos geos_c.h geos_c)

set(qt_parts Core)
if(NOT EARTHRETURN_CORE_ONLY)
    find_package(GDAL REQUIRED)
    import_library(proj proj.h proj)
    import_library(uchardet uchardet.h uchardet)
    find_path(OSMIUM_INCLUDE_DIR osmium/version.hpp REQUIRED) # only headers, which need the next two
    find_package(ZLIB REQUIRED)
    find_package(EXPAT REQUIRED)
    import_library(qpdf qpdf/qpdf-c.h qpdf)
    import_library(xlsxwriter xlsxwriter.h xlsxwriter)
    find_path(QGIS_INCLUDE_DIR qgsapplication.h PATH_SUFFIXES qgis REQUIRED)
    find_library(QGIS_CORE qgis_core REQUIRED)
    find_library(QGIS_GUI qgis_gui REQUIRED)
    string(REGEX REPLACE "/include(/qgis)?/?$" "" QGIS_PREFIX ${QGIS_INCLUDE_DIR})
    file(STRINGS ${QGIS_INCLUDE_DIR}/qgsconfig.h QGIS_VERSION REGEX "^#define (_QGIS_)?VERSION \"")
    string(REGEX MATCH "[0-9]+\\.[0-9]+\\.[0-9]+" QGIS_VERSION "${QGIS_VERSION}")
    list(APPEND qt_parts Gui Widgets Xml Svg Network Concurrent Sql PrintSupport)
endif()

set(EARTHRETURN_QT "" CACHE STRING "5 or 6, as QGIS was built. If empty, 6 from QGIS 4 on.")
if(EARTHRETURN_QT)
    set(qt_major ${EARTHRETURN_QT})
elseif(QGIS_VERSION VERSION_GREATER_EQUAL 4)
    set(qt_major 6)
else()
    set(qt_major 5)
endif()
if(qt_major EQUAL 6 AND NOT EARTHRETURN_CORE_ONLY)
    list(APPEND qt_parts Core5Compat) # QTextCodec, which QGIS uses too
endif()
find_package(Qt${qt_major} REQUIRED COMPONENTS ${qt_parts})
list(TRANSFORM qt_parts PREPEND Qt:: OUTPUT_VARIABLE QT_LIBRARIES)

# The loader looks for the library in a folder of this name.
set(QGIS_BUILD_NAME ${QGIS_VERSION})
if(qt_major EQUAL 6)
    string(APPEND QGIS_BUILD_NAME -qt6)
endif()
