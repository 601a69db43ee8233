// SPDX-License-Identifier: GPL-2.0-only
/* 4-SPI on a controller: each run of commands or of data is one transfer, with A0 set before it. */
#include "lines.h"

static void runs_write(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count)
{
	if (is_data != !!(bus->levels & BIT(LCD_A0)))
		lcd_bus_flush(bus);
	if (!bus->queued) {
		set_line(bus, LCD_A0, is_data);
		delay(bus, bus->link->timing.rest);
	}
	while (count--)
		lcd_bus_queue(bus, *bytes++);
}

/* The controller deselects the chip after each transfer. */
const struct lcd_encoding lcd_bus_runs = {
	.carrier = LCD_ON_SPI,
	.write = runs_write,
	.rest = lcd_bus_flush,
};
