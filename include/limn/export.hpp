/// @file
/// Marks the symbols that a shared build exports; all others are hidden.
#pragma once

#if defined(__GNUC__)
#define LIMN_API __attribute__((visibility("default")))
#else
#define LIMN_API
#endif
