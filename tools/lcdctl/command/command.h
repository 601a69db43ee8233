/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef COMMAND_H
#define COMMAND_H

#include "target/target.h"

/* @argv starts with the command's name. */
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

/* It needs no panel. */
void overlay_command(const struct settings *settings);

#endif
