// SPDX-License-Identifier: GPL-2.0-only
/*
 * A serial bus with no A0 line. Five ones start each frame and a bit tells data from an
 * instruction. The byte follows as two nibbles, each padded with zeros.
 */
#include "bus.h"

#define SYNC		0xf8
#define SYNC_DATA	BIT(1)

static void synced_write(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count)
{
	bool on_lines = bus->port->carrier == LCD_ON_LINES;

	for (; count; count--, bytes++) {
		u8 frame[] = { is_data ? SYNC | SYNC_DATA : SYNC, *bytes & 0xf0, *bytes << 4 };

		if (on_lines)
			lcd_bus_edges.write(bus, false, frame, sizeof(frame));
		else
			for (size_t i = 0; i < sizeof(frame); i++)
				lcd_bus_queue(bus, frame[i]);
	}
}

static void synced_write_once(struct lcd_bus *bus, u8 instruction)
{
	synced_write(bus, false, &instruction, 1);
}

static void rest_lines(struct lcd_bus *bus)
{
	lcd_bus_edges.rest(bus);
}

const struct lcd_encoding lcd_bus_synced_edges = {
	.carrier = LCD_ON_LINES,
	.write = synced_write,
	.write_once = synced_write_once,
	.rest = rest_lines,
};

const struct lcd_encoding lcd_bus_synced_runs = {
	.carrier = LCD_ON_SPI,
	.write = synced_write,
	.write_once = synced_write_once,
	.rest = lcd_bus_flush,
};
