/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef DOCTOR_H
#define DOCTOR_H

#include <glib.h>

#include "lcdctl.h"

/* doctor.c */
G_GNUC_PRINTF(2, 3) void problem(const char *remedy, const char *format, ...);
bool exists(const char *directory, const char *name);
char *property(const char *device, const char *name, size_t *size);

/* doctor-boot.c */
void check_config_txt(bool panel_missing, bool no_node);

/* doctor-i2c.c */
bool explain_silent_backpack(const char *attributes, int error);
void check_backpack(const struct settings *settings);

/* doctor-panel.c */
void check_panels(const char *wanted);

/* doctor-pins.c */
void check_node_lines(const char *device, bool bound);
void check_settings(const struct settings *settings);

#endif
