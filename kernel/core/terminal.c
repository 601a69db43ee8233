// SPDX-License-Identifier: GPL-2.0-only
/* From a writer's bytes to changes on the screen. */
#include "terminal.h"

void lcd_terminal_open(struct lcd_terminal *term, struct lcd_screen *screen,
		       enum lcd_open_mode mode)
{
	*term = (struct lcd_terminal) { .screen = screen, .mode = mode };
}

/* A writer that moves the cursor before its first text updates in place. */
static void before_move(struct lcd_terminal *term)
{
	term->mode = LCD_OPEN_APPEND;
}

/* Any other replaces the screen. */
static void before_text(struct lcd_terminal *term)
{
	if (term->mode == LCD_OPEN_APPEND)
		return;
	term->mode = LCD_OPEN_APPEND;

	if (term->held_return) {
		lcd_screen_return(term->screen);
		return;
	}
	lcd_screen_begin_replace(term->screen);
	term->replacing = true;
	if (term->held_newline)
		lcd_screen_newline(term->screen);
}

/* Return true for a line ending whose meaning only later bytes can tell. */
static bool hold_line_ending(struct lcd_terminal *term, u32 c)
{
	if (term->mode == LCD_OPEN_APPEND)
		return false;
	term->held_return = c == '\r';
	if (term->held_return)
		return true;
	if (!term->escaped || term->held_newline)
		return false;
	term->held_newline = true;
	return true;
}

static void handle_char(struct lcd_terminal *term, u32 c)
{
	struct lcd_screen *screen = term->screen;

	if ((c == '\r' || c == '\n') && hold_line_ending(term, c))
		return;

	switch (c) {
	case '\b':
		before_move(term);
		lcd_screen_backspace(screen);
		break;
	case '\t':
		before_text(term);
		lcd_screen_tab(screen);
		break;
	case '\n':
		before_text(term);
		lcd_screen_newline(screen);
		break;
	case '\f':
		before_move(term);
		lcd_screen_clear(screen);
		break;
	case '\r':
		lcd_screen_return(screen);
		break;
	default:
		if (c < ' ')
			break;
		before_text(term);
		lcd_screen_put(screen, c);
	}
}

static void feed(struct lcd_terminal *term, const u32 *chars, int count)
{
	const struct lcd_escape *escape = &term->escape;

	for (int i = 0; i < count; i++) {
		enum lcd_token token = lcd_escape_feed(&term->escape, chars[i]);

		if (token == LCD_TOKEN_CHAR) {
			handle_char(term, chars[i]);
			continue;
		}
		term->escaped = true;
		if (token == LCD_TOKEN_CSI && chars[i] == 'H') {
			before_move(term);
			lcd_screen_move(term->screen, escape->params[0] - 1, escape->params[1] - 1);
		}
	}
}

void lcd_terminal_write(struct lcd_terminal *term, const void *bytes, size_t count)
{
	const u8 *byte = bytes;
	u32 chars[LCD_UTF8_MAX];

	while (count--)
		feed(term, chars, lcd_utf8_decode(&term->utf8, *byte++, chars));
}

/* The writer has paused: whatever it has not overwritten by now goes. */
void lcd_terminal_settle(struct lcd_terminal *term)
{
	if (term->replacing)
		lcd_screen_end_replace(term->screen);
	term->replacing = false;
}

void lcd_terminal_close(struct lcd_terminal *term)
{
	u32 chars[LCD_UTF8_MAX];

	feed(term, chars, lcd_utf8_flush(&term->utf8, chars));
	if (term->held_return || (term->mode == LCD_OPEN_TRUNCATE && !term->escaped))
		before_text(term);
	lcd_terminal_settle(term);
}

/* As printf TEXT > /dev/lcdN */
void lcd_terminal_print(struct lcd_screen *screen, const char *text)
{
	struct lcd_terminal term;

	lcd_terminal_open(&term, screen, LCD_OPEN_TRUNCATE);
	lcd_terminal_write(&term, text, strlen(text));
	lcd_terminal_close(&term);
}
