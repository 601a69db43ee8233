// SPDX-License-Identifier: GPL-2.0-only
/* The core's port, on the simulator. */
#include "port-sim.h"

static struct sim_port *to_sim_port(struct lcd_port *port)
{
	return container_of(port, struct sim_port, port);
}

static int sim_port_set(struct lcd_port *lines, enum lcd_line line, bool level)
{
	static const struct {
		enum sim_pin pin;
		bool active_low;
	} wires[LCD_LINES] = {
		[LCD_E] = { SIM_E, false },	[LCD_E2] = { SIM_E2, false },
		[LCD_RW] = { SIM_RW, false },	[LCD_RS] = { SIM_RS, false },
		[LCD_A0] = { SIM_A0, false },	[LCD_SCK] = { SIM_SCL, false },
		[LCD_MOSI] = { SIM_SI, false },	[LCD_CS] = { SIM_CS, true },
		[LCD_WR] = { SIM_WR, true },	[LCD_RD] = { SIM_RD, true },
		[LCD_RESET] = { SIM_RES, true },
	};
	struct sim_port *port = to_sim_port(lines);
	bool active_low = line == LCD_CS ? !sim_selects_high(port->sim) : wires[line].active_low;

	sim_drive(port->sim, port->now, SIM_PIN(wires[line].pin), level != active_low ? ~0u : 0);
	return 0;
}

/* A 4-bit bus is DB4 to DB7. */
static int first_data_pin(const struct lcd_port *lines)
{
	return 8 - lines->data_lines;
}

static __u32 data_pins(const struct lcd_port *lines)
{
	return SIM_DATA_PINS >> first_data_pin(lines) << first_data_pin(lines);
}

static int sim_port_set_data(struct lcd_port *lines, u8 data, u8 changed)
{
	struct sim_port *port = to_sim_port(lines);

	sim_drive(port->sim, port->now, data_pins(lines) & changed << first_data_pin(lines),
		  data << first_data_pin(lines));
	return 0;
}

static int sim_port_get_data(struct lcd_port *lines)
{
	struct sim_port *port = to_sim_port(lines);

	return (sim_sense(port->sim, port->now) & SIM_DATA_PINS) >> first_data_pin(lines);
}

static int sim_port_turn_data(struct lcd_port *lines, bool input)
{
	struct sim_port *port = to_sim_port(lines);

	if (!input)
		return sim_port_set_data(lines, 0, 0xff);
	sim_release(port->sim, port->now, data_pins(lines));
	return 0;
}

static s64 sim_port_now(struct lcd_port *lines)
{
	return to_sim_port(lines)->now;
}

static s64 sim_port_settle(struct lcd_port *lines, enum lcd_line line)
{
	return sim_port_now(lines);
}

static void sim_port_wait(struct lcd_port *lines, s64 since, unsigned int ns)
{
	if (sim_port_now(lines) < since + ns)
		to_sim_port(lines)->now = since + ns;
}

static const struct lcd_port_ops sim_port_ops = {
	.set = sim_port_set,
	.set_data = sim_port_set_data,
	.get_data = sim_port_get_data,
	.turn_data = sim_port_turn_data,
	.settle = sim_port_settle,
	.wait = sim_port_wait,
	.now = sim_port_now,
};

/* A start and a stop take one clock each. The address and each byte take nine. */
static int sim_port_send(struct lcd_port *lines, size_t count)
{
	s64 clock_ns = 1000 * NSEC_PER_MSEC / lines->stream.clock_hz;
	struct sim_port *port = to_sim_port(lines);

	port->now += 10 * clock_ns;
	for (size_t i = 0; i < count; i++) {
		port->now += 9 * clock_ns;
		sim_i2c_write(port->sim, port->now, port->buffer[i], !i);
	}
	port->now += clock_ns;
	return 0;
}

/* Drive the wired lines to their idle levels, as requesting real GPIO lines does. */
void sim_port_connect(struct sim_port *port)
{
	port->port.ops = &sim_port_ops;
	if (port->port.carrier == LCD_ON_I2C) {
		port->port.stream.send = sim_port_send;
		port->port.stream.buffer = port->buffer;
		port->port.stream.size = sizeof(port->buffer);
	}
	for (enum lcd_line line = 0; line < LCD_LINES; line++)
		if (lcd_port_has(&port->port, line))
			sim_port_set(&port->port, line, false);
	if (port->port.data_lines)
		sim_port_set_data(&port->port, 0, 0xff);
}

/* Send a planned update, in no real time; return 0 or a negative errno. */
int sim_port_run(struct sim_port *port, struct lcd_controller *controller)
{
	long wait;

	while ((wait = lcd_controller_step(controller)) > 0)
		port->now += wait;
	return wait;
}
