// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and its relatives: planning the bytes of an update. hd44780-send.c sends them. */
#include "../text/view.h"
#include "hd44780.h"

#define CLEAR			0x01
#define HOME			0x02
#define ENTRY_MODE		0x04
#define  ENTRY_INCREMENT	BIT(1)
#define CONTROL			0x08
#define  CONTROL_DISPLAY	BIT(2)
#define  CONTROL_UNDERLINE	BIT(1)
#define  CONTROL_BLINK		BIT(0)
#define WS0010_TEXT_AND_POWER	0x17
#define FUNCTION		0x20
#define  FUNCTION_8_BIT		BIT(4)
#define  FUNCTION_TWO_LINES	BIT(3)
#define  FUNCTION_5X10		BIT(2)
#define  WS0010_CYRILLIC	0x02
#define  WS0010_0B		0x03
#define  KS0073_EXTENDED	BIT(2)
#define  ST7032_EXTENDED	BIT(0)
#define SET_CGRAM_ADDRESS	0x40
#define SET_DDRAM_ADDRESS	0x80
#define  ADDRESSES		0x80	/* shared evenly between the lines */

/* In the KS0073's extended set */
#define KS0073_LINES		0x08
#define  KS0073_FOUR_LINES	BIT(0)

/* In the ST7032's extended set */
#define ST7032_BIAS_AND_RATE	0x14	/* 1/5, and 183 frames a second */
#define ST7032_POWER		0x50	/* ORed with the contrast's top two bits */
#define  ST7032_BOOSTER		BIT(2)
#define ST7032_FOLLOWER_ON	0x68	/* ORed with the resistor ratio */
#define ST7032_CONTRAST		0x70	/* ORed with the contrast's low four bits */
#define ST7032_FOLLOWER_MS	200

#define WS0010_SYNC_NIBBLES	5
/* The WS0010's sheet gives no time for Home or for power on, but real chips need a pause. */
#define WS0010_PAUSE_MS		2

/* Any cell will do whose address differs from the instruction sent just before the read. */
#define ROLL_CALL_CELL		4

/* The plan for one chip, in the making */
struct hd44780_plan {
	struct lcd_controller *controller;
	const struct hd44780_steps *steps;
	const struct lcd_screen *screen;
	struct hd44780_chip *chip;
	struct cgram *cgram;
	int index;
	u32 chars[HD44780_CELLS];
	bool seen[HD44780_CELLS];	/* on the glass */
};

static int chip_count(const struct lcd_controller *controller)
{
	return lcd_port_has(controller->bus.port, LCD_E2) ? 2 : 1;
}

static bool has_trait(const struct hd44780_plan *plan, unsigned int trait)
{
	return plan->controller->panel->chip->traits & trait;
}

/* How many lines the chip's memory is divided into */
static int line_count(const struct hd44780_plan *plan)
{
	return has_trait(plan, LCD_CHIP_FOUR_LINES) && plan->screen->rows > 2 ? 4 : 2;
}

/* Which of the chip's cells shows at a place on the glass; -1 if none does. */
static int cell_at(const struct hd44780_plan *plan, int row, int column)
{
	const struct lcd_panel *panel = plan->controller->panel;
	bool two_lines = plan->screen->content.two_lines;
	int line = row % 2;

	if (line_count(plan) == 4)
		return line && !two_lines ? -1 : row * HD44780_CELLS / 4 + column;
	if (lcd_glass_has_split_row(&panel->glass)) {
		line = column / 8;
		column %= 8;
	} else if (chip_count(plan->controller) == 2) {
		if (row / 2 != plan->index)
			return -1;
	} else if (row >= 2) {
		column += panel->glass.buffer_width ?: panel->glass.columns;
	}
	if (line && !two_lines)
		return -1;
	return line * HD44780_LINE_LENGTH + column;
}

