// SPDX-License-Identifier: GPL-2.0-only
/* How a backpack may be wired. */
#include "expander.h"

#define PORT_A	0x00ff
#define PORT_B	0xff00

static bool is_on_one_port(u16 pins)
{
	return !(pins & PORT_A) || !(pins & PORT_B);
}

/* BIT(light) for each light that has a pin */
unsigned int lcd_backpack_lights(const struct lcd_backpack *backpack)
{
	unsigned int wired = 0;

	for (int light = 0; light < LCD_LIGHTS; light++)
		wired |= backpack->lights[light] != LCD_NO_PIN ? BIT(light) : 0;
	return wired;
}

/* Add @pins to the mask @used; returns what is wrong with them, or NULL. */
static const char *take_pins(const struct lcd_backpack *backpack, const u32 *pins, size_t count,
			     u16 *used)
{
	for (; count; count--, pins++) {
		if (*pins == LCD_NO_PIN)
			continue;
		if (*pins >= lcd_expander_pins(backpack))
			return "a backpack's pins are the expander's, from 0 to 7 (MCP23017: 15)";
		if (*used & BIT(*pins))
			return "a backpack's pins must all differ; one is given twice";
		*used |= BIT(*pins);
	}
	return NULL;
}

static const char *check_pins(const struct lcd_backpack *backpack)
{
	const u32 *data = backpack->data;
	const u32 bus[] = {
		backpack->rw, backpack->rs, backpack->enable, data[0], data[1], data[2], data[3],
	};
	const char *mistake;
	u16 used = 0;

	for (size_t i = 1; i < ARRAY_SIZE(bus); i++)
		if (bus[i] == LCD_NO_PIN)
			return "a backpack needs hit,rs-pin, hit,enable-pin and hit,data-pins";
	mistake = take_pins(backpack, bus, ARRAY_SIZE(bus), &used) ?:
		  take_pins(backpack, backpack->lights, LCD_LIGHTS, &used) ?:
		  take_pins(backpack, backpack->keys, backpack->key_count, &used);
	if (mistake)
		return mistake;
	if (!is_on_one_port(lcd_pin_mask(bus, ARRAY_SIZE(bus))))
		return "RS, R/W, E and the data must be on one port: pins 0 to 7, or 8 to 15";
	if (backpack->key_count && (backpack->expander != LCD_MCP23017 ||
				    !is_on_one_port(lcd_pin_mask(backpack->keys,
								 backpack->key_count))))
		return "keys must be on one port of an MCP23017";
	return NULL;
}

/**
 * lcd_expander_describe() - make a port out of a backpack
 * @port: the port, whose stream the caller fills in
 * @backpack: the backpack's wiring, which must outlive @port
 *
 * Return: NULL, or a sentence that names the wrong property and what is right.
 */
const char *lcd_expander_describe(struct lcd_port *port, const struct lcd_backpack *backpack)
{
	if (port->lines || port->data_lines)
		return "a backpack takes hit,rs-pin and the like, and no bus lines of its own";
	port->carrier = LCD_ON_BACKPACK;
	port->backpack = backpack;
	port->lines = BIT(LCD_RS) | BIT(LCD_E) | (backpack->rw != LCD_NO_PIN ? BIT(LCD_RW) : 0);
	port->data_lines = ARRAY_SIZE(backpack->data);
	return check_pins(backpack);
}
