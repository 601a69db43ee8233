// SPDX-License-Identifier: GPL-2.0-only
/* What ECMA-48's escape sequences mean. */
#include "sequences.h"

#define MODE_INSERT		4
/* These follow a '?'. */
#define MODE_WRAP		7
#define MODE_SHOW_CURSOR	25
#define MODE_OTHER_SCREEN	1049

#define SGR_NORMAL		0
#define SGR_STANDOUT		3
#define SGR_REVERSE		7
#define SGR_NOT_STANDOUT	23
#define SGR_NOT_REVERSE		27
#define SGR_FOREGROUND		38
#define SGR_BACKGROUND		48
#define SGR_UNDERLINE_COLOR	58
#define  COLOR_IS_RGB		2

bool lcd_run_esc(struct lcd_writer *writer, u32 final)
{
	struct lcd_screen *screen = writer->screen;

	switch (final) {
	case '7':
		screen->saved_cursor = screen->cursor;
		return false;
	case '8':
		lcd_screen_restore_cursor(screen);
		return true;
	case 'c':
		lcd_screen_reset(screen);
		writer->modes = (struct lcd_modes) {};
		return true;
	case 'D':
	case 'M':
		lcd_screen_index(screen, final == 'D');
		return true;
	case 'E':
		lcd_screen_index(screen, true);
		lcd_screen_move_in_row(screen, 0);
		return true;
	default:
		return false;
	}
}

static void show_cursor(struct lcd_screen *screen, bool show)
{
	if (screen->cursor_style != LCD_CURSOR_OFF)
		screen->hidden_style = screen->cursor_style;
	screen->cursor_style = show ? screen->hidden_style : LCD_CURSOR_OFF;
}

static void set_put_flag(struct lcd_writer *writer, unsigned int flag, bool on)
{
	writer->modes.put = on ? writer->modes.put | flag : writer->modes.put & ~flag;
}

static void set_modes(struct lcd_writer *writer, bool on)
{
	const struct lcd_escape *escape = &writer->escape;

	for (int i = 0; i < escape->count; i++) {
		int mode = escape->params[i];

		if (escape->private && mode == MODE_SHOW_CURSOR)
			show_cursor(writer->screen, on);
		else if (writer->screen->dialect == LCD_DIALECT_CHARLCD)
			continue;
		else if (!escape->private && mode == MODE_INSERT)
			set_put_flag(writer, LCD_PUT_INSERT, on);
		else if (escape->private && mode == MODE_WRAP)
			set_put_flag(writer, LCD_PUT_CLIP, !on);
		else if (escape->private && mode == MODE_OTHER_SCREEN)
			writer->modes.full_screen = on;
	}
}

/* ncurses begins by naming every row, whatever TERM is. */
static bool set_region(struct lcd_writer *writer)
{
	const int *params = writer->escape.params;
	struct lcd_screen *screen = writer->screen;
	int top = params[0] ?: 1, bottom = min(params[1] ?: screen->rows, screen->rows);

	if (top > bottom || writer->escape.count > 2)
		return false;
	writer->modes.full_screen |= top == 1 && params[1] >= screen->rows;
	lcd_screen_set_region(screen, top - 1, bottom - 1);
	return true;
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
					       writer->modes.full_screen;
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

/* The cursor's column, counted from the left; it may be past either edge. */
static int from_left(const struct lcd_screen *screen)
{
	return screen->right_to_left ? screen->columns - 1 - screen->cursor.column :
				       screen->cursor.column;
}

/* Unlike lcd_screen_move(), this keeps a scroll that is pending. */
static void move_to_column(struct lcd_screen *screen, int column)
{
	column = clamp(column, 0, screen->columns - 1);
	lcd_screen_move_in_row(screen, lcd_screen_mirror(screen, column));
}

static bool move_cursor(struct lcd_screen *screen, u32 final, const int *params)
{
	int row = screen->cursor.row, column = from_left(screen), n = params[0] ?: 1;

	switch (final) {
	case 'A':
	case 'B':
		lcd_screen_move(screen, final == 'A' ? row - n : row + n, column);
		return true;
	case 'C':
	case 'D':
		move_to_column(screen, final == 'C' ? column + n : column - n);
		return true;
	case 'E':
	case 'F':
		lcd_screen_move(screen, final == 'E' ? row + n : row - n, 0);
		return true;
	case 'G':
	case '`':
		move_to_column(screen, n - 1);
		return true;
	case 'd':
		lcd_screen_move(screen, n - 1, column);
		return true;
	case 'Z':
		lcd_screen_back_tab(screen, n);
		return true;
	case 'H':
	case 'f':
		lcd_screen_move(screen, n - 1, params[1] - 1);
		return true;
	default:
		return false;
	}
}

bool lcd_run_csi(struct lcd_writer *writer, u32 final)
{
	const struct lcd_escape *escape = &writer->escape;
	struct lcd_screen *screen = writer->screen;
	int first = escape->params[0], count = first ?: 1;

	if (final == 'h' || final == 'l')
		set_modes(writer, final == 'h');
	if (escape->private)
		return false;

	switch (final) {
	case 'J':
		if (first == LCD_WHOLE && screen->dialect == LCD_DIALECT_CHARLCD)
			lcd_screen_clear(screen);
		else if (first <= LCD_WHOLE)
			lcd_screen_erase(screen, first);
		return false;
	case 'K':
		if (first <= LCD_WHOLE)
			lcd_screen_erase_row(screen, first);
		return false;
	case 'X':
		lcd_screen_erase_cells(screen, count);
		return false;
	case '@':
	case 'P':
		lcd_screen_insert_cells(screen, final == '@' ? count : -count);
		return true;
	case 'L':
	case 'M':
		lcd_screen_insert_rows(screen, final == 'L' ? count : -count);
		return true;
	case 'S':
	case 'T':
		lcd_screen_scroll(screen, final == 'S' ? count : -count);
		return true;
	case 'r':
		return set_region(writer);
	case 'm':
		select_rendition(writer);
		return false;
	case 's':
		return lcd_run_esc(writer, '7');
	case 'u':
		return lcd_run_esc(writer, '8');
	default:
		return move_cursor(screen, final, escape->params);
	}
}
