// SPDX-License-Identifier: GPL-2.0-only
/* From a writer's bytes to changes on the screen. */
#include "curses.h"
#include "marquee.h"
#include "sequences.h"
#include "spell.h"
#include "writer.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f
#define BYTE_ORDER_MARK	0xfeff

void lcd_writer_open(struct lcd_writer *writer, struct lcd_screen *screen,
		       enum lcd_open_mode mode)
{
	*writer = (struct lcd_writer) { .screen = screen, .mode = mode };
	/* Mainline's device takes no notice of how it is opened. */
	if (screen->dialect == LCD_DIALECT_CHARLCD)
		writer->mode = LCD_OPEN_APPEND;
}

/* The writer has gone back to the start of the file, so its next text replaces the screen. */
void lcd_writer_rewind(struct lcd_writer *writer)
{
	if (writer->screen->dialect == LCD_DIALECT_CHARLCD)
		return;
	/* A writer that never pauses must not keep old text on show for ever. */
	lcd_writer_pause(writer);
	writer->mode = LCD_OPEN_REPLACE;
	writer->escaped = false;
	writer->held_return = false;
	writer->held_newline = false;
	writer->replaced = false;
	writer->blank_rows = 0;
}

/* A writer that moves the cursor before its first text updates in place. */
static void before_move(struct lcd_writer *writer)
{
	writer->mode = LCD_OPEN_APPEND;
	writer->blank_rows = 0;
}

/* Any other replaces the screen. */
static void before_text(struct lcd_writer *writer)
{
	if (writer->blank_rows)
		lcd_screen_put_empty_lines(writer->screen, writer->blank_rows);
	writer->blank_rows = 0;
	if (writer->mode == LCD_OPEN_APPEND)
		return;
	writer->mode = LCD_OPEN_APPEND;

	if (writer->held_return) {
		lcd_screen_return(writer->screen);
		return;
	}
	lcd_screen_begin_replace(writer->screen);
	writer->replaced = true;
	writer->replacing = true;
	if (writer->held_newline)
		lcd_screen_newline(writer->screen);
}

/* Return true for a line ending whose meaning only later bytes can tell. */
static bool hold_line_ending(struct lcd_writer *writer, u32 c)
{
	struct lcd_screen *screen = writer->screen;

	if (c == '\n' && writer->replaced && screen->cursor.row == screen->rows) {
		/* A line of blanks is an empty one. */
		lcd_screen_return(screen);
		writer->blank_rows = min(writer->blank_rows + 1, screen->rows);
		return true;
	}
	if (writer->mode == LCD_OPEN_APPEND)
		return false;
	writer->held_return = c == '\r';
	if (writer->held_return)
		return true;
	if (!writer->escaped || writer->held_newline)
		return false;
	writer->held_newline = true;
	return true;
}

static void put(struct lcd_writer *writer, u32 cell)
{
	const struct lcd_modes *modes = &writer->modes;
	struct lcd_screen *screen = writer->screen;

	if (modes->reverse || modes->standout)
		cell |= LCD_CELL_REVERSE;
	lcd_screen_put(screen, cell, modes->put | (writer->replaced ? LCD_PUT_FILE : 0));
	/* A VT100 that does not wrap leaves its cursor on the last column. */
	if (modes->full_screen && modes->put & LCD_PUT_CLIP &&
	    screen->cursor.column >= screen->columns)
		lcd_screen_move_in_row(screen, screen->columns - 1);
}

/* A full-screen writer has counted the columns, so it gets as many as a terminal would use. */
static void put_tail(struct lcd_writer *writer, u32 c, bool is_new)
{
	u32 tail[LCD_MAX_TAIL];
	int count = lcd_spell(writer->screen->glass, c, tail);

	if (writer->modes.full_screen) {
		if (!count)
			tail[0] = ' ';
		count = is_new && lcd_char_is_wide(c);
	}
	for (int i = 0; i < count; i++)
		put(writer, tail[i] | LCD_CELL_TAIL);
}

