// SPDX-License-Identifier: GPL-2.0-only
/* Bit-banging: how a byte becomes edges. */
#include "lines.h"

/* The longest hold time of any chip, from the last clock edge to the end of chip select */
#define SELECT_HOLD_NS		60

static inline void set_data(struct lcd_bus *bus, u8 data)
{
	u8 changed = bus->data < 0 ? (1 << bus->port->data_lines) - 1 : bus->data ^ data;

	if (bus->error || !changed)
		return;
	bus->data = data;
	bus->error = bus->port->ops->set_data(bus->port, data, changed);
}

static void pulse_by_edges(struct lcd_bus *bus, enum lcd_line line, bool level,
			   const struct lcd_timing *timing)
{
	if (timing->rest)
		delay(bus, timing->rest);
	set_line(bus, line, level);
	delay(bus, timing->pulse);
	set_line(bus, line, !level);
	delay(bus, timing->hold);
}

/* Take a line from its idle level to @level, and back. */
static inline void pulse(struct lcd_bus *bus, enum lcd_line line, bool level,
			 const struct lcd_timing *timing)
{
	struct lcd_port *port = bus->port;

	/* If another line has just moved, the rest time starts only once it has settled. */
	if (!port->pulse || (timing->rest && bus->moved != LCD_LINES)) {
		pulse_by_edges(bus, line, level, timing);
	} else if (!bus->error) {
		bus->error = port->pulse(port, line, level, timing, &bus->settled);
		bus->moved = LCD_LINES;
	}
}

/* The data lines change during the rest, and arrive before the strobe does. */
static inline void write_cycle(struct lcd_bus *bus, u8 data)
{
	set_data(bus, data);
	pulse(bus, bus->strobe, true, &bus->link->timing);
}

/* The clock rests high: a pull-up on a released line then makes no rising edge. */
static void shift_out(struct lcd_bus *bus, u8 byte)
{
	const struct lcd_timing *clock = &bus->link->timing;

	for (unsigned int bit = 0x80; bit; bit >>= 1) {
		set_line(bus, LCD_MOSI, byte & bit);
		pulse(bus, LCD_SCK, false, clock);
	}
}

static void address(struct lcd_bus *bus, bool is_data)
{
	set_line(bus, LCD_CS, true);
	set_line(bus, address_line(bus), is_data);
}

static void turn_data(struct lcd_bus *bus, bool input)
{
	if (!bus->error)
		bus->error = bus->port->ops->turn_data(bus->port, input);
	/* After an error some lines may be inputs, whichever way they were being turned. */
	bus->released = input || bus->error;
	bus->data = -1;
}

/* The panel must have let go of the data lines before they are driven. */
static void turn_to_writing(struct lcd_bus *bus)
{
	static const enum lcd_line at_rest[] = { LCD_E, LCD_E2, LCD_WR, LCD_RD, LCD_RW };

	for (size_t i = 0; i < ARRAY_SIZE(at_rest); i++)
		set_line(bus, at_rest[i], false);
	if (bus->released) {
		delay(bus, bus->link->timing.rest);
		turn_data(bus, false);
	}
	bus->writing = true;
}

static inline void begin_write(struct lcd_bus *bus, bool is_data)
{
	if (!bus->writing)
		turn_to_writing(bus);
	address(bus, is_data);
}

static void edges_rest(struct lcd_bus *bus)
{
	if (!bus->writing)
		turn_to_writing(bus);
	delay(bus, SELECT_HOLD_NS);
	set_line(bus, LCD_CS, false);
}

static void edges_write(struct lcd_bus *bus, bool is_data, const u8 *bytes, size_t count)
{
	begin_write(bus, is_data);
	switch (bus->link->type) {
	case LCD_BUS_SPI:
		while (count--)
			shift_out(bus, *bytes++);
		break;
	case LCD_BUS_6800_4:
		for (; count; count--, bytes++) {
			write_cycle(bus, *bytes >> 4);
			write_cycle(bus, *bytes & 0xf);
		}
		break;
	default:
		while (count--)
			write_cycle(bus, *bytes++);
	}
}

static void edges_write_once(struct lcd_bus *bus, u8 instruction)
{
	begin_write(bus, false);
	write_cycle(bus, bus->link->type == LCD_BUS_6800_4 ? instruction >> 4 : instruction);
}

/* The pulse is longer than any chip's read delay. */
static u8 read_cycle(struct lcd_bus *bus)
{
	enum lcd_line strobe = bus->link->type == LCD_BUS_8080 ? LCD_RD : bus->strobe;
	int data;

	delay(bus, bus->link->timing.rest);
	set_line(bus, strobe, true);
	delay(bus, bus->link->timing.pulse);
	data = bus->error ?: bus->port->ops->get_data(bus->port);
	bus->error = min(data, 0);
	set_line(bus, strobe, false);
	delay(bus, bus->link->timing.hold);
	return data;
}

static u8 edges_read(struct lcd_bus *bus, bool is_data)
{
	u8 byte;

	if (bus->writing || !bus->released)
		turn_data(bus, true);
	bus->writing = false;
	set_line(bus, LCD_RW, true);
	address(bus, is_data);
	byte = read_cycle(bus);
	if (bus->link->type == LCD_BUS_6800_4)
		byte = byte << 4 | read_cycle(bus);
	return byte;
}

const struct lcd_encoding lcd_bus_edges = {
	.carrier = LCD_ON_LINES,
	.write = edges_write,
	.write_once = edges_write_once,
	.read = edges_read,
	.rest = edges_rest,
};
