// SPDX-License-Identifier: GPL-2.0-only
/* What Unicode characters are: their parts, their look-alikes, their place in the ROMs. */
#include "chars.h"

#define ZERO_WIDTH_JOINER	0x200d
#define HIRAGANA_TO_KATAKANA	0x60
#define FULL_WIDTH_TO_ASCII	(0xff01 - '!')
#define HALF_WIDTH_KANA_TO_A00	(0xff61 - 0xa1)
#define EMOJI_PLANE		0x10000
/* Bold, italic and other styles: one run of A-Z and a-z, or of 0-9, after another */
#define STYLED_LETTERS		0x1d400
#define STYLED_DIGITS		0x1d7ce
/* Codes 8 to 15 repeat the CGRAM. */
#define CGRAM_CODES		16

struct record {
	u16 c, to, mark;
};

struct spelling {
	u16 c, first, tail[LCD_MAX_TAIL];
};

/* Made from chars.txt */
#include "lcd-chars.h"

#define FIND(kind, c)	find(kind##_records, ARRAY_SIZE(kind##_records), c)

const char *const lcd_rom_names[LCD_ROMS + 1] = {
	[LCD_ROM_A00] = "a00",
	[LCD_ROM_A02] = "a02",
	[LCD_ROM_CYRILLIC] = "cyrillic",
	[LCD_ROM_0B] = "0b",
	[LCD_ROM_KS0073] = "ks0073",
	[LCD_ROM_0D] = "0d",
};

static const struct {
	const struct record *records;
	size_t count;
	const char *odd_ascii;	/* not at its own code */
	bool has_kana;
} roms[LCD_ROMS] = {
	[LCD_ROM_A00] = { a00_records, ARRAY_SIZE(a00_records), "\\~", true },
	[LCD_ROM_A02] = { a02_records, ARRAY_SIZE(a02_records), "" },
	[LCD_ROM_CYRILLIC] = { cyrillic_records, ARRAY_SIZE(cyrillic_records), "\\{|}~" },
	[LCD_ROM_0B] = { rom_0b_records, ARRAY_SIZE(rom_0b_records), "" },
	[LCD_ROM_KS0073] = { ks0073_records, ARRAY_SIZE(ks0073_records), "$@[\\]^_`{|}~" },
	[LCD_ROM_0D] = { rom_0d_records, ARRAY_SIZE(rom_0d_records), "\\~", true },
};

/* Either kind of entry begins with its character. */
static int compare(const void *key, const void *entry)
{
	return *(const u32 *)key - *(const u16 *)entry;
}

static const struct record *find(const struct record *records, size_t count, u32 c)
{
	return bsearch(&c, records, count, sizeof(*records), compare);
}

static const struct spelling *find_spelling(u32 c)
{
	return bsearch(&c, spelt_records, ARRAY_SIZE(spelt_records), sizeof(*spelt_records),
		       compare);
}

static bool between(u32 c, u32 first, u32 last)
{
	return c >= first && c <= last;
}

static u32 as_katakana(u32 c)
{
	return between(c, 0x3041, 0x3096) ? c + HIRAGANA_TO_KATAKANA : c;
}

static bool has_no_width(u32 c)
{
	static const u32 ranges[][2] = {
		{ 0x007f, 0x009f },	/* controls */
		{ 0x0300, 0x036f },	/* accents */
		{ 0x0483, 0x0489 },
		{ 0x061c, 0x061c },	/* a direction mark */
		{ 0x1ab0, 0x1aff },	/* more accents */
		{ 0x1dc0, 0x1dff },
		{ 0x200b, 0x200f },	/* joiners and direction marks */
		{ 0x2028, 0x202e },
		{ 0x2060, 0x206f },
		{ 0x20d0, 0x20ff },	/* marks on symbols, such as the keycap */
		{ 0x3099, 0x309a },	/* kana voicing */
		{ 0xfe00, 0xfe0f },	/* variation selectors */
		{ 0xfe20, 0xfe2f },
		{ 0xfeff, 0xfeff },	/* the byte-order mark */
		{ 0x1f3fb, 0x1f3ff },	/* skin tones */
		{ 0xe0000, 0xe0fff },	/* tags, and more selectors */
	};

	for (size_t i = 0; i < ARRAY_SIZE(ranges) && c >= ranges[i][0]; i++)
		if (c <= ranges[i][1])
			return true;
	return false;
}

/* False for what only alters the character before it, or continues an emoji. */
bool lcd_char_takes_cell(struct lcd_cluster *cluster, u32 c)
{
	bool emoji = between(c, 0x2190, 0x2bff) || between(c, 0x1f000, 0x1faff);
	bool flag_letter = between(c, 0x1f1e6, 0x1f1ff);
	bool continues = (emoji && cluster->joined) || (flag_letter && cluster->half_flag);

	if (has_no_width(c)) {
		cluster->joined = cluster->emoji && c == ZERO_WIDTH_JOINER;
		return false;
	}
	*cluster = (struct lcd_cluster) { .emoji = emoji, .half_flag = flag_letter && !continues };
	return !continues;
}

static u32 find_composed(const struct record *records, size_t count, u32 base, u32 mark)
{
	for (size_t i = 0; i < count; i++)
		if (records[i].to == base && records[i].mark == mark)
			return records[i].c;
	return 0;
}

