// SPDX-License-Identifier: GPL-2.0-only
/* Which panel a name means. */
#include "entries.h"

const struct lcd_panel *find_module(const char *name)
{
	g_autofree char *wanted = spell_with('_', name);
	const struct lcd_panel *found = NULL;
	size_t length = strlen(wanted);

	for (const struct lcd_panel *module = lcd_modules; module < lcd_modules + LCD_MODULES;
	     module++) {
		const char *chip = module->chip->name;

		if (!strcmp(module->name, wanted))
			return module;
		/* A chip often goes without the last letter of its part number. */
		if (!strcmp(module->name, chip) && !strncmp(chip, wanted, length) &&
		    g_ascii_isalpha(chip[length]) && !chip[length + 1])
			found = module;
	}
	return found;
}

char *list_modules(void)
{
	GString *names = g_string_new(NULL);

	for (int module = 0; module < LCD_MODULES; module++)
		g_string_append_printf(names, "%s%s", module ? ", " : "", lcd_modules[module].name);
	return g_string_free(names, false);
}

void panel_init(struct lcd_panel *panel, const struct lcd_panel *module)
{
	lcd_panel_init(panel, module);
	lcd_panel_assume_size(panel);
}

/* A size that is wider than any row of characters is in dots. */
static bool take_size(struct lcd_panel *panel, const char *name)
{
	g_auto(GStrv) size = g_regex_split_simple(" *(?:x|×) *", name, G_REGEX_RAW, 0);
	u32 across, down;

	if (g_strv_length(size) != 2 || !parse_number(size[0], LCD_MAX_WIDTH, &across) ||
	    !parse_number(size[1], LCD_MAX_HEIGHT, &down) || !across || !down)
		return false;

	if (across <= LCD_MAX_COLUMNS) {
		lcd_panel_init(panel, &lcd_modules[LCD_MODULE_hd44780u]);
		panel->glass.columns = across;
		panel->glass.rows = down;
		return down <= HD44780_MAX_ROWS;
	}
	lcd_panel_init(panel, &lcd_modules[LCD_MODULE_st7565r]);
	panel->glass.width = across;
	panel->glass.height = down;
	return down >= LCD_CELL_HEIGHT;
}

/* Sellers run a size's numbers together, with two digits for the second: 1602 is 16x2. */
static char *spell_size(const char *name)
{
	int number = atoi(name);

	if (g_regex_match_simple("^[0-9]{4,5}$", name, G_REGEX_RAW, 0))
		return g_strdup_printf("%dx%d", number / 100, number % 100);
	return g_ascii_strdown(name, -1);
}

static void take_name(struct settings *settings, const struct entry *entry)
{
	const struct lcd_panel *module = find_module(entry->value);

	settings->name = module ? module->name : spell_size(entry->value);
	if (module)
		panel_init(&settings->panel, module);
	else if (!take_size(&settings->panel, settings->name))
		reject(entry->origin, "no panel '%s'; use %s, a size from 1x1 to 40x4, %s",
		       entry->value, list_modules(), "or one in dots from 41x8 to 132x64");
}

/* A module that is given as a @flag, as in an overlay, may have its size from the @panel. */
void choose_panel(struct settings *settings, const struct entry *panel, const struct entry *flag)
{
	const struct lcd_panel *named = find_module(panel->value), *module;
	struct lcd_glass *glass = &settings->panel.glass, size;

	take_name(settings, panel);
	if (!flag)
		return;
	size = *glass;
	module = find_module(flag->value);
	if (panel->origin && !flag->origin && (named || lcd_panel_has_size(module))) {
		take_name(settings, flag);
		return;
	}
	if (named == module || (named && flag->origin && !panel->origin))
		return;
	if (named || module->chip->family != settings->panel.chip->family)
		reject(flag->origin, "the panel is a %s or a %s, but not both", settings->name,
		       module->name);

	take_name(settings, flag);
	glass->columns = size.columns;
	glass->rows = size.rows;
	glass->width = size.width;
	glass->height = size.height;
}
