// SPDX-License-Identifier: GPL-2.0-only
/* What the escape sequences of mainline's /dev/lcd mean. */
#include "cursor.h"
#include "sequences.h"

static void switch_cursor(struct lcd_content *content, unsigned int style, bool on)
{
	content->cursor_style = on ? content->cursor_style | style : content->cursor_style & ~style;
}

/* Rows that are not given stay as they were. */
static void define_glyph(struct lcd_content *content, const struct lcd_escape *escape)
{
	int glyph = escape->params[0];

	for (int row = 0; row < escape->count; row++)
		content->glyphs[glyph].rows[row] = escape->params[1 + row] & LCD_GLYPH_ROW_MASK;
	content->glyphs_defined |= BIT(glyph);
}

/* A coordinate that is not given stays; x may be past the edge, where text is dropped. */
static void go_to_xy(struct lcd_writer *writer, int x, int y)
{
	struct lcd_position at = lcd_cursor_for_move(writer);
	struct lcd_flow *flow = lcd_writer_flow(writer);

	if (y >= 0)
		at.row = min(y, flow->grid.rows - 1);
	if (x >= 0)
		at.column = x < flow->grid.columns ? lcd_grid_mirror(&flow->grid, x) : x;
	lcd_flow_move(flow, at.row, at.column);
}

static void step_sideways(struct lcd_writer *writer, bool left)
{
	struct lcd_position at = lcd_cursor_for_move(writer);
	struct lcd_flow *flow = lcd_writer_flow(writer);

	lcd_flow_move(flow, at.row, at.column + (left == flow->grid.right_to_left ? 1 : -1));
}

static void reinitialise(struct lcd_writer *writer)
{
	lcd_cursor_for_move(writer);
	lcd_screen_reset_modes(writer->screen);
	if (lcd_writer_rules(writer)->starts_with_cursor)
		writer->screen->content.cursor_style = LCD_CURSOR_BOTH;
	writer->requests.initialise = true;
}

void lcd_run_charlcd(struct lcd_writer *writer)
{
	struct lcd_content *content = &writer->screen->content;
	const struct lcd_escape *escape = &writer->escape;
	char command = escape->command;
	bool capital = command <= 'Z';
	struct lcd_position at;

	switch (command) {
	case 'D':
	case 'd':
		content->display = capital;
		break;
	case 'C':
	case 'c':
		switch_cursor(content, LCD_CURSOR_UNDERLINE, capital);
		break;
	case 'B':
	case 'b':
		switch_cursor(content, LCD_CURSOR_BLOCK, capital);
		break;
	case 'F':
	case 'f':
		content->tall_font = capital;
		break;
	case 'N':
	case 'n':
		content->two_lines = capital;
		break;
	case 'S':
	case 's':
		content->shift_on_write = capital;
		break;
	case '<':
	case '>':
		lcd_cursor_for_look(writer);
		lcd_flow_set_direction(&content->flow, command == '<');
		break;
	case '+':
	case '-':
	case '*':
		lcd_light_request(&writer->requests.light, command);
		break;
	case 'L':
	case 'R':
		lcd_grid_shift(&content->flow.grid, command == 'L');
		break;
	case 'k':
		at = lcd_cursor_for_look(writer);
		lcd_grid_erase(&content->flow.grid, at.row, at.column, LCD_LINE_LENGTH);
		break;
	case 'G':
		define_glyph(content, escape);
		break;
	case 'l':
	case 'r':
		step_sideways(writer, command == 'l');
		break;
	case 'x':
	case 'y':
		go_to_xy(writer, escape->params[0], escape->params[1]);
		break;
	case 'I':
		reinitialise(writer);
		break;
	}
}
