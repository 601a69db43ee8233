// SPDX-License-Identifier: GPL-2.0-only
/* The SSD1306's family of OLED chips, and the SH1106, which has most of its commands. */
#include "chips.h"
#include "pages.h"

/* Each of these takes one argument. */
#define LAST_ROW		0xa8
#define ROW_OFFSET		0xd3
#define OSCILLATOR		0xd5
#define PRECHARGE		0xd9
#define ROW_PINS		0xda
#define  PINS_IN_ORDER		0x02
#define  PINS_ALTERNATING	0x12
#define VCOMH			0xdb

#define SSD_ADDRESSING		0x20
#define  SSD_HORIZONTAL		0x00
#define  SSD_BY_PAGE		0x02
#define SSD_FADE		0x23
#define SSD_PUMP		0x8d
#define  SSD_PUMP_OFF		0x10
#define  SSD_PUMP_ON		0x14
#define SSD_ZOOM		0xd6
#define SSD1309_LOCK		0xfd
#define  SSD1309_UNLOCKED	0x12
#define SSD1315_REFERENCE	0xad
#define SH1106_PUMP		0xad
#define  SH1106_PUMP_ON		0x8b

/* These take two arguments: the first and the last column, or page. */
#define SSD_COLUMNS		0x21
#define SSD_PAGES		0x22

#define SSD_NO_SCROLL		0x2e
#define SH1106_PUMP_8_V		0x32

/* The address window cannot be set in page addressing, so leave that mode for a moment. */
#define SSD_RECOVERY	SSD_NO_SCROLL, SSD_ADDRESSING, SSD_HORIZONTAL, SSD_COLUMNS, 0, 127, \
			SSD_PAGES, 0, 7, SSD_ADDRESSING, SSD_BY_PAGE

/* The most arguments that any command takes: the set-up of a scroll */
#define MOST_ARGUMENTS		7
/* From display off until the power may go */
#define DISCHARGE_NS		(100 * NSEC_PER_MSEC)

#define MIN_HEIGHT		16
#define MAX_CONTRAST		255
#define USUAL_ADDRESS		0x3c

/**
 * struct variant - how one chip differs
 * @set_up: the settings that only this chip has
 * @pump_on: starts the charge pump, and may be sent only while the display is off
 * @pump_ns: how long the pump needs to start
 * @pump_off: stops the pump, once the display is off
 * @min_contrast: the lowest contrast that the chip's sheet allows
 */
struct variant {
	struct lcd_commands set_up, pump_on;
	u32 pump_ns;
	struct lcd_commands pump_off;
	int min_contrast;
};

static struct lcd_mistake check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	if (panel->glass.height < MIN_HEIGHT || panel->glass.height > LCD_MAX_HEIGHT)
		return LCD_MISTAKE(&panel->glass.height, "must be from 16 to 64");
	if (panel->contrast > MAX_CONTRAST)
		return LCD_MISTAKE(&panel->contrast, "must be from 0 to 255");
	return lcd_pages_check(panel);
}

/* Finish any command that awaits arguments. set_up() then undoes that command's effect. */
static void recover(struct lcd_controller *controller)
{
	for (int i = 0; i < MOST_ARGUMENTS; i++)
		LCD_SEND(controller, PAGES_NOP);
}

/* A long, low glass takes its row pins from one side of the chip; others use both sides. */
static u8 row_pins(const struct lcd_glass *glass)
{
	return glass->height <= 32 && glass->width >= 96 ? PINS_IN_ORDER : PINS_ALTERNATING;
}

static void set_up(struct lcd_controller *controller)
{
	const struct lcd_panel *panel = controller->panel;
	const struct variant *variant = panel->chip->variant;
	const struct lcd_drive *drive = &panel->drive;

	lcd_dots_send(controller, variant->set_up);
	if (controller->update == LCD_UPDATE_POWER_ON) {
		LCD_SEND(controller, PAGES_DISPLAY_OFF);
		to_dots(controller)->registers.display = false;
	}
	if (drive->reference)
		LCD_SEND(controller, SSD1315_REFERENCE, drive->reference);
	LCD_SEND(controller, LAST_ROW, panel->glass.height - 1, ROW_OFFSET, 0,
		 ROW_PINS, row_pins(&panel->glass),
		 PRECHARGE, drive->precharge, VCOMH, drive->vcomh,
		 drive->mirror_x ? PAGES_COLUMNS_NORMAL : PAGES_COLUMNS_REVERSED,
		 drive->mirror_y ? PAGES_ROWS_NORMAL : PAGES_ROWS_REVERSED, PAGES_SHOW_RAM);
}

