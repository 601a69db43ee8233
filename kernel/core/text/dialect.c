// SPDX-License-Identifier: GPL-2.0-only
/* The dialects, and what a character means in each. */
#include "curses.h"
#include "cursor.h"
#include "put.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

static void handle_terminal(struct lcd_writer *writer, u32 c)
{
	struct lcd_flow *flow = lcd_writer_flow(writer);
	struct lcd_modes *modes = &writer->modes;
	struct lcd_layout layout;

	if ((c == '\r' || c == '\n') && lcd_replace_keeps_back(&writer->replace, c))
		return;

	switch (c) {
	case '\b':
		lcd_replace_before_move(&writer->replace, flow);
		lcd_flow_backspace(flow);
		break;
	case '\t':
	case '\n':
		lcd_cursor_for_text(writer);
		layout = lcd_writer_layout(writer);
		(c == '\t' ? lcd_flow_tab : lcd_flow_newline)(flow, &layout);
		break;
	case '\f':
		lcd_cursor_for_move(writer);
		lcd_screen_clear(writer->screen);
		break;
	case '\r':
		lcd_flow_return(flow);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		modes->set = c == SHIFT_OUT;
		break;
	default:
		if (modes->draws_lines[modes->set])
			c = lcd_line_drawing(c);
		if (c >= ' ' || c < LCD_USER_GLYPHS)
			lcd_put_char(writer, c);
	}
}

/* As behind a tty, a newline returns the carriage too. A bell and padding are no glyphs. */
static void handle_vt100(struct lcd_writer *writer, u32 c)
{
	struct lcd_flow *flow = lcd_writer_flow(writer);
	struct lcd_position at;
	int last;

	switch (c) {
	case '\0':
	case '\a':
		break;
	case '\b':
		at = lcd_cursor_for_move(writer);
		lcd_flow_move(flow, at.row, at.column - 1);
		break;
	case '\t':
		at = lcd_cursor_for_text(writer);
		last = writer->screen->columns - 1;
		if (at.column < last)
			lcd_flow_move(flow, at.row, min(lcd_next_tab_stop(at.column), last));
		break;
	case '\n':
		lcd_cursor_next_line(writer);
		break;
	default:
		handle_terminal(writer, c);
	}
}

static bool is_plain(const struct lcd_glass *glass, u8 code)
{
	return lcd_char_to_rom(LCD_ROM_A00, code) == code &&
	       lcd_char_to_rom(glass->rom, code) == code;
}

/* Mainline's rules: whatever is not one of five controls is a ROM code. */
static void handle_charlcd(struct lcd_writer *writer, u32 c)
{
	struct lcd_flow *flow = lcd_writer_flow(writer);
	struct lcd_position at;
	u8 code = c;

	switch (code) {
	case '\b':
		handle_terminal(writer, code);
		at = lcd_flow_position(flow);
		lcd_grid_erase(&flow->grid, at.row, at.column, at.column + 1);
		break;
	case '\t':
		lcd_put_char(writer, ' ');
		break;
	case '\n':
		at = lcd_cursor_for_edit(writer);
		lcd_grid_erase(&flow->grid, at.row, at.column, LCD_LINE_LENGTH);
		lcd_flow_move(flow, (at.row + 1) % flow->grid.rows, 0);
		break;
	case '\f':
	case '\r':
		handle_terminal(writer, code);
		break;
	default:
		/* Plain letters stay letters, so that the device reads back as text. */
		lcd_put_char(writer, is_plain(writer->screen->glass, code) ? code :
									     LCD_ROM_BASE + code);
	}
}

const struct lcd_rules lcd_dialects[LCD_DIALECTS] = {
	[LCD_DIALECT_TERMINAL] = {
		.handle = handle_terminal,
		.full_screen = LCD_DIALECT_VT100,
		.utf8 = true,
		.is_file = true,
		.wraps = true,
		.white_space_waits = true,
		.terminal_escapes = true,
		.mainline_escapes = true,
	},
	[LCD_DIALECT_VT100] = {
		.handle = handle_vt100,
		.full_screen = LCD_DIALECT_VT100,
		.utf8 = true,
		.is_file = true,
		.wraps = true,
		.stops_at_edge = true,
		.terminal_widths = true,
		.terminal_escapes = true,
		.standout = true,
	},
	[LCD_DIALECT_CHARLCD] = {
		.handle = handle_charlcd,
		.full_screen = LCD_DIALECT_CHARLCD,
		.mainline_escapes = true,
		.erasing_homes = true,
		.starts_with_cursor = true,
		.shifts_as_chip = true,
	},
};
