// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R's family of graphic LCD chips. */
#include "chips.h"
#include "pages.h"

#define RESISTOR_RATIO		0x20
#define POWER_ALL_ON		0x2f	/* booster, regulator and follower */
#define BIAS_1_9		0xa2
#define BIAS_1_7		0xa3
#define NOT_ASLEEP		0xad	/* then 0; on other revisions, static indicator off */
#define BOOSTER			0xf8	/* followed by one of: */
#define  BOOSTER_2_TO_4		0x00
#define  BOOSTER_5		0x01
#define  BOOSTER_6		0x03

#define ST7567A_NO_N_LINE	0x84
#define ST7567A_FIRST_TABLE	0xfe
#define UC1701X_PROGRAM		0xfa	/* followed by: */
#define  UC1701X_USUAL_CURVE	0x90	/* V0 against temperature; addresses do not wrap */

#define STATUS_OFF		BIT(5)
#define STATUS_COLUMNS_NORMAL	BIT(6)
#define STATUS_BUSY		BIT(7)	/* its polarity differs between revisions */

/* After the eight pages comes one line for icons. */
#define RAM_HEIGHT		65
#define ICON_PAGE		8

#define VREG_MV			2100
#define MAX_VOLUME		63
#define MAX_RATIO		7

/**
 * struct variant - how one chip differs
 * @first_aid: sent early in a recovery, since the chip may not be in its usual command table
 * @recovery: sent at the end of a recovery
 * @inverted_status: the STATUS_* bits whose polarity is the opposite of the ST7565R's
 * @max_booster: the highest booster ratio; 0 if the chip has no booster command
 * @max_v0_mv: the highest V0 that the chip may be set to
 */
struct variant {
	struct lcd_commands first_aid, recovery;
	u8 inverted_status;
	u32 max_booster, max_v0_mv;
};

static const struct variant *variant_of(const struct lcd_panel *panel)
{
	return panel->chip->variant;
}

/* V0 = ratio * VREG * (99 + volume) / 162 */
static unsigned int max_contrast(const struct lcd_panel *panel)
{
	int twice_ratio = 6 + panel->drive.resistor_ratio, max_mv = variant_of(panel)->max_v0_mv;

	return min(max_mv * 162 * 2 / (twice_ratio * VREG_MV) - 99, MAX_VOLUME);
}

static struct lcd_mistake check(const struct lcd_panel *panel, const struct lcd_port *port)
{
	struct lcd_mistake of_glass = lcd_pages_check(panel);
	u32 max_booster = variant_of(panel)->max_booster;
	const struct lcd_drive *drive = &panel->drive;

	if (of_glass.text)
		return of_glass;
	if (drive->bias != 7 && drive->bias != 9)
		return LCD_MISTAKE(&drive->bias, "must be 7 or 9");
	if (drive->resistor_ratio > MAX_RATIO)
		return LCD_MISTAKE(&drive->resistor_ratio, "must be from 0 to 7");
	if (drive->booster < 2 || drive->booster > 6)
		return LCD_MISTAKE(&drive->booster, "must be from 2 to 6");
	if (max_booster && drive->booster > max_booster)
		return LCD_MISTAKE(&drive->booster, "is more than this chip can do; give 4 or 5");
	if (panel->contrast > MAX_VOLUME)
		return LCD_MISTAKE(&panel->contrast, "must be at most 63");
	if (panel->contrast > max_contrast(panel))
		return LCD_MISTAKE(&panel->contrast,
				   "takes V0 past the chip's limit; lower it, or the ratio");
	return LCD_NO_MISTAKE;
}

static void recover(struct lcd_controller *controller)
{
	const struct variant *variant = variant_of(controller->panel);

	/* If the chip awaits a command's second byte, this byte does the least harm. */
	LCD_SEND(controller, PAGES_COLUMN_LOW);
	lcd_dots_send(controller, variant->first_aid);
	/* The NOP ends a test mode. */
	LCD_SEND(controller, PAGES_NOP, PAGES_END_MODIFY);
	lcd_dots_send(controller, variant->recovery);
}

/* In the order that the datasheet asks for, with V0 set before it is switched on */
static void set_up(struct lcd_controller *controller)
{
	const struct lcd_drive *drive = &controller->panel->drive;

	LCD_SEND(controller, drive->bias == 7 ? BIAS_1_7 : BIAS_1_9,
		 drive->mirror_x ? PAGES_COLUMNS_REVERSED : PAGES_COLUMNS_NORMAL,
		 drive->mirror_y ? PAGES_ROWS_NORMAL : PAGES_ROWS_REVERSED);
	if (variant_of(controller->panel)->max_booster)
		LCD_SEND(controller, BOOSTER, drive->booster == 6 ? BOOSTER_6 :
					      drive->booster == 5 ? BOOSTER_5 : BOOSTER_2_TO_4);
	LCD_SEND(controller, RESISTOR_RATIO | drive->resistor_ratio);
	lcd_pages_send_contrast(controller);
	LCD_SEND(controller, POWER_ALL_ON);
}

