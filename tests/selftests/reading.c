// SPDX-License-Identifier: GPL-2.0-only
/* Reading the simulated glass as a person would. */
#include <stdarg.h>
#include <stdlib.h>

#include "../../kernel/core/utf8.h"
#include "rig.h"

#define UNREADABLE	0xfffd

void fail(const char *format, ...)
{
	va_list arguments;

	fflush(stdout);
	fputs("# ", stderr);
	va_start(arguments, format);
	vfprintf(stderr, format, arguments);
	va_end(arguments);
	fputc('\n', stderr);
	abort();
}

static u32 read_cell(const struct sim *sim, int row, int column)
{
	return sim_cell(sim, row, column).unicode ?: UNREADABLE;
}

/* The rows, without trailing blanks or blank rows at the end. Valid for two calls. */
const char *glass_text(const struct sim *sim)
{
	static char texts[2][1024];
	static int turn;
	char *text = texts[turn ^= 1], *end = text;

	for (int row = 0; row < sim->model.rows; row++) {
		for (int column = 0; column < sim->model.columns; column++)
			end += lcd_utf8_encode(read_cell(sim, row, column), end);
		while (end > text && end[-1] == ' ')
			end--;
		*end++ = '\n';
	}
	while (end > text && end[-1] == '\n')
		end--;
	*end = '\0';
	return text;
}

bool limits_kept(const struct sim *sim)
{
	for (int limit = 0; limit < SIM_LIMITS; limit++)
		if (sim->counts.broken[limit])
			fprintf(stderr, "# broken %u times: %s\n", sim->counts.broken[limit],
				sim_limit_name(limit));
	return !sim_broken(sim);
}
