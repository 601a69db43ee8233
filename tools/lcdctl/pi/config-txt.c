// SPDX-License-Identifier: GPL-2.0-only
/*
 * config.txt, read as a Raspberry Pi's firmware is documented to read it. Unlike
 * lcdctl.conf it is not tidied up first, so that doctor sees the same mistakes as the firmware.
 */
#include <errno.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "base/base.h"
#include "config-txt.h"

/* Limits for all the files together, since a file may be included many times */
#define MAX_TOTAL_SIZE	MIB
#define MAX_FILES	100

/* A filter replaces the last one of its kind, and adds to those of other kinds. */
enum filter_kind { FILTER_MODEL, FILTER_NONE, FILTER_TRYBOOT, FILTER_OTHER, FILTER_KINDS };

struct reader {
	struct config_txt *config;
	struct {
		enum config_scope scope;
		char *name;
	} filters[FILTER_KINDS];
	/* What is left of the limits */
	struct budget {
		size_t bytes;
		int files;
	} *left;
	/* The inodes of the files being read, to catch one that includes itself */
	GArray *open_files;
	/* The firmware skips this file. It is read so that doctor can say so. */
	bool frozen;
};

/* What follows "Raspberry Pi " in the name of each board that a filter lets through */
static const struct {
	const char *filter, *boards;
} models[] = {
	{ "[pi0]", "Zero|Compute Module 0" },
	{ "[pi0w]", "Zero (2 )?W|Compute Module 0" },
	{ "[pi02]", "Zero 2|Compute Module 0" },
	{ "[pi1]", "Model|Compute Module(?! \\d)" },
	{ "[pi2]", "2" },
	{ "[pi3]", "3|Compute Module 3" },
	{ "[pi3+]", "(3 Model .|Compute Module 3)(\\+| Plus)" },
	{ "[pi4]", "4|Compute Module 4" },
	{ "[pi400]", "400" },
	{ "[pi5]", "5|Compute Module 5" },
	{ "[pi500]", "500" },
	{ "[cm0]", "Compute Module 0" },
	{ "[cm1]", "Compute Module(?! \\d)" },
	{ "[cm3]", "Compute Module 3" },
	{ "[cm3+]", "Compute Module 3(\\+| Plus)" },
	{ "[cm4]", "Compute Module 4(?!S)" },
	{ "[cm4s]", "Compute Module 4S" },
	{ "[cm5]", "Compute Module 5" },
};

static enum config_scope model_scope(const char *board, const char *boards)
{
	g_autofree char *pattern = g_strdup_printf("^Raspberry Pi (%s)", boards);

	if (!board || !g_str_has_prefix(board, "Raspberry Pi "))
		return SCOPE_UNKNOWN;
	return g_regex_match_simple(pattern, board, 0, 0) ? SCOPE_APPLIES : SCOPE_SKIPPED;
}

static void set_filter(struct reader *reader, enum filter_kind kind, enum config_scope scope,
		       const char *name)
{
	g_free(reader->filters[kind].name);
	reader->filters[kind].name = g_strdup(name);
	reader->filters[kind].scope = scope;
}

static void reset_filters(struct reader *reader)
{
	for (int kind = 0; kind < FILTER_KINDS; kind++)
		set_filter(reader, kind, SCOPE_APPLIES, NULL);
}

static void take_filter(struct reader *reader, const char *text)
{
	g_autofree char *name = g_strndup(text, strcspn(text, "]") + 1);

	for (size_t i = 0; i < G_N_ELEMENTS(models); i++) {
		if (strcmp(name, models[i].filter))
			continue;
		set_filter(reader, FILTER_MODEL,
			   model_scope(reader->config->board, models[i].boards), name);
		return;
	}
	if (!strcmp(name, "[all]"))
		reset_filters(reader);
	else if (!strcmp(name, "[none]"))
		set_filter(reader, FILTER_NONE, SCOPE_SKIPPED, name);
	else if (!strcmp(name, "[tryboot]"))
		set_filter(reader, FILTER_TRYBOOT, SCOPE_SKIPPED, name);
	else if (g_str_has_prefix(name, "[board-type="))
		set_filter(reader, FILTER_MODEL, SCOPE_UNKNOWN, name);
	else
		set_filter(reader, FILTER_OTHER, SCOPE_UNKNOWN, name);
}

static enum filter_kind strictest_filter(const struct reader *reader)
{
	enum filter_kind strictest = 0;

	for (int kind = 0; kind < FILTER_KINDS; kind++)
		if (reader->filters[kind].scope > reader->filters[strictest].scope)
			strictest = kind;
	return strictest;
}

static void free_line(void *data)
{
	struct config_line *line = data;

	g_free(line->place);
	g_free(line->text);
	g_free(line->lost);
	g_free(line->filter);
	g_free(line);
}

static void take_file(struct reader *reader, const char *name);

/* If the firmware skips an include line, the filters in that file must have no effect. */
static void include(struct reader *reader, const char *name)
{
	struct reader aside = *reader;

	if (reader->filters[strictest_filter(reader)].scope != SCOPE_SKIPPED) {
		take_file(reader, name);
		return;
	}
	aside.frozen = true;
	take_file(&aside, name);
}

