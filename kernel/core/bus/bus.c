// SPDX-License-Identifier: GPL-2.0-only
/* Bytes to and from a chip, in whichever encoding its link has. */
#include "lines.h"

void lcd_bus_init(struct lcd_bus *bus, struct lcd_port *port, const struct lcd_link *link)
{
	bus->port = port;
	bus->link = link;
	bus->longest = port->stream.size;
	bus->strobe = link->type == LCD_BUS_8080 ? LCD_WR : LCD_E;
	lcd_bus_forget(bus);
}

const char *lcd_bus_name(const struct lcd_bus *bus)
{
	static const char *const names[] = {
		[LCD_BUS_6800_4] = "6800-4",
		[LCD_BUS_6800_8] = "6800-8",
		[LCD_BUS_8080] = "8080",
		[LCD_BUS_SPI] = "spi",
		[LCD_BUS_I2C] = "i2c",
	};

	return names[bus->link->type];
}

/* Clear the error, and take no line's level for granted. */
void lcd_bus_forget(struct lcd_bus *bus)
{
	bus->known = 0;
	bus->moved = lcd_port_has(bus->port, address_line(bus)) ? address_line(bus) : LCD_LINES;
	bus->data = -1;
	bus->writing = false;
	bus->queued = 0;
	bus->failed_length = 0;
	bus->error = 0;
}

/**
 * lcd_bus_learn() - shorten I2C messages if long ones keep failing
 * @bus: a bus whose update is over, with an error or without
 *
 * Not every I2C adapter declares its longest message. Some refuse a message that is too long and
 * some give up halfway, with any errno. So one failure may be a passing fault, and only a second in
 * a row halves the length. If even the shortest message fails, length was never the cause.
 *
 * Return: whether the update has failed, but another is worth trying at once.
 */
bool lcd_bus_learn(struct lcd_bus *bus)
{
	bool was_long = bus->error && lcd_port_is_on_i2c(bus->port) &&
			bus->failed_length > LCD_SHORTEST_MESSAGE;

	if (was_long && bus->failed_before)
		bus->longest = (bus->failed_length + 1) / 2;
	else if (bus->error && !was_long)
		bus->longest = bus->port->stream.size;
	bus->failed_before = was_long;
	return was_long;
}

/* Send the bytes that wait in the port's buffer, if any do. */
void lcd_bus_flush(struct lcd_bus *bus)
{
	if (bus->queued && !bus->error) {
		bus->error = bus->port->stream.send(bus->port, bus->queued);
		bus->failed_length = bus->error ? bus->queued : 0;
	}
	bus->queued = 0;
}

void lcd_bus_queue(struct lcd_bus *bus, u8 byte)
{
	bus->port->stream.buffer[bus->queued++] = byte;
	if (bus->queued >= bus->longest)
		lcd_bus_flush(bus);
}

/*
 * The chip needs @ns to execute the last byte. Returns true if the encoding provides that delay
 * itself. Otherwise the queued bytes are sent, and the caller must wait.
 */
bool lcd_bus_takes_wait(struct lcd_bus *bus, long ns)
{
	const struct lcd_encoding *encoding = bus->link->encoding;

	if (encoding->takes_wait && encoding->takes_wait(bus, ns))
		return true;
	lcd_bus_flush(bus);
	return false;
}

static void trace(struct lcd_bus *bus, bool is_read, bool is_data, const u8 *bytes, size_t count)
{
	if (bus->port->ops->trace)
		bus->port->ops->trace(bus->port, is_read, is_data, bytes, count);
}

void lcd_bus_reset(struct lcd_bus *bus, bool asserted, unsigned int then_ns)
{
	set_line(bus, LCD_RESET, asserted);
	delay(bus, then_ns);
}

/* Deselect the chip, and drive the data lines. May sleep, if the last byte was read. */
void lcd_bus_rest(struct lcd_bus *bus)
{
	bus->link->encoding->rest(bus);
}

/* @count may be above 1 only for a chip that needs no time between bytes. */
void lcd_bus_write_run(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count)
{
	trace(bus, false, is_data, bytes, count);
	bus->bytes += count;
	bus->link->encoding->write(bus, is_data, bytes, count);
}

/* One strobe, however wide the bus: a 4-bit bus carries the high half only. */
void lcd_bus_write_once(struct lcd_bus *bus, u8 instruction)
{
	trace(bus, false, false, &instruction, 1);
	bus->bytes++;
	bus->link->encoding->write_once(bus, instruction);
}

/*
 * Only for a panel with read-back: a 5 V module that drives the data lines destroys a 3.3 V host's
 * pins. May sleep.
 */
u8 lcd_bus_read(struct lcd_bus *bus, bool is_data)
{
	u8 byte = bus->link->encoding->read(bus, is_data);

	trace(bus, true, is_data, &byte, 1);
	return byte;
}
