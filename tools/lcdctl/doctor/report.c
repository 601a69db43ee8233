// SPDX-License-Identifier: GPL-2.0-only
/* Helpers for all the checks: reporting a problem, and looking at files. */
#include <unistd.h>

#include "checks.h"

int problem_count;

void problem(const char *remedy, const char *format, ...)
{
	va_list arguments;

	fputs("PROBLEM: ", stdout);
	va_start(arguments, format);
	vprintf(format, arguments);
	va_end(arguments);
	printf("\n  Remedy: %s\n", remedy);
	problem_count++;
}

bool exists(const char *directory, const char *name)
{
	g_autofree char *path = g_build_filename(directory, name, NULL);

	return !access(path, F_OK);
}

/* A property's bytes; NULL if it is absent */
char *property(const char *device, const char *name, size_t *size)
{
	g_autofree char *path = g_build_filename(device, "of_node", name, NULL);

	return read_system_file(path, size);
}