static void take_line(struct reader *reader, const char *path, int number, char *whole)
{
	enum filter_kind filter = strictest_filter(reader);
	char *comment = strstr(whole, " #") ?: strstr(whole, "\t#");
	g_autofree char *text = NULL;
	struct config_line *line;

	if (comment)
		*comment = '\0';
	text = g_strstrip(g_strndup(g_strchomp(whole), CONFIG_TXT_LINE_LIMIT));
	if (!*text)
		return;
	if (*text == '[') {
		if (!reader->frozen)
			take_filter(reader, text);
		/* What follows a filter on its line is kept, for doctor to explain. */
		if (!g_regex_match_simple("]\\s*dt", text, G_REGEX_RAW, 0))
			return;
	}
	if (g_str_has_prefix(text, "include ") || g_str_has_prefix(text, "include\t")) {
		include(reader, g_strchug(text + strlen("include")));
		return;
	}

	line = g_new0(struct config_line, 1);
	line->place = g_strdup_printf("%s:%d", path, number);
	line->text = g_steal_pointer(&text);
	if (strlen(whole) > CONFIG_TXT_LINE_LIMIT)
		line->lost = g_strdup(whole + CONFIG_TXT_LINE_LIMIT);
	line->scope = reader->filters[filter].scope;
	line->filter = g_strdup(reader->filters[filter].name);
	g_ptr_array_add(reader->config->lines, line);
}

/* A file's text; or NULL, and what is wrong with the file */
static char *load(const struct reader *reader, const char *path, ino_t *inode, const char **fault)
{
	g_autofree char *text = NULL;
	struct stat status;
	size_t size;

	if (stat(path, &status) || access(path, R_OK)) {
		*fault = strerror(errno);
		return NULL;
	}
	*inode = status.st_ino;
	*fault = "It includes itself";
	for (unsigned int i = 0; i < reader->open_files->len; i++)
		if (g_array_index(reader->open_files, ino_t, i) == *inode)
			return NULL;
	*fault = "It is not a file that can be read";
	if (!S_ISREG(status.st_mode))
		return NULL;
	if (!reader->left->files--)
		die("%s: config.txt includes more than %d files", path, MAX_FILES);
	text = read_file(path, reader->left->bytes, &size);
	if (!text && errno == EFBIG)
		die("%s: config.txt and what it includes are larger than 1 MiB", path);
	if (!text)
		return NULL;
	reader->left->bytes -= size;
	*fault = "It is not plain text; it may have been saved as UTF-16";
	if (strlen(text) != size)
		return NULL;
	*fault = "Its lines end in CR alone";
	if (strchr(text, '\r') && !strchr(text, '\n'))
		return NULL;
	return g_steal_pointer(&text);
}

static void take_file(struct reader *reader, const char *name)
{
	g_autofree char *path = g_build_filename(reader->config->boot, name, NULL);
	g_autofree char *text = NULL;
	g_auto(GStrv) lines = NULL;
	const char *fault;
	ino_t inode;

	text = load(reader, path, &inode, &fault);
	if (!text) {
		if (!reader->frozen)
			g_ptr_array_add(reader->config->faults,
					g_strdup_printf("%s: %s.", path, fault));
		return;
	}
	g_array_append_val(reader->open_files, inode);
	lines = g_strsplit(text, "\n", 0);
	for (int i = 0; lines[i]; i++)
		take_line(reader, path, i + 1, lines[i]);
	g_array_set_size(reader->open_files, reader->open_files->len - 1);
}

void config_txt_read(struct config_txt *config, const char *boot, const char *board)
{
	g_autoptr(GArray) open_files = g_array_new(false, false, sizeof(ino_t));
	struct budget left = { MAX_TOTAL_SIZE, 1 + MAX_FILES };
	struct reader reader = { .config = config, .left = &left, .open_files = open_files };

	config->boot = boot;
	config->board = board;
	config->lines = g_ptr_array_new_with_free_func(free_line);
	config->faults = g_ptr_array_new_with_free_func(g_free);
	take_file(&reader, "config.txt");
	reset_filters(&reader);
}

void config_txt_clear(struct config_txt *config)
{
	g_ptr_array_unref(config->lines);
	g_ptr_array_unref(config->faults);
}

/* What follows "KEY="; NULL if the line is not that setting */
const char *config_line_value(const struct config_line *line, const char *key)
{
	size_t length = strlen(key);

	if (strncmp(line->text, key, length) || line->text[length] != '=')
		return NULL;
	return line->text + length + 1;
}

static const char *last_value(const struct config_txt *config, const char *key, const char *value)
{
	for (unsigned int i = 0; i < config->lines->len; i++) {
		const struct config_line *line = config->lines->pdata[i];

		if (line->scope == SCOPE_APPLIES && config_line_value(line, key))
			value = config_line_value(line, key);
	}
	return value;
}

/* What the firmware puts before an overlay's name to find its file */
char *config_txt_overlay_prefix(const struct config_txt *config)
{
	bool upstream = !strcmp(last_value(config, "upstream_kernel", "0"), "1");
	const char *os = last_value(config, "os_prefix", upstream ? "upstream/" : "");
	const char *overlays = last_value(config, "overlay_prefix", "overlays/");
	g_autofree char *readme = NULL;

	if (*overlays == '/')
		return g_strconcat(config->boot, overlays, NULL);
	/* Without a README there, the firmware does not use os_prefix for overlays. */
	readme = g_strconcat(config->boot, "/", os, overlays, "README", NULL);
	return g_strconcat(config->boot, "/", access(readme, F_OK) ? "" : os, overlays, NULL);
}
