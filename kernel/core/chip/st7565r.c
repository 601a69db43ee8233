// SPDX-License-Identifier: GPL-2.0-only
/* The ST7565R's family. It needs no waits, but a step is one page, to let others run. */
#include "../text/render.h"
#include "st7565r.h"

#define COLUMN_LOW		0x00
#define COLUMN_HIGH		0x10
#define RESISTOR_RATIO		0x20
#define POWER_ALL_ON		0x2f	/* booster, regulator and follower */
#define START_LINE		0x40
#define VOLUME			0x81	/* and a second byte */
#define ADC_NORMAL		0xa0
#define ADC_REVERSED		0xa1
#define BIAS_1_9		0xa2
#define BIAS_1_7		0xa3
#define ALL_POINTS_OFF		0xa4
#define ALL_POINTS_ON		0xa5
#define DISPLAY_NORMAL		0xa6
#define DISPLAY_INVERSE		0xa7
#define NOT_ASLEEP		0xad	/* and a zero; on other revisions, no static indicator */
#define DISPLAY_OFF		0xae
#define DISPLAY_ON		0xaf
#define PAGE			0xb0
#define COM_NORMAL		0xc0
#define COM_REVERSED		0xc8
#define NOP			0xe3
#define END_MODIFY		0xee
#define BOOSTER			0xf8	/* and one of: */
#define  BOOSTER_2_TO_4		0x00
#define  BOOSTER_5		0x01
#define  BOOSTER_6		0x03

#define ST7567A_NO_N_LINE	0x84
#define ST7567A_FIRST_TABLE	0xfe
#define UC1701X_PROGRAM		0xfa	/* and: */
#define  UC1701X_USUAL_CURVE	0x90	/* of V0 against temperature; no wrapping round */

/* The relatives have these the other way up; see LCD_CHIP_TELLS_ON. */
#define STATUS_ADC_NORMAL	BIT(6)
#define STATUS_OFF		BIT(5)
#define STATUS_BUSY		BIT(7)	/* its polarity differs between revisions */

#define PAGES			8	/* and one more, for icons */
#define PAGE_HEIGHT		8
#define COLUMN_ADDRESS_BYTES	2

#define RESET_NS		(2 * NSEC_PER_MSEC)
/* A sleep could overrun the 5 ms that the set-up has, so a wait this short spins. */
#define LONGEST_SPIN_NS		(10 * NSEC_PER_USEC)

enum stage {
	STAGE_RESET,
	STAGE_RELEASE,
	STAGE_SET_UP,
	STAGE_RECOVER,
	STAGE_WRITE,
	STAGE_VERIFY,
	STAGE_FINISH,
};

static struct st7565r *to_st7565r(const struct lcd_controller *controller)
{
	return controller->state;
}

static u8 page_of(u64 column, int page)
{
	return column >> page * PAGE_HEIGHT;
}

/* Where a column of the glass goes in RAM, if page @scroll shows at the top */
static u64 scrolled(u64 column, int scroll)
{
	int shift = scroll * PAGE_HEIGHT;

	return column << shift | column >> (-shift & (LCD_MAX_HEIGHT - 1));
}

/* The RAM that shows a column; what is not on the glass stays as it is. */
static u64 placed(const struct lcd_controller *controller, int x, int scroll)
{
	const struct st7565r *st = to_st7565r(controller);
	u64 glass = scrolled(~0ULL >> (LCD_MAX_HEIGHT - controller->panel->glass.height), scroll);
	u64 dots = scrolled(st->wanted_ram.columns[x], scroll);

	return (dots & glass) | (st->ram.columns[x] & ~glass);
}

static int bytes_to_send(const struct lcd_controller *controller, int scroll, int enough)
{
	const struct lcd_frame *ram = &to_st7565r(controller)->ram;
	int bytes = 0;

	for (u32 x = 0; x < controller->panel->glass.width && bytes < enough; x++) {
		u64 changes = placed(controller, x, scroll) ^ ram->columns[x];

		for (; changes; changes >>= PAGE_HEIGHT)
			bytes += !!(changes & 0xff);
	}
	return bytes;
}

/* If the new frame is mostly the old one moved by whole rows, let the start line move it. */
static int cheapest_scroll(const struct lcd_controller *controller)
{
	int best = to_st7565r(controller)->scroll;
	int least = bytes_to_send(controller, best, PAGES * LCD_MAX_WIDTH);

	/* A small saving is not worth the moment in which the whole picture is out of place. */
	least -= max(least / 8, LCD_CELL_WIDTH);
	for (int scroll = 0; scroll < PAGES; scroll++) {
		int bytes = bytes_to_send(controller, scroll, least);

		if (bytes < least) {
			least = bytes;
			best = scroll;
		}
	}
	return best;
}

