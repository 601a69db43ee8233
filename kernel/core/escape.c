// SPDX-License-Identifier: GPL-2.0-only
/* The syntax of escape sequences, after ECMA-48. Their meaning is in terminal.c. */
#include "escape.h"

#define BEL	0x07
#define CAN	0x18
#define SUB	0x1a
#define DEL	0x7f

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
	if (c < '0') {
		escape->foreign = true;
		return LCD_TOKEN_NONE;
	}
	if (!escape->foreign && c == '[')
		return enter(escape, LCD_IN_CSI);
	/* Window titles, device controls and the like */
	if (!escape->foreign && strchr("]PX^_", c))
		return enter(escape, LCD_IN_STRING);
	return finish(escape, LCD_TOKEN_ESC);
}

static enum lcd_token feed_csi(struct lcd_escape *escape, u32 c)
{
	bool first = escape->length == 2;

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

static enum lcd_token feed_string(struct lcd_escape *escape, u32 c)
{
	if (c == BEL)
		return enter(escape, LCD_IN_TEXT);
	/* A string that lacks its end takes no more than the rest of its line. */
	if (c == '\n' || escape->length > LCD_ESCAPE_MAX_STRING)
		return abandon(escape);
	return LCD_TOKEN_NONE;
}

/* Take one character. The members describe a sequence once its token is returned. */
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
	return escape->state == LCD_IN_ESC ? feed_esc(escape, c) : feed_csi(escape, c);
}
