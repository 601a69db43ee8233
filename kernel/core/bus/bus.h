/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_BUS_H
#define LCD_BUS_H

#include "link.h"

/* A register's address or a control byte, and one byte more */
#define LCD_SHORTEST_MESSAGE	2

/**
 * struct lcd_bus - bytes on their way to a chip
 * @port: the lines
 * @link: the chip's bus that @port is wired for
 * @strobe: the line that latches a write; a 40x4 has one for each controller
 * @known: BIT(line) for each line whose level is in @levels
 * @levels: the last levels driven, so that no line is set in vain. On I2C, an expander's pins or
 *	the last control byte.
 * @moved: the control line that has changed last, or LCD_LINES once it has settled
 * @settled: when the last change was known to have reached its pin
 * @data: the last value driven on the data lines; negative if unknown
 * @released: the data lines are inputs
 * @writing: every line is known to be ready for a write
 * @queued: how many bytes wait in the port's buffer
 * @longest: the most bytes in one message; less than the buffer holds if long messages fail
 * @failed_length: the length of the message whose failure set @error; otherwise 0
 * @failed_before: the last update has ended with a long message that failed
 * @idle_bytes: how many bytes must pass on an I2C bus before the chip is ready for its next byte
 * @lit: an expander's pins whose lights are on
 * @bytes: how many bytes have been written to the chip
 * @error: the first error since lcd_bus_forget(); no line is touched after it
 */
struct lcd_bus {
	struct lcd_port *port;
	const struct lcd_link *link;
	enum lcd_line strobe;
	unsigned int known, levels;
	enum lcd_line moved;
	s64 settled;
	int data;
	bool released, writing;
	size_t queued, longest, failed_length;
	bool failed_before;
	unsigned int idle_bytes;
	u16 lit;
	unsigned long bytes;
	int error;
};

/**
 * struct lcd_encoding - one way to turn bytes into what a port carries
 * @carrier: the kind of port that the encoding is for
 * @write: see lcd_bus_write_run()
 * @write_once: see lcd_bus_write_once(); for a chip that may be on a 4-bit bus
 * @read: see lcd_bus_read(); NULL if the bus cannot be read
 * @rest: see lcd_bus_rest(); also sends any queued bytes
 * @takes_wait: returns whether the encoding itself will delay the next strobe by @ns; may be NULL
 */
struct lcd_encoding {
	enum lcd_carrier carrier;
	void (*write)(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count);
	void (*write_once)(struct lcd_bus *bus, u8 instruction);
	u8 (*read)(struct lcd_bus *bus, bool is_data);
	void (*rest)(struct lcd_bus *bus);
	bool (*takes_wait)(struct lcd_bus *bus, long ns);
};

void lcd_bus_init(struct lcd_bus *bus, struct lcd_port *port, const struct lcd_link *link);
const char *lcd_bus_name(const struct lcd_bus *bus);
void lcd_bus_forget(struct lcd_bus *bus);
bool lcd_bus_learn(struct lcd_bus *bus);
void lcd_bus_queue(struct lcd_bus *bus, u8 byte);
void lcd_bus_flush(struct lcd_bus *bus);
bool lcd_bus_takes_wait(struct lcd_bus *bus, long ns);
void lcd_bus_reset(struct lcd_bus *bus, bool asserted, unsigned int then_ns);
void lcd_bus_rest(struct lcd_bus *bus);
void lcd_bus_write_run(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count);
void lcd_bus_write_once(struct lcd_bus *bus, u8 instruction);
u8 lcd_bus_read(struct lcd_bus *bus, bool is_data);

static inline void lcd_bus_write(struct lcd_bus *bus, bool is_data, u8 byte)
{
	lcd_bus_write_run(bus, is_data, &byte, 1);
}

#endif
