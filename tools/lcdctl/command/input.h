/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef INPUT_H
#define INPUT_H

#include "base/encoding.h"
#include "command.h"

/* How far standard input has been read. Zero it to begin. */
struct input {
	struct decoder decoder;
	bool ended;
};

typedef void show_fn(struct target *target, const char *line, const void *request);

GString *input_next(struct input *input, struct target *target);
bool show_each_line(struct target *target, const char *operand, show_fn *show, const void *request);

#endif
