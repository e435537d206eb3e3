#pragma once

// Marks a function of plain loops that is compiled for several instruction sets; the loader picks the best that the
// processor has. Its sums may be added in any order.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define EARTHRETURN_VECTORISED                                                                                         \
    __attribute__((target_clones("avx2", "default"),                                                                   \
                   optimize("tree-vectorize", "finite-math-only", "no-signed-zeros", "no-trapping-math",               \
                            "associative-math", "vect-cost-model=dynamic")))
#else
#define EARTHRETURN_VECTORISED
#endif