static void add_step(struct hd44780_plan *plan, unsigned int step)
{
	struct hd44780 *hd = to_hd44780(plan->controller);

	hd->steps[hd->planned++] = step | (plan->index ? STEP_SECOND_CHIP : 0);
}

static void add_pause(struct hd44780_plan *plan, unsigned int ms)
{
	add_step(plan, STEP_PAUSE | (ms + PAUSE_UNIT_MS - 1) / PAUSE_UNIT_MS);
}

/* Send an instruction, unless it is the one in force. */
static void set_register(struct hd44780_plan *plan, short *in_force, u8 instruction)
{
	if (*in_force != instruction)
		add_step(plan, instruction);
	*in_force = instruction;
}

/* The instruction that sets the address to @cell */
static u8 cell_address(const struct hd44780_plan *plan, int cell)
{
	int lines = line_count(plan), length = HD44780_CELLS / lines;

	return SET_DDRAM_ADDRESS | (cell / length * (ADDRESSES / lines) + cell % length);
}

static void seek_cell(struct hd44780_plan *plan, int cell)
{
	set_register(plan, &plan->chip->set_address, cell_address(plan, cell));
}

static void set_cell(struct hd44780_plan *plan, int cell, u8 code)
{
	if (plan->chip->cells[cell] == code)
		return;
	seek_cell(plan, cell);
	add_step(plan, STEP_DATA | code);
	plan->chip->cells[cell] = code;
	plan->chip->set_address++;
}

static void set_glyph_row(struct hd44780_plan *plan, int address, u8 dots)
{
	if (plan->chip->glyph_rows[address] == dots)
		return;
	set_register(plan, &plan->chip->set_address, SET_CGRAM_ADDRESS | address);
	add_step(plan, STEP_DATA | dots);
	plan->chip->glyph_rows[address] = dots;
	plan->chip->set_address = SET_CGRAM_ADDRESS | (address + 1) % HD44780_CGRAM_SIZE;
}

static u8 function_set(const struct hd44780_plan *plan)
{
	enum lcd_rom rom = plan->screen->glass->rom;
	u8 function = FUNCTION;

	if (plan->controller->bus.link->type != LCD_BUS_6800_4)
		function |= FUNCTION_8_BIT;
	if (plan->screen->content.two_lines)
		function |= FUNCTION_TWO_LINES;
	else if (plan->screen->content.tall_font && !has_trait(plan, LCD_CHIP_NO_TALL_FONT))
		function |= FUNCTION_5X10;
	if (has_trait(plan, LCD_CHIP_FONT_TABLES) && rom != LCD_ROM_A00)
		function |= rom == LCD_ROM_CYRILLIC ? WS0010_CYRILLIC : WS0010_0B;
	return function;
}

/* The number of lines decides where an address is, so take no cell on trust after a change. */
static void plan_function(struct hd44780_plan *plan)
{
	struct hd44780_chip *chip = plan->chip;

	if (chip->function == function_set(plan))
		return;
	if (has_trait(plan, LCD_CHIP_SET_UP_DARK))
		set_register(plan, &chip->control, CONTROL);
	set_register(plan, &chip->function, function_set(plan));
	memset(chip->cells, -1, sizeof(chip->cells));
	chip->set_address = -1;
}

/*
 * Hitachi's initialisation by instruction. Three wake-ups end in 8-bit mode
 * from either mode and either half of a byte; the first may complete a Home.
 */
static void wake_up_hitachi(struct hd44780_plan *plan)
{
	u8 function = function_set(plan);

	add_step(plan, STEP_WAKE_UP | STEP_SLOW | function | FUNCTION_8_BIT);
	add_step(plan, STEP_WAKE_UP | function | FUNCTION_8_BIT);
	add_step(plan, STEP_WAKE_UP | function | FUNCTION_8_BIT);
	if (plan->controller->bus.link->type == LCD_BUS_6800_4)
		add_step(plan, STEP_WAKE_UP | function);
	add_step(plan, function);
	if (plan->steps->extend)
		plan->steps->extend(plan);
	add_step(plan, ENTRY_MODE | ENTRY_INCREMENT);
}

