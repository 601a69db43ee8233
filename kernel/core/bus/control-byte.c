// SPDX-License-Identifier: GPL-2.0-only
/*
 * A chip with I2C built in. A control byte says whether instructions or data follow, and whether
 * one or many. The busy flag is never read, so the time on the wire must cover each execution.
 * Between two bytes for the chip goes the shortest filler that is long enough: nothing, a control
 * byte, or the start of a new message.
 */
#include "i2c.h"

#define CONTROL_MORE	BIT(7)	/* one byte, and then another control byte */
#define CONTROL_DATA	BIT(6)

/* The longest filler, in bytes: a new message's address and control byte */
#define NEW_MESSAGE	2

static void write_byte(struct lcd_bus *bus, bool is_data, u8 byte, bool in_long_run)
{
	/* The next wait is most likely the same as the last, so pick the cheapest form for it. */
	bool last_control = bus->idle_bytes == NEW_MESSAGE ||
			    ((is_data || in_long_run) && !bus->idle_bytes);
	u8 control = (is_data ? CONTROL_DATA : 0) | (last_control ? 0 : CONTROL_MORE);
	bool open_ended = bus->queued && !(bus->levels & CONTROL_MORE);

	if (open_ended && control == bus->levels && !bus->idle_bytes) {
		lcd_bus_queue(bus, byte);
		return;
	}
	if (open_ended || bus->idle_bytes == NEW_MESSAGE || bus->queued + 2 > bus->longest)
		lcd_bus_flush(bus);
	bus->levels = control;
	lcd_bus_queue(bus, control);
	lcd_bus_queue(bus, byte);
}

static void control_write(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count)
{
	if (count > 1)
		bus->idle_bytes = 0;
	for (size_t i = 0; i < count; i++)
		write_byte(bus, is_data, bytes[i], count > NEW_MESSAGE);
}

static void control_write_once(struct lcd_bus *bus, u8 instruction)
{
	write_byte(bus, false, instruction, false);
}

/* A control byte by itself does nothing, but finds out whether the chip is there. */
static void control_rest(struct lcd_bus *bus)
{
	lcd_bus_flush(bus);
	if (bus->writing)
		return;
	lcd_bus_queue(bus, 0);
	lcd_bus_flush(bus);
	bus->writing = true;
}

static bool control_takes_wait(struct lcd_bus *bus, long ns)
{
	u32 between = lcd_i2c_bytes_between(bus->port, ns);

	bus->idle_bytes = between < NEW_MESSAGE ? between : NEW_MESSAGE;
	return between <= NEW_MESSAGE;
}

const struct lcd_encoding lcd_bus_control_byte = {
	.carrier = LCD_ON_I2C,
	.write = control_write,
	.write_once = control_write_once,
	.rest = control_rest,
	.takes_wait = control_takes_wait,
};
