// SPDX-License-Identifier: GPL-2.0-only
/* The HD44780 and its relatives: a plan is a list of bytes, a step sends one. */
#include "controller.h"

#define CLEAR			0x01
#define ENTRY_MODE		0x04
#define  ENTRY_INCREMENT	BIT(1)
#define CONTROL			0x08
#define  CONTROL_DISPLAY	BIT(2)
#define  CONTROL_UNDERLINE	BIT(1)
#define  CONTROL_BLINK		BIT(0)
#define FUNCTION		0x20
#define  FUNCTION_8_BIT		BIT(4)
#define  FUNCTION_TWO_LINES	BIT(3)
#define SET_DDRAM_ADDRESS	0x80
#define  SECOND_LINE		0x40

#define POWER_UP_NS		(40 * NSEC_PER_MSEC)
#define SLOW_NS			(4100 * NSEC_PER_USEC)	/* Clear, Home, the first wake-up */
#define SLOW_FACTOR		41	/* Clear against an ordinary instruction, at any clock */
#define WAKE_UP_NS		(100 * NSEC_PER_USEC)

/* A step is a byte and these flags. */
#define STEP_DATA		BIT(8)
#define STEP_SECOND_CHIP	BIT(9)
#define STEP_WAKE_UP		BIT(10)	/* one strobe only: the bus width is not agreed yet */
#define STEP_SLOW		BIT(11)
#define STEP_POWER_UP		BIT(12)	/* only a wait */

/* The plan for one chip, in the making */
struct plan {
	struct lcd_controller *controller;
	const struct lcd_screen *screen;
	struct hd44780_chip *chip;
	int index;
};

static int chip_count(const struct lcd_controller *controller)
{
	return lcd_port_has(controller->bus.port, LCD_E2) ? 2 : 1;
}

/* Most 16x1 modules are 8x2 inside, with the lines side by side. */
static bool has_split_row(const struct lcd_panel *panel)
{
	return panel->rows == 1 && panel->columns == 16 && !panel->linear_row;
}

/* Which of the chip's cells shows at a place on the glass; -1 if the other chip has it. */
static int cell_at(const struct plan *plan, int row, int column)
{
	const struct lcd_panel *panel = plan->controller->panel;
	int line = row % 2;

	if (has_split_row(panel)) {
		line = column / 8;
		column %= 8;
	} else if (chip_count(plan->controller) == 2) {
		if (row / 2 != plan->index)
			return -1;
	} else if (row >= 2) {
		column += panel->buffer_width ?: panel->columns;
	}
	return line * HD44780_LINE_LENGTH + column;
}

static void add_step(struct plan *plan, unsigned int step)
{
	struct hd44780 *hd = &plan->controller->hd44780;

	hd->steps[hd->planned++] = step | (plan->index ? STEP_SECOND_CHIP : 0);
}

/* Send an instruction, unless it is the one in force. */
static void set_register(struct plan *plan, short *in_force, u8 instruction)
{
	if (*in_force != instruction)
		add_step(plan, instruction);
	*in_force = instruction;
}

static void seek_cell(struct plan *plan, int cell)
{
	int address = cell < HD44780_LINE_LENGTH ? cell : SECOND_LINE + cell - HD44780_LINE_LENGTH;

	set_register(plan, &plan->chip->set_address, SET_DDRAM_ADDRESS | address);
}

static void set_cell(struct plan *plan, int cell, u8 code)
{
	if (plan->chip->cells[cell] == code)
		return;
	seek_cell(plan, cell);
	add_step(plan, STEP_DATA | code);
	plan->chip->cells[cell] = code;
	plan->chip->set_address++;
}

/*
 * Hitachi's initialisation by instruction. Three wake-ups end in 8-bit mode
 * from either mode and either half of a byte; the first may complete a Home.
 */