/*
 * A WS0010 keeps its graphic mode through a restart, and takes a function set only with the display
 * off. The function set comes last, so that a repair is dark for only two instructions.
 */
static void wake_up_ws0010(struct hd44780_plan *plan)
{
	if (plan->controller->bus.link->type == LCD_BUS_6800_4) {
		for (int i = 0; i < WS0010_SYNC_NIBBLES; i++)
			add_step(plan, STEP_WAKE_UP);
		/* From 8-bit mode this chooses 4 bits. Otherwise it completes a Home. */
		add_step(plan, STEP_WAKE_UP | FUNCTION);
		add_pause(plan, WS0010_PAUSE_MS);
		/* In the sheet's power-on sequence, a function set follows at once. */
		if (plan->controller->update == LCD_UPDATE_POWER_ON)
			add_step(plan, function_set(plan));
	}
	add_step(plan, WS0010_TEXT_AND_POWER);
	add_pause(plan, WS0010_PAUSE_MS);
	add_step(plan, ENTRY_MODE | ENTRY_INCREMENT);
	set_register(plan, &plan->chip->control, CONTROL);
	/* If noise has chosen 4-bit mode, three strobes are needed to be sure of 8-bit mode. */
	for (int i = 0; plan->controller->bus.link->type == LCD_BUS_6800_8 && i < 3; i++)
		add_step(plan, function_set(plan));
	add_step(plan, function_set(plan));
}

static void extend_ks0073(struct hd44780_plan *plan)
{
	add_step(plan, function_set(plan) | KS0073_EXTENDED);
	add_step(plan, KS0073_LINES | (line_count(plan) == 4 ? KS0073_FOUR_LINES : 0));
	add_step(plan, function_set(plan));
}

/*
 * An ST7032 makes V0 itself, and powers up with V0 off. A loss of power goes unnoticed, so every
 * repair must allow for switching V0 on. End in the basic set, because the extended set cannot
 * address the glyphs.
 */
static void extend_st7032(struct hd44780_plan *plan)
{
	const struct lcd_drive *drive = &plan->controller->panel->drive;
	unsigned int contrast = plan->screen->contrast;

	add_step(plan, function_set(plan) | ST7032_EXTENDED);
	add_step(plan, ST7032_BIAS_AND_RATE);
	add_step(plan, ST7032_CONTRAST | (contrast & 0xf));
	add_step(plan, ST7032_POWER | (drive->booster > 1 ? ST7032_BOOSTER : 0) | contrast >> 4);
	add_step(plan, ST7032_FOLLOWER_ON | drive->resistor_ratio);
	if (plan->controller->update != LCD_UPDATE_CHANGES)
		add_pause(plan, ST7032_FOLLOWER_MS);
	add_step(plan, function_set(plan));
	plan->chip->contrast = contrast;
}

static void home_hitachi(struct hd44780_plan *plan)
{
	add_step(plan, STEP_SLOW | HOME);
}

/* No STEP_SLOW: a WS0010's busy flag may not rise for Home, and would seem to be stuck. */
static void home_ws0010(struct hd44780_plan *plan)
{
	add_step(plan, HOME);
	add_pause(plan, WS0010_PAUSE_MS);
}

const struct hd44780_steps lcd_hitachi_steps = { wake_up_hitachi, NULL, home_hitachi };
const struct hd44780_steps lcd_ws0010_steps = { wake_up_ws0010, NULL, home_ws0010 };
const struct hd44780_steps lcd_ks0073_steps = { wake_up_hitachi, extend_ks0073, home_hitachi };
const struct hd44780_steps lcd_st7032_steps = { wake_up_hitachi, extend_st7032, home_hitachi };

