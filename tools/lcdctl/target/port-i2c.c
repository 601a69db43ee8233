// SPDX-License-Identifier: GPL-2.0-only
/* The core's port, on a backpack through i2c-dev. */
#include <unistd.h>

#include "i2c.h"
#include "port-i2c.h"
#include "target.h"

static struct i2c_port *to_i2c_port(struct lcd_port *port)
{
	return container_of(port, struct i2c_port, port);
}

/*
 * i2c-dev does not tell how long a message the adapter takes, but refuses a longer
 * one before any of it is sent. So go on in shorter ones.
 */
static int port_send(struct lcd_port *port, size_t count)
{
	/* Each message to a chip with registers begins with the register's address. */
	size_t head = port->backpack->expander != LCD_PCF8574;
	struct lcd_stream *stream = &port->stream;

	for (;;) {
		size_t length = MIN(count, stream->size);

		if (write(to_i2c_port(port)->fd, stream->buffer, length) < 0) {
			if (errno != EOPNOTSUPP || length <= LCD_EXPANDER_SHORTEST_MESSAGE)
				return -errno;
			stream->size = MAX(length / 2, LCD_EXPANDER_SHORTEST_MESSAGE);
			continue;
		}
		if (length == count)
			return 0;
		memmove(stream->buffer + head, stream->buffer + length, count - length);
		count -= length - head;
	}
}

static int port_receive(struct lcd_port *port)
{
	return i2c_read_byte(to_i2c_port(port)->fd);
}

void i2c_port_open(struct i2c_port *port, const struct settings *settings)
{
	/* A backpack has no lines of its own, and is timed by its bus. */
	static const struct lcd_port_ops no_ops;
	struct i2c_fault fault;

	port->fd = i2c_open_backpack(settings->i2c_bus, settings->i2c_address, &fault);
	if (port->fd < 0)
		die("%s.\n  %s", fault.cause, fault.remedy);

	lcd_expander_describe(&port->port, &settings->backpack);
	port->port.ops = &no_ops;
	port->port.stream = (struct lcd_stream) {
		.send = port_send,
		.receive = port_receive,
		.buffer = port->buffer,
		.size = sizeof(port->buffer),
		.clock_hz = i2c_clock_hz(settings->i2c_bus) ?: LCD_EXPANDER_FASTEST_HZ,
	};
}
