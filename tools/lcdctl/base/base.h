/* SPDX-License-Identifier: GPL-2.0-only */
/* What all of lcdctl stands on. It knows nothing of panels. */
#ifndef BASE_H
#define BASE_H

#include <getopt.h>
#include <glib.h>
#include <stdio.h>

#include "core/base.h"

#define EXIT_USAGE	2
#define MIB		(1024 * 1024)

#define I2C_ADAPTER_PATH	"/sys/bus/i2c/devices/i2c-%u"

/* A name with more wrong, missing or extra letters than this is not taken for a typo. */
#define MAX_SLIPS	2

/* The search for the name that @typed was meant to be. Start with only @typed set. */
struct guess {
	const char *typed, *best;
	int slips;
	bool tied;
};

/* error.c */
extern const char *help_topic;

G_GNUC_PRINTF(1, 2) void warn(const char *format, ...);
G_GNUC_PRINTF(1, 2) G_NORETURN void die(const char *format, ...);
G_GNUC_PRINTF(1, 2) G_NORETURN void die_usage(const char *format, ...);

/* file.c */
char *read_all(int fd, size_t limit, size_t *size);
char *read_file(const char *path, size_t limit, size_t *size);
char *read_input(const char *path, size_t limit, size_t *size);
char *read_system_file(const char *path, size_t *size);
char *read_text_of(const char *directory, const char *name);

/* names.c */
int count_slips(const char *typed, const char *name);
void guess_consider(struct guess *guess, const char *name);
const char *guess_result(const struct guess *guess);
const char *guess_hint(const struct guess *guess, const char *otherwise);

/* options.c */
bool parse_number(const char *text, unsigned int most, unsigned int *number);
bool parse_seconds(const char *text, unsigned int most, int *ms);
int parse_options(int argc, char **argv, const char *letters, const struct option *options);
bool looks_like_option(const char *word);
int parse_options_around(int argc, char **argv, const char *letters, const struct option *options,
			 char **text);

/* signals.c */
void hold_signals(void);
bool interrupted(void);
bool is_readable_by(int fd, gint64 end);
bool await_input(int fd);
void exit_if_interrupted(void);

#endif
