// SPDX-License-Identifier: GPL-2.0-only
/* What the escape sequences of mainline's /dev/lcd mean. */
#include "sequences.h"

static void switch_cursor(struct lcd_screen *screen, unsigned int style, bool on)
{
	screen->cursor_style = on ? screen->cursor_style | style : screen->cursor_style & ~style;
}

/* Rows that are not given stay as they were. */
static void define_glyph(struct lcd_screen *screen, const struct lcd_escape *escape)
{
	int glyph = escape->params[0];

	for (int row = 0; row < escape->count; row++)
		screen->glyphs[glyph].rows[row] = escape->params[1 + row] & LCD_GLYPH_ROW_MASK;
	screen->glyphs_defined |= BIT(glyph);
}

/* A coordinate that is not given stays; x may be past the edge, where text is dropped. */
static void go_to_xy(struct lcd_screen *screen, int x, int y)
{
	int column = screen->cursor.column;

	if (y >= 0)
		lcd_screen_move(screen, y, 0);
	if (x >= 0)
		column = x < screen->columns ? lcd_screen_mirror(screen, x) : x;
	lcd_screen_move_in_row(screen, column);
}

static void reinitialise(struct lcd_writer *writer)
{
	lcd_screen_reset_modes(writer->screen);
	if (writer->screen->dialect == LCD_DIALECT_CHARLCD)
		writer->screen->cursor_style = LCD_CURSOR_BOTH;
	writer->requests.initialise = true;
}

bool lcd_run_charlcd(struct lcd_writer *writer)
{
	const struct lcd_escape *escape = &writer->escape;
	struct lcd_screen *screen = writer->screen;
	char command = escape->command;
	bool capital = command <= 'Z';

	switch (command) {
	case 'D':
	case 'd':
		screen->display = capital;
		return false;
	case 'C':
	case 'c':
		switch_cursor(screen, LCD_CURSOR_UNDERLINE, capital);
		return false;
	case 'B':
	case 'b':
		switch_cursor(screen, LCD_CURSOR_BLOCK, capital);
		return false;
	case 'F':
	case 'f':
		screen->tall_font = capital;
		return false;
	case 'N':
	case 'n':
		screen->two_lines = capital;
		return false;
	case 'S':
	case 's':
		screen->shift_on_write = capital;
		return false;
	case '<':
	case '>':
		lcd_screen_set_direction(screen, command == '<');
		return false;
	case '+':
	case '-':
		writer->requests.light = command == '+' ? LCD_LIGHT_ON : LCD_LIGHT_OFF;
		return false;
	case '*':
		writer->requests.flash = true;
		return false;
	case 'L':
	case 'R':
		lcd_screen_shift(screen, command == 'L');
		return false;
	case 'k':
		lcd_screen_erase_row(screen, LCD_TO_END);
		return false;
	case 'G':
		define_glyph(screen, escape);
		return false;
	case 'l':
	case 'r':
		lcd_screen_move_in_row(screen, screen->cursor.column +
				       ((command == 'l') == screen->right_to_left ? 1 : -1));
		return true;
	case 'x':
	case 'y':
		go_to_xy(screen, escape->params[0], escape->params[1]);
		return true;
	case 'I':
		reinitialise(writer);
		return true;
	default:
		return false;
	}
}
