// SPDX-License-Identifier: GPL-2.0-only
/* The core's port, on an I2C bus through i2c-dev. */
#include <unistd.h>

#include "i2c.h"
#include "port-i2c.h"
#include "target.h"

static struct i2c_port *to_i2c_port(struct lcd_port *port)
{
	return container_of(port, struct i2c_port, lines.port);
}

static int port_send(struct lcd_port *port, size_t count)
{
	return i2c_send(to_i2c_port(port)->fd, port->stream.buffer, count);
}

static int port_receive(struct lcd_port *port)
{
	return i2c_read_byte(to_i2c_port(port)->fd);
}

void i2c_port_open(struct i2c_port *port, const struct settings *settings)
{
	/* An I2C panel needs no line operations: the bus's clock does all the timing. */
	static const struct lcd_port_ops no_ops;
	struct i2c_fault fault;

	port->lines.port.ops = &no_ops;
	if (settings->wired & BIT(LCD_RESET))
		gpio_port_open(&port->lines, settings, 0);
	else
		settings_describe_port(settings, &port->lines.port);
	port->fd = i2c_open_panel(settings, &fault);
	if (port->fd < 0)
		die("%s.\n  %s", fault.cause, fault.remedy);

	port->lines.port.stream = (struct lcd_stream) {
		.send = port_send,
		.receive = port_receive,
		.buffer = port->buffer,
		.size = i2c_longest_message(port->fd),
		.clock_hz = i2c_clock_hz(settings->i2c_bus) ?: LCD_I2C_FASTEST_HZ,
	};

	port->light = &settings->panel.light;
	port->light_fd = -1;
	if (!port->light->chip)
		return;
	port->light_fd = i2c_open_address(settings->i2c_bus, port->light->address, &fault);
	if (port->light_fd < 0)
		warn("continuing without the backlight. %s", fault.cause);
}

static int send_to_light(void *fd, const u8 message[2])
{
	return i2c_send(*(int *)fd, message, 2);
}

static void set_light_chip(struct i2c_port *port, const u8 levels[LCD_LIGHTS])
{
	struct lcd_light_wire wire = { .send = send_to_light, .context = &port->light_fd };

	port->light->chip->show(&wire, levels);
	if (!wire.error)
		return;
	warn("the light at 0x%02x does not answer (%s); is it another module?",
	     port->light->address, strerror(-wire.error));
	close(port->light_fd);
	port->light_fd = -1;
}

void i2c_port_set_light(struct i2c_port *port, struct lcd_bus *bus, const u8 levels[LCD_LIGHTS])
{
	if (port->lines.port.backpack)
		lcd_expander_set_light(bus, levels);
	else if (port->light_fd >= 0)
		set_light_chip(port, levels);
}
