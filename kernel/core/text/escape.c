// SPDX-License-Identifier: GPL-2.0-only
/* The syntax of escape sequences, after ECMA-48. Their meaning is in sequences.c. */
#include "chars.h"
#include "color.h"
#include "escape.h"
#include "glyph.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define DEL	0x7f

/* ] P, the colour's number, and two digits each for red, green and blue */
#define PALETTE_LENGTH	9

#define CHARLCD_COMMANDS	"DdCcBbFfNnSs<>+-*LRklrI"

static enum lcd_token enter(struct lcd_escape *escape, enum lcd_escape_state state)
{
	escape->state = state;
	return LCD_TOKEN_NONE;
}

static enum lcd_token finish(struct lcd_escape *escape, enum lcd_token token)
{
	escape->state = LCD_IN_TEXT;
	return escape->foreign ? LCD_TOKEN_NONE : token;
}

/* The character cannot be part of this sequence: drop the sequence, keep the text. */
static enum lcd_token abandon(struct lcd_escape *escape)
{
	escape->state = LCD_IN_TEXT;
	return LCD_TOKEN_CHAR;
}

static void add_digit(int *number, u32 c)
{
	*number = min(*number * 10 + (int)(c - '0'), LCD_ESCAPE_MAX_NUMBER);
}

static enum lcd_token feed_esc(struct lcd_escape *escape, u32 c)
{
	bool first = escape->length == 1;

	if (first)
		escape->command = c;
	if (c < '0') {
		escape->foreign |= !first || (c != '(' && c != ')');
		return LCD_TOKEN_NONE;
	}
	if (!first)
		return finish(escape, LCD_TOKEN_CHARSET);
	if (c == '[')
		return enter(escape, LCD_IN_CSI);
	/* Window titles, device controls and the like */
	if (strchr("]PX^_", c))
		return enter(escape, LCD_IN_STRING);
	return finish(escape, LCD_TOKEN_ESC);
}

static enum lcd_token feed_csi(struct lcd_escape *escape, u32 c)
{
	bool first = escape->length == 2;

	if (c == 'L' && first)
		return enter(escape, LCD_IN_CHARLCD);
	if (c >= '@') {
		escape->count = min(escape->count, LCD_ESCAPE_MAX_PARAMS);
		return finish(escape, LCD_TOKEN_CSI);
	}

	if (c == ';')
		escape->count++;
	else if (c == '?' && first)
		escape->private = true;
	else if (c < '0' || c > '9')
		escape->foreign = true;
	else if (escape->count <= LCD_ESCAPE_MAX_PARAMS)
		add_digit(&escape->params[escape->count - 1], c);
	return LCD_TOKEN_NONE;
}

/* Any number of x<digits> and y<digits>, then ';'. escape->count is 0 in x, and 1 in y. */
static enum lcd_token feed_position(struct lcd_escape *escape, u32 c)
{
	int *number = &escape->params[escape->count];

	if (c >= '0' && c <= '9') {
		*number = max(*number, 0);
		add_digit(number, c);
		return LCD_TOKEN_NONE;
	}
	escape->foreign |= *number < 0 || !strchr("xy;", c);
	if (c == ';')
		return finish(escape, LCD_TOKEN_CHARLCD);
	escape->count = c == 'y';
	escape->params[escape->count] = -1;
	return LCD_TOKEN_NONE;
}

/* The glyph's number, two hex digits for each row, then ';'. escape->count counts the digits. */
static enum lcd_token feed_glyph(struct lcd_escape *escape, u32 c)
{
	int digit = lcd_hex_digit(c);

	if (c == ';') {
		escape->foreign |= !escape->count || escape->params[0] >= LCD_USER_GLYPHS;
		escape->count = (escape->count - 1) / 2;
		return finish(escape, LCD_TOKEN_CHARLCD);
	}
	if (digit >= 0 && escape->count <= 2 * LCD_GLYPH_HEIGHT) {
		int *number = &escape->params[++escape->count / 2];

		*number = *number * 16 + digit;
	}
	return LCD_TOKEN_NONE;
}

/* Whether ESC [ L and @c begin one of mainline's sequences */
bool lcd_escape_is_charlcd_command(u32 c)
{
	return c > ' ' && c < DEL && strchr(CHARLCD_COMMANDS "Gxy", c);
}

static enum lcd_token feed_charlcd(struct lcd_escape *escape, u32 c)
{
	escape->command = c;
	escape->count = c == 'y';
	if (c == 'G')
		return enter(escape, LCD_IN_GLYPH);
	if (c == 'x' || c == 'y') {
		escape->params[0] = -1;
		escape->params[1] = -1;
		return enter(escape, LCD_IN_POSITION);
	}
	return strchr(CHARLCD_COMMANDS, c) ? finish(escape, LCD_TOKEN_CHARLCD) : abandon(escape);
}

static enum lcd_token feed_string(struct lcd_escape *escape, u32 c)
{
	/* The Linux console's two palette sequences have no terminator. */
	if (escape->length == 2 && escape->command == ']' && (c == 'R' || c == 'P'))
		return enter(escape, c == 'P' ? LCD_IN_PALETTE : LCD_IN_TEXT);
	if (c == BEL)
		return enter(escape, LCD_IN_TEXT);
	/* A string that lacks its end takes no more than the rest of its line. */
	if (c == '\n' || escape->length > LCD_ESCAPE_MAX_STRING)
		return abandon(escape);
	return LCD_TOKEN_NONE;
}

static enum lcd_token feed_palette(struct lcd_escape *escape, u32 c)
{
	if (lcd_hex_digit(c) < 0)
		return abandon(escape);
	return enter(escape, escape->length < PALETTE_LENGTH ? LCD_IN_PALETTE : LCD_IN_TEXT);
}

/* Take one character. When a sequence's token is returned, @escape describes that sequence. */
enum lcd_token lcd_escape_feed(struct lcd_escape *escape, u32 c)
{
	if (c == LCD_ESC) {
		*escape = (struct lcd_escape) { .count = 1 };
		return enter(escape, LCD_IN_ESC);
	}
	if (escape->state == LCD_IN_TEXT)
		return LCD_TOKEN_CHAR;
	if (c == CAN || c == SUB)
		return enter(escape, LCD_IN_TEXT);

	escape->length++;
	if (escape->state == LCD_IN_STRING)
		return feed_string(escape, c);
	if (c < ' ' || c >= DEL || escape->length > LCD_ESCAPE_MAX_LENGTH)
		return abandon(escape);

	switch (escape->state) {
	case LCD_IN_ESC:
		return feed_esc(escape, c);
	case LCD_IN_CSI:
		return feed_csi(escape, c);
	case LCD_IN_PALETTE:
		return feed_palette(escape, c);
	case LCD_IN_CHARLCD:
		return feed_charlcd(escape, c);
	case LCD_IN_POSITION:
		return feed_position(escape, c);
	default:
		return feed_glyph(escape, c);
	}
}
