// SPDX-License-Identifier: GPL-2.0-only
/* The overlays' names for lcdctl's keys, and the names of modules and chips. */
#include "entries.h"

#define PIN_PREFIX	"pin_"

/* Any other parameter is its key, with "_" for "-" and PIN_PREFIX before a pin. */
static const struct {
	const char *key, *parameter;
} renamed[] = {
	{ "e", "pin_en" }, { "e2", "pin_en2" },
	{ "red", "pin_r" }, { "green", "pin_g" }, { "blue", "pin_b" },
	{ "columns", "display_width" }, { "rows", "display_height" },
	{ "execution-time-us", "exec_us" }, { "resistor-ratio", "ratio" },
};

static const struct {
	const char *parameter, *instead;
} driver_only[] = {
	{ "node", "" },
	{ "hello", "" },
	{ "goodbye", "" },
	{ "keep_text", "" },
	{ "pwm_bl", "; to switch the light, use bl" },
	{ "hwpwm_bl", "; to switch the light, use bl" },
	{ "rgb_pwm", "; to switch the light, use red, green and blue" },
	{ "pwm_v0", "" },
	{ "hwpwm_v0", "" },
	{ "speed", "; for SPI0's pins, use sck=11,mosi=10,cs=8" },
	{ "ce1", "; for SPI0's pins, use sck=11,mosi=10,cs=7" },
};

/* Chips often go without their last letter. */
static const enum lcd_module lettered_chips[] = {
	LCD_MODULE_hd44780u, LCD_MODULE_st7066u, LCD_MODULE_splc780d,
	LCD_MODULE_st7565r, LCD_MODULE_st7567a, LCD_MODULE_uc1701x,
};

static char *spell_with(char separator, const char *name)
{
	return g_strdelimit(g_strstrip(g_ascii_strdown(name, -1)), "-_ ", separator);
}

/* The key that @name stands for, if there is such a key */
char *key_for(const char *name)
{
	g_autofree char *parameter = spell_with('_', name);
	g_autofree char *as_pin = g_strconcat(PIN_PREFIX, parameter, NULL);

	for (size_t i = 0; i < ARRAY_SIZE(renamed); i++)
		if (!strcmp(renamed[i].parameter, parameter) ||
		    !strcmp(renamed[i].parameter, as_pin))
			return g_strdup(renamed[i].key);
	if (g_str_has_prefix(parameter, PIN_PREFIX) &&
	    find_pin(parameter + strlen(PIN_PREFIX)) >= 0)
		return g_strdup(parameter + strlen(PIN_PREFIX));
	return spell_with('-', name);
}

char *parameter_for(const char *key)
{
	for (size_t i = 0; i < ARRAY_SIZE(renamed); i++)
		if (!strcmp(renamed[i].key, key))
			return g_strdup(renamed[i].parameter);
	return find_pin(key) >= 0 ? g_strconcat(PIN_PREFIX, key, NULL) : spell_with('_', key);
}

void reject_driver_only(const char *origin, const char *parameter, const char *instead)
{
	reject(origin, "%s has no meaning without the driver, and belongs in config.txt%s",
	       parameter, instead);
}

void reject_key(const char *origin, const char *key)
{
	g_autofree char *parameter = spell_with('_', key);

	for (size_t i = 0; i < ARRAY_SIZE(driver_only); i++)
		if (!strcmp(driver_only[i].parameter, parameter))
			reject_driver_only(origin, parameter, driver_only[i].instead);
	reject(origin, "there is no pin or setting '%s'", key);
}

const struct lcd_panel *find_module(const char *name)
{
	g_autofree char *wanted = spell_with('_', name);
	size_t length = strlen(wanted);

	for (int module = 0; module < LCD_MODULES; module++)
		if (!strcmp(lcd_modules[module].name, wanted))
			return &lcd_modules[module];
	for (size_t i = 0; i < ARRAY_SIZE(lettered_chips); i++) {
		const struct lcd_panel *chip = &lcd_modules[lettered_chips[i]];

		if (strlen(chip->name) == length + 1 && !strncmp(chip->name, wanted, length))
			return chip;
	}
	return NULL;
}
