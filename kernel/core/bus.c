// SPDX-License-Identifier: GPL-2.0-only
/* Bit-banging: how a byte becomes edges. */
#include "bus.h"

void lcd_bus_init(struct lcd_bus *bus, struct lcd_port *port, const struct lcd_timing *timing)
{
	bus->port = port;
	bus->timing = timing;
	bus->type = port->data_lines == 4 ? LCD_BUS_6800_4 : LCD_BUS_6800_8;
	bus->enable = LCD_E;
	lcd_bus_forget(bus);
}

const char *lcd_bus_name(const struct lcd_bus *bus)
{
	static const char *const names[] = {
		[LCD_BUS_6800_4] = "6800-4",
		[LCD_BUS_6800_8] = "6800-8",
	};

	return names[bus->type];
}

/* Clear the error, and take no line's level for granted. */
void lcd_bus_forget(struct lcd_bus *bus)
{
	bus->known = 0;
	bus->data = -1;
	bus->error = 0;
}

static void set_line(struct lcd_bus *bus, enum lcd_line line, bool level)
{
	unsigned int bit = BIT(line), levels = level ? bus->levels | bit : bus->levels & ~bit;

	if (bus->error || !lcd_port_has(bus->port, line))
		return;
	if (bus->known & bit && levels == bus->levels)
		return;
	bus->known |= bit;
	bus->levels = levels;
	bus->error = bus->port->ops->set(bus->port, line, level);
}

static void set_data(struct lcd_bus *bus, u8 data)
{
	if (bus->error || bus->data == data)
		return;
	bus->data = data;
	bus->error = bus->port->ops->set_data(bus->port, data);
}

static void delay(struct lcd_bus *bus, unsigned int ns)
{
	bus->port->ops->delay(bus->port, ns);
}

static void write_cycle(struct lcd_bus *bus, u8 data)
{
	set_data(bus, data);
	delay(bus, bus->timing->rest);
	set_line(bus, bus->enable, true);
	delay(bus, bus->timing->pulse);
	set_line(bus, bus->enable, false);
	delay(bus, bus->timing->hold);
}

void lcd_bus_write(struct lcd_bus *bus, bool is_data, u8 byte)
{
	set_line(bus, LCD_RS, is_data);
	if (bus->type == LCD_BUS_6800_4) {
		write_cycle(bus, byte >> 4);
		write_cycle(bus, byte & 0xf);
	} else {
		write_cycle(bus, byte);
	}
}

/* One strobe, however wide the bus: a 4-bit one carries the high half only. */
void lcd_bus_write_once(struct lcd_bus *bus, u8 instruction)
{
	set_line(bus, LCD_RS, false);
	write_cycle(bus, bus->type == LCD_BUS_6800_4 ? instruction >> 4 : instruction);
}