void lcd_st7565r_plan(struct lcd_controller *controller, const struct lcd_screen *screen)
{
	enum lcd_update update = controller->update;
	static const enum stage first_stages[] = {
		[LCD_UPDATE_CHANGES] = STAGE_WRITE,
		[LCD_UPDATE_VERIFY] = STAGE_RECOVER,
		[LCD_UPDATE_REPAIR] = STAGE_RECOVER,
		[LCD_UPDATE_POWER_ON] = STAGE_RESET,
	};
	const struct lcd_panel *panel = controller->panel;
	struct st7565r *st = to_st7565r(controller);

	lcd_render(screen, &st->wanted_ram);
	lcd_render_cursor(screen, &st->wanted_ram);
	/* Reversing COM would turn it too, but how far that shifts it depends on the glass. */
	if (screen->rotated)
		lcd_frame_rotate(&st->wanted_ram, panel->glass.width, panel->glass.height);

	if (update == LCD_UPDATE_CHANGES)
		st->scroll = cheapest_scroll(controller);
	for (u32 x = 0; x < panel->glass.width; x++)
		st->wanted_ram.columns[x] = placed(controller, x, st->scroll);

	st->wanted = (struct st7565r_registers) {
		.start_line = (panel->drive.start_line + st->scroll * PAGE_HEIGHT) % LCD_MAX_HEIGHT,
		.volume = screen->contrast,
		.inverse = screen->inverted,
		.display = lcd_screen_is_on(screen),
	};
	st->stage = first_stages[update];
	st->next_page = 0;
}

static void command(struct lcd_controller *controller, u8 byte)
{
	lcd_bus_write(&controller->bus, false, byte);
}

static void seek(struct lcd_controller *controller, int page, int column)
{
	struct st7565r *st = to_st7565r(controller);

	if (st->page != page)
		command(controller, PAGE | page);
	if (st->column != column) {
		command(controller, COLUMN_HIGH | column >> 4);
		command(controller, COLUMN_LOW | (column & 0xf));
	}
	st->page = page;
	st->column = column;
}

static void write_ram(struct lcd_controller *controller, int page, int column, const u8 *dots,
		      int count)
{
	if (!count)
		return;
	seek(controller, page, column);
	lcd_bus_write_run(&controller->bus, true, dots, count);
	to_st7565r(controller)->column += count;
}

static void send_volume(struct lcd_controller *controller)
{
	struct st7565r *st = to_st7565r(controller);

	command(controller, VOLUME);
	command(controller, st->wanted.volume);
	st->registers.volume = st->wanted.volume;
}

/* Leave whatever state a stray bit can have put the chip in, without a reset. */
static void send_recovery(struct lcd_controller *controller)
{
	enum lcd_wake_up wake_up = controller->panel->chip->wake_up;

	/* A serial byte starts afresh. */
	lcd_bus_rest(&controller->bus);
	/* If the chip awaits a second byte, this is the mildest. */
	command(controller, COLUMN_LOW);
	if (wake_up == LCD_WAKE_UP_ST7567A) {
		command(controller, ST7567A_FIRST_TABLE);
		command(controller, ST7567A_NO_N_LINE);
	}
	/* It ends a test mode. */
	command(controller, NOP);
	command(controller, END_MODIFY);
	if (wake_up == LCD_WAKE_UP_ST7565R) {
		command(controller, NOT_ASLEEP);
		command(controller, 0);
	} else if (wake_up == LCD_WAKE_UP_UC1701X) {
		command(controller, UC1701X_PROGRAM);
		command(controller, UC1701X_USUAL_CURVE);
	}
}

/* In the order that the datasheet asks for, with V0 set before it is switched on */
static void send_set_up(struct lcd_controller *controller)
{
	const struct lcd_panel *panel = controller->panel;
	struct st7565r *st = to_st7565r(controller);

	memset(&st->registers, -1, sizeof(st->registers));
	st->page = -1;
	st->column = -1;

	command(controller, panel->drive.bias == 7 ? BIAS_1_7 : BIAS_1_9);
	command(controller, panel->drive.mirror_x ? ADC_REVERSED : ADC_NORMAL);
	command(controller, panel->drive.mirror_y ? COM_NORMAL : COM_REVERSED);
	if (panel->chip->max_booster) {
		command(controller, BOOSTER);
		command(controller, panel->drive.booster == 6 ? BOOSTER_6 :
				    panel->drive.booster == 5 ? BOOSTER_5 : BOOSTER_2_TO_4);
	}
	command(controller, RESISTOR_RATIO | panel->drive.resistor_ratio);
	send_volume(controller);
	command(controller, POWER_ALL_ON);
}

/* Blank in the columns beside the glass and in the icon page, which a module may show */
static u8 wanted_byte(const struct lcd_controller *controller, int page, int column)
{
	u32 x = column - controller->panel->drive.column_offset;

	if (page == PAGES || x >= controller->panel->glass.width)
		return 0;
	return page_of(to_st7565r(controller)->wanted_ram.columns[x], page);
}

static void send_page(struct lcd_controller *controller, int page)
{
	u8 dots[LCD_MAX_WIDTH];

	for (int column = 0; column < LCD_MAX_WIDTH; column++)
		dots[column] = wanted_byte(controller, page, column);
	write_ram(controller, page, 0, dots, LCD_MAX_WIDTH);
}

