// SPDX-License-Identifier: GPL-2.0-only
/* What lets lcdctl's parsers run many times in one process. */
#include <setjmp.h>
#include <unistd.h>

#include "command/command.h"
#include "fuzz.h"

const char *help_topic;

static jmp_buf refusal;
static bool parsing;

/* Format each message though nobody reads it, so that a bad pointer in its arguments shows. */
#define MAKE_MESSAGE(format) ({				\
	va_list arguments;				\
							\
	va_start(arguments, format);			\
	g_free(g_strdup_vprintf(format, arguments));	\
	va_end(arguments);				\
})

void warn(const char *format, ...)
{
	MAKE_MESSAGE(format);
}

void die(const char *format, ...)
{
	MAKE_MESSAGE(format);
	exit(EXIT_FAILURE);
}

void die_usage(const char *format, ...)
{
	MAKE_MESSAGE(format);
	exit(EXIT_USAGE);
}

G_NORETURN void __real_exit(int status);

G_NORETURN void __wrap_exit(int status)
{
	if (!parsing)
		__real_exit(status);
	parsing = false;
	longjmp(refusal, 1);
}

/* A warning from GLib means a bug of ours. GLib can make warnings fatal, but leaves no report. */
static void take_complaint(const char *domain, GLogLevelFlags level, const char *text, void *unused)
{
	abort();
}

/* Run @parse with no settings yet. Return false if lcdctl would have exited there. */
bool takes(void (*parse)(void))
{
	g_log_set_default_handler(take_complaint, NULL);
	settings_forget();
	if (setjmp(refusal))
		return false;
	parsing = true;
	parse();
	parsing = false;
	return true;
}

const char *scratch_directory(void)
{
	static char *path;

	return path ?: (path = g_dir_make_tmp(NULL, NULL));
}

/* Return the file's path, which is valid until the next call. */
const char *save_input(const char *name, const void *bytes, size_t size)
{
	static char *path;
	FILE *file;

	g_free(path);
	path = g_build_filename(scratch_directory(), name, NULL);
	/* Some file systems write a file out when it is truncated. */
	unlink(path);
	file = fopen(path, "w");
	g_assert(file && fwrite(bytes, 1, size, file) == size && !fclose(file));
	return path;
}

/* Take the settings that have been given as far as they go with no hardware. */
void use_settings(void)
{
	struct settings settings;

	if (!settings_have_panel())
		return;
	settings_resolve(&settings, FOR_SIMULATOR);
	settings_resolve(&settings, FOR_LCDCTL);
	/* lcdctl would open a real GPIO chip to read its label. */
	if (!settings.chip)
		overlay_command(&settings);
}

/* A file is read into a buffer with room to spare, in which a read past its end would not show. */

char *__real_read_file(const char *path, size_t limit, size_t *size);
char *__real_read_system_file(const char *path, size_t *size);

static char *trim(char *bytes, const size_t *size)
{
	return bytes ? g_realloc(bytes, *size + 1) : NULL;
}

char *__wrap_read_file(const char *path, size_t limit, size_t *size)
{
	return trim(__real_read_file(path, limit, size), size);
}

char *__wrap_read_system_file(const char *path, size_t *size)
{
	return trim(__real_read_system_file(path, size), size);
}

const char *__asan_default_options(void)
{
	return "leak_check_at_exit=0";
}
