// SPDX-License-Identifier: GPL-2.0-only
/* Keys and values, from the command line and the config file alike. */
#include "entries.h"

struct entry *entries;
size_t entry_count;

/* A mistake on the command line is a usage error. */
void reject(const char *origin, const char *format, ...)
{
	va_list arguments;
	char *message;

	va_start(arguments, format);
	message = g_strdup_vprintf(format, arguments);
	va_end(arguments);
	if (origin)
		die("%s: %s", origin, message);
	die_usage("%s", message);
}

const struct entry *find_entry(const char *key)
{
	for (size_t i = 0; i < entry_count; i++)
		if (!strcmp(entries[i].key, key))
			return &entries[i];
	return NULL;
}

unsigned int choose_word(const struct entry *entry, const char *list)
{
	g_auto(GStrv) words = g_strsplit(list, ", ", 0);

	for (unsigned int i = 0; words[i]; i++)
		if (!g_ascii_strcasecmp(words[i], entry->value))
			return i;
	reject(entry->origin, "%s is '%s'; use one of %s", entry->key, entry->value, list);
}

bool choose_flag(const struct entry *entry)
{
	return choose_word(entry, "no, yes, off, on, false, true, 0, 1") % 2;
}

bool settings_given(const char *key)
{
	return key ? !!find_entry(key) : entry_count;
}

/* The command line comes first, and wins over the file. */
static void add_entry(const struct entry *entry)
{
	const struct entry *earlier = find_entry(entry->key);

	if (earlier && entry->origin && !earlier->origin)
		return;
	if (earlier)
		reject(entry->origin, "%s is given twice", entry->key);
	entries = g_renew(struct entry, entries, entry_count + 1);
	entries[entry_count++] = *entry;
}

void settings_add(const char *origin, const char *key, const char *value)
{
	struct entry entry = { g_strdup(origin), key_for(key), g_strstrip(g_strdup(value)) };

	if (!strcmp(entry.key, "pins"))
		settings_add_list(origin, value);
	else if (is_key(entry.key))
		add_entry(&entry);
	else if (!find_module(entry.key))
		reject_key(origin, entry.key);
	else if (choose_flag(&entry))
		add_entry(&(struct entry) { entry.origin, MODULE_KEY, entry.key });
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
