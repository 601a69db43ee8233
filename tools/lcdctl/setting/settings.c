// SPDX-License-Identifier: GPL-2.0-only
/* From keys and values to a panel. */
#include "entries.h"

/* A bare character chip's glass, as in the overlays */
#define DEFAULT_COLUMNS	16
#define DEFAULT_ROWS	2

enum family { ANY, CHARACTER, GRAPHIC };

/* An option is a flag if it has neither @most nor @words. */
static const struct panel_option {
	const char *key;
	enum family family;
	size_t offset;
	unsigned int least, most;
	const char *words;
} options[] = {
#define AT(member)	offsetof(struct settings, member)
	{ "bl-low", ANY, .offset = AT(bl_low) },
	{ "read-back", ANY, .offset = AT(panel.read_back) },
	{ "overflow", ANY, AT(overflow), .words = "wrap, clip, marquee" },
	{ "dialect", ANY, AT(dialect), .words = "terminal, charlcd" },
	{ "backlight", ANY, AT(brightness), .most = G_MAXUINT8 },
	{ "refresh-ms", ANY, AT(refresh_ms), .most = G_MAXINT },
	{ "rgb", ANY, .offset = AT(rgb) },
	{ "bus8", CHARACTER, .offset = AT(bus8) },
	{ "no-cs", GRAPHIC, .offset = AT(no_cs) },
	{ "columns", CHARACTER, AT(panel.glass.columns), 1, .most = LCD_MAX_COLUMNS },
	{ "rows", CHARACTER, AT(panel.glass.rows), 1, .most = HD44780_MAX_ROWS },
	{ "internal-buffer-width", CHARACTER, AT(panel.glass.buffer_width), 1,
	  .most = LCD_MAX_COLUMNS },
	{ "execution-time-us", CHARACTER, AT(panel.execution_us), .most = G_MAXINT },
	{ "linear-row", CHARACTER, .offset = AT(panel.glass.linear_row) },
	{ "font-5x10", CHARACTER, .offset = AT(panel.glass.tall_font) },
	{ "rom", CHARACTER, AT(panel.glass.rom), .words = "a00, a02, cyrillic, 0b" },
	{ "mjkdz", CHARACTER, .offset = AT(boards[BOARD_MJKDZ]) },
	{ "electrofun", CHARACTER, .offset = AT(boards[BOARD_ELECTROFUN]) },
	{ "adafruit", CHARACTER, .offset = AT(boards[BOARD_ADAFRUIT]) },
	{ "width", GRAPHIC, AT(panel.glass.width), .most = G_MAXINT },
	{ "height", GRAPHIC, AT(panel.glass.height), .most = G_MAXINT },
	{ "mirror-x", GRAPHIC, .offset = AT(panel.drive.mirror_x) },
	{ "mirror-y", GRAPHIC, .offset = AT(panel.drive.mirror_y) },
	{ "column-offset", GRAPHIC, AT(panel.drive.column_offset), .most = G_MAXINT },
	{ "start-line", GRAPHIC, AT(panel.drive.start_line), .most = G_MAXINT },
	{ "rotation", GRAPHIC, AT(panel.rotation), .most = G_MAXINT },
	{ "bias", GRAPHIC, AT(panel.drive.bias), .most = G_MAXINT },
	{ "resistor-ratio", GRAPHIC, AT(panel.drive.resistor_ratio), .most = G_MAXINT },
	{ "booster", GRAPHIC, AT(panel.drive.booster), .most = G_MAXINT },
	{ "contrast", GRAPHIC, AT(panel.contrast), .most = G_MAXINT },
};

/* The keys that are neither pins nor options */
static const char *const other_keys[] = { "panel", "chip", "i2c", "addr", NULL };

static const struct panel_option *find_option(const char *key)
{
	for (size_t i = 0; i < ARRAY_SIZE(options); i++)
		if (!strcmp(options[i].key, key))
			return &options[i];
	return NULL;
}

