// SPDX-License-Identifier: GPL-2.0-only
/* What ECMA-48's escape sequences mean. */
#include "cursor.h"
#include "put.h"
#include "sequences.h"

/* What to erase. Each extent includes the cursor's own cell. */
#define ERASE_TO_END		0
#define ERASE_FROM_START	1
#define ERASE_WHOLE		2

#define MODE_INSERT		4
/* These follow a '?'. */
#define MODE_WRAP		7
#define MODE_SHOW_CURSOR	25
#define MODE_OTHER_SCREEN	1049
#define MODE_MARQUEE		4478	/* our own, after the HD44780 */
#define MODE_FIELD		4479

#define SGR_NORMAL		0
#define SGR_STANDOUT		3
#define SGR_REVERSE		7
#define SGR_NOT_STANDOUT	23
#define SGR_NOT_REVERSE		27
#define SGR_FOREGROUND		38
#define SGR_BACKGROUND		48
#define SGR_UNDERLINE_COLOR	58
#define  COLOR_IS_RGB		2

static void run_esc(struct lcd_writer *writer, u32 final)
{
	struct lcd_flow *flow = lcd_writer_flow(writer);

	switch (final) {
	case '7':
		lcd_flow_save(flow, lcd_cursor_for_look(writer));
		break;
	case '8':
		lcd_cursor_for_move(writer);
		lcd_flow_restore(flow);
		break;
	case 'c':
		lcd_cursor_for_move(writer);
		lcd_screen_reset(writer->screen);
		writer->modes = (struct lcd_modes) {};
		break;
	case 'D':
	case 'M':
		lcd_cursor_for_edit(writer);
		lcd_flow_index(flow, final == 'D');
		break;
	case 'E':
		lcd_cursor_next_line(writer);
		break;
	}
}

static void show_cursor(struct lcd_content *content, bool show)
{
	if (content->cursor_style != LCD_CURSOR_OFF)
		content->hidden_style = content->cursor_style;
	content->cursor_style = show ? content->hidden_style : LCD_CURSOR_OFF;
}

static void set_modes(struct lcd_writer *writer, bool on)
{
	const struct lcd_escape *escape = &writer->escape;
	struct lcd_modes *modes = &writer->modes;

	for (int i = 0; i < escape->count; i++) {
		int mode = escape->params[i];

		if (escape->private && mode == MODE_SHOW_CURSOR)
			show_cursor(&writer->screen->content, on);
		else if (!lcd_writer_rules(writer)->terminal_escapes)
			continue;
		else if (!escape->private && mode == MODE_INSERT)
			modes->insert = on;
		else if (escape->private && mode == MODE_WRAP)
			modes->overflow = on ? LCD_OVERFLOW_WRAP : LCD_OVERFLOW_CLIP;
		else if (escape->private && mode == MODE_MARQUEE)
			modes->overflow = on ? LCD_OVERFLOW_MARQUEE : LCD_OVERFLOW_WRAP;
		else if (escape->private && mode == MODE_FIELD)
			modes->field = on;
		else if (escape->private && mode == MODE_OTHER_SCREEN)
			modes->full_screen = on ? LCD_BY_OTHER_SCREEN : LCD_NOT_FULL_SCREEN;
	}
}

static void set_region(struct lcd_writer *writer)
{
	const int *params = writer->escape.params;
	int rows = writer->screen->rows;
	int top = params[0] ?: 1, bottom = min(params[1] ?: rows, rows);

	if (top > bottom || writer->escape.count > 2)
		return;
	lcd_cursor_for_move(writer);
	lcd_flow_set_region(lcd_writer_flow(writer), top - 1, bottom - 1);

	/* Whatever TERM is, ncurses begins by setting a region of all rows, in numbers. */
	if (top == 1 && bottom == rows && writer->modes.full_screen != LCD_BY_OTHER_SCREEN)
		writer->modes.full_screen = params[1] ? LCD_BY_REGION : LCD_NOT_FULL_SCREEN;
}

static void select_rendition(struct lcd_writer *writer)
{
	const struct lcd_escape *escape = &writer->escape;

	for (int i = 0; i < escape->count; i++) {
		switch (escape->params[i]) {
		case SGR_NORMAL:
			writer->modes.standout = false;
			writer->modes.reverse = false;
			break;
		case SGR_NOT_REVERSE:
		case SGR_REVERSE:
			writer->modes.reverse = escape->params[i] == SGR_REVERSE;
			break;
		case SGR_NOT_STANDOUT:
		case SGR_STANDOUT:
			writer->modes.standout = escape->params[i] == SGR_STANDOUT &&
						 lcd_writer_rules(writer)->standout;
			break;
		case SGR_FOREGROUND:
		case SGR_BACKGROUND:
		case SGR_UNDERLINE_COLOR:
			/* The numbers of a colour are not renditions. */
			i += i + 1 < escape->count && escape->params[i + 1] == COLOR_IS_RGB ? 4 : 2;
			break;
		}
	}
}

