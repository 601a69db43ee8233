// SPDX-License-Identifier: GPL-2.0-only
/* From a simulated controller's state to the dots of its glass. */
#include "chip.h"
#include "glass.h"

#define CELL_WIDTH	5

static bool tall_font(const struct sim_hd44780 *chip)
{
	return chip->tall_font && !chip->two_lines;
}

static int cell_height(const struct sim *sim)
{
	return sim->model.rows == 1 && tall_font(&sim->hd44780[0]) ? 11 : 8;
}

static void draw_code(const struct sim *sim, const struct sim_hd44780 *chip, struct sim_cell *cell)
{
	/* The simulator has no ROM for the WS0010's table 1; A02 stands in for it. */
	static const enum sim_rom font_tables[] = {
		SIM_ROM_A00, SIM_ROM_A02, SIM_ROM_CYRILLIC, SIM_ROM_0B,
	};
	bool chooses = sim->model.chip == SIM_WS0010;

	/* On an ST7032, what the codes 08 to 0F show depends on the module. */
	if (cell->code < (sim->model.chip == SIM_ST7032 ? 0x08 : 0x10)) {
		bool tall = tall_font(chip);
		const __u8 *dots = &chip->cgram[(cell->code & (tall ? 6 : 7)) * 8];

		for (int y = 0; y < (tall ? 11 : 8); y++)
			cell->dots[y] = dots[y] & 0x1f;
		return;
	}
	sim_rom_draw(chooses ? font_tables[chip->font_table] : sim->model.rom, cell);
}

struct sim_cell sim_cell(const struct sim *sim, int row, int column)
{
	const struct sim_model *model = &sim->model;
	const struct sim_hd44780 *chip = &sim->hd44780[0];
	struct sim_cell cell = { .code = ' ', .unicode = ' ' };
	int line = row % 2, position = column, address;

	if (model->split_row) {
		line = column / (model->columns / 2);
		position = column % (model->columns / 2);
	} else if (row >= 2 && model->columns * model->rows > 80) {
		chip++;
	} else if (row >= 2) {
		position += model->columns;
	}
	if (!chip->display || chip->unpowered || (line && !chip->two_lines))
		return cell;
	if (model->chip == SIM_ST7032 && !sim_st7032_has_v0(sim))
		return cell;

	if (sim->model.chip == SIM_KS0073 && sim->model.rows > 2) {
		/* The lower rows' common lines are scanned only in four-line mode. */
		if (row >= 2 && !chip->four_lines)
			return cell;
		position = (column + chip->shift) % 20;
		address = row * 0x20 + position;
		cell.code = chip->ddram[row * 20 + position];
	} else {
		position = (position + chip->shift) % (chip->two_lines ? 40 : 80);
		address = line * 0x40 + position;
		cell.code = chip->ddram[line * 40 + position];
	}
	cell.unicode = 0;
	if (chip->graphic_mode)
		memset(cell.dots, (column * 7 + row) % 31 + 1, 8);
	else
		draw_code(sim, chip, &cell);
	if (!chip->in_cgram && chip->address == address) {
		cell.underline = chip->underline;
		cell.blink = chip->blink;
	}
	return cell;
}

int sim_glass_width(const struct sim *sim)
{
	if (sim_is_graphic(sim))
		return sim->model.width;
	return sim->model.columns * (CELL_WIDTH + 1) - 1;
}

int sim_glass_height(const struct sim *sim)
{
	if (sim_is_graphic(sim))
		return sim->model.height;
	return sim->model.rows * (cell_height(sim) + 1) - 1;
}

/* The chip's duty is strapped to match the glass, so it scans as many COMs as there are rows. */
static enum sim_dot st7565r_dot(const struct sim *sim, int x, int y)
{
	const struct sim_st7565r *chip = &sim->st7565r;
	const struct sim_model *model = &sim->model;
	int seg = model->left_seg + x * model->seg_step;
	int com = (model->top_com + y * model->com_step + model->height) % model->height;
	int column = chip->adc_reversed ? SIM_RAM_COLUMNS - 1 - seg : seg;
	int line = (chip->start_line + (chip->com_reversed ? model->height - 1 - com : com)) % 64;
	bool set = chip->ram[line / 8][column] >> line % 8 & 1;

