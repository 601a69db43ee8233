/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_PORT_H
#define LCD_PORT_H

#include "../base.h"

/* The control lines. A level is logical: true asserts an active-low line. */
enum lcd_line {
	LCD_E,
	LCD_E2,
	LCD_CS,
	LCD_WR,
	LCD_RD,
	LCD_SCK,
	LCD_RW,
	LCD_RS,
	LCD_A0,
	LCD_MOSI,
	LCD_RESET,
	LCD_LINES
};

/* A set of wires has BIT(line) for a control line, and then a bit for each of DB0 to DB7. */
#define LCD_LOW_DATA	(0x0fU << LCD_LINES)
#define LCD_HIGH_DATA	(0xf0U << LCD_LINES)
#define LCD_ALL_DATA	(LCD_LOW_DATA | LCD_HIGH_DATA)

/**
 * struct lcd_timing - the phases of one strobe, in nanoseconds
 * @rest: before the strobe; covers address setup and what remains of the cycle time
 * @pulse: the strobe's width; covers data setup
 * @hold: after the strobe, before any other line may change
 */
struct lcd_timing {
	int rest, pulse, hold;
};

/* What carries a panel's bus from the host */
enum lcd_carrier {
	LCD_ON_LINES,		/* GPIO lines */
	LCD_ON_SPI,		/* an SPI controller */
	LCD_ON_I2C,		/* an I2C bus, straight to the chip */
	LCD_ON_BACKPACK,	/* an I2C bus, and then an expander's pins */
};

struct lcd_port;

/**
 * struct lcd_port_ops - the lines and the clock, which the driver or lcdctl provides
 * @set: drive a control line; returns 0 or a negative errno
 * @set_data: drive the data lines, the first from bit 0; lines that are not in @changed may be left
 *	alone. Returns 0 or a negative errno.
 * @get_data: read the data lines; returns the value or a negative errno
 * @turn_data: make the data lines inputs, or outputs that are low; may sleep on any port
 * @settle: wait until the last change of @line, and every write before it, has reached the pins;
 *	returns a time by which they had arrived
 * @wait: spin until @ns after @since, which is a time that @settle has returned
 * @now: a monotonic clock, in nanoseconds
 * @trace: log the bytes written or read; may be NULL
 */
struct lcd_port_ops {
	int (*set)(struct lcd_port *port, enum lcd_line line, bool level);
	int (*set_data)(struct lcd_port *port, u8 data, u8 changed);
	int (*get_data)(struct lcd_port *port);
	int (*turn_data)(struct lcd_port *port, bool input);
	s64 (*settle)(struct lcd_port *port, enum lcd_line line);
	void (*wait)(struct lcd_port *port, s64 since, unsigned int ns);
	s64 (*now)(struct lcd_port *port);
	void (*trace)(struct lcd_port *port, bool is_read, bool is_data, const u8 *bytes,
		      size_t count);
};

/**
 * struct lcd_stream - for a port that carries many bytes at a time
 * @send: send the first @count bytes of @buffer; returns 0 or a negative errno
 * @receive: read one byte; returns the byte or a negative errno, and may use @buffer
 * @buffer: where the core gathers the bytes to send
 * @size: the most bytes that can be sent at once, according to the adapter
 * @clock_hz: an I2C bus runs no faster than this
 */
struct lcd_stream {
	int (*send)(struct lcd_port *port, size_t count);
	int (*receive)(struct lcd_port *port);
	u8 *buffer;
	size_t size;
	u32 clock_hz;
};

/**
 * struct lcd_port - one panel's wiring
 * @ops: how to drive the lines and read the clock
 * @pulse: wait for the rest time, then take a line to a level and back. This does in one call what
 *	set, settle and wait of @ops would; may be NULL. *settled is the time of the previous edge
 *	on entry, and of the pulse's last edge on return.
 * @carrier: what kind of port it is
 * @lines: BIT(line) for each control line that is wired
 * @data_lines: how many data lines are wired
 * @stream: for every carrier but LCD_ON_LINES
 * @backpack: for LCD_ON_BACKPACK
 */
struct lcd_port {
	const struct lcd_port_ops *ops;
	int (*pulse)(struct lcd_port *port, enum lcd_line line, bool level,
		     const struct lcd_timing *timing, s64 *settled);
	enum lcd_carrier carrier;
	unsigned int lines;
	unsigned int data_lines;
	struct lcd_stream stream;
	const struct lcd_backpack *backpack;
};

static inline bool lcd_port_is_on_i2c(const struct lcd_port *port)
{
	return port->carrier == LCD_ON_I2C || port->carrier == LCD_ON_BACKPACK;
}

static inline bool lcd_port_has(const struct lcd_port *port, enum lcd_line line)
{
	return port->lines & BIT(line);
}

/*
 * Wait for the clock's next tick, and return its time. A clock may tick as seldom as once a
 * microsecond, so any other reading may already be that much out of date.
 */
static inline s64 lcd_port_next_tick(struct lcd_port *port, s64 (*now)(struct lcd_port *port))
{
	s64 before = now(port), tick;

	do {
		tick = now(port);
	} while (tick == before);
	return tick;
}

/* With fewer than 8 data lines, the upper ones are wired: DB4 to DB7. */
static inline unsigned int lcd_port_wires(const struct lcd_port *port)
{
	return port->lines | (LCD_ALL_DATA & ~(LCD_ALL_DATA >> port->data_lines));
}

#endif
