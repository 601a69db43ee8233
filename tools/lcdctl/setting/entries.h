/* SPDX-License-Identifier: GPL-2.0-only */
/* For the files that make a struct settings */
#ifndef ENTRIES_H
#define ENTRIES_H

#include "table.h"

/* The key of a module or chip that is given as a flag. A user cannot type this key. */
#define MODULE_KEY	"the module"

/* A setting as it was given. A NULL @origin is the command line; any other is "file:line". */
struct entry {
	const char *origin;
	const struct setting *setting;
	const char *value;
	struct entry *next;
};

/* entries.c */
extern struct entry *entries;

#define for_each_entry(e)	for (const struct entry *e = entries; e; e = e->next)

G_GNUC_PRINTF(2, 3) G_NORETURN void reject(const char *origin, const char *format, ...);
G_NORETURN void reject_driver_only(const char *origin, const char *name, const char *instead);
const struct entry *find_entry(const char *key);
const struct setting *setting_of(const struct settings *settings, const void *member);
void set_member(struct settings *settings, const struct entry *entry);

/* panel.c */
void choose_panel(struct settings *settings, const struct entry *panel, const struct entry *flag);

/* wiring.c */
void wire_pin(struct settings *settings, int pin, unsigned int number);
void choose_pins(struct settings *settings);
void check_pins(const struct settings *settings, const char *origin);

/* backpack.c */
void choose_backpack(struct settings *settings, const struct entry *i2c);
void warn_of_address(const struct settings *settings);

#endif