static bool would_wait(const struct lcd_writer *writer, u32 c)
{
	return c == ' ' && !writer->modes.reverse && !writer->modes.standout &&
	       lcd_screen_holds_blanks(writer->screen, writer->modes.put | LCD_PUT_FILE);
}

static void put_char(struct lcd_writer *writer, u32 c)
{
	bool takes_cell = lcd_char_takes_cell(&writer->cluster, c);

	if (takes_cell) {
		/* After empty lines that wait, a blank may begin just another of them. */
		if (!writer->blank_rows || !would_wait(writer, c))
			before_text(writer);
		put(writer, c);
	} else {
		c = c == BYTE_ORDER_MARK ? 0 : lcd_screen_add_mark(writer->screen, c);
	}
	if (c || takes_cell)
		writer->last_char = c;
	put_tail(writer, c, takes_cell);
}

/* Once the screen and a marquee's line are full, only the column where it ends matters. */
static void repeat(struct lcd_writer *writer, int count)
{
	int enough = LCD_LONG_LINE_LENGTH;

	if (count > enough)
		count = enough + (count - enough) % writer->screen->columns;
	while (writer->last_char && count--)
		put_char(writer, writer->last_char);
}

/* A bell and padding are no glyphs here, and a newline neither erases nor waits. */
static bool handle_full_screen_control(struct lcd_writer *writer, u32 c)
{
	if (c == '\n') {
		before_move(writer);
		lcd_run_esc(writer, 'E');
	}
	return c == '\n' || c == '\a' || c == '\0';
}

static void handle_char(struct lcd_writer *writer, u32 c)
{
	struct lcd_screen *screen = writer->screen;

	if (writer->modes.full_screen && handle_full_screen_control(writer, c))
		return;
	if ((c == '\r' || c == '\n') && hold_line_ending(writer, c))
		return;

	switch (c) {
	case '\b':
		before_move(writer);
		lcd_screen_backspace(screen);
		break;
	case '\t':
		before_text(writer);
		lcd_screen_tab(screen);
		break;
	case '\n':
		before_text(writer);
		lcd_screen_newline(screen);
		break;
	case '\f':
		before_move(writer);
		lcd_screen_clear(screen);
		break;
	case '\r':
		lcd_screen_return(screen);
		break;
	case SHIFT_OUT:
	case SHIFT_IN:
		writer->modes.set = c == SHIFT_OUT;
		break;
	default:
		if (writer->modes.draws_lines[writer->modes.set])
			c = lcd_line_drawing(c);
		if (c >= ' ' || c < LCD_USER_GLYPHS)
			put_char(writer, c);
	}
}

static bool is_plain(const struct lcd_glass *glass, u8 code)
{
	return lcd_char_to_rom(LCD_ROM_A00, code) == code &&
	       lcd_char_to_rom(glass->rom, code) == code;
}

/* Mainline's rules: whatever is not one of five controls is a ROM code. */
static void handle_charlcd_byte(struct lcd_writer *writer, u8 byte)
{
	switch (byte) {
	case '\b':
		lcd_screen_backspace(writer->screen);
		lcd_screen_erase_cells(writer->screen, 1);
		break;
	case '\t':
		put(writer, ' ');
		break;
	case '\n':
	case '\f':
	case '\r':
		handle_char(writer, byte);
		break;
	default:
		/* Plain letters stay letters, so that the device reads back as text. */
		put(writer, is_plain(writer->screen->glass, byte) ? byte : LCD_ROM_BASE + byte);
	}
}

/* Mainline's dialect has no use for a region, an edit of a row or another character set. */
static bool needs_terminal_dialect(enum lcd_token token, u32 final)
{
	if (token == LCD_TOKEN_CSI)
		return strchr("b@PLMSTZr", final);
	return token == LCD_TOKEN_CHARSET || (token == LCD_TOKEN_ESC && strchr("DEM", final));
}

