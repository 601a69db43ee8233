/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_H
#define LCDCTL_H

#include <stdio.h>

#include "target/target.h"

#define EXIT_USAGE	2
#define CONFIG_PATH	"/etc/lcdctl.conf"
#define CLASS_PATH	"/sys/class/gpiolcd"

#define PRINTF_LIKE	__attribute__((__format__(printf, 1, 2)))

/* util.c */
PRINTF_LIKE void warn(const char *format, ...);
PRINTF_LIKE __attribute__((__noreturn__)) void die(const char *format, ...);
PRINTF_LIKE __attribute__((__noreturn__)) void die_usage(const char *format, ...);
bool parse_number(const char *text, unsigned int most, unsigned int *number);
int parse_options(int argc, char **argv, const char *letters, const void *long_options);
bool looks_like_option(const char *word);
int parse_options_around(int argc, char **argv, const char *letters, const void *long_options,
			 char **text);
char *read_line_of(const char *directory, const char *name);
char *read_input(const char *path, size_t limit, size_t *size);

/* help.c */
void show_help(const char *command);

/* idle.c */
void hold_signals(void);
bool interrupted(void);
bool idle(struct target *target, int fd, int ms);
void exit_if_interrupted(void);

/* overlay-suffix.c */
const char *overlay_suffix(const char *stem);

/* png.c */
void png_claim_standard_output(void);
void png_save(const struct sim *sim, const char *path);

/* The commands. @argv starts with the command's name. */
void print_command(struct target *target, int argc, char **argv);
void big_command(struct target *target, int argc, char **argv);
void bar_command(struct target *target, int argc, char **argv);
void clear_command(struct target *target, int argc, char **argv);
void glyph_command(struct target *target, int argc, char **argv);
void image_command(struct target *target, int argc, char **argv);
void knob_command(struct target *target, int argc, char **argv);
void show_command(struct target *target, int argc, char **argv);
void test_command(struct target *target, int argc, char **argv);
void raw_command(struct target *target, int argc, char **argv);
void overlay_command(const struct settings *settings);
int doctor_command(const struct settings *settings, const char *device);

#endif