static void plan_wake_up(struct plan *plan)
{
	const struct lcd_panel *panel = plan->controller->panel;
	u8 function = FUNCTION;

	if (panel->rows > 1 || has_split_row(panel))
		function |= FUNCTION_TWO_LINES;

	add_step(plan, STEP_WAKE_UP | STEP_SLOW | function | FUNCTION_8_BIT);
	add_step(plan, STEP_WAKE_UP | function | FUNCTION_8_BIT);
	add_step(plan, STEP_WAKE_UP | function | FUNCTION_8_BIT);
	if (plan->controller->bus.type == LCD_BUS_6800_4)
		add_step(plan, STEP_WAKE_UP | function);
	else
		function |= FUNCTION_8_BIT;
	add_step(plan, function);
	memset(plan->chip, -1, sizeof(*plan->chip));
}

/* The address stays unknown: some clones do not reset it on Clear. */
static void plan_clear(struct plan *plan)
{
	set_register(plan, &plan->chip->control, CONTROL);
	add_step(plan, STEP_SLOW | CLEAR);
	add_step(plan, ENTRY_MODE | ENTRY_INCREMENT);
	for (int cell = 0; cell < HD44780_CELLS; cell++)
		plan->chip->cells[cell] = ' ';
}

static void plan_text(struct plan *plan)
{
	const struct lcd_screen *screen = plan->screen;

	for (int row = 0; row < screen->rows; row++) {
		for (int column = 0; column < screen->columns; column++) {
			u32 c = lcd_screen_cell(screen, row, column) & LCD_CELL_CHAR;
			int cell = cell_at(plan, row, column);

			if (cell >= 0)
				set_cell(plan, cell, c <= '}' && c != '\\' ? c : '?');
		}
	}
}

/* The chip shows its cursor at the address that it would write next. */
static void plan_control(struct plan *plan)
{
	const struct lcd_screen *screen = plan->screen;
	u8 control = CONTROL;
	struct lcd_position at;

	if (lcd_screen_is_on(screen))
		control |= CONTROL_DISPLAY;
	if (lcd_screen_find_cursor(screen, &at) && cell_at(plan, at.row, at.column) >= 0) {
		seek_cell(plan, cell_at(plan, at.row, at.column));
		if (screen->cursor_style & LCD_CURSOR_UNDERLINE)
			control |= CONTROL_UNDERLINE;
		if (screen->cursor_style & LCD_CURSOR_BLOCK)
			control |= CONTROL_BLINK;
	}
	set_register(plan, &plan->chip->control, control);
}

static void hd44780_plan(struct lcd_controller *controller, const struct lcd_screen *screen,
			 enum lcd_update update)
{
	struct hd44780 *hd = &controller->hd44780;
	struct plan plan = { .controller = controller, .screen = screen };

	hd->planned = 0;
	hd->done = 0;
	if (update == LCD_UPDATE_POWER_ON)
		add_step(&plan, STEP_POWER_UP);

	for (; plan.index < chip_count(controller); plan.index++) {
		plan.chip = &hd->chips[plan.index];
		if (update == LCD_UPDATE_POWER_ON) {
			plan_wake_up(&plan);
			plan_clear(&plan);
		}
		plan_text(&plan);
		plan_control(&plan);
	}
}

static long hd44780_step(struct lcd_controller *controller)
{
	long wait = controller->panel->execution_us * NSEC_PER_USEC;
	struct hd44780 *hd = &controller->hd44780;
	struct lcd_bus *bus = &controller->bus;
	unsigned int step;

	if (hd->done == hd->planned)
		return 0;
	step = hd->steps[hd->done++];
	if (step & STEP_POWER_UP)
		return POWER_UP_NS;

	bus->strobe = step & STEP_SECOND_CHIP ? LCD_E2 : LCD_E;
	if (step & STEP_WAKE_UP)
		lcd_bus_write_once(bus, step & 0xff);
	else
		lcd_bus_write(bus, step & STEP_DATA, step & 0xff);

	if (step & STEP_SLOW)
		return max(wait * SLOW_FACTOR, SLOW_NS);
	return step & STEP_WAKE_UP ? max(wait, WAKE_UP_NS) : wait;
}

const struct lcd_controller_ops hd44780_ops = {
	/* The worst of the three chips at 2.7 V: a 1200 ns cycle with E high for 480 */
	.timing = { .rest = 720, .pulse = 480, .hold = 20 },
	.plan = hd44780_plan,
	.step = hd44780_step,
};
