/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_PORT_H
#define LCD_PORT_H

#include "base.h"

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

struct lcd_port;

/**
 * struct lcd_port_ops - the lines and the clock, as the core's caller has them
 * @set: drive a control line; returns 0 or a negative errno
 * @set_data: drive the data lines, the first from bit 0; returns likewise
 * @get_data: read them; returns the value or a negative errno
 * @turn_data: make them inputs, or outputs that are low; may sleep on any port
 * @delay: spin for at least @ns
 * @now: a monotonic clock, in nanoseconds
 * @trace: is told of each byte written or read; may be NULL
 */
struct lcd_port_ops {
	int (*set)(struct lcd_port *port, enum lcd_line line, bool level);
	int (*set_data)(struct lcd_port *port, u8 data);
	int (*get_data)(struct lcd_port *port);
	int (*turn_data)(struct lcd_port *port, bool input);
	void (*delay)(struct lcd_port *port, unsigned int ns);
	s64 (*now)(struct lcd_port *port);
	void (*trace)(struct lcd_port *port, bool is_read, bool is_data, u8 byte);
};

/**
 * struct lcd_port - one panel's wiring
 * @ops: how to reach it
 * @lines: BIT(line) for each control line that is wired
 * @data_lines: how many data lines are
 * @set_ns: how long a call of set() takes at the very least; may be 0. Two edges
 *	are that far apart anyway, which covers the shortest delays.
 * @set_data_ns: likewise for set_data()
 */
struct lcd_port {
	const struct lcd_port_ops *ops;
	unsigned int lines;
	unsigned int data_lines;
	unsigned int set_ns, set_data_ns;
};

static inline bool lcd_port_has(const struct lcd_port *port, enum lcd_line line)
{
	return port->lines & BIT(line);
}

#endif