/* These sequences count columns from the left, whatever the direction of writing is. */
static void move_cursor(struct lcd_writer *writer, u32 final, int n)
{
	struct lcd_position at = lcd_cursor_for_move(writer);
	struct lcd_flow *flow = lcd_writer_flow(writer);
	const struct lcd_grid *grid = &flow->grid;
	int column = grid->right_to_left ? grid->columns - 1 - at.column : at.column;

	switch (final) {
	case 'A':
	case 'B':
		at.row += final == 'B' ? n : -n;
		break;
	case 'C':
	case 'D':
		column += final == 'C' ? n : -n;
		break;
	case 'E':
	case 'F':
		at.row += final == 'E' ? n : -n;
		column = 0;
		break;
	case 'G':
	case '`':
		column = n - 1;
		break;
	case 'd':
		at.row = min(n, grid->rows) - 1;
		break;
	case 'H':
	case 'f':
		at.row = min(n, grid->rows) - 1;
		column = writer->escape.params[1] - 1;
		break;
	}
	lcd_flow_move(flow, at.row, lcd_grid_mirror(grid, clamp(column, 0, grid->columns - 1)));
}

static void back_tab(struct lcd_writer *writer, int count)
{
	struct lcd_position at = lcd_cursor_for_move(writer);
	int stops = (at.column + LCD_TAB_WIDTH - 1) / LCD_TAB_WIDTH;

	lcd_flow_move(lcd_writer_flow(writer), at.row, (stops - count) * LCD_TAB_WIDTH);
}

static void erase(struct lcd_writer *writer, u32 final, int extent)
{
	struct lcd_grid *grid = &lcd_writer_flow(writer)->grid;
	struct lcd_position at = lcd_cursor_for_look(writer);

	if (final == 'X') {
		lcd_grid_erase(grid, at.row, at.column, at.column + (extent ?: 1));
		return;
	}
	if (extent > ERASE_WHOLE)
		return;

	lcd_grid_erase(grid, at.row, extent == ERASE_TO_END ? at.column : 0,
		       extent == ERASE_FROM_START ? at.column + 1 : LCD_LINE_LENGTH);
	if (final == 'K')
		return;
	if (extent != ERASE_TO_END)
		lcd_grid_erase_rows(grid, 0, at.row);
	if (extent != ERASE_FROM_START)
		lcd_grid_erase_rows(grid, at.row + 1, grid->rows);
	if (extent == ERASE_WHOLE && lcd_writer_rules(writer)->erasing_homes)
		lcd_flow_home(lcd_writer_flow(writer));
}

static void edit(struct lcd_writer *writer, u32 final, int count)
{
	struct lcd_position at = lcd_cursor_for_edit(writer);
	struct lcd_flow *flow = lcd_writer_flow(writer);
	struct lcd_grid *grid = &flow->grid;

	switch (final) {
	case '@':
		lcd_grid_insert_cells(grid, at, count, lcd_writer_layout(writer).insert_limit);
		break;
	case 'P':
		lcd_grid_delete_cells(grid, at, count);
		break;
	case 'L':
	case 'M':
		if (at.row < grid->top || at.row > grid->bottom)
			break;
		lcd_grid_scroll(grid, at.row, final == 'M' ? count : -count);
		lcd_flow_move(flow, at.row, 0);
		break;
	case 'S':
	case 'T':
		lcd_grid_scroll(grid, grid->top, final == 'S' ? count : -count);
		break;
	}
}

static void run_csi(struct lcd_writer *writer, u32 final)
{
	int first = writer->escape.params[0], count = first ?: 1;

	if (final == 'h' || final == 'l')
		set_modes(writer, final == 'h');
	else if (writer->escape.private)
		return;
	else if (strchr("ABCDEFGHdf`", final))
		move_cursor(writer, final, count);
	else if (strchr("JKX", final))
		erase(writer, final, first);
	else if (strchr("@PLMST", final))
		edit(writer, final, count);
	else if (final == 'Z')
		back_tab(writer, count);
	else if (final == 'b')
		lcd_put_again(writer, count);
	else if (final == 'r')
		set_region(writer);
	else if (final == 'm')
		select_rendition(writer);
	else if (final == 's' || final == 'u')
		run_esc(writer, final == 's' ? '7' : '8');
}

/* Whether the sequence edits, sets a region or selects another character set */
static bool is_terminal_escape(enum lcd_token token, u32 final)
{
	if (token == LCD_TOKEN_CHARSET)
		return true;
	return strchr(token == LCD_TOKEN_CSI ? "b@PLMSTZr" : "DEM", final);
}

void lcd_run_sequence(struct lcd_writer *writer, enum lcd_token token, u32 final)
{
	if (!lcd_writer_rules(writer)->terminal_escapes && is_terminal_escape(token, final))
		return;
	if (token == LCD_TOKEN_CHARSET)
		writer->modes.draws_lines[writer->escape.command == ')'] = final == '0';
	else if (token == LCD_TOKEN_CSI)
		run_csi(writer, final);
	else
		run_esc(writer, final);
}