static void handle_sequence(struct lcd_writer *writer, enum lcd_token token, u32 final)
{
	bool moved = false;

	if (writer->screen->dialect == LCD_DIALECT_CHARLCD && needs_terminal_dialect(token, final))
		return;
	/* No line feed has followed, so the return was a move. */
	if (writer->held_return)
		before_text(writer);
	/* A change of colour or an erasure may well stand between a line and its end. */
	if (token != LCD_TOKEN_CHARSET && (token != LCD_TOKEN_CSI || !strchr("bmK", final)))
		lcd_screen_put_blank_rows(writer->screen);

	if (token == LCD_TOKEN_CHARLCD)
		moved = lcd_run_charlcd(writer);
	else if (token == LCD_TOKEN_CHARSET)
		writer->modes.draws_lines[writer->escape.command == ')'] = final == '0';
	else if (token == LCD_TOKEN_CSI && final == 'b' && !writer->escape.private)
		repeat(writer, writer->escape.params[0] ?: 1);
	else if (token == LCD_TOKEN_CSI)
		moved = lcd_run_csi(writer, final);
	else
		moved = lcd_run_esc(writer, final);
	if (moved)
		before_move(writer);
}

/* ESC [ L is ECMA-48's Insert Line, unless it is the start of one of mainline's sequences. */
static void take_as_insert_line(struct lcd_writer *writer)
{
	if (writer->escape.state != LCD_IN_CHARLCD || writer->screen->dialect == LCD_DIALECT_CHARLCD)
		return;
	writer->escape.state = LCD_IN_TEXT;
	handle_sequence(writer, LCD_TOKEN_CSI, 'L');
}

static void feed(struct lcd_writer *writer, u32 c, bool raw)
{
	enum lcd_token token;

	if (writer->escape.state == LCD_IN_CHARLCD && !lcd_escape_is_charlcd_command(c))
		take_as_insert_line(writer);
	token = lcd_escape_feed(&writer->escape, c);
	if (writer->modes.full_screen)
		take_as_insert_line(writer);

	writer->escaped |= c == LCD_ESC;
	if (token == LCD_TOKEN_CHAR && raw)
		handle_charlcd_byte(writer, c);
	else if (token == LCD_TOKEN_CHAR)
		handle_char(writer, c);
	else if (token != LCD_TOKEN_NONE)
		handle_sequence(writer, token, c);
}

static void feed_chars(struct lcd_writer *writer, const u32 *chars, int count)
{
	for (int i = 0; i < count; i++)
		feed(writer, chars[i], false);
}

void lcd_writer_write(struct lcd_writer *writer, const void *bytes, size_t count)
{
	u32 chars[LCD_UTF8_MAX];

	for (const u8 *byte = bytes; count--; byte++) {
		if (writer->screen->dialect == LCD_DIALECT_CHARLCD)
			feed(writer, *byte, true);
		else
			feed_chars(writer, chars, lcd_utf8_decode(&writer->utf8, *byte, chars));
	}
	lcd_marquee_notice_text(writer->screen);
}

/* Whether lcd_writer_pause() is due if the writer pauses for LCD_PAUSE_MS */
bool lcd_writer_awaits_pause(const struct lcd_writer *writer)
{
	return writer->replacing || writer->screen->held_blanks >= writer->screen->columns;
}

/* The writer has paused: whatever it has not overwritten by now goes. */
void lcd_writer_pause(struct lcd_writer *writer)
{
	lcd_screen_put_blank_rows(writer->screen);
	if (writer->replacing)
		lcd_screen_end_replace(writer->screen);
	writer->replacing = false;
	lcd_marquee_notice_text(writer->screen);
}

void lcd_writer_close(struct lcd_writer *writer)
{
	u32 chars[LCD_UTF8_MAX];

	feed_chars(writer, chars, lcd_utf8_flush(&writer->utf8, chars));
	take_as_insert_line(writer);
	if (writer->held_return || (writer->mode == LCD_OPEN_TRUNCATE && !writer->escaped))
		before_text(writer);
	lcd_writer_pause(writer);
}

/* As printf TEXT > /dev/lcdN */
struct lcd_requests lcd_writer_print(struct lcd_screen *screen, const char *text)
{
	struct lcd_writer writer;

	lcd_writer_open(&writer, screen, LCD_OPEN_TRUNCATE);
	lcd_writer_write(&writer, text, strlen(text));
	lcd_writer_close(&writer);
	return writer.requests;
}
