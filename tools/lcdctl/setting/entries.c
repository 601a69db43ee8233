// SPDX-License-Identifier: GPL-2.0-only
/* Keys and values, from the command line and the config file alike. */
#include <setjmp.h>

#include "entries.h"

struct entry *entries;

/* During settings_try(), reject() jumps here instead of ending the program. */
static jmp_buf *trial;
static char *verdict;

/* @origin is the config file's line, or NULL for the command line, which makes a usage error. */
void reject(const char *origin, const char *format, ...)
{
	va_list arguments;
	char *message;

	va_start(arguments, format);
	message = g_strdup_vprintf(format, arguments);
	va_end(arguments);
	if (origin)
		message = g_strconcat(origin, ": ", message, NULL);
	if (trial) {
		verdict = message;
		longjmp(*trial, 1);
	}
	help_topic = "settings";
	if (origin)
		die("%s", message);
	die_usage("%s", message);
}

void settings_forget(void)
{
	while (entries) {
		g_autofree struct entry *entry = entries;

		entries = entry->next;
		g_free((char *)entry->origin);
		g_free((char *)entry->value);
	}
}

/* Let @attempt add and resolve settings of its own. Returns their first mistake, or NULL. */
char *settings_try(void (*attempt)(const void *data), const void *data)
{
	jmp_buf here;

	settings_forget();
	trial = &here;
	if (!setjmp(here))
		attempt(data);
	trial = NULL;
	return g_steal_pointer(&verdict);
}

void reject_driver_only(const char *origin, const char *name, const char *instead)
{
	reject(origin, "%s has no meaning without the driver, and belongs in config.txt%s", name,
	       instead);
}

const struct entry *find_entry(const char *key)
{
	for_each_entry(entry)
		if (!strcmp(entry->setting->key, key))
			return entry;
	return NULL;
}

/* The setting that sets this member of @settings, or NULL */
const struct setting *setting_of(const struct settings *settings, const void *member)
{
	for_each_setting(setting)
		if (setting->type != TYPE_TEXT &&
		    (const char *)settings + setting->offset == member)
			return setting;
	return NULL;
}

static u32 choose_word(const struct entry *entry, const char *key, const char *const *words)
{
	for (u32 i = 0; words[i]; i++)
		if (!g_ascii_strcasecmp(words[i], entry->value))
			return i;
	reject(entry->origin, "%s is '%s'; use one of %s", key, entry->value,
	       g_strjoinv(", ", (char **)words));
}

static bool choose_flag(const struct entry *entry, const char *key)
{
	static const char *const words[] = {
		"no", "yes", "off", "on", "false", "true", "0", "1", NULL
	};

	return choose_word(entry, key, words) % 2;
}

void set_member(struct settings *settings, const struct entry *entry)
{
	const struct setting *setting = entry->setting;
	void *member = (char *)settings + setting->offset;

	if (setting->type == TYPE_WORD)
		*(u32 *)member = choose_word(entry, setting->key, setting->words);
	else if (setting->type == TYPE_FLAG)
		*(bool *)member = choose_flag(entry, setting->key);
	else if (!parse_number(entry->value, G_MAXINT, member))
		reject(entry->origin, "%s is '%s'; use a number", setting->key, entry->value);
	else if (setting->most && *(u32 *)member > setting->most)
		reject(entry->origin, "%s must be from %s", setting->key, setting->values);
}

bool settings_given(const char *key)
{
	return key ? find_entry(key) : entries;
}

/* The command line comes first, and wins over the file. */
static void add_entry(const struct entry *entry)
{
	const struct entry *earlier = find_entry(entry->setting->key);
	struct entry **end = &entries;

	if (earlier && entry->origin && !earlier->origin)
		return;
	if (earlier)
		reject(entry->origin, "%s is given twice", entry->setting->key);
	while (*end)
		end = &(*end)->next;
	*end = g_new(struct entry, 1);
	**end = *entry;
}

G_NORETURN static void reject_unknown(const char *origin, const char *key)
{
	struct guess guess = { .typed = key };
	struct lcd_panel panel;

	if (panel_of_size(&panel, key, LCD_ON_LINES))
		reject(origin, "there is no pin or setting '%s'; a size goes after panel=", key);
	for_each_setting(setting)
		guess_consider(&guess, setting->key);
	for (int module = 0; module < LCD_MODULES; module++)
		guess_consider(&guess, lcd_modules[module].name);
	reject(origin, "there is no pin or setting '%s'%s", key, guess_hint(&guess, ""));
}

void settings_add(const char *origin, const char *name, const char *value)
{
	static const struct setting module_flag = { .key = MODULE_KEY };
	const struct setting *setting = find_setting(name);
	struct entry entry = { g_strdup(origin), setting, g_strstrip(g_strdup(value)), NULL };
	char *key = spell_with('-', name);

	if (!setting && !find_module(key))
		reject_unknown(origin, key);
	if (!setting) {
		if (choose_flag(&entry, key))
			add_entry(&(struct entry) { entry.origin, &module_flag, key, NULL });
	} else if (setting->group == GROUP_DRIVER_ONLY) {
		reject_driver_only(origin, parameter_of(setting), setting->help);
	} else if (!strcmp(setting->key, "pins")) {
		settings_add_list(origin, value);
	} else {
		add_entry(&entry);
	}
}

/* "key=value,key=value"; a key by itself turns a flag on. */
void settings_add_list(const char *origin, const char *list)
{
	g_auto(GStrv) items = g_strsplit(list, ",", 0);

	for (char **item = items; *item; item++) {
		g_auto(GStrv) parts = g_strsplit(g_strstrip(*item), "=", 2);

		if (parts[0])
			settings_add(origin, parts[0], parts[1] ?: "yes");
	}
}

/* Add each "key=value" of @list whose key has not been given. A key alone is not allowed. */
void settings_add_defaults(const char *origin, const char *list)
{
	g_auto(GStrv) words = g_strsplit_set(list, ",=", 0);

	for (char **word = words; *word; word += 2)
		if (!settings_given(word[0]))
			settings_add(origin, word[0], word[1]);
}
