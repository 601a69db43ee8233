// SPDX-License-Identifier: GPL-2.0-only
/* Errors, numbers and small files. */
#include <fcntl.h>
#include <getopt.h>
#include <glib.h>
#include <stdarg.h>
#include <unistd.h>

#include "lcdctl.h"

static void complain(const char *format, va_list arguments)
{
	g_autofree char *message = g_strdup_vprintf(format, arguments);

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
	fputs("Try 'lcdctl --help'.\n", stderr);
	exit(EXIT_USAGE);
}

/* Decimal, or hexadecimal after 0x */
bool parse_number(const char *text, unsigned int most, unsigned int *number)
{
	bool hex = !g_ascii_strncasecmp(text, "0x", 2);
	guint64 value;

	if (!g_ascii_string_to_unsigned(text + 2 * hex, hex ? 16 : 10, 0, most, &value, NULL))
		return false;
	*number = value;
	return true;
}

/* getopt_long() that stops at the first operand, and does not return for a mistake */
int parse_options(int argc, char **argv, const char *letters, const void *long_options)
{
	g_autofree char *specification = g_strconcat("+:", letters, NULL);
	const char *word = argv[optind ?: 1];
	int option = getopt_long(argc, argv, specification, long_options, NULL);

	if (option == ':')
		die_usage("%s needs a value", word);
	if (option == '?')
		die_usage("unknown option %s", word);
	return option;
}

/* Unlike -5, -> or a row of dashes, which are text */
bool looks_like_option(const char *word)
{
	return g_regex_match_simple("^(--|-[[:alpha:]]\\S*|--[[:alpha:]]\\S*)$", word, 0, 0);
}

/* Like parse_options(), but the other words may stand anywhere, and are joined in @text. */
int parse_options_around(int argc, char **argv, const char *letters, const void *long_options,
			 char **text)
{
	bool all_is_text = false;

	/* It is the first call that makes getopt_long() start afresh. */
	if (!optind)
		getopt_long(1, argv, "+", long_options, NULL);
	for (; optind < argc; optind++) {
		char *word = argv[optind], *before = *text;

		if (!all_is_text && !strcmp(word, "--")) {
			all_is_text = true;
			continue;
		}
		if (!all_is_text && looks_like_option(word))
			return parse_options(argc, argv, letters, long_options);
		*text = before ? g_strjoin(" ", before, word, NULL) : g_strdup(word);
		g_free(before);
	}
	return -1;
}

/* A one-line file, such as an attribute, without its newline; or NULL */
char *read_line_of(const char *directory, const char *name)
{
	g_autofree char *path = g_build_filename(directory, name, NULL);
	char *text;

	return g_file_get_contents(path, &text, NULL, NULL) ? g_strchomp(text) : NULL;
}

/* A whole file, or standard input for "-". A terminal or a pipe may keep us waiting. */
char *read_input(const char *path, size_t limit, size_t *size)
{
	int fd = strcmp(path, "-") ? open(path, O_RDONLY | O_NONBLOCK) : dup(STDIN_FILENO);
	char *bytes = g_malloc(limit + 1);
	ssize_t count = 1;

	if (fd < 0)
		die("%s: %s", path, strerror(errno));
	for (*size = 0; count && *size <= limit; *size += count) {
		if (!idle(NULL, fd, -1))
			exit(EXIT_FAILURE);
		count = read(fd, bytes + *size, limit + 1 - *size);
		if (count < 0)
			die("%s: %s", path, strerror(errno));
	}
	if (*size > limit)
		die("%s: larger than %s", path, g_format_size_full(limit, G_FORMAT_SIZE_IEC_UNITS));
	close(fd);
	return bytes;
}
