/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_EXPANDER_H
#define LCD_EXPANDER_H

#include "bus.h"

#define LCD_EXPANDER_PINS	8
#define LCD_NO_PIN		0xffffffffu

/* With its address, a message this long holds a 100 kHz bus for 3 ms. */
#define LCD_EXPANDER_MESSAGE_SIZE	32
/* A register's address and its value */
#define LCD_EXPANDER_SHORTEST_MESSAGE	2

/* For a bus that does not tell its clock: Fast-mode Plus */
#define LCD_EXPANDER_FASTEST_HZ		1000000

enum lcd_expander {
	LCD_PCF8574,
	LCD_MCP23008,
};

/**
 * struct lcd_backpack - an I2C expander, and which of its pins goes where
 * @expander: the chip, an enum lcd_expander
 * @rs: the pin wired to RS
 * @rw: to R/W; LCD_NO_PIN if that is grounded
 * @enable: to E
 * @data: to DB4 to DB7
 * @light: to the backlight; may be LCD_NO_PIN
 * @light_low: that is on while its pin is low
 * @clock_hz: the bus runs no faster than this
 */
struct lcd_backpack {
	u32 expander;
	u32 rs, rw, enable, data[4], light;
	bool light_low;
	u32 clock_hz;
};

extern const struct lcd_encoding lcd_bus_expander;

const char *lcd_expander_describe(struct lcd_port *port, const struct lcd_backpack *backpack);
void lcd_expander_set_light(struct lcd_bus *bus, bool on);

#endif
