// SPDX-License-Identifier: GPL-2.0-only
/* Decoding UTF-16 and UTF-32 input. The core's terminal reads UTF-8 and Windows-1252 itself. */
#include "base.h"
#include "core/text/utf8.h"
#include "encoding.h"

#define BYTE_ORDER_MARK		0xfeff
#define NO_BREAK_SPACE		"\u00a0"
#define REPLACEMENT_CHARACTER	0xfffd

static bool lacks_a_mark(const GString *start)
{
	const char *s = start->str;

	return start->len >= 4 &&
	       ((s[0] && !s[1] && s[2] && !s[3]) || (!s[0] && s[1] && !s[2] && s[3]));
}

/* Find the encoding. decoder->unit stays 0 while the bytes could still become a byte-order mark. */
static void detect(struct decoder *decoder, bool last)
{
	static const struct {
		const char *mark;
		size_t unit;
		bool big_endian;
	} marks[] = {
		{ "\xff\xfe\0\0", 4, false }, { "\0\0\xfe\xff", 4, true },
		{ "\xff\xfe", 2, false }, { "\xfe\xff", 2, true },
	};
	const GString *start = decoder->pending;

	for (size_t i = 0; i < ARRAY_SIZE(marks); i++) {
		if (memcmp(start->str, marks[i].mark, MIN(start->len, marks[i].unit)))
			continue;
		if (start->len >= marks[i].unit) {
			decoder->unit = marks[i].unit;
			decoder->big_endian = marks[i].big_endian;
		}
		if (decoder->unit || !last)
			return;
	}
	if (lacks_a_mark(start))
		die("%s: this looks like UTF-16 without a byte-order mark; save it as UTF-8",
		    decoder->name);
	decoder->unit = 1;
}

static u32 unit_at(const struct decoder *decoder, size_t at)
{
	const u8 *bytes = (const u8 *)decoder->pending->str + at;
	u32 value = 0;

	for (int i = 0; i < decoder->unit; i++)
		value = value << 8 | bytes[decoder->big_endian ? i : decoder->unit - 1 - i];
	return value;
}

/* Decode whole characters; return how many bytes they took. */
static size_t decode_wide(const struct decoder *decoder, GString *text, bool last)
{
	size_t unit = decoder->unit, length = decoder->pending->len, at = 0;

	for (; at + unit <= length; at += unit) {
		bool more = at + 2 * unit <= length;
		u32 c = unit_at(decoder, at), next = more ? unit_at(decoder, at + unit) : 0;
		bool high_surrogate = (c & ~0x3ff) == 0xd800;

		if (high_surrogate && !more && !last)
			break;
		if (high_surrogate && (next & ~0x3ff) == 0xdc00) {
			c = 0x10000 + ((c & 0x3ff) << 10 | (next & 0x3ff));
			at += unit;
		}
		if (!g_unichar_validate(c))
			c = REPLACEMENT_CHARACTER;
		if (c != BYTE_ORDER_MARK)
			g_string_append_unichar(text, c);
	}
	return at;
}

/* Take the next bytes; return what text they complete, for the caller to free. */
GString *decode(struct decoder *decoder, const char *bytes, size_t count, bool last)
{
	GString *text = g_string_new(NULL);

	if (!decoder->pending)
		decoder->pending = g_string_new(NULL);
	g_string_append_len(decoder->pending, bytes, count);
	if (!decoder->unit)
		detect(decoder, last);
	if (decoder->unit == 1) {
		g_string_append_len(text, decoder->pending->str, decoder->pending->len);
		g_string_truncate(decoder->pending, 0);
	} else if (decoder->unit) {
		g_string_erase(decoder->pending, 0, decode_wide(decoder, text, last));
	}
	return text;
}

/* Decode @bytes as /dev/lcdN would, and return valid UTF-8 without byte-order marks. */
GString *to_utf8(const GString *bytes)
{
	GString *text = g_string_new(NULL);
	struct lcd_utf8 utf8 = {};
	u32 chars[LCD_UTF8_MAX];

	for (size_t at = 0; at <= bytes->len; at++) {
		int count = at < bytes->len ? lcd_utf8_decode(&utf8, bytes->str[at], chars) :
					      lcd_utf8_flush(&utf8, chars);

		for (const u32 *c = chars; c < chars + count; c++)
			if (*c != BYTE_ORDER_MARK)
				g_string_append_unichar(text, *c);
	}
	return text;
}

/* A small file as lines of valid UTF-8, with any line ending and only ordinary spaces */
char **read_text_lines(const char *path, size_t limit)
{
	struct decoder decoder = { .name = path };
	g_autoptr(GString) bytes = NULL;
	g_autoptr(GString) text = NULL;
	g_autofree char *contents = NULL;
	size_t size;

	contents = read_input(path, limit, &size);
	bytes = decode(&decoder, contents, size, true);
	if (strlen(bytes->str) != bytes->len)
		die("%s: not a text file", path);
	text = to_utf8(bytes);
	g_string_replace(text, NO_BREAK_SPACE, " ", 0);
	return g_regex_split_simple("\r\n|\r|\n", text->str, 0, 0);
}
