/* SPDX-License-Identifier: GPL-2.0-only */
/* For the fuzzers of lcdctl's parsers. The sanitizers and g_assert() detect the bugs. */
#ifndef FUZZ_H
#define FUZZ_H

#include "base/base.h"

bool takes(void (*parse)(void));
const char *scratch_directory(void);
const char *save_input(const char *name, const void *bytes, size_t size);
void use_settings(void);

#endif
