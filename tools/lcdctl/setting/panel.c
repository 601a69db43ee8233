// SPDX-License-Identifier: GPL-2.0-only
/* Which panel a name means. */
#include "entries.h"

const struct lcd_panel *find_module(const char *name)
{
	g_autofree char *wanted = spell_with('_', name);
	const struct lcd_panel *found = NULL;
	size_t length = strlen(wanted);

	/* Most ST7920 modules have 12864B printed on them. */
	if (!strcmp(wanted, "12864b"))
		return find_module("st7920");
	for (const struct lcd_panel *module = lcd_modules; module < lcd_modules + LCD_MODULES;
	     module++) {
		const char *chip = module->chip->name;

		if (!strcmp(module->name, wanted))
			return module;
		/* People often leave out a chip's last letter, as in hd44780 for hd44780u. */
		if (!strcmp(module->name, chip) && !strncmp(chip, wanted, length) &&
		    g_ascii_isalpha(chip[length]) && !chip[length + 1])
			found = module;
	}
	return found;
}

/* The module that a device tree calls @compatible; or NULL */
const struct lcd_panel *find_compatible(const char *compatible)
{
	for (int module = 0; module < LCD_MODULES; module++)
		if (!g_strcmp0(compatible, lcd_modules[module].compatible))
			return &lcd_modules[module];
	return NULL;
}

void panel_init(struct lcd_panel *panel, const struct lcd_panel *module)
{
	lcd_panel_init(panel, module);
	lcd_panel_assume_size(panel);
}

/*
 * Sellers run a size's numbers together, with two digits for the second: 1602 is 16x2. A letter
 * after the digits is only a revision on a character module (1602A). On a graphic module the letter
 * tells which chip it has (12864B), so such a name is not read as a size.
 */
static bool read_size(const char *name, u32 *across, u32 *down)
{
	g_auto(GStrv) size = g_regex_split_simple(" *(?:x|×) *", name,
						  G_REGEX_RAW | G_REGEX_CASELESS, 0);

	if (g_regex_match_simple("^(lcd)?([0-9]{4,5}|[0-9]{2}0[1-4][a-z])$", name,
				 G_REGEX_RAW | G_REGEX_CASELESS, 0)) {
		int number = atoi(name + strcspn(name, G_CSET_DIGITS));

		*across = number / 100;
		*down = number % 100;
		return true;
	}
	return g_strv_length(size) == 2 && parse_number(size[0], G_MAXINT, across) &&
	       parse_number(size[1], G_MAXINT, down);
}

/* Start @panel from a size, if @name is a size that a panel can have. */
bool panel_of_size(struct lcd_panel *panel, const char *name, enum lcd_carrier carrier)
{
	u32 across, down;

	if (!read_size(name, &across, &down))
		return false;
	/* No character panel has more than four rows, so 2x16 means 16x2. */
	return lcd_panel_of_size(panel, across, down, carrier) ||
	       (down <= LCD_MAX_COLUMNS && lcd_panel_of_size(panel, down, across, carrier));
}

G_NORETURN static void reject_name(const struct entry *entry)
{
	struct guess guess = { .typed = entry->value };
	u32 across, down;

	if (read_size(entry->value, &across, &down))
		reject(entry->origin, "no panel '%s'; a size is from 1x1 to 40x4, %s", entry->value,
		       "or in dots from 41x8 to 132x64");
	/* A size and a letter, such as 12864E, is some other maker's module, not a typo. */
	for (int module = 0; module < LCD_MODULES && !g_ascii_isdigit(*entry->value); module++)
		guess_consider(&guess, lcd_modules[module].name);
	reject(entry->origin, "no panel '%s'%s", entry->value,
	       guess_hint(&guess, "; give a size, such as 20x4, or a chip's or module's name"));
}

static void take_name(struct settings *settings, const struct entry *entry)
{
	const struct lcd_panel *module = find_module(entry->value);
	enum lcd_carrier carrier = find_entry("i2c") ? LCD_ON_I2C : LCD_ON_LINES;
	const struct lcd_glass *glass = &settings->panel.glass;

	if (module)
		panel_init(&settings->panel, module);
	else if (!panel_of_size(&settings->panel, entry->value, carrier))
		reject_name(entry);
	settings->name = module ? module->name :
			 g_strdup_printf("%ux%u", glass->columns ?: glass->width,
					 glass->rows ?: glass->height);
}

/* @flag names a module as an overlay does (--set ssd1306). @panel may then give the size. */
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
	if (named || lcd_glass_has_dots(&module->glass) != lcd_glass_has_dots(glass))
		reject(flag->origin, "the panel is a %s or a %s, but not both", settings->name,
		       module->name);

	take_name(settings, flag);
	glass->columns = size.columns;
	glass->rows = size.rows;
	glass->width = size.width;
	glass->height = size.height;
}
