// SPDX-License-Identifier: GPL-2.0-only
/* Which GPIO line, or which bit of a backpack, each of the panel's pins is wired to. */
#include "entries.h"

#define MAX_LINE_NUMBER	1023
#define IDEAL_I2C_HZ	400000

/* Without a backpack, a panel's pins are GPIO lines, even if the panel is on an I2C bus. */
bool settings_have_backpack(const struct settings *settings)
{
	return settings->on_i2c && lcd_panel_i2c_carrier(&settings->panel) == LCD_ON_BACKPACK;
}

/* @number is a GPIO number, or on a backpack a bit number. */
void wire_pin(struct settings *settings, int pin, unsigned int number)
{
	bool has_bits = settings_have_backpack(settings);

	for (int other = 0; other < PINS; other++) {
		const struct entry *entry;

		if (!(settings->wired & BIT(other)) || settings->pins[other] != number)
			continue;
		/* No preset uses a bit twice, so the user gave at least one of the two pins. */
		entry = find_entry(pin_name(pin)) ?: find_entry(pin_name(other));
		reject(entry->origin, "%s and %s are both %s %u%s", pin_name(other), pin_name(pin),
		       has_bits ? "bit" : "GPIO", number,
		       has_bits ? "; change one, or free a bit with rw=none or bl=none" : "");
	}
	settings->pins[pin] = number;
	settings->wired |= BIT(pin);
}

void choose_pins(struct settings *settings)
{
	for_each_entry(entry) {
		const char *text = entry->value;
		unsigned int line;

		if (entry->setting->group != GROUP_PIN)
			continue;
		text += g_ascii_strncasecmp(text, "gpio", strlen("gpio")) ? 0 : strlen("gpio");
		if (!parse_number(text, MAX_LINE_NUMBER, &line))
			reject(entry->origin, "%s is '%s'; use a GPIO number", entry->setting->key,
			       entry->value);
		wire_pin(settings, entry->setting - setting_table, line);
	}
}

/* "pin e", or "pins e, rs and d4" */
static char *list_pins(unsigned int pins)
{
	GString *list = g_string_new(__builtin_popcount(pins) > 1 ? "pins " : "pin ");

	for (int pin = 0; pin < PINS; pin++) {
		int left = __builtin_popcount(pins >> (pin + 1));

		if (!(pins & BIT(pin)))
			continue;
		g_string_append(list, pin_name(pin));
		if (left)
			g_string_append(list, left > 1 ? ", " : " and ");
	}
	return g_string_free(list, false);
}

G_NORETURN static void reject_pins(const struct settings *settings, const char *origin,
				   unsigned int missing, unsigned int useless)
{
	const char *needs = "";

	if (missing)
		needs = g_strdup_printf("a %s wired this way needs %s%s", settings->name,
					list_pins(missing), settings->wired ? " too" : "");
	if (!useless)
		reject(origin, "%s", needs);
	reject(find_entry(pin_name(__builtin_ctz(useless)))->origin,
	       "%s %s no use on this panel and bus%s%s", list_pins(useless),
	       __builtin_popcount(useless) > 1 ? "have" : "has", missing ? "; " : "", needs);
}

/* The core checks the bus's pins. Check the backlight's too, and rgb, bus8, no-cs and no-reset. */
void check_pins(const struct settings *settings, const char *origin)
{
	unsigned int wired = settings->wired, insisted = settings->bus8 ? LCD_LOW_DATA : 0;
	unsigned int wrong;

	wrong = lcd_panel_wrong_wires(&settings->panel, LCD_ON_LINES,
				      (wired | insisted) & ~LIGHT_PINS);
	if (settings->rgb || wired & COLOR_PINS)
		insisted |= COLOR_PINS;
	wrong |= insisted & ~wired;
	if (settings->no_cs)
		wrong |= wired & BIT(LCD_CS);
	if (settings->no_reset)
		wrong |= wired & BIT(LCD_RESET);
	if (wrong)
		reject_pins(settings, origin, wrong & ~wired, wrong & wired);
}

/* Returns what is wrong with a backpack's bits, or NULL. */
const char *settings_describe_port(const struct settings *settings, struct lcd_port *port)
{
	if (settings_have_backpack(settings))
		return lcd_expander_describe(port, &settings->backpack);
	port->carrier = settings->on_i2c ? LCD_ON_I2C : LCD_ON_LINES;
	port->lines = settings->wired & (BIT(LCD_LINES) - 1);
	port->data_lines = __builtin_popcount(settings->wired >> PIN_D0 & 0xff);
	return NULL;
}

/* BIT(light) for each light that the panel has */
unsigned int settings_lights(const struct settings *settings)
{
	const struct lcd_light_chip *chip = settings->panel.light.chip;

	return chip ? chip->lights : settings->wired >> PIN_BL;
}

/* The simulator's port: the chip's last 8-bit link, wired for reading too, or else its first. */
void describe_ideal_port(const struct lcd_panel *panel, struct lcd_port *port)
{
	const struct lcd_link *link = panel->chip->links;

	for (const struct lcd_link *other = link; other->encoding; other++)
		if (other->needed & LCD_LOW_DATA)
			link = other;
	port->carrier = link->encoding->carrier;
	port->lines = (link->needed | link->for_reading) & ~LCD_ALL_DATA;
	port->data_lines = link->needed & LCD_ALL_DATA ? 8 : 0;
	port->stream.clock_hz = IDEAL_I2C_HZ;
	if (lcd_glass_needs_two_chips(&panel->glass))
		port->lines |= BIT(LCD_E2);
}
