/* SPDX-License-Identifier: GPL-2.0-only */
/* What the encodings for an I2C bus have in common. */
#ifndef LCD_I2C_H
#define LCD_I2C_H

#include "bus.h"

/* With its address, a message this long holds a 100 kHz bus for 3 ms. */
#define LCD_I2C_MESSAGE_SIZE	32

/* Assumed for a bus that does not declare its clock: Fast-mode Plus */
#define LCD_I2C_FASTEST_HZ	1000000

/* The fixed address of every character chip with I2C built in */
#define LCD_BUILT_IN_ADDRESS	0x3e

/* How many filler bytes must separate two bytes, for the second to end @ns after the first */
static inline u32 lcd_i2c_bytes_between(const struct lcd_port *port, u32 ns)
{
	/* Eight bits and the acknowledgment */
	u32 byte_ns = 9 * (1000 * NSEC_PER_MSEC / port->stream.clock_hz);

	return (ns - 1) / byte_ns;
}

#endif