static void send_registers(struct lcd_controller *controller)
{
	const struct variant *variant = controller->panel->chip->variant;
	struct lcd_dots *dots = to_dots(controller);

	if (dots->wanted.contrast < variant->min_contrast)
		dots->wanted.contrast = variant->min_contrast;
	lcd_pages_send_picture_registers(controller);
	if (dots->registers.display == dots->wanted.display)
		return;
	if (!dots->wanted.display) {
		LCD_SEND(controller, PAGES_DISPLAY_OFF);
		lcd_dots_send(controller, variant->pump_off);
		lcd_dots_pause(controller, DISCHARGE_NS);
		return;
	}
	/* In a repair the display may be on, and switching it off first would show. */
	if (!dots->registers.display) {
		lcd_dots_send(controller, variant->pump_on);
		lcd_dots_pause(controller, variant->pump_ns);
	}
	LCD_SEND(controller, PAGES_DISPLAY_ON);
}

static const struct lcd_property properties[] = { LCD_PAGED_PROPERTIES, { } };

static const struct lcd_dots_family family = {
	LCD_PAGED_FAMILY,
	.common.properties = properties,
	.common.check = check,
	.ram_height = LCD_MAX_HEIGHT,
	.recover = recover,
	.set_up = set_up,
	.send_registers = send_registers,
};

/*
 * A parallel cycle takes 300 ns on every chip. An SH1106 needs A0 steady for 150 ns before and
 * after a serial clock edge.
 */
static const struct lcd_link ssd_links[] = {
	LCD_A0_LINKS(0, BIT(LCD_RESET), 150, 60, 10000000), LCD_I2C_LINK(USUAL_ADDRESS), { }
}, sh1106_links[] = {
	LCD_A0_LINKS(0, BIT(LCD_RESET), 150, 150, 4000000), LCD_I2C_LINK(USUAL_ADDRESS), { }
};

/*
 * An SSD1315's reset must last until 20 ms after power-on. Sellers mix the chips up, so all of them
 * get that time.
 */
#define DEFINE_CHIP(part, its_links, columns, ...)					\
	const struct lcd_chip lcd_##part = {						\
		.name = #part, .family = &family.common, .links = its_links,		\
		.power_up_ms = 20, .reset_us = 5, .ram_width = columns,			\
		.max_contrast = MAX_CONTRAST, .variant = &(const struct variant) { __VA_ARGS__ } }

/* An SSD chip's pump may be started while the display is on, so every repair starts it. */
#define WITH_SSD_PUMP(clock)								\
	.set_up = LCD_COMMANDS(SSD_RECOVERY, SSD_FADE, 0, SSD_ZOOM, 0, OSCILLATOR, clock,	\
			       SSD_PUMP, SSD_PUMP_ON),					\
	.pump_on = LCD_COMMANDS(SSD_PUMP, SSD_PUMP_ON),					\
	.pump_off = LCD_COMMANDS(SSD_PUMP, SSD_PUMP_OFF)

DEFINE_CHIP(ssd1306, ssd_links, 128, WITH_SSD_PUMP(0x80));
DEFINE_CHIP(ssd1315, ssd_links, 128, WITH_SSD_PUMP(0x90), .min_contrast = 1);
/* An SSD1309 has no pump: its module makes the high voltage. */
DEFINE_CHIP(ssd1309, ssd_links, 128,
	    .set_up = LCD_COMMANDS(SSD1309_LOCK, SSD1309_UNLOCKED, SSD_RECOVERY,
				   OSCILLATOR, 0xa0));
DEFINE_CHIP(sh1106, sh1106_links, 132,
	    .set_up = LCD_COMMANDS(PAGES_END_MODIFY, SH1106_PUMP_8_V, OSCILLATOR, 0x50),
	    .pump_on = LCD_COMMANDS(SH1106_PUMP, SH1106_PUMP_ON),
	    .pump_ns = 100 * NSEC_PER_MSEC);
