// SPDX-License-Identifier: GPL-2.0-only
/* Warnings, and the ways to fail. */
#include "base.h"

/* What a usage error points to, as in 'lcdctl help print'; NULL for the summary alone */
const char *help_topic;

static void complain(const char *format, va_list arguments)
{
	g_autofree char *message = g_strdup_vprintf(format, arguments);

	fflush(stdout);
	fprintf(stderr, "lcdctl: %s\n", message);
}

void warn(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	complain(format, arguments);
	va_end(arguments);
}

void die(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	complain(format, arguments);
	va_end(arguments);
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	complain(format, arguments);
	va_end(arguments);
	if (help_topic)
		fprintf(stderr, "Try 'lcdctl help %s', or 'lcdctl --help'.\n", help_topic);
	else
		fputs("Try 'lcdctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}