static void plan_wake_up(struct hd44780_plan *plan)
{
	plan->chip->set_address = -1;
	plan->chip->control = -1;
	plan->steps->resync(plan);
}

/* The address stays unknown: some clones do not reset it on Clear. */
static void plan_clear(struct hd44780_plan *plan)
{
	struct hd44780_chip *chip = plan->chip;

	set_register(plan, &chip->control, CONTROL);
	add_step(plan, STEP_SLOW | CLEAR);
	chip->function = function_set(plan);
	memset(chip->glyph_rows, -1, sizeof(chip->glyph_rows));
	for (int cell = 0; cell < HD44780_CELLS; cell++)
		chip->cells[cell] = ' ';
}

/*
 * Only Home undoes a stray display shift without clearing. Hide the cursor first, or it would be
 * seen to wander.
 */
static void plan_home(struct hd44780_plan *plan)
{
	set_register(plan, &plan->chip->control,
		     lcd_screen_is_on(plan->screen) ? CONTROL | CONTROL_DISPLAY : CONTROL);
	plan->steps->home(plan);
}

static void gather_chars(struct hd44780_plan *plan)
{
	const struct lcd_screen *screen = plan->screen;
	u32 cells[LCD_MAX_COLUMNS];

	for (int cell = 0; cell < HD44780_CELLS; cell++) {
		plan->chars[cell] = ' ';
		plan->seen[cell] = false;
	}
	for (int row = 0; row < screen->rows; row++) {
		lcd_view_row(screen, row, cells);
		for (int column = 0; column < screen->columns; column++) {
			int cell = cell_at(plan, row, column);

			if (cell < 0)
				continue;
			plan->chars[cell] = cells[column] & LCD_CELL_CHAR;
			plan->seen[cell] = true;
		}
	}
}

/* Before a slot changes its meaning, the cells that show it must show something else. */
static void plan_slots(struct hd44780_plan *plan)
{
	struct cgram *cgram = plan->cgram;

	cgram->rom = plan->controller->panel->glass.rom;
	cgram->span = function_set(plan) & FUNCTION_5X10 ? 2 : 1;
	lcd_cgram_assign(cgram, plan->chars, HD44780_CELLS, plan->screen->content.glyphs_defined);

	for (int cell = 0; cgram->reassigned && cell < HD44780_CELLS; cell++)
		if (lcd_cgram_slots_of(cgram, plan->chip->cells[cell]) & cgram->reassigned)
			set_cell(plan, cell,
				 lcd_cgram_code(cgram, plan->chars[cell], cgram->reassigned));
}

static void plan_glyphs(struct hd44780_plan *plan)
{
	const struct cgram *cgram = plan->cgram;
	struct lcd_glyph glyph;

	for (int slot = 0; slot < CGRAM_SLOTS; slot++) {
		if (!(cgram->needed & BIT(slot)))
			continue;
		lcd_cgram_glyph(cgram, slot, plan->screen->content.glyphs, &glyph);
		for (int row = 0; row < LCD_GLYPH_HEIGHT; row++)
			set_glyph_row(plan, slot * LCD_GLYPH_HEIGHT + row, glyph.rows[row]);
	}
}

/* In the order of the chip's memory, which takes the fewest addresses */
static void plan_text(struct hd44780_plan *plan)
{
	for (int cell = 0; cell < HD44780_CELLS; cell++)
		if (plan->seen[cell])
			set_cell(plan, cell, lcd_cgram_code(plan->cgram, plan->chars[cell], 0));
}

static void expect(struct hd44780_plan *plan, u8 set_address, unsigned int step)
{
	set_register(plan, &plan->chip->set_address, set_address);
	add_step(plan, STEP_EXPECT | STEP_DATA | step);
	plan->chip->set_address++;
}

