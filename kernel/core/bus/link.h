/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways to reach a chip. Each struct lcd_chip lists its links, and the wiring picks one. */
#ifndef LCD_LINK_H
#define LCD_LINK_H

#include "port.h"

enum lcd_bus_type {
	LCD_BUS_6800_4,
	LCD_BUS_6800_8,
	LCD_BUS_8080,
	LCD_BUS_SPI,
	LCD_BUS_I2C,
};

/**
 * struct lcd_link - one bus of a chip, on one kind of port
 * @type: the bus, as the chip sees it
 * @encoding: how bytes go through the port; NULL ends a list of links
 * @advice: tells a user who has given the wrong lines which ones the link takes
 * @needed: the wires that the link must have
 * @optional: the wires that it may have besides
 * @for_reading: the wire that only read-back needs; 0 if the bus cannot be read
 * @selects_high: the chip select is active high
 * @timing: of a strobe, or of a bit on a serial bus
 * @max_hz: the top clock of an SPI controller
 * @i2c_address: where a chip with I2C built in usually answers
 */
struct lcd_link {
	enum lcd_bus_type type;
	const struct lcd_encoding *encoding;
	const char *advice;
	unsigned int needed, optional, for_reading;
	bool selects_high;
	struct lcd_timing timing;
	u32 max_hz;
	u8 i2c_address;
};

extern const struct lcd_encoding lcd_bus_edges, lcd_bus_runs;
extern const struct lcd_encoding lcd_bus_synced_edges, lcd_bus_synced_runs;
extern const struct lcd_encoding lcd_bus_control_byte, lcd_bus_expander;

#define LCD_SERIAL_WIRES	(BIT(LCD_SCK) | BIT(LCD_MOSI))

#define LCD_ONE_BUS	"give one bus: enable-gpios [rw-], wr-gpios [rd-], or sck- and mosi-gpios"

#define LCD_A0_LINK(bus, needs, may_have, ...) {				\
	.type = LCD_BUS_##bus, .encoding = &lcd_bus_edges, .advice = LCD_ONE_BUS,	\
	.needed = BIT(LCD_A0) | (needs), .optional = BIT(LCD_CS) | (may_have), __VA_ARGS__ }

/*
 * The buses of a chip whose A0 pin tells data from commands: 4-SPI, 6800 and 8080 on GPIO lines,
 * and 4-SPI on a controller. Each phase of a strobe lasts @strobe_ns, and each phase of a serial
 * bit @bit_ns.
 */
#define LCD_A0_LINKS(needs, may_have, strobe_ns, bit_ns, hz)				\
	LCD_A0_LINK(SPI, LCD_SERIAL_WIRES | (needs), may_have,				\
		    .timing = { 0, bit_ns, bit_ns }),					\
	LCD_A0_LINK(6800_8, BIT(LCD_E) | LCD_ALL_DATA | (needs), may_have,		\
		    .for_reading = BIT(LCD_RW), .timing = { strobe_ns, strobe_ns, 20 }),	\
	LCD_A0_LINK(8080, BIT(LCD_WR) | LCD_ALL_DATA | (needs), may_have,		\
		    .for_reading = BIT(LCD_RD), .timing = { strobe_ns, strobe_ns, 20 }),	\
	{ .type = LCD_BUS_SPI, .encoding = &lcd_bus_runs,				\
	  .advice = "an SPI device takes a0-gpios and reset-gpios, and no other line",	\
	  .needed = BIT(LCD_A0) | (needs), .optional = may_have,			\
	  .timing.rest = bit_ns, .max_hz = hz }

/* The I2C bus of a chip with an A0 pin. Most I2C modules have no reset pin. */
#define LCD_I2C_LINK(address)							\
	{ .type = LCD_BUS_I2C, .encoding = &lcd_bus_control_byte,		\
	  .advice = "on I2C this chip takes reset-gpios, and no other line",	\
	  .optional = BIT(LCD_RESET), .i2c_address = address }

#endif
