// SPDX-License-Identifier: GPL-2.0-only
/* From keys and values to a panel that the core accepts. */
#include "entries.h"

void settings_init(struct settings *settings)
{
	*settings = (struct settings) {
		.brightness = G_MAXUINT8,
		.refresh_ms = LCD_DEFAULT_REFRESH_MS,
	};
}

/*
 * A setting within struct lcd_panel applies if the panel's family has that property. A setting
 * about a wire applies if the panel can have that wire.
 */
static bool applies(const struct settings *settings, const struct setting *setting)
{
	const void *member = (const char *)settings + setting->offset;
	const struct lcd_panel *panel = &settings->panel;

	if (member >= (const void *)panel && member < (const void *)(panel + 1))
		return lcd_panel_property_name(panel, member);
	if (member == &settings->bus8)
		return lcd_panel_may_have(panel, BIT(LCD_RS));
	if (member == &settings->no_cs)
		return lcd_panel_may_have(panel, BIT(LCD_A0));
	if (member == &settings->no_reset)
		return lcd_panel_may_have(panel, BIT(LCD_RESET));
	return setting->group != GROUP_CHARACTER || !lcd_glass_has_dots(&panel->glass);
}

static void set_option(struct settings *settings, const struct entry *entry, enum purpose purpose)
{
	const struct setting *setting = entry->setting;

	if (!applies(settings, setting))
		reject(entry->origin, "%s does not apply to a %s", setting->key, settings->name);
	if (purpose != FOR_DRIVER && !lcd_panel_sets_own_contrast(&settings->panel) &&
	    !strcmp(setting->key, "contrast"))
		reject_driver_only(entry->origin, "a character panel's contrast",
				   "; turn the potentiometer");
	/*
	 * The driver can start only with a built-in size. For lcdctl, choose_font() finds any other
	 * font.
	 */
	if (purpose == FOR_DRIVER || strcmp(setting->key, "font") || font_is_size(entry->value))
		set_member(settings, entry);
}

static void choose_font(struct settings *settings)
{
	const struct entry *entry = find_entry("font");
	const char *complaint;

	settings->font.core = lcd_builtin_font(0);
	complaint = entry ? font_open(&settings->font, &settings->panel.glass, entry->value) : NULL;
	if (complaint)
		reject(entry->origin, "%s", complaint);
}

/* @origin is where the panel was named. Messages cite it if the wrong value is a default. */
static void check_panel(const struct settings *settings, const char *origin, bool need_pins)
{
	const struct setting *setting;
	struct lcd_mistake mistake;
	const struct entry *entry;
	const char *wrong_bits = NULL;
	struct lcd_port port = {};

	if (!need_pins)
		describe_ideal_port(&settings->panel, &port);
	else if (!settings->on_i2c && !lcd_panel_link_on(&settings->panel, LCD_ON_LINES))
		reject(origin, "a %s has I2C built in; give its bus with i2c", settings->name);
	else
		wrong_bits = settings_describe_port(settings, &port);
	if (wrong_bits)
		reject(origin, "%s", wrong_bits);

	mistake = lcd_panel_check(&settings->panel, &port);
	setting = setting_of(settings, mistake.member);
	entry = setting ? find_entry(setting->key) : NULL;
	if (setting)
		reject(entry ? entry->origin : origin, "%s %s", setting->key, mistake.text);
	/* Check the pins first: the core's message would use the device tree's names for them. */
	if (need_pins && !settings->on_i2c)
		check_pins(settings, origin);
	if (mistake.text)
		reject(origin, "%s", mistake.text);
}

/* With i2c, the panel need not be named: it defaults to 16x2. */
bool settings_have_panel(void)
{
	return settings_given("panel") || settings_given(MODULE_KEY) || settings_given("i2c");
}

/* Call this only if settings_have_panel(). */
void settings_resolve(struct settings *settings, enum purpose purpose)
{
	const struct entry *i2c = find_entry("i2c"), *chip = find_entry("chip");
	const struct entry usual = { .origin = i2c ? i2c->origin : NULL, .value = "16x2" };
	const struct entry *flag = find_entry(MODULE_KEY);
	const struct entry *panel = find_entry("panel") ?: flag ?: &usual;

	settings_init(settings);
	settings->chip = chip ? chip->value : NULL;
	choose_panel(settings, panel, flag);
	for_each_entry(entry)
		if (entry->setting->type != TYPE_TEXT)
			set_option(settings, entry, purpose);
	choose_backpack(settings, i2c);
	if (!settings_have_backpack(settings))
		choose_pins(settings);
	check_panel(settings, panel->origin, purpose != FOR_SIMULATOR);
	choose_font(settings);
	if (i2c && purpose != FOR_DRIVER)
		warn_of_address(settings);
}
