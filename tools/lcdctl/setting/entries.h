/* SPDX-License-Identifier: GPL-2.0-only */
/* For the files that make a struct settings */
#ifndef ENTRIES_H
#define ENTRIES_H

#include "settings.h"

/* The key under which a module or chip that is given as a flag is kept. It cannot be typed. */
#define MODULE_KEY	"the module"

struct entry {
	char *origin, *key, *value;
};

struct board_preset {
	const char *key;
	unsigned int address;
	struct lcd_backpack wiring;
};

/* entries.c. Adding an entry may move the others. */
extern struct entry *entries;
extern size_t entry_count;

G_GNUC_PRINTF(2, 3) G_NORETURN void reject(const char *origin, const char *format, ...);
const struct entry *find_entry(const char *key);
unsigned int choose_word(const struct entry *entry, const char *list);
bool choose_flag(const struct entry *entry);

/* names.c */
char *key_for(const char *name);
char *parameter_for(const char *key);
G_NORETURN void reject_key(const char *origin, const char *key);
G_NORETURN void reject_driver_only(const char *origin, const char *parameter, const char *instead);
const struct lcd_panel *find_module(const char *name);

/* settings.c */
bool is_key(const char *name);
GPtrArray *changed_options(const struct settings *settings, const struct settings *base);
void settings_init(struct settings *settings);
void panel_init(struct lcd_panel *panel, const struct lcd_panel *module);

/* wiring.c */
int find_pin(const char *key);
void set_pin(struct settings *settings, const struct entry *entry);
void check_pins(const struct settings *settings, const char *origin);
enum board choose_board(const struct settings *settings);
const struct board_preset *board_preset(const struct settings *settings);
u32 *backpack_pin(struct lcd_backpack *backpack, int pin);
void choose_backpack(struct settings *settings, enum board board, const struct entry *i2c);

#endif
