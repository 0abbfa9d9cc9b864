#pragma once

// Marks a hot function. All that it calls is inlined, and a second copy uses the processor's wide
// fused arithmetic, if it has that.
#if defined(__x86_64__) && defined(__GLIBC__) && !defined(__clang__)
#define SLIPLINE_WIDE [[gnu::target_clones("fma", "default"), gnu::flatten]]
#else
#define SLIPLINE_WIDE
#endif
