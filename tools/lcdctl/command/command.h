/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COMMAND_H
#define COMMAND_H

#include "target/target.h"

/* @argv starts with the command's name. */
typedef void command_fn(struct target *target, int argc, char **argv);

/**
 * struct command - a word that says what to do
 * @name: the word
 * @run: runs the command; NULL for a command that needs no target, and cannot be chained
 * @operands: what follows @name in the help
 * @summary: a line in the list of commands
 * @details: its options and operands, a line each
 */
struct command {
	const char *name;
	command_fn *run;
	const char *operands, *summary, *details;
};

/* table.c. The last command has no name. */
extern const struct command commands[];

const struct command *find_command(const char *name);

command_fn bar_command, big_command, clear_command, font_command, glyph_command, image_command;
command_fn knob_command, print_command, raw_command, show_command, test_command, wait_command;

#define OWN_TREE	"it takes a device tree node of your own"

GPtrArray *list_differences(const struct settings *settings, const struct lcd_panel *module);
void overlay_command(const struct settings *settings);
void udev_command(const struct settings *settings);

#endif