/* A read gives the right byte only after an address has been set. */
static void plan_verify(struct hd44780_plan *plan)
{
	struct hd44780_chip *chip = plan->chip;

	chip->set_address = -1;
	for (int row = 0; row < HD44780_CGRAM_SIZE; row++)
		if (chip->glyph_rows[row] >= 0)
			expect(plan, SET_CGRAM_ADDRESS | row,
			       STEP_GLYPH_ROW | chip->glyph_rows[row]);
	chip->set_address = -1;
	for (int cell = 0; cell < HD44780_CELLS; cell++)
		if (plan->seen[cell])
			expect(plan, cell_address(plan, cell), chip->cells[cell]);
}

/*
 * Check that a panel is there, by reading its address back. An empty bus tends to read as the last
 * byte that was driven on it, so send another instruction in between.
 */
static void plan_roll_call(struct hd44780_plan *plan)
{
	seek_cell(plan, ROLL_CALL_CELL);
	add_step(plan, STEP_THEN_STATUS | ENTRY_MODE | ENTRY_INCREMENT);
	add_step(plan, STEP_EXPECT | ROLL_CALL_CELL);
}

/* The chip shows its cursor at the address that it would write next. */
static void plan_control(struct hd44780_plan *plan)
{
	const struct lcd_screen *screen = plan->screen;
	u8 control = CONTROL;
	struct lcd_position at;

	if (lcd_screen_is_on(screen))
		control |= CONTROL_DISPLAY;
	if (lcd_view_cursor(screen, &at) && cell_at(plan, at.row, at.column) >= 0) {
		seek_cell(plan, cell_at(plan, at.row, at.column));
		if (screen->content.cursor_style & LCD_CURSOR_UNDERLINE)
			control |= CONTROL_UNDERLINE;
		if (screen->content.cursor_style & LCD_CURSOR_BLOCK)
			control |= CONTROL_BLINK;
	}
	set_register(plan, &plan->chip->control, control);
}

static void plan_chip(struct hd44780_plan *plan, enum lcd_update update)
{
	struct hd44780_chip *chip = plan->chip;

	if (update != LCD_UPDATE_CHANGES)
		plan_wake_up(plan);
	if (update == LCD_UPDATE_POWER_ON)
		plan_clear(plan);
	else if (update != LCD_UPDATE_CHANGES)
		plan_home(plan);
	plan_function(plan);
	if (lcd_panel_sets_own_contrast(plan->controller->panel) &&
	    chip->contrast != (short)plan->screen->contrast)
		plan->steps->extend(plan);

	gather_chars(plan);
	plan_slots(plan);
	if (update == LCD_UPDATE_REPAIR) {
		memset(chip->glyph_rows, -1, sizeof(chip->glyph_rows));
		memset(chip->cells, -1, sizeof(chip->cells));
	}
	plan_glyphs(plan);
	plan_text(plan);
	if (update == LCD_UPDATE_VERIFY)
		plan_verify(plan);
	if (update != LCD_UPDATE_CHANGES && plan->controller->panel->read_back)
		plan_roll_call(plan);
	plan_control(plan);
}

void lcd_hd44780_plan(struct lcd_controller *controller, const struct lcd_screen *screen)
{
	enum lcd_update update = controller->update;
	struct hd44780 *hd = to_hd44780(controller);
	struct hd44780_plan plan = { .controller = controller, .screen = screen };

	plan.steps = controller->panel->chip->variant;
	hd->planned = 0;
	hd->done = 0;
	if (update != LCD_UPDATE_CHANGES)
		hd->busy = (struct hd44780_busy) {};
	controller->brief_steps = !controller->panel->read_back ||
				  (update == LCD_UPDATE_CHANGES && hd->busy.flag != FLAG_PAYS);
	if (update == LCD_UPDATE_POWER_ON)
		add_pause(&plan, controller->panel->chip->power_up_ms);

	for (; plan.index < chip_count(controller); plan.index++) {
		plan.chip = &hd->chips[plan.index];
		plan.cgram = &hd->cgrams[plan.index];
		plan_chip(&plan, update);
	}
}