	if (!chip->display || chip->power != 7 || sim_asleep(sim))
		return SIM_DARK;
	return chip->all_points || set != chip->inverse ? SIM_LIT : SIM_DARK;
}

/* The COM pad that drives a position of the scan, by bits 4 and 5 of the chip's setting */
static int oled_pad(int com_pins, int position)
{
	int pad = com_pins & 0x10 ? position / 2 + position % 2 * 32 : position;

	return com_pins & 0x20 ? pad ^ 32 : pad;
}

/* A fade or a scroll is drawn as it looks after it has run for a while. */
static enum sim_dot oled_dot(const struct sim *sim, int x, int y)
{
	const struct sim_oled *chip = &sim->oled;
	const struct sim_model *model = &sim->model;
	int columns = sim_oled_columns(model->chip), rows = chip->last_row + 1, position = 0;
	int wired_for = model->com_step < 0 ? model->height - 1 - y : y;
	int pad = oled_pad(model->sequential_rows ? 0 : 0x10, wired_for);
	int seg = (model->left_seg + x * model->seg_step + chip->scrolling * 9) % columns;
	int row, line;

	while (oled_pad(chip->com_pins, position) != pad)
		position++;
	row = ((chip->rows_mirrored ? rows - 1 - position : position) + chip->row_offset) & 63;
	if (!chip->display || !chip->pump || chip->fade || position >= rows || row >= rows)
		return SIM_DARK;
	if (model->chip == SIM_SH1106 && chip->columns_mirrored)
		seg = columns - 1 - seg;
	line = ((row >> chip->zoom) + chip->start_line) % 64;
	return chip->all_lit || (chip->ram[line / 8][seg] >> line % 8 & 1) != chip->inverse ?
	       SIM_LIT : SIM_DARK;
}

/*
 * The lower half of the glass continues the upper one's lines. Text is XORed with the dots. The
 * simulator has no ROM for this chip, so any character but a blank is a block, and so is the
 * cursor.
 */
static enum sim_dot st7920_dot(const struct sim *sim, int x, int y)
{
	const struct sim_st7920 *chip = &sim->st7920;
	int line = (y % 32 + chip->scroll) % SIM_ST7920_ROWS, byte = x / 8 + y / 32 * 16;
	int cell = line / 16 % 2 * 32 + byte;
	bool lit = chip->graphics && chip->dots[line][byte] & 0x80 >> x % 8;

	lit ^= chip->text[cell] != ' ' || (chip->cursor && cell == chip->text_address);
	lit ^= chip->reversed_rows >> line / 16 & 1;
	return lit && chip->display && !chip->standby ? SIM_LIT : SIM_DARK;
}

/* A blinking cursor is drawn in its lit phase. */
static enum sim_dot character_dot(const struct sim *sim, int x, int y)
{
	int height = cell_height(sim);
	int cell_x = x % (CELL_WIDTH + 1), cell_y = y % (height + 1);
	struct sim_cell cell;

	if (cell_x == CELL_WIDTH || cell_y == height)
		return SIM_NO_DOT;

	cell = sim_cell(sim, y / (height + 1), x / (CELL_WIDTH + 1));
	if (cell.blink || (cell.underline && cell_y == height - 1))
		return SIM_LIT;
	return cell.dots[cell_y] & 0x10 >> cell_x ? SIM_LIT : SIM_DARK;
}

enum sim_dot sim_dot(const struct sim *sim, int x, int y)
{
	if (x < 0 || y < 0 || x >= sim_glass_width(sim) || y >= sim_glass_height(sim))
		return SIM_NO_DOT;
	if (sim_is_oled(sim))
		return oled_dot(sim, x, y);
	if (sim->model.chip == SIM_ST7920)
		return st7920_dot(sim, x, y);
	return sim_is_graphic(sim) ? st7565r_dot(sim, x, y) : character_dot(sim, x, y);
}