/* The one character that means @base followed by @mark, or 0 */
u32 lcd_char_compose(u32 base, u32 mark)
{
	u32 kana = as_katakana(base);
	u32 voiced = find_composed(voiced_records, ARRAY_SIZE(voiced_records), kana, mark);

	if (voiced)
		return voiced - (kana - base);
	return find_composed(compose_records, ARRAY_SIZE(compose_records), base, mark);
}

bool lcd_char_decompose(u32 c, u32 *base, u32 *mark)
{
	const struct record *record = FIND(compose, c);

	if (record) {
		*base = record->to;
		*mark = record->mark;
	}
	return record;
}

/* The sound mark of a voiced kana, which takes a cell of its own; or 0 */
u32 lcd_char_voicing(u32 c)
{
	const struct record *record = FIND(voiced, as_katakana(c));

	return record ? record->mark : 0;
}

static u32 shape_in_emoji_plane(u32 c)
{
	const struct record *record = FIND(emoji, c - EMOJI_PLANE);

	if (between(c, STYLED_LETTERS, 0x1d6a3)) {
		u32 letter = (c - STYLED_LETTERS) % 52;

		return letter < 26 ? 'A' + letter : 'a' + letter - 26;
	}
	if (between(c, STYLED_DIGITS, 0x1d7ff))
		return '0' + (c - STYLED_DIGITS) % 10;
	return record ? record->to : c;
}

/* Of all the characters that look like @c, the one that the font and the ROM tables know */
u32 lcd_char_shape(u32 c)
{
	const struct record *record;

	if (c < 0x80)
		return c;
	if (c >= EMOJI_PLANE)
		return shape_in_emoji_plane(c);
	if (between(c, 0xff01, 0xff5e))
		return c - FULL_WIDTH_TO_ASCII;
	c = as_katakana(c);
	record = FIND(voiced, c);
	if (record)
		c = record->to;
	record = FIND(same, c);
	return record ? record->to : c;
}

static u32 stand_in(u32 shape, enum lcd_loss *loss)
{
	const struct spelling *spelling;
	const struct record *record;

	*loss = LCD_LOSS_SLIGHT;
	record = FIND(plain, shape) ?: FIND(compose, shape);
	if (record)
		return record->to;
	spelling = find_spelling(shape);
	if (spelling)
		return spelling->first;

	*loss = LCD_LOSS_SOME;
	record = FIND(loose, shape);
	if (record)
		return record->to;

	*loss = LCD_LOSS_SEVERE;
	record = FIND(rough, shape);
	return record ? record->to : '?';
}

/* The next best shape, or the first cell of a spelling. Repeating it ends at '?'. */
u32 lcd_char_simpler(u32 shape)
{
	enum lcd_loss loss;

	return lcd_char_shape(stand_in(shape, &loss));
}

/* What one step of lcd_char_simpler() costs the reader */
enum lcd_loss lcd_char_loss(u32 shape)
{
	enum lcd_loss loss;

	stand_in(shape, &loss);
	return loss;
}

/* The rest of a shape's spelling, as the C of °C for ℃; returns how many cells that is. */
int lcd_char_tail(u32 shape, u32 tail[LCD_MAX_TAIL])
{
	const struct spelling *spelling = find_spelling(shape);
	int count = 0;

	for (; spelling && count < LCD_MAX_TAIL && spelling->tail[count]; count++)
		tail[count] = spelling->tail[count];
	return count;
}

/* What the first of a character's several cells shows, as the ° of ℃ or the カ of ガ */
u32 lcd_char_first_letter(u32 c)
{
	u32 shape = lcd_char_shape(c);
	const struct spelling *spelling = find_spelling(shape);

	return spelling ? spelling->first : shape;
}

/* Which of the user's glyphs @c is, or -1 */
int lcd_char_user_glyph(u32 c)
{
	if (c < LCD_USER_GLYPHS || between(c, LCD_ROM_BASE, LCD_ROM_BASE + CGRAM_CODES - 1))
		return c % LCD_USER_GLYPHS;
	return -1;
}

/* The code that shows a shape, or -1 */
int lcd_char_to_rom(enum lcd_rom rom, u32 shape)
{
	const struct record *record;

	if (between(shape, ' ', '~') && !strchr(roms[rom].odd_ascii, shape))
		return shape;
	if (between(shape, LCD_ROM_BASE, LCD_ROM_BASE + 0xff))
		return shape - LCD_ROM_BASE;
	if (roms[rom].has_kana && between(shape, 0xff61, 0xff9f))
		return shape - HALF_WIDTH_KANA_TO_A00;
	record = find(roms[rom].records, roms[rom].count, shape);
	return record ? record->to : -1;
}

/* What a code shows in ROM A00, for a panel that has no ROM */
u32 lcd_char_from_rom(u8 code)
{
	u32 c = find_composed(a00_records, ARRAY_SIZE(a00_records), code, 0);
	const struct record *record;

	if (c)
		return c;
	if (between(code, ' ', '}'))
		return code;
	if (between(code, 0xa1, 0xdf))
		return code + HALF_WIDTH_KANA_TO_A00;
	record = FIND(unnamed, code);
	return record ? record->to : ' ';
}
