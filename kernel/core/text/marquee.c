// SPDX-License-Identifier: GPL-2.0-only
/* Lines that are too long, and scroll by themselves. */
#include "marquee.h"

/* The length of a line that scrolls; 0 for any other line */
int lcd_marquee_length(const struct lcd_screen *screen, const struct lcd_text_line *line)
{
	const u32 *edge = line->cells + screen->columns, *end = line->cells + LCD_LINE_LENGTH;

	while (end > edge && (end[-1] & LCD_CELL_CHAR) == ' ')
		end--;
	for (const u32 *cell = edge; cell < end; cell++)
		if (screen->overflow == LCD_OVERFLOW_MARQUEE || *cell & LCD_CELL_MARQUEE)
			return end - line->cells;
	return 0;
}

/* The column from which a scrolling line moves */
int lcd_marquee_start(const struct lcd_screen *screen, const struct lcd_text_line *line)
{
	for (int column = 0; column < screen->columns; column++)
		if (line->cells[column] & LCD_CELL_FIELD)
			return column;
	return 0;
}

/* Digits, signs and symbols are not letters: counters, spinners and bars are made of them. */
static bool is_letter(u32 c)
{
	if (c < 0xc0)
		return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
	return (c < 0x2000 || c >= 0x2c00) && c < 0x1f000;
}

/* Leaves out the cells that have any of @unwanted flags */
static u32 hash_letters(const struct lcd_text_line *line, u32 unwanted)
{
	u32 hash = 0;

	for (int column = 0; column < LCD_LINE_LENGTH; column++) {
		u32 cell = line->cells[column];

		if (!(cell & unwanted) && is_letter(cell & LCD_CELL_CHAR))
			hash = hash * 65599 + (cell & LCD_CELL_CHAR);
	}
	return hash;
}

/* If a line's letters have changed, its marquee starts again from the beginning. */
static void notice_line(struct lcd_text_line *line)
{
	u32 fresh = hash_letters(line, LCD_CELL_STALE), before = line->marquee.letters;

	/* Check with the stale cells too: the line may be the same text, only half rewritten. */
	if (fresh != before && hash_letters(line, 0) != before)
		line->marquee = (struct lcd_marquee) { .letters = fresh };
}

/* Call this after each write. */
void lcd_marquee_notice_text(struct lcd_screen *screen)
{
	for (int row = 0; row < screen->rows; row++) {
		struct lcd_text_line *line = &screen->content.flow.grid.lines[row];

		if (lcd_marquee_length(screen, line))
			notice_line(line);
		else
			line->marquee = (struct lcd_marquee) {};
	}
}

/* Whether anybody would see lcd_marquee_step() do something */
bool lcd_marquee_runs(const struct lcd_screen *screen)
{
	if (!lcd_screen_is_on(screen) || screen->canvas)
		return false;
	for (int row = 0; row < screen->rows; row++)
		if (lcd_marquee_length(screen, &screen->content.flow.grid.lines[row]))
			return true;
	return false;
}

static void step(struct lcd_marquee *marquee, int length, unsigned int step_ms)
{
	if (!marquee->offset && marquee->rested_ms < LCD_MARQUEE_REST_MS) {
		marquee->rested_ms += step_ms;
		return;
	}
	marquee->rested_ms = 0;
	marquee->offset = (marquee->offset + 1) % (length + LCD_MARQUEE_GAP);
}

/* Call this every @step_ms. */
void lcd_marquee_step(struct lcd_screen *screen, unsigned int step_ms)
{
	for (int row = 0; row < screen->rows; row++) {
		struct lcd_text_line *line = &screen->content.flow.grid.lines[row];
		int length = lcd_marquee_length(screen, line);

		if (length)
			step(&line->marquee, length - lcd_marquee_start(screen, line), step_ms);
	}
}