bool is_key(const char *name)
{
	return g_strv_contains(other_keys, name) || find_pin(name) >= 0 || find_option(name);
}

/* A bare character chip has none. */
static bool has_size(const struct lcd_panel *module)
{
	return module->glass.rows || module->glass.height;
}

void panel_init(struct lcd_panel *panel, const struct lcd_panel *module)
{
	lcd_panel_init(panel, module);
	if (has_size(module))
		return;
	panel->glass.columns = DEFAULT_COLUMNS;
	panel->glass.rows = DEFAULT_ROWS;
}

G_NORETURN static void reject_panel(const struct entry *entry)
{
	GString *names = g_string_new(NULL);

	for (int module = 0; module < LCD_MODULES; module++)
		g_string_append_printf(names, "%s, ", lcd_modules[module].name);
	reject(entry->origin, "no panel '%s'; use %sa size from 1x1 to 40x4, %s", entry->value,
	       names->str, "or one in dots from 41x8 to 132x64");
}

/* A size that is wider than any row of characters is in dots. */
static void choose_size(struct lcd_panel *panel, const struct entry *entry, const char *name)
{
	g_auto(GStrv) size = g_regex_split_simple(" *(?:x|×) *", name, 0, 0);
	u32 across, down;

	if (g_strv_length(size) != 2 || !parse_number(size[0], LCD_MAX_WIDTH, &across) ||
	    !parse_number(size[1], LCD_MAX_HEIGHT, &down) || !across || !down)
		reject_panel(entry);

	if (across <= LCD_MAX_COLUMNS && down <= HD44780_MAX_ROWS) {
		lcd_panel_init(panel, &lcd_modules[LCD_MODULE_hd44780u]);
		panel->glass.columns = across;
		panel->glass.rows = down;
	} else if (across > LCD_MAX_COLUMNS && down >= LCD_CELL_HEIGHT) {
		lcd_panel_init(panel, &lcd_modules[LCD_MODULE_st7565r]);
		panel->glass.width = across;
		panel->glass.height = down;
	} else {
		reject_panel(entry);
	}
}

static void choose_panel(struct settings *settings, const struct entry *entry)
{
	const struct lcd_panel *module = find_module(entry->value);

	settings->name = module ? module->name : g_ascii_strdown(entry->value, -1);
	if (module)
		panel_init(&settings->panel, module);
	else
		choose_size(&settings->panel, entry, settings->name);
}

/* A module that is given as a flag, as in an overlay, may have its size from the panel. */
static void choose_panel_and_module(struct settings *settings, const struct entry *panel,
				    const struct entry *flag)
{
	const struct lcd_panel *module = find_module(flag->value), *named;
	struct lcd_glass *glass = &settings->panel.glass, size;

	choose_panel(settings, panel);
	size = *glass;
	named = find_module(panel->value);
	if (panel->origin && !flag->origin && (named || has_size(module))) {
		choose_panel(settings, flag);
		return;
	}
	if (named == module || (named && flag->origin && !panel->origin))
		return;
	if (named || module->chip->family != settings->panel.chip->family)
		reject(flag->origin, "the panel is a %s or a %s, but not both", settings->name,
		       module->name);

	choose_panel(settings, flag);
	glass->columns = size.columns;
	glass->rows = size.rows;
	glass->width = size.width;
	glass->height = size.height;
}

static void set_option(struct settings *settings, const struct entry *entry)
{
	const struct panel_option *option = find_option(entry->key);
	void *member = (char *)settings + option->offset;
	bool is_graphic = settings->panel.chip->family == &lcd_st7565r_family;

	if (!is_graphic && !strcmp(entry->key, "contrast"))
		reject_driver_only(entry->origin, "a character panel's contrast",
				   "; turn the potentiometer");
	if (option->family == (is_graphic ? CHARACTER : GRAPHIC))
		reject(entry->origin, "%s does not apply to a %s", entry->key, settings->name);
	if (option->words)
		*(u32 *)member = choose_word(entry, option->words);
	else if (!option->most)
		*(bool *)member = choose_flag(entry);
	else if (!parse_number(entry->value, G_MAXINT, member))
		reject(entry->origin, "%s is '%s'; use a number", entry->key, entry->value);
	else if (*(u32 *)member < option->least || *(u32 *)member > option->most)
		reject(entry->origin, "%s must be from %u to %u", entry->key, option->least,
		       option->most);
}