static void verify_page(struct lcd_controller *controller, int page)
{
	struct lcd_bus *bus = &controller->bus;
	/* The icon page has one row. */
	u8 mask = page < PAGES ? 0xff : 0x01;

	seek(controller, page, 0);
	to_st7565r(controller)->column = -1;
	/* The first read after an address is a dummy. */
	lcd_bus_read(bus, true);
	for (int column = 0; column < LCD_MAX_WIDTH; column++)
		if ((lcd_bus_read(bus, true) ^ wanted_byte(controller, page, column)) & mask)
			controller->damaged = true;
}

/* Is anybody there? The status must reflect what has just been sent. */
static void roll_call(struct lcd_controller *controller)
{
	unsigned int traits = controller->panel->chip->traits;
	u8 expected = (controller->panel->drive.mirror_x ? 0 : STATUS_ADC_NORMAL) |
		      (to_st7565r(controller)->wanted.display ? 0 : STATUS_OFF);

	expected ^= traits & LCD_CHIP_TELLS_REVERSED ? STATUS_ADC_NORMAL : 0;
	expected ^= traits & LCD_CHIP_TELLS_ON ? STATUS_OFF : 0;
	controller->missing = (lcd_bus_read(&controller->bus, false) & ~STATUS_BUSY) != expected;
}

static void send_page_changes(struct lcd_controller *controller, int page)
{
	int offset = controller->panel->drive.column_offset, width = controller->panel->glass.width;
	struct st7565r *st = to_st7565r(controller);
	const u64 *wanted = st->wanted_ram.columns;
	int start = 0, end = 0;
	u8 dots[LCD_MAX_WIDTH];

	for (int x = 0; x < width; x++) {
		dots[x] = page_of(wanted[x], page);
		if (dots[x] == page_of(st->ram.columns[x], page))
			continue;
		/* Writing through a short gap is no dearer than a new address. */
		if (!end || x - end > COLUMN_ADDRESS_BYTES) {
			write_ram(controller, page, offset + start, dots + start, end - start);
			start = x;
		}
		end = x + 1;
	}
	write_ram(controller, page, offset + start, dots + start, end - start);
}

/* Send the next page; return the stage that follows. */
static enum stage write_step(struct lcd_controller *controller)
{
	struct st7565r *st = to_st7565r(controller);
	int page = st->next_page++;

	if (controller->update >= LCD_UPDATE_REPAIR)
		send_page(controller, page);
	else if (page < PAGES)
		send_page_changes(controller, page);
	if (page < PAGES)
		return STAGE_WRITE;

	st->ram = st->wanted_ram;
	st->next_page = 0;
	return controller->update == LCD_UPDATE_VERIFY ? STAGE_VERIFY : STAGE_FINISH;
}

static void send_registers(struct lcd_controller *controller)
{
	struct st7565r *st = to_st7565r(controller);
	const struct st7565r_registers *wanted = &st->wanted;

	if (wanted->start_line != st->registers.start_line)
		command(controller, START_LINE | wanted->start_line);
	if (wanted->volume != st->registers.volume)
		send_volume(controller);
	if (wanted->inverse != st->registers.inverse)
		command(controller, wanted->inverse ? DISPLAY_INVERSE : DISPLAY_NORMAL);
	/* Off with all points on is sleep on every revision; the sleep command is not. */
	if (wanted->display != st->registers.display) {
		command(controller, wanted->display ? ALL_POINTS_OFF : DISPLAY_OFF);
		command(controller, wanted->display ? DISPLAY_ON : ALL_POINTS_ON);
	}
	st->registers = *wanted;
}

static long set_up_step(struct lcd_controller *controller)
{
	send_set_up(controller);
	to_st7565r(controller)->stage = STAGE_WRITE;
	return LCD_NO_WAIT;
}

long lcd_st7565r_step(struct lcd_controller *controller)
{
	struct st7565r *st = to_st7565r(controller);
	long recovery_ns = controller->panel->chip->reset_us * NSEC_PER_USEC;
	struct lcd_bus *bus = &controller->bus;

	switch (st->stage) {
	case STAGE_RESET:
		lcd_bus_reset(bus, true, 0);
		lcd_bus_rest(bus);
		st->stage = STAGE_RELEASE;
		return RESET_NS;
	case STAGE_RELEASE:
		lcd_bus_reset(bus, false, min(recovery_ns, LONGEST_SPIN_NS));
		if (recovery_ns <= LONGEST_SPIN_NS)
			return set_up_step(controller);
		st->stage = STAGE_SET_UP;
		return recovery_ns;
	case STAGE_SET_UP:
		return set_up_step(controller);
	case STAGE_RECOVER:
		send_recovery(controller);
		return set_up_step(controller);
	case STAGE_WRITE:
		st->stage = write_step(controller);
		return LCD_NO_WAIT;
	case STAGE_VERIFY:
		verify_page(controller, st->next_page++);
		if (st->next_page > PAGES || controller->damaged)
			st->stage = STAGE_FINISH;
		return LCD_NO_WAIT;
	default:
		send_registers(controller);
		if (controller->update != LCD_UPDATE_CHANGES && controller->panel->read_back)
			roll_call(controller);
		lcd_bus_rest(bus);
		return 0;
	}
}
