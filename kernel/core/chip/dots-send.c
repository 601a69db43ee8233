// SPDX-License-Identifier: GPL-2.0-only
/* Sending the planned update of a graphic panel, stage by stage. */
#include "dots.h"

#define RESET_NS		(2 * NSEC_PER_MSEC)
/* A module with no reset line makes its own pulse, from a resistor and a capacitor. */
#define SELF_RESET_NS		(100 * NSEC_PER_MSEC)
/* A sleep could overrun the 5 ms that an ST7565R allows for its set-up, so a short wait spins. */
#define LONGEST_SPIN_NS		(10 * NSEC_PER_USEC)

#define BITS_IN_BYTE		8

/* A stage returns the nanoseconds to wait, or GO_ON if the step can continue. */
#define GO_ON			0

enum stage {
	STAGE_RESET,
	STAGE_RELEASE,
	STAGE_RECOVER,
	STAGE_SET_UP,
	STAGE_WRITE,
	STAGE_VERIFY,
	STAGE_REGISTERS,
	STAGE_END,
};

void lcd_dots_start(struct lcd_controller *controller)
{
	static const enum stage first_stages[] = {
		[LCD_UPDATE_CHANGES] = STAGE_WRITE,
		[LCD_UPDATE_VERIFY] = STAGE_RECOVER,
		[LCD_UPDATE_REPAIR] = STAGE_RECOVER,
		[LCD_UPDATE_POWER_ON] = STAGE_RESET,
	};
	struct lcd_dots *dots = to_dots(controller);

	/*
	 * If the chip needs time for each byte, a step is one byte. That is one or two strobes on a
	 * parallel bus, but a serial byte takes too long for an interrupt.
	 */
	controller->brief_steps = controller->panel->execution_us &&
				  controller->bus.link->type != LCD_BUS_SPI;
	lcd_script_clear(&dots->script);
	dots->stage = first_stages[controller->update];
	dots->next_band = 0;
	dots->next_unit = 0;
}

static long begin_reset(struct lcd_controller *controller)
{
	struct lcd_bus *bus = &controller->bus;
	bool has_line = lcd_port_has(bus->port, LCD_RESET);

	if (has_line)
		lcd_bus_reset(bus, true, 0);
	/* On I2C, lcd_bus_rest() sends a message, which a chip in reset does not answer. */
	if (!has_line || !lcd_port_is_on_i2c(bus->port))
		lcd_bus_rest(bus);
	to_dots(controller)->stage = has_line ? STAGE_RELEASE : STAGE_RECOVER;
	return has_line ? RESET_NS + controller->panel->chip->power_up_ms * NSEC_PER_MSEC :
			  SELF_RESET_NS;
}

static long end_reset(struct lcd_controller *controller)
{
	long recovery_ns = controller->panel->chip->reset_us * NSEC_PER_USEC;

	lcd_bus_reset(&controller->bus, false, min(recovery_ns, LONGEST_SPIN_NS));
	to_dots(controller)->stage = STAGE_SET_UP;
	return recovery_ns > LONGEST_SPIN_NS ? recovery_ns : GO_ON;
}

static long set_up(struct lcd_controller *controller)
{
	const struct lcd_dots_family *family = dots_family(controller);
	struct lcd_dots *dots = to_dots(controller);

	memset(&dots->registers, -1, sizeof(dots->registers));
	dots->band = -1;
	dots->unit = -1;
	/* Deselecting the chip makes it drop any part of a serial byte. */
	lcd_bus_rest(&controller->bus);
	if (dots->stage == STAGE_RECOVER && family->recover)
		family->recover(controller);
	family->set_up(controller);
	dots->stage = STAGE_WRITE;
	return GO_ON;
}

static int unit_bytes(const struct lcd_dots_family *family)
{
	return family->unit_width * family->unit_height / BITS_IN_BYTE;
}

static int ram_units(const struct lcd_controller *controller)
{
	return controller->panel->chip->ram_width / dots_family(controller)->unit_width;
}

/* RAM beside the glass and below the frame is kept blank, since a module may show some of it. */
static void pack_columns(const struct lcd_controller *controller, int band, int first, int count,
			 u8 *bytes)
{
	const u64 *columns = to_dots(controller)->ram.columns;
	u32 x = first - controller->panel->drive.column_offset, line = band * BITS_IN_BYTE;
	u32 width = line < LCD_MAX_HEIGHT ? controller->panel->glass.width : 0;

	for (; count--; x++)
		*bytes++ = x < width ? columns[x] >> line : 0;
}

/* The left dot is the highest bit. */
static void pack_line(const struct lcd_controller *controller, int line, int x, int count,
		      u8 *bytes)
{
	const u64 *column = &to_dots(controller)->ram.columns[x];

	for (; count--; bytes++) {
		*bytes = 0;
		for (int bit = 0; bit < BITS_IN_BYTE; bit++)
			*bytes = *bytes << 1 | (*column++ >> line & 1);
	}
}

