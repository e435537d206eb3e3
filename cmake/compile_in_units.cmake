option(EARTHRETURN_UNIT_PER_FOLDER "Compile folder by folder: slower from scratch, and faster after an edit" OFF)

# Compiles the sources of some folders as one unit, so that the compiler and the linter read and instantiate the
# headers of Qt, QGIS, Eigen and the standard library once for all. Their private names must therefore differ.
function(compile_as_unit target unit)
    set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
    # GCC takes an included source for a header, which must not use private types.
    target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
    foreach(folder ${ARGN})
        file(GLOB sources CONFIGURE_DEPENDS ${folder}/*.cpp)
        target_sources(${target} PRIVATE ${sources})
        if(EARTHRETURN_UNIT_PER_FOLDER AND NOT folder STREQUAL .)
            set(unit ${folder})
        endif()
        set_source_files_properties(${sources} PROPERTIES UNITY_GROUP ${unit})
    endforeach()
endfunction()
