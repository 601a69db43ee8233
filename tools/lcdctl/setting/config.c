// SPDX-License-Identifier: GPL-2.0-only
/* lcdctl.conf: lines of "key = value", in any common encoding and with any line ending. */
#include "base/encoding.h"
#include "settings.h"

#define MAX_CONFIG_SIZE	(64 * 1024)

static char *unquote(char *value)
{
	size_t length = strlen(g_strstrip(value));

	if (length < 2 || !strchr("\"'", value[0]) || value[length - 1] != value[0])
		return value;
	value[length - 1] = '\0';
	return value + 1;
}

void config_read(const char *path)
{
	g_auto(GStrv) lines = read_text_lines(path, MAX_CONFIG_SIZE);

	for (int i = 0; lines[i]; i++) {
		g_autofree char *origin = g_strdup_printf("%s:%d", path, i + 1);
		char *line = lines[i], *equals;

		line[strcspn(line, "#;")] = '\0';
		if (!*g_strstrip(line))
			continue;
		equals = strchr(line, '=');
		if (!equals)
			die("%s: '%s' is not of the form key = value", origin, line);
		*equals = '\0';
		settings_add(origin, line, unquote(equals + 1));
	}
	if (!settings_have_panel())
		die("%s: the file names no panel; add a line such as: panel = 16x2", path);
}
