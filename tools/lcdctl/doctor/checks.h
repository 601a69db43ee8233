/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHECKS_H
#define CHECKS_H

#include "pi/config-txt.h"
#include "pi/pi.h"
#include "target/target.h"

#define DEBUGFS_PATH	"/sys/kernel/debug"

/* report.c */
extern int problem_count;

G_GNUC_PRINTF(2, 3) void problem(const char *remedy, const char *format, ...);
bool exists(const char *directory, const char *name);
char *property(const char *device, const char *name, size_t *size);

/* boot.c */
void check_config_txt(const char *boot, bool panel_missing, bool no_node);

/* backpack.c */
bool explain_silent_backpack(const char *attributes, int error);
void check_backpack(const struct settings *settings);

/* panel.c */
void check_panels(const char *wanted);

/* parameters.c */
int count_slips(const char *typed, const char *name);
bool check_parameters(const struct config_line *line, const char *file);

/* pins.c */
void check_node_lines(const char *device, bool bound);
void check_settings(const struct settings *settings);

#endif
