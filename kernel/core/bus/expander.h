/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_EXPANDER_H
#define LCD_EXPANDER_H

#include "../text/color.h"
#include "i2c.h"

#define LCD_NO_PIN		0xffffffffu
#define LCD_MAX_KEYS		8

enum lcd_expander {
	LCD_PCF8574,
	LCD_MCP23008,
	LCD_MCP23017,	/* port A is pins 0 to 7, and port B 8 to 15 */
};

/**
 * struct lcd_backpack - an I2C expander, and which of its pins goes where
 * @expander: the chip, an enum lcd_expander
 * @rs: the pin wired to RS
 * @rw: the pin wired to R/W; LCD_NO_PIN if R/W is grounded
 * @enable: the pin wired to E
 * @data: the pins wired to DB4 to DB7
 * @lights: the pins wired to the backlight and to its colours; any may be LCD_NO_PIN
 * @light_low: the lights are on while their pins are low
 * @keys: the pins wired to keys; a held key grounds its pin
 * @key_count: how many keys there are
 */
struct lcd_backpack {
	u32 expander;
	u32 rs, rw, enable, data[4], lights[LCD_LIGHTS];
	bool light_low;
	u32 keys[LCD_MAX_KEYS], key_count;
};

#define LCD_ONE_LIGHT(pin)	.lights = { pin, LCD_NO_PIN, LCD_NO_PIN, LCD_NO_PIN }

#define LCD_USUAL_WIRING	.expander = LCD_PCF8574, .rs = 0, .rw = 1, .enable = 2, \
				.data = { 4, 5, 6, 7 }, LCD_ONE_LIGHT(3)

static inline u32 lcd_expander_pins(const struct lcd_backpack *backpack)
{
	return backpack->expander == LCD_MCP23017 ? 16 : 8;
}

/* The pins of a list, as a mask */
static inline u16 lcd_pin_mask(const u32 *pins, size_t count)
{
	u16 mask = 0;

	while (count--)
		mask |= pins[count] < 16 ? BIT(pins[count]) : 0;
	return mask;
}

/* backpack.c */
const char *lcd_expander_describe(struct lcd_port *port, const struct lcd_backpack *backpack);
unsigned int lcd_backpack_lights(const struct lcd_backpack *backpack);

/* expander.c */
void lcd_expander_set_light(struct lcd_bus *bus, const u8 levels[LCD_LIGHTS]);
unsigned int lcd_expander_read_keys(struct lcd_bus *bus);
void lcd_expander_leave(struct lcd_bus *bus);

#endif
