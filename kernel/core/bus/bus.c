// SPDX-License-Identifier: GPL-2.0-only
/* Bytes to and from a chip, in whichever encoding its port has. */
#include "lines.h"

void lcd_bus_init(struct lcd_bus *bus, struct lcd_port *port, const struct lcd_timing *timing)
{
	bus->port = port;
	bus->timing = timing;
	if (!port->data_lines)
		bus->type = LCD_BUS_SPI;
	else if (port->on_i2c && !port->backpack)
		bus->type = LCD_BUS_I2C;
	else if (lcd_port_has(port, LCD_WR))
		bus->type = LCD_BUS_8080;
	else
		bus->type = port->data_lines == 4 ? LCD_BUS_6800_4 : LCD_BUS_6800_8;
	bus->strobe = bus->type == LCD_BUS_8080 ? LCD_WR : LCD_E;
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

	return names[bus->type];
}

/* Clear the error, and take no line's level for granted. */
void lcd_bus_forget(struct lcd_bus *bus)
{
	bus->known = 0;
	bus->moved = address_line(bus);
	bus->data = -1;
	bus->writing = false;
	bus->queued = 0;
	bus->error = 0;
}

/* Not every adapter declares how long a message it takes, but each refuses before it sends. */
static bool was_too_long(const struct lcd_bus *bus, size_t length, int error)
{
	return bus->port->encoding->cut && length > LCD_SHORTEST_MESSAGE &&
	       (error == -EOPNOTSUPP || error == -EINVAL || error == -EMSGSIZE);
}

static void send_message(struct lcd_bus *bus)
{
	struct lcd_stream *stream = &bus->port->stream;
	size_t length = bus->queued, left;
	int head = -1, error;

	if (length > stream->size)
		length = bus->port->encoding->cut(bus, stream->size, &head);
	error = stream->send(bus->port, length);
	if (was_too_long(bus, length, error)) {
		stream->size = (length + 1) / 2;
		return;
	}
	bus->error = error;
	left = bus->queued - length;
	bus->queued = 0;
	if (head >= 0)
		stream->buffer[bus->queued++] = head;
	memmove(stream->buffer + bus->queued, stream->buffer + length, left);
	bus->queued += left;
}

/* Send the bytes that wait in the port's buffer, if any do. */
void lcd_bus_flush(struct lcd_bus *bus)
{
	while (bus->queued && !bus->error)
		send_message(bus);
	bus->queued = 0;
}

void lcd_bus_queue(struct lcd_bus *bus, u8 byte)
{
	bus->port->stream.buffer[bus->queued++] = byte;
	if (bus->queued >= bus->port->stream.size)
		lcd_bus_flush(bus);
}

/* The chip needs @ns for the last byte. Unless the bus sees to that, it has been sent on return. */
bool lcd_bus_takes_wait(struct lcd_bus *bus, long ns)
{
	const struct lcd_encoding *encoding = bus->port->encoding;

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
	bus->port->encoding->rest(bus);
}

/* More than one byte only for a chip that needs no time between them */
void lcd_bus_write_run(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count)
{
	trace(bus, false, is_data, bytes, count);
	bus->bytes += count;
	bus->port->encoding->write(bus, is_data, bytes, count);
}

/* One strobe, however wide the bus: a 4-bit one carries the high half only. */
void lcd_bus_write_once(struct lcd_bus *bus, u8 instruction)
{
	trace(bus, false, false, &instruction, 1);
	bus->bytes++;
	bus->port->encoding->write_once(bus, instruction);
}

/* Only for a panel with read-back: a 5 V module destroys a 3.3 V host's pins. May sleep. */
u8 lcd_bus_read(struct lcd_bus *bus, bool is_data)
{
	u8 byte = bus->port->encoding->read(bus, is_data);

	trace(bus, true, is_data, &byte, 1);
	return byte;
}
