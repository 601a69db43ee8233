// SPDX-License-Identifier: GPL-2.0-only
/*
 * The ST7920, as a graphic chip; its own text stays blank. Between updates the chip is left in its
 * basic instruction set, where a repair can undo any stray byte.
 */
#include "chips.h"

/* In the basic set */
#define CLEAR_TEXT		0x01
#define ENTRY_INCREMENT		0x06
#define DISPLAY_OFF		0x08
#define DISPLAY_ON		0x0c

/* Only one of these bits may change at a time, so the graphics bit is always set. */
#define FUNCTION		0x20
#define  FUNCTION_8_BIT		BIT(4)
#define  FUNCTION_EXTENDED	BIT(2)
#define  FUNCTION_GRAPHICS	BIT(1)

/* In the extended set */
#define NO_SCROLL_ADDRESS	0x02
#define SCROLL_ADDRESS_FOLLOWS	0x03
#define SCROLL_ADDRESS		0x40
#define DOT_ADDRESS		0x80	/* sent twice: for the line, then for the word in it */

/* The lower half of the glass continues the upper half's lines of RAM. */
#define HALF_HEIGHT		32
#define WORDS_ACROSS		8
#define WORD_WIDTH		16

#define WAKE_UPS		3
#define WAKE_UP_NS		(100 * NSEC_PER_USEC)
#define MAX_EXECUTION_US	10000

static struct lcd_mistake check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	if (panel->glass.width != WORDS_ACROSS * WORD_WIDTH)
		return LCD_MISTAKE(&panel->glass.width, "must be 128 for this chip");
	if (panel->glass.height != 2 * HALF_HEIGHT)
		return LCD_MISTAKE(&panel->glass.height, "must be 64 for this chip");
	if (!panel->execution_us || panel->execution_us > MAX_EXECUTION_US)
		return LCD_MISTAKE(&panel->execution_us, "must be from 1 to 10000");
	return LCD_NO_MISTAKE;
}

static u8 basic_set(const struct lcd_controller *controller)
{
	bool has_4_bits = controller->bus.link->type == LCD_BUS_6800_4;

	return FUNCTION | FUNCTION_GRAPHICS | (has_4_bits ? 0 : FUNCTION_8_BIT);
}

/* Three wake-ups end in 8-bit mode, from either mode and from either half of a byte. */
static void resync(struct lcd_controller *controller)
{
	bool has_4_bits = controller->bus.link->type == LCD_BUS_6800_4;
	u8 function = basic_set(controller);

	for (int i = 0; i < WAKE_UPS + has_4_bits; i++) {
		lcd_script_strobe(&to_dots(controller)->script,
				  i < WAKE_UPS ? function | FUNCTION_8_BIT : function);
		lcd_dots_pause(controller, WAKE_UP_NS);
	}
	LCD_SEND(controller, function);
}

static void set_up(struct lcd_controller *controller)
{
	u8 basic = basic_set(controller), extended = basic | FUNCTION_EXTENDED;

	resync(controller);
	if (controller->update == LCD_UPDATE_POWER_ON)
		LCD_SEND(controller, DISPLAY_OFF);
	LCD_SEND(controller, CLEAR_TEXT);
	lcd_dots_pause(controller, lcd_panel_slowest_ns(controller->panel));
	/* The graphics bit counts only once the chip is in the extended set. */
	LCD_SEND(controller, ENTRY_INCREMENT, extended, extended,
		 SCROLL_ADDRESS_FOLLOWS, SCROLL_ADDRESS, NO_SCROLL_ADDRESS, basic);
}

/* The chip is in its extended set for as long as the planner knows its address. */
static void seek(struct lcd_controller *controller, int line, int word)
{
	if (to_dots(controller)->band < 0)
		LCD_SEND(controller, basic_set(controller) | FUNCTION_EXTENDED);
	LCD_SEND(controller, DOT_ADDRESS | line % HALF_HEIGHT,
		 DOT_ADDRESS | (line / HALF_HEIGHT * WORDS_ACROSS + word));
}

static void send_registers(struct lcd_controller *controller)
{
	struct lcd_dots *dots = to_dots(controller);

	if (dots->band >= 0)
		LCD_SEND(controller, basic_set(controller));
	dots->band = -1;
	if (dots->registers.display != dots->wanted.display)
		LCD_SEND(controller, dots->wanted.display ? DISPLAY_ON : DISPLAY_OFF);
}

static const struct lcd_property properties[] = {
	LCD_PROPERTY("hit,execution-time-us", NUMBER, execution_us),
	LCD_PROPERTY("linux,font", FONT, font),
	LCD_PROPERTY("rotation", NUMBER, rotation),
	{ }
};

static const struct lcd_dots_family family = {
	.common = { properties, check, NULL, lcd_dots_plan, lcd_dots_step },
	.unit_width = WORD_WIDTH,
	.unit_height = 1,
	.ram_height = 2 * HALF_HEIGHT,
	.seek_cost = 2,
	.set_up = set_up,
	.seek = seek,
	.send_registers = send_registers,
};

#define ADVICE	"give rs-, enable- and data-gpios, or else cs-, sck- and mosi-gpios"

/* At 2.7 V: a cycle of 1800 ns with E high for 160, and a serial one of 600 ns */
#define PARALLEL(bits, data) {								\
	.type = LCD_BUS_6800_##bits, .encoding = &lcd_bus_edges, .advice = ADVICE,	\
	.needed = BIT(LCD_RS) | BIT(LCD_E) | (data), .optional = BIT(LCD_RW) | BIT(LCD_RESET), \
	.timing = { .rest = 1600, .pulse = 200, .hold = 20 } }

static const struct lcd_link links[] = {
	PARALLEL(4, LCD_HIGH_DATA),
	PARALLEL(8, LCD_ALL_DATA),
	{ .type = LCD_BUS_SPI, .encoding = &lcd_bus_synced_edges, .advice = ADVICE,
	  .needed = BIT(LCD_CS) | LCD_SERIAL_WIRES, .optional = BIT(LCD_RESET),
	  .selects_high = true, .timing = { .pulse = 300, .hold = 300 } },
	{ .type = LCD_BUS_SPI, .encoding = &lcd_bus_synced_runs,
	  .advice = "on an SPI controller this chip takes reset-gpios, and no other line",
	  .optional = BIT(LCD_RESET), .selects_high = true, .max_hz = 1600000 },
	{ }
};

const struct lcd_chip lcd_st7920 = {
	.name = "st7920",
	.family = &family.common,
	.links = links,
	.power_up_ms = 40,
	.reset_us = 1000,
	/* 72 us at 540 kHz, with the oscillator at its slowest, 470 kHz */
	.execution_us = 83,
	/* The wait after Clear in the sheet's power-on sequence */
	.clear_us = 10000,
	.ram_width = WORDS_ACROSS * WORD_WIDTH,
};
