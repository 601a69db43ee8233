// SPDX-License-Identifier: GPL-2.0-only
/* Colours as people write them. */
#include "color.h"

#define BLANKS	" \t\r\n"

/* The value of the hexadecimal digit @c, or -1 */
int lcd_hex_digit(u32 c)
{
	if (c >= '0' && c <= '9')
		return c - '0';
	c |= 'a' - 'A';
	return c >= 'a' && c <= 'f' ? (int)c - 'a' + 10 : -1;
}

/* Parse a number from 0 to 255; return where it ends, or NULL. */
static const char *parse_decimal(const char *text, u8 *value)
{
	const char *start = text + strspn(text, BLANKS);
	int number = 0;

	for (text = start; *text >= '0' && *text <= '9' && number <= 255; text++)
		number = number * 10 + *text - '0';
	*value = number;
	return text > start && number <= 255 ? text : NULL;
}

static const char *parse_hex(const char *text, u8 *value)
{
	if (lcd_hex_digit(text[0]) < 0 || lcd_hex_digit(text[1]) < 0)
		return NULL;
	*value = lcd_hex_digit(text[0]) * 16 + lcd_hex_digit(text[1]);
	return text + 2;
}

static bool is_one_word(const char *text)
{
	text += strcspn(text, BLANKS ",");
	return !text[strspn(text, BLANKS)];
}

/*
 * Parse "R G B", "R,G,B" or "rrggbb"; the last may follow # or 0x. On failure, @color may be partly
 * overwritten.
 */
bool lcd_color_parse(const char *text, u8 color[LCD_COLORS])
{
	const char *start = text;
	bool hex;

	text += *text == '#' ? 1 : strncmp(text, "0x", 2) ? 0 : 2;
	hex = text != start || is_one_word(text);
	for (int i = 0; text && i < LCD_COLORS; i++) {
		text += !hex && i && *text == ',';
		text = hex ? parse_hex(text, &color[i]) : parse_decimal(text, &color[i]);
	}
	return text && !text[strspn(text, BLANKS)];
}