static void send_registers(struct lcd_controller *controller)
{
	const struct lcd_dots *dots = to_dots(controller);

	lcd_pages_send_picture_registers(controller);
	if (dots->registers.display == dots->wanted.display)
		return;
	/* Display off plus all dots lit means sleep on every revision; the sleep command varies. */
	if (dots->wanted.display)
		LCD_SEND(controller, PAGES_SHOW_RAM, PAGES_DISPLAY_ON);
	else
		LCD_SEND(controller, PAGES_DISPLAY_OFF, PAGES_ALL_LIT);
}

static bool holds(struct lcd_controller *controller, int page, const u8 *bytes)
{
	u8 differences = 0;

	/* The first read after an address is a dummy. */
	lcd_bus_read(&controller->bus, true);
	for (int column = 0; column < LCD_MAX_WIDTH; column++)
		differences |= lcd_bus_read(&controller->bus, true) ^ bytes[column];
	return !(page == ICON_PAGE ? differences & 1 : differences);
}

static bool answers(struct lcd_controller *controller)
{
	u8 expected = (controller->panel->drive.mirror_x ? 0 : STATUS_COLUMNS_NORMAL) |
		      (to_dots(controller)->wanted.display ? 0 : STATUS_OFF);

	expected ^= variant_of(controller->panel)->inverted_status;
	return (lcd_bus_read(&controller->bus, false) & ~STATUS_BUSY) == expected;
}

static const struct lcd_property properties[] = {
	LCD_PAGED_PROPERTIES,
	LCD_PROPERTY("sitronix,bias", NUMBER, drive.bias),
	LCD_PROPERTY("sitronix,resistor-ratio", NUMBER, drive.resistor_ratio),
	LCD_PROPERTY("sitronix,booster", NUMBER, drive.booster),
	LCD_PROPERTY("sitronix,read-back", FLAG, read_back),
	{ }
};

static const struct lcd_dots_family family = {
	LCD_PAGED_FAMILY,
	.common.properties = properties,
	.common.check = check,
	.common.max_contrast = max_contrast,
	.ram_height = RAM_HEIGHT,
	.recover = recover,
	.set_up = set_up,
	.send_registers = send_registers,
	.holds = holds,
	.answers = answers,
};

/*
 * At 2.7 V: a 400 ns cycle, low for 220 and high for 180. The serial clock rates are valid down to
 * 2.8 V.
 */
#define LINKS(hz)	LCD_A0_LINKS(BIT(LCD_RESET), 0, 220, 50, hz)

static const struct lcd_link st7565r_links[] = { LINKS(10000000), { } };
static const struct lcd_link st7567_links[] = { LINKS(10000000), LCD_I2C_LINK(0x3f), { } };
static const struct lcd_link uc1701_links[] = { LINKS(33000000), { } };

#define DEFINE_CHIP(part, its_links, after_reset_us, ...)				\
	const struct lcd_chip lcd_##part = {						\
		.name = #part, .family = &family.common, .links = its_links,		\
		.reset_us = after_reset_us, .ram_width = LCD_MAX_WIDTH,			\
		.max_contrast = MAX_VOLUME, .variant = &(const struct variant) { __VA_ARGS__ } }

DEFINE_CHIP(st7565r, st7565r_links, 5, .max_booster = 6, .max_v0_mv = 13500,
	    .recovery = LCD_COMMANDS(NOT_ASLEEP, 0));
/* No known driver sends a plain ST7567 the ST7567A's extra commands, so neither do we. */
DEFINE_CHIP(st7567, st7567_links, 5, .max_booster = 5, .max_v0_mv = 13650,
	    .inverted_status = STATUS_COLUMNS_NORMAL);
DEFINE_CHIP(st7567a, st7567_links, 5, .max_booster = 5, .max_v0_mv = 13650,
	    .inverted_status = STATUS_COLUMNS_NORMAL,
	    .first_aid = LCD_COMMANDS(ST7567A_FIRST_TABLE, ST7567A_NO_N_LINE));
/* A chip sold as a UC1701 may be an ST7565R, which takes UC1701X_PROGRAM as a test command. */
DEFINE_CHIP(uc1701, uc1701_links, 6000, .max_v0_mv = 11500,
	    .inverted_status = STATUS_COLUMNS_NORMAL | STATUS_OFF);
DEFINE_CHIP(uc1701x, uc1701_links, 6000, .max_v0_mv = 11500,
	    .inverted_status = STATUS_COLUMNS_NORMAL | STATUS_OFF,
	    .recovery = LCD_COMMANDS(UC1701X_PROGRAM, UC1701X_USUAL_CURVE));
