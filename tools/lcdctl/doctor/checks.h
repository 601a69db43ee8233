/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef CHECKS_H
#define CHECKS_H

#include "pi/config-txt.h"
#include "pi/pi.h"
#include "target/target.h"

#define DEBUGFS_PATH	"/sys/kernel/debug"

/* A parameter of an overlay. @value is NULL if it has no "=". */
struct parameter {
	const char *place;
	char *name, *value;
};

/**
 * struct overlay_use - a dtoverlay= line of ours, and the dtparam= lines below it
 * @line: the dtoverlay= line
 * @overlay: the overlay that @line names
 * @file: where the firmware looks for the overlay's file
 * @parameters: each &struct parameter whose name the overlay knows, and then a zeroed one
 */
struct overlay_use {
	const struct config_line *line;
	const struct overlay *overlay;
	char *file;
	GArray *parameters;
};

/* report.c */
extern int problem_count;

G_GNUC_PRINTF(2, 3) void problem(const char *remedy, const char *format, ...);
bool exists(const char *directory, const char *name);
char *property(const char *device, const char *name, size_t *size);

/* boot.c */
void check_config_txt(const char *boot, bool panel_missing, bool no_node);

/* backpack.c */
bool find_client(const char *attributes, unsigned int *bus, unsigned int *address);
bool explain_silent_backpack(const char *attributes, int error);
unsigned int find_backpack(void);
void check_backpack(const struct settings *settings);

/* oled.c */
void check_oled(int fd, const struct lcd_panel *module);
void check_bound_oled(const char *attributes);

/* panel.c */
void check_panels(const char *wanted);

/* parameters.c */
void take_parameters(struct overlay_use *use, const struct config_line *line);

/* pins.c */
void check_node_lines(const char *device, bool bound);
void check_settings(const struct settings *settings);

/* values.c */
void check_values(const struct overlay_use *use);

#endif