static void pack(const struct lcd_controller *controller, int band, int first, int count, u8 *bytes)
{
	const struct lcd_dots_family *family = dots_family(controller);

	if (family->unit_height == BITS_IN_BYTE)
		pack_columns(controller, band, first, count, bytes);
	else
		pack_line(controller, band, first * family->unit_width, count * unit_bytes(family),
			  bytes);
}

static void write_units(struct lcd_controller *controller, int band, int first, int count)
{
	const struct lcd_dots_family *family = dots_family(controller);
	struct lcd_dots *dots = to_dots(controller);

	family->seek(controller, band, first);
	pack(controller, band, first, count,
	     lcd_script_data(&dots->script, count * unit_bytes(family)));
	dots->band = band;
	dots->unit = first + count;
}

/* Returns whether the band has another run of changed units. */
static bool write_next_changes(struct lcd_controller *controller, int band)
{
	const struct lcd_dots_family *family = dots_family(controller);
	const struct lcd_panel *panel = controller->panel;
	struct lcd_dots *dots = to_dots(controller);
	int line = band * family->unit_height, units = panel->glass.width / family->unit_width;
	int first = dots->next_unit, end, gap = family->seek_cost / unit_bytes(family);
	u64 lines = line < LCD_MAX_HEIGHT ? (BIT_ULL(family->unit_height) - 1) << line : 0;

	while (first < units && !(dots->changes.columns[first] & lines))
		first++;
	if (first == units)
		return false;
	/* Writing through a short gap costs no more than a new address. */
	end = first + 1;
	for (int unit = end; unit < units && unit - end <= gap; unit++)
		if (dots->changes.columns[unit] & lines)
			end = unit + 1;
	write_units(controller, band, panel->drive.column_offset + first, end - first);
	dots->next_unit = end;
	return true;
}

/* Returns false after the last band. */
static bool go_to_next_band(struct lcd_controller *controller)
{
	const struct lcd_dots_family *family = dots_family(controller);
	struct lcd_dots *dots = to_dots(controller);

	dots->next_unit = 0;
	if (++dots->next_band * family->unit_height >= family->ram_height)
		dots->next_band = 0;
	return dots->next_band;
}

static long write_ram(struct lcd_controller *controller)
{
	struct lcd_dots *dots = to_dots(controller);
	bool has_sent = dots->next_unit;

	if (controller->update < LCD_UPDATE_REPAIR) {
		if (write_next_changes(controller, dots->next_band))
			return GO_ON;
	} else if (!has_sent) {
		dots->next_unit = ram_units(controller);
		write_units(controller, dots->next_band, 0, dots->next_unit);
		return GO_ON;
	}
	if (!go_to_next_band(controller))
		dots->stage = controller->update == LCD_UPDATE_VERIFY ? STAGE_VERIFY :
									STAGE_REGISTERS;
	/* A chip that needs no waits gets one band in a step, to let other work run. */
	return has_sent && !controller->panel->execution_us ? LCD_NO_WAIT : GO_ON;
}

static long verify(struct lcd_controller *controller)
{
	const struct lcd_dots_family *family = dots_family(controller);
	struct lcd_dots *dots = to_dots(controller);
	int band = dots->next_band;
	u8 bytes[LCD_MAX_WIDTH];

	family->seek(controller, band, 0);
	lcd_script_play(&dots->script, &controller->bus, 0);
	dots->band = band;
	dots->unit = -1;
	pack(controller, band, 0, ram_units(controller), bytes);
	controller->damaged = !family->holds(controller, band, bytes);
	if (!go_to_next_band(controller) || controller->damaged)
		dots->stage = STAGE_REGISTERS;
	return LCD_NO_WAIT;
}

static long send_registers(struct lcd_controller *controller)
{
	struct lcd_dots *dots = to_dots(controller);

	dots_family(controller)->send_registers(controller);
	dots->registers = dots->wanted;
	dots->stage = STAGE_END;
	return GO_ON;
}

long lcd_dots_step(struct lcd_controller *controller)
{
	static long (*const stages[])(struct lcd_controller *controller) = {
		[STAGE_RESET] = begin_reset,
		[STAGE_RELEASE] = end_reset,
		[STAGE_RECOVER] = set_up,
		[STAGE_SET_UP] = set_up,
		[STAGE_WRITE] = write_ram,
		[STAGE_VERIFY] = verify,
		[STAGE_REGISTERS] = send_registers,
	};
	long byte_ns = controller->panel->execution_us * NSEC_PER_USEC, wait;
	struct lcd_dots *dots = to_dots(controller);

	while (!(wait = lcd_script_play(&dots->script, &controller->bus, byte_ns)) &&
	       dots->stage != STAGE_END) {
		wait = stages[dots->stage](controller);
		if (wait != GO_ON)
			break;
	}
	if (wait)
		return wait;

	if (controller->update != LCD_UPDATE_CHANGES && controller->panel->read_back)
		controller->missing = !dots_family(controller)->answers(controller);
	lcd_bus_rest(&controller->bus);
	return 0;
}