/* The core's complaints start with a property, whose name less its vendor is our key. */
static void check_panel(const struct settings *settings, const char *origin, bool need_pins)
{
	const struct entry *entry;
	struct lcd_port port = {};
	const char *mistake = NULL;

	if (!need_pins)
		describe_ideal_port(&settings->panel, &port);
	else if (settings->on_i2c)
		mistake = lcd_expander_describe(&port, &settings->backpack);
	else
		settings_describe_port(settings, &port);
	if (!mistake)
		mistake = lcd_panel_check(&settings->panel, &port);
	if (!mistake)
		return;
	if (mistake[strcspn(mistake, ", ")] == ',')
		mistake = strchr(mistake, ',') + 1;
	entry = find_entry(g_strndup(mistake, strcspn(mistake, " ")));
	reject(entry ? entry->origin : origin, "%s", mistake);
}

void settings_init(struct settings *settings)
{
	*settings = (struct settings) {
		.brightness = G_MAXUINT8,
		.refresh_ms = LCD_DEFAULT_REFRESH_MS,
	};
}

static u32 option_value(const struct settings *settings, const struct panel_option *option)
{
	const void *member = (const char *)settings + option->offset;

	return option->words || option->most ? *(const u32 *)member : *(const bool *)member;
}

/* The options that turn @base into @settings, as an overlay's parameters */
GPtrArray *changed_options(const struct settings *settings, const struct settings *base)
{
	GPtrArray *changes = g_ptr_array_new_with_free_func(g_free);

	for (size_t i = 0; i < ARRAY_SIZE(options); i++) {
		const struct panel_option *option = &options[i];
		g_auto(GStrv) words = g_strsplit(option->words ?: "", ", ", 0);
		g_autofree char *name = parameter_for(option->key);
		u32 value = option_value(settings, option);

		if (value == option_value(base, option))
			continue;
		if (option->words)
			g_ptr_array_add(changes, g_strdup_printf("%s=%s", name, words[value]));
		else if (option->most)
			g_ptr_array_add(changes, g_strdup_printf("%s=%u", name, value));
		else
			g_ptr_array_add(changes, g_strconcat(name, value ? "" : "=off", NULL));
	}
	return changes;
}

/* A backpack's panel may go without saying. */
bool settings_have_panel(void)
{
	return settings_given("panel") || settings_given(MODULE_KEY) || settings_given("i2c");
}

/* Only if settings_have_panel() */
void settings_resolve(struct settings *settings, bool need_pins)
{
	const struct entry *panel = find_entry("panel"), *module = find_entry(MODULE_KEY);
	const struct entry *i2c = find_entry("i2c");
	struct entry usual = { i2c ? i2c->origin : NULL, "panel", "16x2" };
	enum board board;

	settings_init(settings);
	settings->on_i2c = i2c;
	if (!panel)
		panel = module ?: &usual;
	if (module && module != panel)
		choose_panel_and_module(settings, panel, module);
	else
		choose_panel(settings, panel);
	for (const struct entry *entry = entries; entry < entries + entry_count; entry++)
		if (find_pin(entry->key) >= 0 && !i2c)
			set_pin(settings, entry);
		else if (find_option(entry->key))
			set_option(settings, entry);
		else if (!strcmp(entry->key, "chip"))
			settings->chip = entry->value;

	board = choose_board(settings);
	if (i2c)
		choose_backpack(settings, board, i2c);
	else if (need_pins)
		check_pins(settings, panel->origin);
	check_panel(settings, panel->origin, need_pins);
}
