/* Precompiled for the vector kernels: parsing it is most of their build time. */
#include <immintrin.h>
