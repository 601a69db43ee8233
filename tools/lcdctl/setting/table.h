/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef TABLE_H
#define TABLE_H

#include "settings.h"

/* What a setting is for. The help lists them in this order. */
enum setting_group {
	GROUP_PLACE,
	GROUP_PIN,
	GROUP_ANY_PANEL,
	GROUP_CHARACTER,
	GROUP_GRAPHIC,
	GROUP_DRIVER_ONLY,	/* an overlay's parameter, which lcdctl knows only to refuse it */
};

enum setting_type {
	TYPE_TEXT,	/* it sets no member; whoever needs it reads it */
	TYPE_FLAG,	/* a bool */
	TYPE_NUMBER,	/* a u32 */
	TYPE_WORD,	/* a u32, the word's place in a list */
};

/**
 * struct setting - a key of lcdctl.conf and of --set
 * @key: its name
 * @group: what it is for
 * @type: what it takes
 * @offset: of the member of struct settings that it sets
 * @most: a number's limit, unless the core has one
 * @words: a word's list, which ends with NULL
 * @values: what a number or a text may be, for the help
 * @help: what it means
 * @usual: its default, for the help; NULL if it has none
 * @parameter: the overlays' name for it, if parameter_of() cannot tell
 */
struct setting {
	const char *key;
	enum setting_group group;
	enum setting_type type;
	size_t offset;
	u32 most;
	const char *const *words;
	const char *values, *help, *usual;
	const char *parameter;
};

/* It begins with the pins, by enum pin, and ends with a row that has no key. */
extern const struct setting setting_table[];

#define for_each_setting(s)	for (const struct setting *s = setting_table; s->key; s++)

char *spell_with(char separator, const char *name);
const struct setting *find_setting(const char *name);
char *parameter_of(const struct setting *setting);
u32 value_of(const struct setting *setting, const struct settings *settings);

#endif
